#include "ui/data/table_dialog.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/data/column_kind.h"
#include "core/data/dataset.h"
#include "core/gallery/gallery.h"
#include "core/io/file_source.h"
#include "core/io/readers/workbook.h"
#include "ui/controls/small_widgets.h"
#include "ui/controls/task_bar.h"
#include "ui/data/gap_advice.h"
#include "ui/data/table_model.h"
#include "ui/look/fonts.h"
#include "ui/worker/task_runner.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QScreen>
#include <QTableView>
#include <QTextBrowser>

#include <set>

namespace admm::ui {

/// The sheets of a workbook, and the one that is read.
struct SheetList {
    std::vector<std::string> names;
    std::string current;
};

namespace {

QString countOf(std::size_t count, const QString& noun) {
    return QLocale(QLocale::English).toString(qulonglong(count)) + " " + noun + (count == 1 ? "" : "s");
}

/// The name, and what sets the column apart from one of numbers.
QString columnEntry(const Table& table, std::size_t j) {
    const Table::Column& column = table.columns[j];
    const ColumnKind kind = kindOfColumn(table, j);
    const std::size_t values = countValues(column, 2);
    const bool isFaulty = column.fault.has_value();
    QStringList remarks;
    if (kind == ColumnKind::rowLabels)
        remarks << "row labels";
    else if (kind == ColumnKind::beside)
        remarks << "beside the table";
    else if (isFaulty)
        remarks << "unreadable";
    else if (kind == ColumnKind::freeText)
        remarks << "text";
    else if (values < 2)
        remarks << (values == 0 ? "empty" : "constant");
    else if (kind == ColumnKind::category)
        remarks << countOf(column.levels.size(), "value");
    if (const std::size_t missing = missingCells(column);
        missing > 0 && values > 0 && !column.hasMoreLevels && !isFaulty && kind != ColumnKind::beside)
        remarks << QString::number(missing) + " missing";
    const QString name = QString::fromStdString(column.name).simplified();
    return remarks.isEmpty() ? name : name + "  (" + remarks.join(", ") + ")";
}

/// Among the ticked columns that the problem would use.
std::optional<CostlyColumns> costlyTicks(const Table& table, const std::vector<bool>& ticked, int target) {
    std::vector<std::size_t> used;
    for (std::size_t j = 0; j < ticked.size(); ++j)
        if (ticked[j] && int(j) != target &&
            (!table.columns[j].isText || (target >= 0 && hasRepeatingLevels(table.columns[j]))))
            used.push_back(j);
    return findCostlyColumns(table, used, target >= 0 ? std::optional<std::size_t>(target) : std::nullopt);
}

} // namespace

TableDialog::TableDialog(const QString& path, Scenario current, std::shared_ptr<DataSource> files,
                         TaskRunner& tasks, Theme theme, QWidget* parent)
    : QDialog(parent), path_(path.toStdString()), current_(std::move(current)), files_(std::move(files)),
      tasks_(tasks), theme_(theme), heading_(new QLabel), sheet_(new QComboBox), cells_(new QTableView),
      problem_(new ChoiceBox), target_(new QComboBox), columns_(new QListWidget), notes_(new QTextBrowser),
      error_(new ErrorBanner(this)), advice_(new GapAdvice(theme, this)) {
    const RowSizes sizes{theme.scale};
    setObjectName("table");
    setWindowTitle("Use a Table");
    heading_->setTextFormat(Qt::PlainText);
    heading_->setStyleSheet(boldStyle());
    heading_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    describeControl(cells_, "table:cells", "The table", "");
    cells_->setToolTip({});
    cells_->setSelectionMode(QAbstractItemView::NoSelection);
    cells_->setTabKeyNavigation(false);
    cells_->setWordWrap(false);
    cells_->verticalHeader()->setDefaultSectionSize(sizes(22));
    cells_->verticalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    cells_->horizontalHeader()->setDefaultSectionSize(sizes(76));
    notes_->setObjectName("table:notes");
    notes_->setAccessibleName("Notes on the data");
    notes_->setFixedHeight(sizes(132));
    error_->setTheme(theme);
    choices_ = makeChoices();
    choices_->setEnabled(false);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    use_ = buttons->addButton("&Use Table", QDialogButtonBox::AcceptRole);
    use_->setObjectName("table:use");
    use_->setEnabled(false);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* grid = new QGridLayout(this);
    grid->addWidget(heading_, 0, 0);
    grid->addWidget(makeSheetChoice(), 0, 1);
    grid->addWidget(cells_, 1, 0);
    grid->addWidget(notes_, 2, 0);
    grid->addWidget(choices_, 1, 1, 2, 1);
    grid->addWidget(error_, 3, 0, 1, 2);
    grid->addWidget(advice_, 4, 0, 1, 2);
    grid->addWidget(new TaskBar(tasks), 5, 0);
    grid->addWidget(buttons, 5, 1);
    grid->setColumnStretch(0, 1);
    grid->setRowStretch(1, 1);
    use_->setDefault(true);
    resize(QSize(sizes(980), sizes(570)).boundedTo(screen()->availableSize() * 0.9));
    readTable();
}

QWidget* TableDialog::makeSheetChoice() {
    describeControl(sheet_, "table:sheet", "Sheet", "The sheet of the workbook that holds the table.");
    sheet_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(sheet_, &QComboBox::currentTextChanged, this, [this](const QString& name) {
        path_ = io::splitVariable(path_).first + ":" + name.toStdString();
        readTable();
    });
    auto* label = new QLabel("&Sheet");
    label->setBuddy(sheet_);
    auto* line = new QWidget(this);
    auto* row = new QHBoxLayout(line);
    row->setContentsMargins({});
    row->addWidget(label);
    row->addWidget(sheet_, 1);
    line->hide();
    return line;
}

void TableDialog::readTable() {
    tasks_.cancel();
    checked_.reset();
    table_.reset();
    targetIsGuess_ = true;
    use_->setEnabled(false);
    choices_->setEnabled(false);
    for (QWidget* message : std::initializer_list<QWidget*>{error_, advice_})
        message->hide();
    notes_->clear();
    cells_->setModel(nullptr);
    delete std::exchange(model_, nullptr);
    const QSignalBlocker quietTarget(target_);
    target_->clear();
    columns_->clear();
    heading_->setText(QFileInfo(QString::fromStdString(io::splitVariable(path_).first)).fileName());
    // Listed first, so that another sheet can be chosen when this one is refused.
    const auto sheets = std::make_shared<SheetList>();
    tasks_.start(
        "Reading",
        [source = files_, name = path_, sheets](const Progress& progress) {
            const auto [file, sheet] = io::splitVariable(name);
            sheets->names = io::sheetNames(file);
            sheets->current =
                sheet.empty() && sheets->names.size() > 1 ? io::defaultSheet(file, progress) : sheet;
            return source->table(name, progress);
        },
        [this, sheets](const std::shared_ptr<const Table>& table) {
            showSheets(*sheets);
            showTable(table);
        },
        [this, sheets](const Failure& failure) {
            showSheets(*sheets);
            error_->display({}, failure.message().toStdString());
        });
}

void TableDialog::showSheets(const SheetList& sheets) {
    if (sheet_->count() > 0 || sheets.names.size() < 2)
        return;
    const QSignalBlocker quiet(sheet_);
    for (const std::string& name : sheets.names)
        sheet_->addItem(QString::fromStdString(name));
    sheet_->setCurrentIndex(sheet_->findText(QString::fromStdString(sheets.current), Qt::MatchFixedString));
    sheet_->parentWidget()->show();
}

QWidget* TableDialog::makeChoices() {
    for (const ProblemKind& problem : gallery())
        if (problem.readsTable())
            problem_->addKind(problem.kind);
    const bool keepsProblem = current_.kind().readsTable();
    describeControl(problem_, "table:problem", "Problem", "");
    problem_->display((keepsProblem ? current_ : Scenario()).kind().kind.name, "What the table is used for.");
    problem_->chosen = [this](const std::string&) {
        guessTarget();
        tryChoice();
    };

    describeControl(target_, "table:target", "Target", "The column to predict, or the signal to recover.");
    target_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(target_, &QComboBox::currentIndexChanged, this, [this] {
        targetIsGuess_ = false;
        tryChoice();
    });
    describeControl(
        columns_, "table:columns", "Columns",
        "The columns to predict the target from. Text with few values becomes columns of 0 and 1.");
    columns_->setUniformItemSizes(true);
    columns_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(columns_, &QListWidget::itemChanged, this, &TableDialog::tryChoice);

    auto* ticking = new QHBoxLayout;
    for (const bool ticked : {true, false}) {
        auto* button = new QPushButton(ticked ? "&All" : "&None");
        button->setObjectName(ticked ? "table:all" : "table:none");
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this,
                [this, ticked] { setTicks(std::vector<bool>(columns_->count(), ticked)); });
        ticking->addWidget(button);
    }
    auto* page = new QWidget;
    page->setFixedWidth(RowSizes{theme_.scale}(250));
    auto* form = new QVBoxLayout(page);
    form->setContentsMargins({});
    const auto addRow = [form](const QString& name, QWidget* control) {
        auto* label = new QLabel(name);
        label->setBuddy(control);
        form->addWidget(label);
        form->addWidget(control);
    };
    addRow("&Problem", problem_);
    addRow("&Target", target_);
    addRow("C&olumns", columns_);
    form->addLayout(ticking);
    return page;
}

