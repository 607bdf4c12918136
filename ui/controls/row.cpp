#include "ui/controls/row.h"

#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/gallery/gallery.h"
#include "core/gallery/splitting.h"
#include "core/method/method.h"
#include "core/typed/datum_field.h"
#include "core/views/schedule_plot.h"
#include "ui/controls/method_box.h"
#include "ui/controls/model_editor.h"
#include "ui/controls/moved_terms.h"
#include "ui/controls/notes_view.h"
#include "ui/controls/schedule_button.h"
#include "ui/controls/small_widgets.h"
#include "ui/controls/value_slider.h"
#include "ui/controls/value_text.h"

#include <QCheckBox>
#include <QHBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace admm::ui {
namespace {

bool isStepOfMethod(const RowPlan& plan) {
    return plan.role == RowPlan::Role::field && plan.field->type == Parameter::Type::number &&
           plan.field->fallback.isNull();
}

void markStepLimit(ValueSlider& slider, const StepAdvice* advice) {
    if (advice && !advice->symbol.empty())
        slider.markLimit(advice->limit, "$" + advice->symbol + "$", "no guarantee",
                         advice->side == StepAdvice::Side::below ? ValueSlider::Beyond::above
                                                                 : ValueSlider::Beyond::below,
                         std::isnan(advice->least) ? std::nullopt : std::optional(advice->least));
    else
        slider.clearLimit();
}

MarkupLabel* makeSummary(Theme theme) {
    return new MarkupLabel(
        {.pixels = RowSizes{theme.scale}(12), .color = theme.color(Ink::bound), .lines = 1});
}

QToolButton* makeRowButton(const QString& text, int width) {
    auto* button = new QToolButton;
    button->setText(text);
    button->setFixedWidth(width);
    return button;
}

void addFamilies(ChoiceBox& box) {
    std::vector<std::string> families;
    for (const ProblemKind& problem : gallery())
        if (std::find(families.begin(), families.end(), problem.family) == families.end())
            families.push_back(problem.family);
    for (const std::string& family : families) {
        box.addUnchoosable(QString::fromStdString(family));
        for (const ProblemKind& problem : gallery())
            if (problem.family == family)
                box.addKind(problem.kind);
    }
}

} // namespace

Row::Row(RowPlan plan, RowOwner& owner, Theme theme, Ink ink)
    : plan_(std::move(plan)), owner_(owner), theme_(theme), ink_(ink) {
    const RowSizes sizes{theme.scale};
    auto* line = new QHBoxLayout(this);
    line->setContentsMargins({});
    line->setSpacing(sizes.gap());
    if (plan_.role < RowPlan::Role::model && !plan_.inHeading && plan_.field->type != Parameter::Type::flag) {
        // Such a row stands under a heading that already has the field's name.
        const bool leadsSection = plan_.path == plan_.field->key + ".kind" && plan_.field->key != "problem";
        auto* name = new MarkupLabel({sizes(12), theme.color(Ink::strong)}, leadsSection ? "kind" : label());
        const bool inner = isAtOrUnder(plan_.path, "problem") &&
                           plan_.field->type != Parameter::Type::variant && label() == plan_.field->label &&
                           std::count(plan_.path.begin(), plan_.path.end(), '.') > 1;
        const int indent = inner ? sizes(10) : 0;
        line->setContentsMargins(indent, 0, 0, 0);
        name->setFixedWidth(sizes.label() - indent);
        name->setMinimumHeight(sizes.line());
        name->setToolTip(toHtml(plan_.field->help));
        line->addWidget(name, 0, Qt::AlignTop);
    }
    switch (plan_.role) {
    case RowPlan::Role::field:
        addField();
        break;
    case RowPlan::Role::summary:
        addSummary();
        break;
    case RowPlan::Role::picker:
        addChoice();
        break;
    case RowPlan::Role::preset:
        addMethods();
        break;
    case RowPlan::Role::model:
    case RowPlan::Role::movedTerms:
        addModel();
        break;
    case RowPlan::Role::statement:
        addStatement();
        break;
    case RowPlan::Role::notes:
        addNotes();
        break;
    case RowPlan::Role::plot:
        addPlot();
        break;
    }
}

