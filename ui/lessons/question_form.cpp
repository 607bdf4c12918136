#include "ui/lessons/question_form.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/formula/markup.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSpinBox>

namespace admm::ui {

QuestionForm::QuestionForm(LessonStep step, std::shared_ptr<DataSource> files)
    : step_(std::move(step)), files_(std::move(files)), kind_(new QComboBox), fields_(new QWidget),
      form_(new QFormLayout(fields_)), k_(new QSpinBox), tolerance_(new QSpinBox),
      explanation_(new QPlainTextEdit), hint_(new QLabel) {
    const Question given = step_.question.value_or(Question());
    kind_->setObjectName("questionKind");
    kind_->setAccessibleName(tr("Kind of question"));
    kind_->addItems({tr("No question"), tr("A choice"), tr("A number"), tr("A goal to reach")});
    kind_->setCurrentIndex(step_.question ? 1 + static_cast<int>(given.kind) : 0);
    ask_ = newBox("questionAsk", given.ask, {});
    changes_ = newBox("questionChanges", given.changes, "theta = 1.8; H.schedule.value = 3");
    changes_->setToolTip(tr("Fields of the scenario, as --set names them, separated by semicolons"));
    check_ = newBox("questionCheck", given.check, {});
    check_->setToolTip(
        tr("A run measures: iterations, converged, diverged, infeasible, unbounded, certified,\n"
           "nonzeros, entries such as x1, y2 or gamma1, and the columns that Help lists."));
    k_->setRange(-1, limits::iterations);
    k_->setSpecialValueText(tr("that of the step"));
    k_->setValue(given.k.value_or(-1));
    tolerance_->setRange(0, 100);
    tolerance_->setSuffix(" %");
    tolerance_->setValue(qRound(100 * given.tolerance));
    explanation_->setObjectName("questionExplanation");
    explanation_->setPlainText(QString::fromStdString(given.explanation));
    explanation_->setTabChangesFocus(true);
    explanation_->setMinimumHeight(40);
    hint_->setTextFormat(Qt::PlainText);
    hint_->setWordWrap(true);
    hint_->setForegroundRole(QPalette::PlaceholderText);
    optionTable_ = newOptions(given);
    auto* run = new QPushButton(tr("&Run the Question"));
    run->setObjectName("runQuestion");
    run->setAutoDefault(false);
    run->setToolTip(tr("Show in the preview what the runs answer"));

    form_->setContentsMargins({});
    form_->setSpacing(4);
    form_->addRow(tr("&Ask"), ask_);
    form_->addRow(tr("C&hanges"), changes_);
    form_->addRow(tr("Chec&k"), check_);
    form_->addRow("", hint_);
    form_->addRow(tr("&Iteration"), k_);
    form_->addRow(tr("Toleranc&e"), tolerance_);
    form_->addRow(tr("Options"), optionTable_);
    form_->addRow(tr("Ex&planation"), explanation_);
    form_->addRow("", run);
    auto* rows = new QVBoxLayout(this);
    rows->addWidget(kind_);
    rows->addWidget(fields_, 100);
    rows->addStretch(1);

    connect(kind_, &QComboBox::currentIndexChanged, this, &QuestionForm::showKind);
    for (QSpinBox* box : {k_, tolerance_})
        connect(box, &QSpinBox::valueChanged, this, &QuestionForm::edit);
    connect(explanation_, &QPlainTextEdit::textChanged, this, &QuestionForm::changed);
    connect(run, &QPushButton::clicked, this, &QuestionForm::tryOut);
    showKind();
}

QLineEdit* QuestionForm::newBox(const QString& name, const std::string& text, const QString& example) {
    auto* box = new QLineEdit(QString::fromStdString(text));
    box->setObjectName(name);
    box->setPlaceholderText(example);
    connect(box, &QLineEdit::textChanged, this, &QuestionForm::edit);
    return box;
}

QWidget* QuestionForm::newOptions(const Question& question) {
    auto* table = new QWidget;
    auto* grid = new QGridLayout(table);
    grid->setContentsMargins({});
    grid->setSpacing(2);
    for (std::size_t i = 0; i < Question::mostOptions; ++i) {
        const Question::Option given = i < question.options.size() ? question.options[i] : Question::Option();
        const auto add = [&](int column, const QString& name, const std::string& text, const QString& role) {
            const QString letter = QString::fromStdString(optionLetter(i));
            QLineEdit* box = newBox(name + letter, text, role);
            box->setAccessibleName(letter + ": " + role);
            grid->addWidget(box, static_cast<int>(i), column);
            return box;
        };
        options_.push_back({add(0, "optionText", given.text, tr("text")),
                            add(1, "optionChanges", given.changes, tr("own changes")),
                            add(2, "optionCheck", given.check, tr("own check"))});
    }
    return table;
}

std::optional<Question> QuestionForm::question() const {
    if (kind_->currentIndex() <= 0)
        return std::nullopt;
    const auto typed = [](const QLineEdit* box) { return box->text().trimmed().toStdString(); };
    Question question{static_cast<Question::Kind>(kind_->currentIndex() - 1),
                      ask_->text().trimmed().toStdString(),
                      explanation_->toPlainText().trimmed().toStdString(), typed(changes_), typed(check_)};
    if (k_->value() >= 0)
        question.k = k_->value();
    // A file's tolerance may be finer than the box.
    const double given = step_.question.value_or(Question()).tolerance;
    question.tolerance = tolerance_->value() == qRound(100 * given) ? given : tolerance_->value() / 100.0;
    for (const OptionRow& row : options_)
        if (Question::Option option{row.text->text().trimmed().toStdString(), typed(row.changes),
                                    typed(row.check)};
            question.kind == Question::Kind::choice && option != Question::Option())
            question.options.push_back(std::move(option));
    return question;
}

QString QuestionForm::fault() const {
    try {
        if (const std::optional<Question> typed = question())
            questionFrom(valueOf(*typed), step_.scenario);
        return {};
    } catch (const InputError& error) {
        // In the words of the form, not the keys of the file.
        QString field = QString::fromStdString(error.where()).section('.', 1).replace("set", "changes");
        if (field.startsWith("options."))
            field = tr("Option %1, %2")
                        .arg(QString::fromStdString(optionLetter(field.section('.', 1, 1).toInt())),
                             field.section('.', 2));
        return field.left(1).toUpper() + field.mid(1) + ": " + QString::fromStdString(error.cause());
    }
}

void QuestionForm::showKind() {
    const int kind = std::max(0, kind_->currentIndex());
    const QStringList examples{"", "least iterations", "iterations", "iterations <= 30 and certified"};
    const QStringList hints{
        "",
        tr("An option is right if its run meets the check, such as “diverged” or “primal < 0.1”, or wins it, "
           "as "
           "with “least iterations”. To mark one as right yourself, give it the check “always”."),
        tr("The answer is what the check measures after the changes, such as “iterations”, “primal” or "
           "“y1”."),
        tr("The student's run must meet the check, with only the step's controls moved. The changes are one "
           "way to get there, for the answer key.")};
    fields_->setVisible(kind > 0);
    check_->setPlaceholderText(examples[kind]);
    hint_->setText(hints[kind]);
    form_->setRowVisible(optionTable_, kind == 1 + static_cast<int>(Question::Kind::choice));
    form_->setRowVisible(tolerance_, kind == 1 + static_cast<int>(Question::Kind::number));
    edit();
}

void QuestionForm::edit() {
    tasks_.cancel();
    trial_.reset();
    emit changed();
}

void QuestionForm::tryOut() {
    LessonStep step = step_;
    step.question = question();
    step.controls.clear(); // they are ticked on the other page
    if (!step.question || !fault().isEmpty())
        return;
    const auto show = [this](const Marking& marking) {
        trial_ = marking;
        emit changed();
    };
    tasks_.cancel();
    show({Marking::Result::notYet, "Running…"});
    tasks_.start(
        "Checking",
        [step, files = files_](const Progress& progress) {
            return marked(step, {}, std::make_shared<ProblemCache>(files), progress);
        },
        show,
        [show](const Failure& failure) {
            show({Marking::Result::notYet, markup::literal(failure.message().toStdString())});
        });
}

} // namespace admm::ui
