#include "ui/lessons/step_dialog.h"

#include "core/base/text.h"
#include "core/formula/markup.h"
#include "ui/controls/panel_plan.h"
#include "ui/lessons/question_form.h"
#include "ui/lessons/step_card.h"
#include "ui/window/messages.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTabWidget>

namespace admm::ui {
namespace {

QLineEdit* wordsBox(const char* name, const std::string& text) {
    auto* box = new QLineEdit(QString::fromStdString(text));
    box->setObjectName(name);
    return box;
}

std::string wordsIn(const QLineEdit* box) {
    return box->text().trimmed().toStdString();
}

} // namespace

StepDialog::StepDialog(const Lesson& lesson, LessonStep step, Theme theme,
                       const std::shared_ptr<DataSource>& files, QWidget* parent)
    : QDialog(parent), step_(std::move(step)), lessonTitle_(wordsBox("lessonName", lesson.title)),
      summary_(wordsBox("lessonSummary", lesson.summary)), title_(wordsBox("stepTitle", step_.title)),
      text_(new QPlainTextEdit(QString::fromStdString(step_.text))), try_(wordsBox("stepTry", step_.tryThis)),
      tryAnswer_(wordsBox("stepTryAnswer", step_.tryAnswer)), controls_(new QListWidget),
      question_(new QuestionForm(step_, files)), fault_(new QLabel), preview_(new StepCard) {
    setObjectName("stepDialog");
    text_->setObjectName("stepText");
    text_->setTabChangesFocus(true);
    controls_->setObjectName("stepControls");
    preview_->setObjectName("stepPreview");
    preview_->setFixedWidth(310);
    preview_->setTheme({theme.dark});
    fault_->setObjectName("stepFault");
    fault_->setTextFormat(Qt::PlainText);
    fault_->setWordWrap(true);
    fault_->setStyleSheet("color: " + theme.color(Ink::warning).name());
    tryAnswer_->setPlaceholderText(tr("Hidden until the student asks for it"));
    listControls();

    const auto hint = [](const QString& text) {
        auto* label = new QLabel(text);
        label->setTextFormat(Qt::PlainText);
        label->setForegroundRole(QPalette::PlaceholderText);
        return label;
    };
    auto* pages = new QTabWidget;
    pages->setObjectName("stepPages");
    pages->addTab(new QWidget, tr("&Words"));
    pages->addTab(question_, tr("&Question"));
    auto* form = new QFormLayout(pages->widget(0));
    form->setSpacing(6);
    form->addRow(tr("&Lesson"), lessonTitle_);
    form->addRow(tr("S&ummary"), summary_);
    form->addRow(tr("&Step title"), title_);
    form->addRow(tr("Te&xt"), text_);
    form->addRow("", hint(tr("Mathematics goes between dollar signs, as in $H_k = \\beta I$.")));
    form->addRow(tr("Tr&y"), try_);
    form->addRow(tr("&It shows"), tryAnswer_);
    form->addRow(tr("Co&ntrols"), controls_);
    form->addRow("", hint(tr("With none ticked, the step shows them all.")));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* grid = new QGridLayout(this);
    grid->setHorizontalSpacing(16);
    grid->addWidget(pages, 0, 0, 2, 1);
    grid->addWidget(hint(tr("Preview")), 0, 1);
    grid->addWidget(preview_, 1, 1);
    grid->addWidget(fault_, 2, 0);
    grid->addWidget(buttons, 2, 1);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    const auto follow = [this, buttons] { buttons->button(QDialogButtonBox::Ok)->setEnabled(refresh()); };
    for (QLineEdit* box : {lessonTitle_, summary_, title_, try_, tryAnswer_})
        connect(box, &QLineEdit::textChanged, this, follow);
    connect(text_, &QPlainTextEdit::textChanged, this, follow);
    connect(question_, &QuestionForm::changed, this, follow);
    follow();
    untouched_ = this->step();
    title_->setFocus();
    title_->selectAll();
    resize(900, 560);
}

bool StepDialog::refresh() {
    const LessonStep now = step();
    const std::optional<Marking>& trial = question_->trial();
    preview_->setText(wordsOf(now, {trial ? &*trial : nullptr, true, true}));
    const QString fault = question_->fault();
    std::vector<std::string> texts{lessonTitle(), lessonSummary(), now.title,
                                   now.text,      now.tryThis,     now.tryAnswer};
    if (now.question) {
        texts.insert(texts.end(), {now.question->ask, now.question->explanation});
        for (const Question::Option& option : now.question->options)
            texts.push_back(option.text);
    }
    const std::vector<std::string> unknown = markup::unsupportedLatex(joined(texts, "\n"));
    fault_->setText(
        !fault.isEmpty() || unknown.empty()
            ? fault
            : tr("Not supported, and so shown as typed: %1").arg(QString::fromStdString(joined(unknown))));
    return !now.title.empty() && !lessonTitle().empty() && fault.isEmpty();
}

void StepDialog::reject() {
    const bool hasWords = step() != untouched_ || lessonTitle_->isModified() || summary_->isModified();
    if (!hasWords ||
        ask(this, tr("Discard what you have typed?"), QMessageBox::Discard) == QMessageBox::Discard)
        QDialog::reject();
}

void StepDialog::listControls() {
    std::vector<std::string> unlisted = step_.controls;
    const auto add = [&](const std::string& path, const std::string& label) {
        auto* item = new QListWidgetItem(QString::fromStdString(label), controls_);
        item->setData(Qt::UserRole, QString::fromStdString(path));
        item->setCheckState(std::erase(unlisted, path) > 0 ? Qt::Checked : Qt::Unchecked);
    };
    for (const SectionPlan& section : planPanel(step_.scenario)) {
        const std::string heading = section.key.size() == 1 ? section.key : markup::toPlain(section.title);
        if (step_.scenario.value().find(section.key))
            add(section.key, heading + ": all its controls");
        for (const RowPlan& row : section.rows)
            if (row.isControl())
                add(row.path, heading + ": " +
                                  (!row.field                      ? "preset"
                                   : row.field->key != section.key ? markup::toPlain(row.field->label)
                                                                   : row.field->tag));
    }
    for (const std::string& path : std::vector(unlisted))
        add(path, path);
}

std::string StepDialog::lessonTitle() const {
    return wordsIn(lessonTitle_);
}

std::string StepDialog::lessonSummary() const {
    return wordsIn(summary_);
}

LessonStep StepDialog::step() const {
    LessonStep step = step_;
    step.title = wordsIn(title_);
    step.text = text_->toPlainText().trimmed().toStdString();
    step.tryThis = wordsIn(try_);
    step.tryAnswer = wordsIn(tryAnswer_);
    step.question = question_->question();
    step.controls.clear();
    for (int i = 0; i < controls_->count(); ++i)
        if (const QListWidgetItem* item = controls_->item(i); item->checkState() == Qt::Checked)
            step.controls.push_back(item->data(Qt::UserRole).toString().toStdString());
    return step;
}

} // namespace admm::ui
