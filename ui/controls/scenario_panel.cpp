#include "ui/controls/scenario_panel.h"

#include "core/base/error.h"
#include "core/run/run_state.h"
#include "ui/controls/array_dialog.h"
#include "ui/controls/section.h"
#include "ui/controls/small_widgets.h"
#include "ui/worker/task_runner.h"

#include <QCoreApplication>
#include <QScrollArea>
#include <QScrollBar>
#include <QTimer>
#include <QVBoxLayout>

namespace admm::ui {

struct ScenarioPanel::Private : RowOwner {
    struct Error {
        std::string where;
        std::string cause;
        QString fixLabel;
        std::string refusedPath; ///< when the panel itself refused an edit there
    };

    explicit Private(ScenarioPanel& owner);

    void edit(const std::string& path, const Change& change) override;
    void endGesture() override;
    const StepAdvice* stepAdvice() const override {
        return advice && advised == &scenario.method() ? &*advice : nullptr;
    }
    void chooseFile(const std::string& path) override { emit panel.fileRequested(path.c_str()); }
    void editArray(const std::string& path) override;
    void showSchedules() override { emit panel.schedulesRequested(); }

    void show(const Scenario& next);
    void arrange();
    void orderTabs();
    static void settleLayout();
    void foldProblemSoon();
    void redisplay(const std::string& path);
    void showError(Error next);
    void clearError();
    void placeError();
    void parkBanner();

    template <typename Visit>
    void forEachRow(const Visit& visit) const {
        for (Section* section : sections)
            for (Row* row : section->rows())
                visit(section, row);
    }

    ScenarioPanel& panel;
    QScrollArea* scroll = new QScrollArea;
    QWidget* page = new QWidget;
    QVBoxLayout* column = new QVBoxLayout(page);
    ErrorBanner* banner = new ErrorBanner(page);
    std::vector<Section*> sections;