std::string Row::label() const {
    return plan_.field ? labelAt(*plan_.field, plan_.path) : "Method";
}

void Row::display(const Scenario& scenario, bool always) {
    const Value& value = plan_.role == RowPlan::Role::notes ? Value(scenario.kind().kind.name)
                         : model_                           ? scenario.problem()
                                                            : scenario[plan_.path];
    // A matching variant and a limit depend on many fields, and a step that is left to the method on the run.
    always = always || plan_.role == RowPlan::Role::preset || isStepOfMethod(plan_) ||
             scenario.method().limits.contains(plan_.path);
    if (!show_ || (!always && shown_ && *shown_ == value))
        return;
    show_(value, scenario);
    shown_ = value;
}

void Row::showRun(const RunState& run) {
    const Scenario& ran = run.snapshot.scenario;
    if (notes_ && shown_ == Value(ran.kind().kind.name))
        notes_->display(run.snapshot.notes);
    if (showRun_)
        showRun_(run);
    if (plot_)
        plot_->display(!ran.metrics().withKey(plan_.path)->isZero() ? scheduleSeries(run, plan_.path)
                                                                    : Series());
}

void Row::showCause(const std::string& cause) {
    if (model_)
        model_->showCause(cause);
}

void Row::takeOver(const Row& old) {
    if (notes_)
        notes_->display(old.notes_->notes());
    if (plot_)
        plot_->display(old.plot_->series());
}

void Row::add(QWidget* control, const char* suffix, int stretch) {
    describeControl(control, plan_.path + suffix, label(), plan_.field ? plan_.field->help : MethodBox::help);
    control->setMinimumHeight(RowSizes{theme_.scale}.line());
    static_cast<QHBoxLayout*>(layout())->addWidget(control, stretch, Qt::AlignTop);
}

void Row::set(const Value& value) {
    owner_.edit(plan_.path, [&](const Scenario& scenario) { return scenario.with(plan_.path, value); });
}

void Row::addField() {
    using Type = Parameter::Type;
    const Type type = plan_.field->type;
    if (type == Type::choice || type == Type::variant)
        addChoice();
    else if (type == Type::flag)
        addFlag();
    else if (type == Type::file)
        addFile();
    else if (type == Type::array)
        addArray();
    else
        addLine((type == Type::number || type == Type::integer) &&
                plan_.field->slider.low < plan_.field->slider.high);
    if (isDatum())
        addDatumMenu();
}

void Row::addDatumMenu() {
    QToolButton* button = makeRowButton("…", RowSizes{theme_.scale}.line());
    add(button, ":menu", 0);
    QMenu* menu = makeDatumMenu(plan_.path, owner_, this);
    connect(button, &QToolButton::clicked, this,
            [=] { menu->popup(button->mapToGlobal(button->rect().bottomLeft())); });
}

void Row::addModel() {
    if (plan_.role == RowPlan::Role::model) {
        layout()->addWidget(model_ = new ModelEditor(owner_, theme_));
        show_ = [this](const Value&, const Scenario& scenario) { model_->display(scenario); };
        return;
    }
    auto* terms = new MovedTerms(owner_, theme_);
    layout()->addWidget(terms);
    showRun_ = [terms](const RunState& run) { terms->showRun(run); };
}

