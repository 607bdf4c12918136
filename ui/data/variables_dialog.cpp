#include "ui/data/variables_dialog.h"

#include "core/base/text.h"
#include "core/data/data_source.h"
#include "core/formula/markup.h"
#include "core/io/file_source.h"
#include "core/io/readers/variable_table.h"
#include "ui/controls/small_widgets.h"
#include "ui/controls/task_bar.h"
#include "ui/look/fonts.h"
#include "ui/worker/task_runner.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QScreen>
#include <QStackedWidget>
#include <QTextBrowser>
#include <QTreeWidget>

namespace admm::ui {
namespace {

using io::Role;
using io::VariableUse;

struct RoleRow {
    Role role;
    const char* name;
    const char* symbol; ///< markup, as is `help`
    const char* help;
    int row;
    int column = 0;
};

struct UsePage {
    const char* title;
    const char* formula; ///< markup
    std::vector<RoleRow> roles;
};

const UsePage& pageFor(VariableUse use) {
    static const std::map<VariableUse, UsePage> pages{
        {VariableUse::regression,
         {"A regression",
          "Predict the target $y$ from the columns of $X$. The next step shows them as a table, and asks for "
          "the problem.",
          {{Role::X, "X", "$X$", "The predictors, with a row for each observation.", 0},
           {Role::y, "y", "$y$", "The target: a vector with an entry for each observation.", 1}}}},
        {VariableUse::program,
         {"A quadratic or linear program",
          "minimize $½x^{\"T\"}Hx + f^{\"T\"}x + r$\nsubject to $l ≤ Ax ≤ b$,  $A_{\"eq\"}x = b_{\"eq\"}$  "
          "and  "
          "$\"lb\" ≤ x ≤ \"ub\"$",
          {{Role::H, "H", "$H$", "The quadratic term. None means a linear program.", 0},
           {Role::f, "f", "$f$", "The linear term.", 0, 1},
           {Role::r, "r", "$r$", "A constant, which moves only the objective.", 0, 2},
           {Role::A, "A", "$A$", "A row for each inequality.", 1},
           {Role::b, "b", "$b$", "The upper bounds on $Ax$.", 1, 1},
           {Role::l, "l", "$l$", "The lower bounds on $Ax$.", 1, 2},
           {Role::Aeq, "Aeq", "$A_{\"eq\"}$", "A row for each equation.", 2},
           {Role::beq, "beq", "$b_{\"eq\"}$", "The right-hand sides of the equations.", 2, 1},
           {Role::lb, "lb", "lb", "The lower bounds on $x$. With none, $x$ may be negative.", 3},
           {Role::ub, "ub", "ub", "The upper bounds on $x$.", 3, 1}}}},
        {VariableUse::matrix,
         {"One matrix",
          "Use one variable as the matrix $M$. Robust PCA splits it into a part of low rank and a sparse "
          "part.",
          {{Role::matrix, "matrix", "$M$", "The matrix to use.", 0}}}}};
    return pages.at(use);
}

/// Plain text. Throws what the problem would on reading the same path.
std::vector<std::string> notesOnReading(DataSource& files, const std::string& path, VariableUse use,
                                        const Progress& progress) {
    if (use == VariableUse::regression)
        return files.table(path, progress)->notes;
    if (use == VariableUse::program)
        return files.program(path, progress)->notes;
    files.matrix(path, progress);
    return files.matrixNotes({path});
}

} // namespace

VariableSurvey VariableSurvey::of(const std::string& path, std::optional<VariableUse> wanted,
                                  const Progress& progress) {
    const auto [name, part] = io::splitVariable(path);
    const auto file = io::VariableFile::load(name, progress);
    const auto assignment = io::findAssignment(*file, part, wanted);
    return {name, file->variables(), assignment, assignment && io::opensAsTable(*file, part, *assignment)};
}

VariablesDialog::VariablesDialog(VariableSurvey survey, std::optional<VariableUse> wanted,
                                 std::shared_ptr<DataSource> files, TaskRunner& tasks, Theme theme,
                                 QWidget* parent)
    : QDialog(parent), survey_(std::move(survey)), files_(std::move(files)), tasks_(tasks), theme_(theme),
      use_(new QComboBox), pages_(new QStackedWidget), notes_(new QTextBrowser),
      error_(new ErrorBanner(this)) {
    const RowSizes sizes{theme.scale};
    setObjectName("variables");
    setWindowTitle("Assign Variables");
    auto* heading = new QLabel;
    heading->setTextFormat(Qt::PlainText);
    heading->setText(QFileInfo(QString::fromStdString(survey_.file)).fileName() +
                     "  ·  Choose what its variables stand for");
    heading->setStyleSheet(boldStyle());
    heading->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    describeControl(use_, "variables:use", "Use as", "What the variables make up together.");
    auto* useLabel = new QLabel("Use &as");
    useLabel->setBuddy(use_);
    notes_->setObjectName("variables:notes");
    notes_->setAccessibleName("Notes on the variables");
    notes_->setMinimumHeight(sizes(70));
    error_->setTheme(theme);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    accept_ = buttons->addButton("&Use Variables", QDialogButtonBox::AcceptRole);
    accept_->setObjectName("variables:accept");
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* grid = new QGridLayout(this);
    grid->setHorizontalSpacing(sizes(12));
    grid->addWidget(heading, 0, 0, 1, 3);
    grid->addWidget(makeList(), 1, 0, 3, 1);
    grid->addWidget(useLabel, 1, 1);
    grid->addWidget(use_, 1, 2);
    grid->addWidget(pages_, 2, 1, 1, 2);
    for (const VariableUse use : {VariableUse::regression, VariableUse::program, VariableUse::matrix}) {
        use_->addItem(pageFor(use).title);
        pages_->addWidget(makePage(use));
    }
    grid->addWidget(notes_, 3, 1, 1, 2);
    grid->addWidget(error_, 4, 0, 1, 3);
    grid->addWidget(new TaskBar(tasks), 5, 0);
    grid->addWidget(buttons, 5, 1, 1, 2);
    grid->setColumnStretch(2, 1);
    grid->setRowStretch(3, 1);
    accept_->setDefault(true);
    resize(QSize(sizes(820), sizes(420)).boundedTo(screen()->availableSize() * 0.9));

    suggest();
    if (wanted)
        use_->setCurrentIndex(int(*wanted));
    use_->setEnabled(!wanted);
    use_->setFocus();
    for (QComboBox* box : findChildren<QComboBox*>())
        connect(box, &QComboBox::currentIndexChanged, this, &VariablesDialog::tryChoice);
    tryChoice();
}

QWidget* VariablesDialog::makeList() const {
    auto* list = new QTreeWidget;
    describeControl(list, "variables:list", "Variables",
                    "All that the file holds. Sizes are rows × columns.");
    list->setHeaderLabels({"Variable", "Holds"});
    list->setRootIsDecorated(false);
    list->setSelectionMode(QAbstractItemView::NoSelection);
    list->setFixedWidth(RowSizes{theme_.scale}(260));
    for (const io::NamedVariable& variable : survey_.variables) {
        auto* item = new QTreeWidgetItem(
            list, {QString::fromStdString(variable.name), QString::fromStdString(variable.contents())});
        item->setToolTip(0, toHtml(markup::literal(variable.name)));
        item->setDisabled(!variable.hasNumbers());
    }
    // However long the names are, the sizes stay in view.
    list->header()->setStretchLastSection(false);
    list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    list->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    return list;
}

QWidget* VariablesDialog::makePage(VariableUse use) {
    const RowSizes sizes{theme_.scale};
    const TextStyle style{sizes(14), theme_.color(Ink::strong)};
    auto* page = new QWidget;
    auto* grid = new QGridLayout(page);
    grid->setContentsMargins(0, sizes(6), 0, sizes(6));
    grid->addWidget(new MarkupLabel(style, pageFor(use).formula), 0, 0, 1, 8);
    grid->setRowMinimumHeight(1, sizes(2));
    for (const RoleRow& row : pageFor(use).roles) {
        auto* box = new QComboBox;
        describeControl(box, std::string("variables:") + row.name, row.symbol, row.help);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->addItem("none");
        for (const io::NamedVariable& variable : survey_.variables)
            if (variable.hasNumbers())
                box->addItem(QString::fromStdString(variable.name), QString::fromStdString(variable.name));
        roles_[row.role] = box;
        auto* symbol = new MarkupLabel(style, row.symbol);
        symbol->setFixedWidth(sizes(28));
        grid->addWidget(symbol, 2 + row.row, 3 * row.column, Qt::AlignVCenter);
        grid->addWidget(box, 2 + row.row, 3 * row.column + 1);
        grid->setColumnStretch(3 * row.column + 1, 1);
        if (row.column > 0)
            grid->setColumnMinimumWidth(3 * row.column - 1, sizes(14));
    }
    grid->setRowStretch(grid->rowCount(), 1);
    return page;
}

/// Guesses from the names alone. A and b get no role, as they may be equations or inequalities.
void VariablesDialog::suggest() {
    io::Assignment suggested = survey_.assignment.value_or(io::Assignment{VariableUse::regression});
    if (!survey_.assignment)
        for (const io::NamedVariable& variable : survey_.variables)
            if (const auto role = io::programRoleOf(variable.name);
                role && role != Role::A && role != Role::b) {
                suggested.use = VariableUse::program;
                suggested.variables.emplace(*role, variable.name);
            }
    for (const auto& [role, name] : suggested.variables)
        roles_[role]->setCurrentIndex(std::max(0, roles_[role]->findData(QString::fromStdString(name))));
    use_->setCurrentIndex(int(suggested.use));
}

io::Assignment VariablesDialog::choice() const {
    io::Assignment assignment{VariableUse(use_->currentIndex())};
    for (const RoleRow& row : pageFor(assignment.use).roles)
        if (const QComboBox* box = roles_.at(row.role); box->currentIndex() > 0)
            assignment.variables[row.role] = box->currentData().toString().toStdString();
    return assignment;
}

std::string VariablesDialog::chosenPath() const {
    return survey_.file + ":" + choice().text();
}

void VariablesDialog::tryChoice() {
    tasks_.cancel();
    pages_->setCurrentIndex(use_->currentIndex());
    accept_->setEnabled(false);
    error_->hide();
    const io::Assignment next = choice();
    const auto lacks = [&](Role role) { return !next.variables.contains(role); };
    if (next.use == VariableUse::regression && (lacks(Role::X) || lacks(Role::y)))
        return notes_->setHtml(toHtml("Choose a variable for $X$ and one for $y$."));
    if (next.use == VariableUse::program && lacks(Role::H) && lacks(Role::f))
        return notes_->setHtml(toHtml("Choose a variable for $f$ or $H$, and then the constraints."));
    if (next.variables.empty())
        return notes_->setHtml(toHtml("Choose a variable for $M$."));
    notes_->clear();
    tasks_.start(
        "Reading",
        [files = files_, path = chosenPath(), use = next.use](const Progress& progress) {
            Context context;
            context.tell(notesOnReading(*files, path, use, progress));
            return context.notes;
        },
        [this](const std::vector<std::string>& notes) {
            notes_->setHtml(toHtml(notes.empty() ? "Every variable is used." : joined(notes, "\n")));
            accept_->setEnabled(true);
        },
        [this](const Failure& failure) {
            const bool ofVariable = failure.where.starts_with(survey_.file + ", ");
            error_->display({}, ofVariable
                                    ? failure.where.substr(survey_.file.size() + 2) + ": " + failure.cause
                                    : failure.cause);
        });
}

void VariablesDialog::done(int result) {
    if (result == Accepted && !accept_->isEnabled())
        return;
    tasks_.cancel();
    QDialog::done(result);
    if (result == Accepted)
        chosen(QString::fromStdString(chosenPath()), choice().use);
}

} // namespace admm::ui