void TableDialog::showTable(const std::shared_ptr<const Table>& table) {
    table_ = table;
    model_ = new TableModel(table, theme_, this);
    cells_->setModel(model_);
    QHeaderView& names = *cells_->horizontalHeader();
    constexpr int mostFitted = 200; // so that a very wide table opens at once too
    for (int j = 0; j < std::min(names.count(), mostFitted); ++j) {
        const int cells = cells_->fontMetrics().horizontalAdvance(model_->longestText(j, 30) + "00");
        names.resizeSection(j,
                            std::clamp(std::max(cells, names.sectionSizeHint(j)) + 8,
                                       names.defaultSectionSize() * 3 / 4, 3 * names.defaultSectionSize()));
    }
    heading_->setText(heading_->text() + "  ·  " + countOf(table->lines.size(), "row") + ", " +
                      countOf(table->columns.size(), "column"));
    fillColumns();
    choices_->setEnabled(true);
    if (!sheet_->hasFocus())
        target_->setFocus();
    tryChoice();
}

void TableDialog::fillColumns() {
    const QSignalBlocker quietTarget(target_);
    const QSignalBlocker quietColumns(columns_);
    const bool isInUse = current_.dataFile() == path_;
    const TableChoice earlier = isInUse ? tableFields(Fields(current_.problem())) : TableChoice();
    const Table::Column* oldTarget = earlier.target ? findColumn(*table_, *earlier.target) : nullptr;
    std::set<const Table::Column*> oldTicks;
    for (const std::string& name : earlier.columns.value_or(std::vector<std::string>()))
        oldTicks.insert(findColumn(*table_, name));
    // A scenario that uses this table is shown as it is.
    defaultTicks_ = defaultColumns(*table_);
    const std::vector<bool> unlisted = !isInUse ? suggestedColumns(*table_) : defaultTicks_;
    int target = 0;
    QStringList entries;
    for (const Table::Column& column : table_->columns) {
        if (&column == oldTarget) {
            target = int(entries.size());
            targetIsGuess_ = false;
        }
        const bool ticked = !earlier.columns ? unlisted[entries.size()] : oldTicks.contains(&column);
        entries << columnEntry(*table_, entries.size());
        auto* item = new QListWidgetItem(entries.last());
        item->setCheckState(ticked ? Qt::Checked : Qt::Unchecked);
        columns_->addItem(item);
    }
    target_->addItems(entries);
    target_->setCurrentIndex(target);
    guessTarget();
}