void Row::addLine(bool withSlider) {
    ValueSlider* slider = nullptr;
    auto* box = new EntryBox;
    if (withSlider) {
        slider = new ValueSlider(*plan_.field, theme_, ink_ == Ink::strong ? Ink::bound : ink_);
        slider->moved = [this, box](double number) {
            box->setModified(false);
            set(number);
        };
        slider->finished = [this] { owner_.endGesture(); };
        add(slider, ":slider");
        slider->setMinimumHeight(slider->sizeHint().height());
        box->setFixedWidth(RowSizes{theme_.scale}.box());
        box->setAlignment(Qt::AlignRight);
    }
    add(box, plan_.field->type <= Parameter::Type::integer ? ":box" : ":text", withSlider ? 0 : 1);
    box->entered = [this](const QString& text) {
        owner_.editOnce(plan_.path, [&](const Scenario& scenario) {
            return scenario.with(plan_.path, valueFromLine(text, *plan_.field, plan_.path));
        });
    };
    // An edit that changes nothing takes away the message about a refused one.
    box->abandoned = [this] { owner_.edit(plan_.path, std::identity()); };
    show_ = [this, slider, box, model = Value()](const Value& given, const Scenario& scenario) mutable {
        if (isDatum() && !slider->isSliderDown() &&
            (std::exchange(model, scenario["problem.model"]) != scenario["problem.model"] ||
             !slider->covers(given.number())))
            slider->setField(typed::fittedField(*plan_.field, plan_.path, scenario.value()));
        if (const auto& limits = scenario.method().limits; limits.contains(plan_.path)) {
            const StepAdvice allowed = limits.at(plan_.path)(scenario.value());
            markStepLimit(*slider, &allowed);
        }
        const StepAdvice* advice = isStepOfMethod(plan_) ? owner_.stepAdvice() : nullptr;
        if (isStepOfMethod(plan_))
            markStepLimit(*slider, advice);
        if (isStepOfMethod(plan_) && given.isNull() && !advice)
            return box->display({});
        const Value value = advice && given.isNull() ? Value(advice->suggested) : given;
        box->display(lineText(value, *plan_.field));
        if (slider)
            slider->display(value.number());
    };
}

void Row::addChoice() {
    auto* box = new ChoiceBox;
    const bool picker = plan_.role == RowPlan::Role::picker;
    if (picker)
        addFamilies(*box);
    else
        for (const Kind& kind : plan_.field->kinds)
            box->addKind(kind);
    add(box, ":choice");
    box->chosen = [this, picker](const std::string& name) {
        owner_.editOnce(plan_.path, [&](const Scenario& scenario) {
            return picker ? scenario.withProblem(name) : scenario.with(plan_.path, name);
        });
    };
    show_ = [this, box](const Value& value, const Scenario&) {
        box->display(value.text(), plan_.field->help);
    };
}

void Row::addMethods() {
    auto* box = new MethodBox;
    add(box, ":choice");
    box->changeChosen = [this](const RowOwner::Change& change) { owner_.editOnce(plan_.path, change); };
    show_ = [box](const Value&, const Scenario& scenario) { box->showScenario(scenario); };
    showRun_ = [box](const RunState& run) { box->showRun(run.snapshot); };
}

void Row::addFlag() {
    auto* box = new QCheckBox;
    add(box, ":flag", 0);
    auto* name = new MarkupLabel({RowSizes{theme_.scale}(12), theme_.color(Ink::strong)}, label());
    name->setToolTip(box->toolTip());
    static_cast<QHBoxLayout*>(layout())->addWidget(name, 1);
    connect(box, &QCheckBox::toggled, this, [this](bool checked) {
        set(checked);
        owner_.endGesture();
    });
    show_ = [box](const Value& value, const Scenario&) {
        const QSignalBlocker quiet(box);
        box->setChecked(value.flag());
    };
}

void Row::addFile() {
    const RowSizes sizes{theme_.scale};
    MarkupLabel* name = makeSummary(theme_);
    QToolButton* clear = makeRowButton("×", sizes.line());
    QToolButton* open = makeRowButton("Open…", sizes.box());
    add(name, ":summary");
    add(clear, ":clear", 0);
    add(open, ":file", 0);
    describeControl(clear, plan_.path + ":clear", "Use the built-in data", "");
    connect(open, &QToolButton::clicked, this, [this] { owner_.chooseFile(plan_.path); });
    connect(clear, &QToolButton::clicked, this, [this] {
        set({});
        owner_.endGesture();
    });
    show_ = [=](const Value& value, const Scenario&) {
        name->setMarkup(value.isNull() ? "built in" : markup::literal(arraySummary(value).toStdString()));
        name->setToolTip(value.isNull() ? open->toolTip() : toHtml(markup::literal(value.text())));
        clear->setVisible(!value.isNull());
    };
}