    Scenario scenario;
    std::vector<SectionPlan> plan;
    Theme theme;
    std::vector<std::string> only;
    std::optional<Error> error;
    std::optional<StepAdvice> advice;
    const MethodKind* advised = nullptr;
    /// Whether the user has opened or closed the problem. Otherwise it is open unless that hides a schedule.
    std::optional<bool> wantsProblem;
    bool inGesture = false;
    TaskRunner dialogTasks;
};

ScenarioPanel::Private::Private(ScenarioPanel& owner) : panel(owner), plan(planPanel(scenario)) {
    auto* frame = new QVBoxLayout(&panel);
    frame->setContentsMargins({});
    frame->addWidget(scroll);
    page->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    column->setSpacing(0);
    column->addStretch(1);
    scroll->setWidget(page);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    banner->fixPressed = [this] { emit panel.fixRequested(); };
}

void ScenarioPanel::Private::edit(const std::string& path, const Change& change) {
    std::optional<Scenario> next;
    try {
        // Another kind of schedule starts from the level that is shown, also if the method chose that.
        const bool needsLevel = path == "H.schedule.kind" && stepAdvice();
        next = change(needsLevel ? Scenario(withLevelOfH(scenario.value(), advice->suggested)) : scenario);
    } catch (const InputError& refusal) {
        showError({refusal.where(), refusal.cause(), {}, path});
        return;
    }
    const bool changed = *next != scenario;
    if (error && !error->refusedPath.empty())
        clearError();
    if (isAtOrUnder(path, "problem"))
        wantsProblem = true;
    else if (wantsProblem == true && planPanel(*next) != plan)
        wantsProblem.reset();
    show(*next);
    redisplay(path);
    if (!changed)
        return;
    inGesture = true;
    emit panel.edited(*next, QString::fromStdString(path));
}

void ScenarioPanel::Private::endGesture() {
    if (!std::exchange(inGesture, false))
        return;
    // A slider was left alone while it was dragged.
    forEachRow([this](Section*, Row* row) {
        if (row->plan().field && row->plan().field->type == Parameter::Type::number)
            row->display(scenario, true);
    });
    emit panel.gestureEnded();
}

void ScenarioPanel::Private::editArray(const std::string& path) {
    auto* dialog = new ArrayDialog(scenario, path, dialogTasks, theme, &panel);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->applied = [this](const std::string& root, const Value& value) {
        editOnce(root, [&](const Scenario& now) { return Scenario(now.value().with(root, value)); });
    };
    dialog->open();
}

void ScenarioPanel::Private::show(const Scenario& next) {
    if (next.kind().isTyped && !scenario.kind().isTyped)
        wantsProblem = true;
    scenario = next;
    std::vector<SectionPlan> wanted = planPanel(scenario);
    if (wanted == plan) {
        forEachRow([this](Section*, Row* row) { row->display(scenario, false); });
        return;
    }
    plan = std::move(wanted);
    arrange();
}

void ScenarioPanel::Private::arrange() {
    parkBanner();
    std::vector<Section*> old = std::exchange(sections, {});
    sections.reserve(plan.size());
    for (const SectionPlan& wanted : plan) {
        const auto kept = std::find_if(old.begin(), old.end(),
                                       [&](Section* section) { return section->key() == wanted.key; });
        Section* section = kept == old.end() ? new Section(wanted, *this, theme) : *kept;
        if (kept == old.end() && wanted.key == "problem") {
            section->setOpen(true);
            section->foldedByHand = [this](bool open) { wantsProblem = open; };
        }
        std::erase(old, section);
        column->removeWidget(section);
        column->insertWidget(column->count() - 1, section);
        section->arrange(wanted.rows);
        section->showOnly(only);
        sections.push_back(section);
    }
    for (Section* section : old)
        retireWidget(section);
    forEachRow([this](Section*, Row* row) { row->display(scenario, true); });
    orderTabs();
    placeError();
    foldProblemSoon();
    // A slider that has gone cannot end its drag.
    if (inGesture)
        QTimer::singleShot(0, &panel, [this] { endGesture(); });
}

/// Each level of the layout learns of a change in turn.
void ScenarioPanel::Private::settleLayout() {
    for (int level = 0; level < 4; ++level)
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
}

void ScenarioPanel::Private::foldProblemSoon() {
    QTimer::singleShot(0, &panel, [this] {
        if (error || !panel.isVisible())
            return;
        settleLayout();
        Section& problem = *sections.front();
        int end = 0; // of the last slider of a schedule
        for (const Section* section : sections)
            end = section->hasScheduleRows() ? section->geometry().bottom() - RowSizes{theme.scale}(6) : end;
        const int excess = end - scroll->viewport()->height();
        const bool wasOpen = problem.hiddenHeight() == 0;
        const bool opens = wantsProblem.value_or(!only.empty() || excess + problem.hiddenHeight() <= 0);
        problem.setOpen(opens);
        if (wasOpen && !opens)
            return foldProblemSoon();
        // If that is not enough, the headings above θ scroll away too.
        if (!opens && excess > 0)
            scroll->verticalScrollBar()->setValue(
                std::min(excess + RowSizes{theme.scale}(6), sections[1]->y() + RowSizes{theme.scale}(30)));
    });
}

void ScenarioPanel::Private::orderTabs() {
    QWidget* previous = nullptr;
    const auto follow = [&](QWidget* parent, Qt::FindChildOptions depth) {
        for (QWidget* control : parent->findChildren<QWidget*>(depth)) {
            if (!(control->focusPolicy() & Qt::TabFocus) || control->window() != panel.window())
                continue;
            if (previous)
                QWidget::setTabOrder(previous, control);
            previous = control;
        }
    };
    for (Section* section : sections) {
        follow(section, Qt::FindDirectChildrenOnly);
        for (const bool heading : {true, false})
            for (Row* row : section->rows())
                if (row->plan().inHeading == heading)
                    follow(row, Qt::FindChildrenRecursively);
    }
}

void ScenarioPanel::Private::redisplay(const std::string& path) {
    forEachRow([&](Section*, Row* row) {
        if (row->plan().path == path)
            row->display(scenario, true);
    });
}

void ScenarioPanel::Private::showError(Error next) {
    if (error && error->refusedPath != next.refusedPath)
        clearError();
    error = std::move(next);
    placeError();
    QTimer::singleShot(0, &panel, [this] {
        settleLayout();
        if (error)
            scroll->ensureWidgetVisible(banner, 0, RowSizes{theme.scale}(40));
    });
}

void ScenarioPanel::Private::clearError() {
    if (!error)
        return;
    // A refused text stays in its box for as long as its message does.
    redisplay(error->refusedPath);
    error.reset();
    forEachRow([](Section*, Row* row) { row->showCause({}); });
    parkBanner();
}

void ScenarioPanel::Private::parkBanner() {
    banner->hide();
    banner->parentWidget()->layout()->removeWidget(banner);
    banner->setParent(page);
}

void ScenarioPanel::Private::placeError() {
    if (!error)
        return;
    constexpr int namesItsFile = 1000;
    Section* home = nullptr;
    Row* best = nullptr;
    int bestScore = 0;
    forEachRow([&](Section* section, Row* row) {
        const RowPlan& place = row->plan();
        if (!place.isControl() || row->isHidden() || section->isHidden())
            return;
        const Value& value = scenario[place.path];
        const bool readsFile = value.isText() && (place.field->type == Parameter::Type::file ||
                                                  place.field->type == Parameter::Type::array);
        const int score = readsFile && error->where.starts_with(value.text())
                              ? namesItsFile
                              : sharedDepth(place.path, error->where);
        if (score > bestScore)
            std::tie(home, best, bestScore) = std::tuple(section, row, score);
    });
    parkBanner();
    forEachRow([&](Section*, Row* row) { row->showCause(row == best ? error->cause : ""); });
    if (best)
        home->placeUnder(best, banner);
    else
        column->insertWidget(0, banner);
    const bool named =
        best && bestScore != namesItsFile &&
        (isAtOrUnder(error->where, best->plan().path) || isAtOrUnder(best->plan().path, error->where));
    banner->display(named ? best->label() : "",
                    named ? error->cause : InputError(error->where, error->cause).what(), error->fixLabel);
}

ScenarioPanel::ScenarioPanel(QWidget* parent) : QWidget(parent), d_(std::make_unique<Private>(*this)) {
    setAccessibleName("Scenario");
    setTheme({});
}

ScenarioPanel::~ScenarioPanel() {
    // A box that loses the focus now would enter its text into a panel that is half gone.
    for (QWidget* control : findChildren<QWidget*>())
        control->blockSignals(true);
    delete d_->scroll;
}

void ScenarioPanel::setScenario(const Scenario& scenario) {
    if (scenario == d_->scenario)
        return;
    if (d_->error && !d_->error->refusedPath.empty())
        d_->clearError();
    d_->show(scenario);
}

void ScenarioPanel::showRun(const RunState& run) {
    d_->advice = run.snapshot.advice;
    d_->advised = &run.snapshot.scenario.method();
    d_->forEachRow([&](Section*, Row* row) {
        row->showRun(run);
        if (d_->advice && row->plan().path == "H.schedule.value")
            row->display(d_->scenario, false);
    });
}

void ScenarioPanel::showError(const std::string& where, const std::string& cause, const QString& fixLabel) {
    d_->showError({where, cause, fixLabel});
}

void ScenarioPanel::clearError() {
    d_->clearError();
}

bool ScenarioPanel::showsRefusedText() const {
    return d_->error && !d_->error->refusedPath.empty();
}

void ScenarioPanel::setTheme(Theme theme) {
    if (theme == d_->theme && !d_->sections.empty())
        return;
    const RowSizes sizes{theme.scale};
    if (theme.scale != d_->theme.scale && d_->wantsProblem == true && !d_->scenario.kind().isTyped)
        d_->wantsProblem.reset();
    d_->theme = theme;
    QFont scaled = font();
    scaled.setPixelSize(sizes(12));
    setFont(scaled);
    setPalette(theme.palette());
    setFixedWidth(sizes(330));
    d_->column->setContentsMargins(sizes(10), sizes(3), sizes(8), sizes(6));
    d_->banner->setTheme(theme);
    d_->parkBanner();
    const std::vector<Section*> old = std::exchange(d_->sections, {});
    d_->arrange();
    for (std::size_t i = 0; i < old.size(); ++i) {
        d_->sections[i]->takeOver(*old[i]);
        retireWidget(old[i]);
    }
}

void ScenarioPanel::resizeEvent(QResizeEvent* /*event*/) {
    d_->foldProblemSoon();
}

void ScenarioPanel::showOnly(const std::vector<std::string>& paths) {
    d_->only = paths;
    d_->arrange();
}

} // namespace admm::ui