void TableDialog::guessTarget() {
    const QSignalBlocker quiet(target_);
    if (table_ && targetIsGuess_)
        target_->setCurrentIndex(int(defaultTarget(*table_, chosenProblem().classifies)));
}

void TableDialog::setTicks(const std::vector<bool>& ticked) {
    {
        const QSignalBlocker quiet(columns_);
        for (int j = 0; j < columns_->count(); ++j)
            columns_->item(j)->setCheckState(ticked[j] ? Qt::Checked : Qt::Unchecked);
    }
    tryChoice();
}

std::vector<bool> TableDialog::ticks() const {
    std::vector<bool> ticked(columns_->count());
    for (int j = 0; j < columns_->count(); ++j)
        ticked[j] = columns_->item(j)->checkState() == Qt::Checked;
    return ticked;
}

const ProblemKind& TableDialog::chosenProblem() const {
    return problemKind(problem_->currentData().toString().toStdString());
}

int TableDialog::targetColumn() const {
    return chosenProblem().reads == ProblemKind::Reads::columns ? -1 : target_->currentIndex();
}

Scenario TableDialog::choice() const {
    const ProblemKind& problem = chosenProblem();
    Scenario next = &current_.kind() == &problem ? current_ : Scenario::ofKind(problem.kind.name);
    next = next.with("problem.data", path_);
    const int target = targetColumn();
    if (target >= 0)
        next = next.with("problem.target", table_->columns[target].name);
    if (problem.reads != ProblemKind::Reads::column) {
        const std::vector<bool> ticked = ticks();
        Value::List names;
        bool isDefault = true;
        for (int j = 0; j < columns_->count(); ++j) {
            if (ticked[j] && j != target)
                names.emplace_back(table_->columns[j].name);
            isDefault = isDefault && (j == target || ticked[j] == defaultTicks_[j]);
        }
        if (names.empty() && !isDefault)
            throw InputError("problem.columns", "tick at least one");
        next = next.with("problem.columns", isDefault ? Value() : Value::list(std::move(names)));
        if (next.value().find("problem.use_text"))
            next = next.with("problem.use_text", true);
    }
    // The starting point is dropped, as it has the size of the old data.
    return next.problem() == current_.problem() ? next : Scenario(next.value().without("start"));
}