void Row::addArray() {
    MarkupLabel* summary = makeSummary(theme_);
    QToolButton* open = makeRowButton("Edit…", RowSizes{theme_.scale}.box());
    add(summary, ":summary");
    add(open, ":edit", 0);
    connect(open, &QToolButton::clicked, this, [this] { owner_.editArray(plan_.path); });
    show_ = [summary](const Value& value, const Scenario&) {
        summary->setMarkup(markup::literal(arraySummary(value).toStdString()));
    };
}

void Row::addSummary() {
    MarkupLabel* summary = makeSummary(theme_);
    add(summary, ":summary");
    QToolButton* choose = makeRowButton("Choose…", RowSizes{theme_.scale}.box());
    add(choose, ":edit", 0);
    connect(choose, &QToolButton::clicked, this, [this] { owner_.chooseFile(plan_.path); });
    show_ = [this, summary](const Value& value, const Scenario&) {
        const char* usual = plan_.path == "problem.target" ? "the last that can be" : "all";
        const std::string text =
            value.isNull() ? usual : markup::literal(lineText(value, *plan_.field).toStdString());
        summary->setMarkup(text);
        summary->setToolTip(toHtml(text));
    };
}

void Row::addStatement() {
    const RowSizes sizes{theme_.scale};
    auto* card = new QFrame;
    card->setObjectName("statement");
    card->setStyleSheet(QString("#statement { background: %1; border-radius: %2px }"
                                "QToolButton { color: %3; font-size: %4px }")
                            .arg(theme_.background().name())
                            .arg(sizes(5))
                            .arg(theme_.color(Ink::x).name())
                            .arg(sizes(11)));
    auto* formula = new MarkupLabel({sizes(14), theme_.color(Ink::strong)});
    auto* split = new MarkupLabel({sizes(12), theme_.color(Ink::bound)});
    auto* lesson = new MarkupLabel({sizes(12), theme_.color(Ink::strong)});
    QToolButton* more = makeDisclosure("What it teaches");
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(sizes(8), sizes(6), sizes(6), sizes(4));
    column->setSpacing(sizes(2));
    for (QWidget* part : std::initializer_list<QWidget*>{formula, split, more, lesson})
        column->addWidget(part);
    lesson->hide();
    connect(more, &QToolButton::toggled, lesson, &QWidget::setVisible);
    layout()->setContentsMargins(0, sizes(2), 0, sizes(2));
    layout()->addWidget(card);
    show_ = [=](const Value&, const Scenario& scenario) {
        const ProblemKind& problem = scenario.kind();
        formula->setMarkup(problem.formula);
        split->setMarkup(splitText(problem, scenario.problem()));
        lesson->setMarkup(problem.kind.help);
        describeControl(more, "problem:more", "What it teaches", problem.kind.help);
    };
}

void Row::addNotes() {
    notes_ = new NotesView(theme_);
    layout()->addWidget(notes_);
    show_ = [this](const Value& kind, const Scenario&) {
        if (shown_ != kind)
            notes_->display({});
    };
}

void Row::addPlot() {
    plot_ = new ScheduleButton(theme_, ink_);
    describeControl(plot_, plan_.path + ":plot", "The schedule of " + label(),
                    "The schedule of " + label() +
                        " over the run so far. Click to see all the schedules, and to draw one.");
    connect(plot_, &QToolButton::clicked, this, [this] { owner_.showSchedules(); });
    layout()->addWidget(plot_);
}

} // namespace admm::ui
