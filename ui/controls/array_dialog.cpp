#include "ui/controls/array_dialog.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/gallery/gallery.h"
#include "core/io/file_source.h"
#include "core/typed/datum_field.h"
#include "ui/controls/panel_plan.h"
#include "ui/controls/small_widgets.h"
#include "ui/controls/task_bar.h"
#include "ui/controls/value_text.h"
#include "ui/worker/task_runner.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFontDatabase>
#include <QGridLayout>
#include <QLabel>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>

namespace admm::ui {
namespace {

class CellsEdit : public QPlainTextEdit {
public:
    using QPlainTextEdit::QPlainTextEdit;

protected:
    /// Qt 6.4 crashes on pasting from an empty clipboard.
    void insertFromMimeData(const QMimeData* source) override {
        if (source && source->hasText())
            QPlainTextEdit::insertFromMimeData(source);
    }
};

} // namespace

ArrayDialog::ArrayDialog(const Scenario& scenario, const std::string& path, TaskRunner& tasks, Theme theme,
                         QWidget* parent)
    : QDialog(parent), draft_(scenario),
      root_(isAtOrUnder(path, "problem") && !isAtOrUnder(path, typed::dataPath) ? "problem" : path),
      tasks_(tasks), theme_(theme), scroll_(new QScrollArea), error_(new ErrorBanner(this)) {
    const RowSizes sizes{theme.scale};
    setObjectName("arrays");
    setWindowTitle(root_ == "problem" ? "Edit the problem" : "Edit the entries");
    setFont(parent->font());
    setPalette(theme.palette());
    auto* hint = new QLabel("Paste cells from a spreadsheet, or type [1 2; 3 4], JSON or one number. "
                            "In a bound, −Inf and Inf mean none. Leave a field empty to omit it.");
    hint->setWordWrap(true);
    hint->setForegroundRole(QPalette::PlaceholderText);
    scroll_->setWidgetResizable(true);
    scroll_->setFrameShape(QFrame::NoFrame);
    error_->setTheme(theme);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setShortcut(Qt::CTRL | Qt::Key_Return);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* column = new QVBoxLayout(this);
    column->addWidget(hint);
    column->addWidget(scroll_, 1);
    column->addWidget(error_);
    auto* foot = new QHBoxLayout;
    foot->addWidget(new TaskBar(tasks), 1);
    foot->addWidget(buttons);
    column->addLayout(foot);
    buildForm(path + ":cells");
    const int height = std::max(sizes(280), scroll_->widget()->minimumSizeHint().height() + sizes(150));
    resize(QSize(sizes(540), height).boundedTo(screen()->availableSize() * 0.9));
}

void ArrayDialog::visitFields(const FieldVisitor& visit) const {
    using Type = Parameter::Type;
    forEachField(
        Scenario::description(), draft_.value(),
        [&](const std::string& path, const Parameter& field, const Value& value) {
            // A number of a typed model may become a vector here.
            if (field.key.empty() && path == root_)
                return visit(
                    path,
                    findParameter(Scenario::description(), draft_.value(), typed::dataPath)->memberFor({}),
                    value);
            const bool ofFunction = std::count(path.begin(), path.end(), '.') > 1;
            if (isAtOrUnder(path, root_) && path != "problem" &&
                (field.type == Type::array || field.type == Type::variant || field.type == Type::groups ||
                 (field.type == Type::number && ofFunction)))
                visit(path, field, value);
        });
}

void ArrayDialog::buildForm(const std::string& focus) {
    if (QWidget* old = scroll_->takeWidget()) {
        old->hide();
        old->deleteLater();
    }
    auto* page = new QWidget;
    auto* form = new QGridLayout(page);
    form->setContentsMargins({});
    form->setColumnStretch(1, 1);
    visitFields([&](const std::string& path, const Parameter& field, const Value& value) {
        addField(*form, path, field, value);
    });
    scroll_->setWidget(page);
    if (auto* first = page->findChild<QWidget*>(QString::fromStdString(focus))) {
        first->setFocus();
        if (auto* cells = qobject_cast<QPlainTextEdit*>(first))
            cells->selectAll();
    }
}

void ArrayDialog::addField(QGridLayout& form, const std::string& path, const Parameter& field,
                           const Value& value) {
    const int row = form.rowCount();
    const std::string name = labelAt(field, path);
    const bool inner =
        root_ == "problem" && std::count(path.begin(), path.end(), '.') > 1 && name == field.label;
    auto* label = new QLabel(inner ? toHtml(name) : "<b>" + toHtml(name) + "</b>");
    label->setIndent(inner ? RowSizes{theme_.scale}(14) : 0);
    label->setMinimumHeight(RowSizes{theme_.scale}.line());
    form.addWidget(label, row, 0, Qt::AlignTop);
    if (field.type == Parameter::Type::array) {
        addArray(form, row, path, field, value);
    } else if (field.type == Parameter::Type::groups) {
        addCount(form, row, path, field, value);
    } else if (field.type == Parameter::Type::variant) {
        const std::string tag = joinPath(path, field.tag);
        auto* box = new ChoiceBox;
        for (const Kind& kind : field.kinds)
            box->addKind(kind);
        describeControl(box, tag + ":kinds", field.label, field.help);
        box->display(value[field.tag].text(), field.help);
        box->chosen = [this, tag](const std::string& name) {
            try {
                draft_ = draft_.with(tag, name);
            } catch (const InputError& error) {
                showError(error.where(), error.cause());
            }
            buildForm(tag + ":kinds");
        };
        form.addWidget(box, row, 1);
    } else {
        auto* line = new QLineEdit(typed_.contains(path) ? typed_[path] : lineText(value, field));
        describeControl(line, path + ":cells", field.label, field.help);
        connect(line, &QLineEdit::textChanged, this,
                [this, path](const QString& text) { typed_[path] = text; });
        form.addWidget(line, row, 1);
    }
}

void ArrayDialog::addCount(QGridLayout& form, int row, const std::string& path, const Parameter& field,
                           const Value& value) {
    auto* line = new QHBoxLayout;
    const auto addButton = [&](const char* text, const char* suffix, std::size_t count, const char* help) {
        auto* button = new QPushButton(text);
        button->setAutoDefault(false);
        button->setEnabled(count > 0 && static_cast<double>(count) <= field.allowed.most);
        describeControl(button, path + suffix, text, help);
        connect(button, &QPushButton::clicked, this, [this, path, suffix, count] {
            Value::List items = draft_[path].items();
            items.resize(count, Value::object({}));
            const std::string gone = joinPath(path, std::to_string(count));
            std::erase_if(typed_, [&](const auto& typed) { return isAtOrUnder(typed.first, gone); });
            draft_ = draft_.with(path, Value::list(std::move(items)));
            buildForm(path + suffix);
        });
        line->addWidget(button);
    };
    const std::size_t count = value.items().size();
    addButton("Add one", ":add", count + 1, "Adds an entry at the end of the list.");
    addButton("Remove the last", ":remove", std::max<std::size_t>(count, 1) - 1,
              "Removes the last entry of the list.");
    line->addStretch();
    form.addLayout(line, row, 1);
}

void ArrayDialog::addArray(QGridLayout& form, int row, const std::string& path, const Parameter& field,
                           const Value& value) {
    const RowSizes sizes{theme_.scale};
    auto* cells = new CellsEdit(typed_.contains(path) ? typed_[path] : arrayText(value, field));
    describeControl(cells, path + ":cells", field.label, field.help);
    QFont fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    fixed.setPixelSize(sizes(12));
    cells->setFont(fixed);
    cells->setTabChangesFocus(true);
    cells->setLineWrapMode(field.isMatrix ? QPlainTextEdit::NoWrap : QPlainTextEdit::WidgetWidth);
    cells->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    cells->setMinimumHeight(sizes(field.isMatrix ? 72 : 28));
    connect(cells, &QPlainTextEdit::textChanged, this,
            [this, path, cells] { typed_[path] = cells->toPlainText(); });

    auto* file = new QPushButton("File…");
    file->setAutoDefault(false);
    describeControl(file, path + ":browse", "A file for " + field.label, "Takes the entries from a file.");
    connect(file, &QPushButton::clicked, this, [this, cells] {
        const QString name = QFileDialog::getOpenFileName(this, "Choose a file of entries");
        if (!name.isEmpty())
            cells->setPlainText('"' + name + '"');
    });
    form.addWidget(cells, row, 1);
    form.addWidget(file, row, 2, Qt::AlignTop);
    form.setRowStretch(row, field.isMatrix ? 4 : 1);
}

Scenario ArrayDialog::typedScenario() const {
    Value whole = draft_.value();
    visitFields([&](const std::string& path, const Parameter& field, const Value&) {
        const auto text = typed_.find(path);
        if (text != typed_.end())
            whole = whole.with(path, field.type == Parameter::Type::array
                                         ? arrayFromText(text->second, field, path)
                                         : valueFromLine(text->second, field, path));
    });
    return Scenario(whole);
}

void ArrayDialog::showError(const std::string& where, const std::string& cause) {
    std::string subject;
    visitFields([&](const std::string& path, const Parameter& field, const Value&) {
        if (!isAtOrUnder(where, path) || field.type == Parameter::Type::groups)
            return;
        subject += (subject.empty() ? "" : ", ") + labelAt(field, path);
        if (auto* cells = findChild<QWidget*>(QString::fromStdString(path + ":cells"))) {
            cells->setFocus();
            scroll_->ensureWidgetVisible(cells);
        }
    });
    error_->display(subject, subject.empty() ? InputError(where, cause).what() : cause);
}

void ArrayDialog::accept() {
    try {
        const Scenario next = typedScenario();
        tasks_.cancel();
        error_->hide();
        scroll_->setEnabled(false);
        tasks_.start(
            "Setting up",
            [spec = next.problem(), builds = root_ == "problem"](const Progress& progress) {
                if (builds)
                    buildModel(spec, io::makeFileSource().get(), progress);
            },
            [this, value = next[root_]] {
                applied(root_, value);
                QDialog::accept();
            },
            [this](const Failure& failure) {
                scroll_->setEnabled(true);
                showError(failure.where, failure.cause);
            });
    } catch (const InputError& error) {
        showError(error.where(), error.cause());
    } catch (const std::exception& error) {
        showError({}, error.what());
    }
}

void ArrayDialog::done(int result) {
    tasks_.cancel();
    QDialog::done(result);
}

} // namespace admm::ui