void TableDialog::showChoice() {
    const int target = targetColumn();
    const bool takesColumns = chosenProblem().reads != ProblemKind::Reads::column;
    target_->setEnabled(target >= 0);
    columns_->setEnabled(takesColumns);
    for (QPushButton* button : choices_->findChildren<QPushButton*>())
        button->setEnabled(takesColumns);
    for (int j = 0; j < columns_->count(); ++j)
        if ((j == target) != columns_->isRowHidden(j))
            columns_->setRowHidden(j, j == target);
    model_->setChoice(target, takesColumns ? ticks() : std::vector<bool>(table_->columns.size()));
}

void TableDialog::tryChoice() {
    tasks_.cancel();
    checked_.reset();
    showChoice();
    use_->setEnabled(false);
    try {
        const Scenario next = choice();
        // The advice is computed first, because it is also shown when no row is left to fit.
        const auto costly = std::make_shared<std::optional<CostlyColumns>>();
        tasks_.start(
            "Setting up",
            [source = files_, spec = next.problem(), table = table_, target = targetColumn(), costly,
             ticked = columns_->isEnabled() ? ticks() : std::vector<bool>()](const Progress& progress) {
                *costly = costlyTicks(*table, ticked, target);
                return buildModel(spec, source.get(), progress).notes;
            },
            [this, next, costly](const std::vector<std::string>& notes) {
                checked_ = next;
                error_->hide();
                use_->setEnabled(true);
                showNotes(notes);
                showAdvice(*costly);
            },
            [this, costly](const Failure& failure) {
                refuseChoice(failure);
                showAdvice(*costly);
            });
    } catch (const InputError&) {
        refuseChoice(Failure::current());
        showAdvice({});
    }
}

void TableDialog::showAdvice(const std::optional<CostlyColumns>& costly) {
    if (!costly)
        return advice_->hide();
    advice_->display(*table_, *costly);
    advice_->followed = [this, columns = costly->columns] {
        std::vector<bool> ticked = ticks();
        for (const std::size_t j : columns)
            ticked[j] = false;
        columns_->setFocus();
        setTicks(ticked);
    };
}

void TableDialog::refuseChoice(const Failure& failure) {
    Context context;
    context.tell(table_->notes);
    showNotes(context.notes);
    const bool ofField = failure.where == "problem.target" || failure.where == "problem.columns" ||
                         failure.where == "problem.data";
    error_->display(failure.where == "problem.target"    ? "Target"
                    : failure.where == "problem.columns" ? "Columns"
                                                         : "",
                    ofField ? failure.cause : failure.message().toStdString());
}

void TableDialog::showNotes(const std::vector<std::string>& notes) {
    notes_->setHtml(toHtml(joined(notes, "\n")));
}

void TableDialog::done(int result) {
    if (result == Accepted && !checked_)
        return;
    tasks_.cancel();
    QDialog::done(result);
    if (result == Accepted && checked_)
        chosen(*checked_);
}

} // namespace admm::ui
