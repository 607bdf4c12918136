#include "ui/study/study_controller.h"

#include "core/formula/markup.h"
#include "core/views/studies.h"
#include "ui/session/document.h"
#include "ui/session/live_run.h"
#include "ui/study/choice_bar.h"
#include "ui/worker/task_runner.h"

#include <QBoxLayout>
#include <QToolButton>

#include <atomic>

namespace admm::ui {

/// Shared with the thread of one study. A task that the user cancels calls nothing back, but it does let go
/// of this.
struct StudyController::Ticket {
    Value inputs;
    std::atomic<bool> abandoned = false;
};

StudyController::StudyController(const Document& document, const LiveRun& run, TaskRunner& tasks,
                                 PlotGrid& plots)
    : QObject(&plots), document_(document), run_(run), tasks_(tasks), plots_(plots) {
    for (const PlotKind& plot : plotKinds()) {
        if (!plot.study && plot.choices.empty())
            continue;
        Entry& entry = entries_[plot.name] = {&plot, new ChoiceBar(plot), choicesOf(plot, {})};
        entry.bar->chosen = [this, &plot](const std::string& key, const std::string& option) {
            choose(plot.name, key, option);
        };
        entry.bar->restarted = [this, &entry] {
            entry.refused.reset();
            showChange();
        };
        entry.bar->display(entry.choices, false);
        plots.setAccessory(plot.name, entry.bar);
    }
    plots.addOptions([this](PlotOptions& options) { addTo(options); });
    plots.setPreparation([this](const PlotGrid::Request& request) { await(request); });

    timer_.setInterval(150);
    connect(&timer_, &QTimer::timeout, this, &StudyController::advance);
    connect(&document, &Document::scenarioChanged, this, [this] {
        timer_.stop();
        follow();
    });
    connect(&document, &Document::errorChanged, this, &StudyController::follow);
    connect(&plots, &PlotGrid::plotsChanged, this, &StudyController::follow);
    connect(&run, &LiveRun::settled, this, [this] {
        if (!waiters_.empty())
            advance();
    });
    connect(&run, &LiveRun::problemReplaced, this, [this] {
        // A file may have been read anew, so even an equal scenario can give another result.
        cache_.reset();
        for (auto& [name, entry] : entries_) {
            entry.settled.reset();
            entry.refused.reset();
            if (entry.ticket)
                std::exchange(entry.ticket, nullptr)->abandoned = true;
        }
        follow();
    });
}

StudyController::~StudyController() {
    for (const auto& [name, entry] : entries_)
        if (entry.ticket)
            entry.ticket->abandoned = true;
}

void StudyController::choose(const std::string& plot, const std::string& key, const std::string& option) {
    entries_.at(plot).choices.at(key) = option;
    showChange();
}

void StudyController::offer(const std::string& plot, const QList<QAction*>& actions) {
    for (QAction* action : actions) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setFocusPolicy(Qt::TabFocus);
        auto& row = static_cast<QBoxLayout&>(*entries_.at(plot).bar->layout());
        row.insertWidget(row.count() - 1, button);
    }
}

Value StudyController::inputsNow(const Entry& entry) const {
    return inputsOf(*entry.plot->study, document_.runnable(), entry.choices);
}

bool StudyController::isWanted(const Entry& entry) const {
    const std::string& name = entry.plot->name;
    return entry.plot->study &&
           (plots_.isShown(name) || std::ranges::any_of(waiters_, [&](const Waiter& waiter) {
                return std::ranges::count(waiter.plots, name) > 0;
            }));
}

bool StudyController::isDue(const Entry& entry) const {
    if (!isWanted(entry))
        return false;
    const Value inputs = inputsNow(entry);
    return entry.settled != inputs && entry.refused != inputs;
}

void StudyController::addTo(PlotOptions& options) const {
    for (const auto& [name, entry] : entries_) {
        options.choices[name] = entry.choices;
        if (!entry.plot->study || (!entry.state.result && !entry.settled && !entry.refused))
            continue;
        StudyState& state = options.studies[name] = entry.state;
        if (const Value inputs = inputsNow(entry); entry.settled != inputs)
            state.remark = std::string(state.result ? "Out of date." : "") +
                           (entry.refused != inputs ? "" : (state.result ? " " : "") + entry.refusal);
    }
}

/// Gives up the runs that nobody waits for any more.
void StudyController::follow() {
    dropStaleWaiters();
    for (auto& [name, entry] : entries_) {
        if (entry.ticket && !(isDue(entry) && entry.ticket->inputs == inputsNow(entry)))
            std::exchange(entry.ticket, nullptr)->abandoned = true;
        if (isDue(entry) && !timer_.isActive())
            timer_.start();
        if (isWanted(entry) || !entry.plot->study)
            entry.bar->display(entry.choices, entry.refused && entry.refused == inputsNow(entry));
    }
}

void StudyController::advance() {
    timer_.stop();
    for (auto& [name, entry] : entries_) {
        if (entry.ticket && entry.ticket.use_count() == 1) {
            waiters_.clear();
            refuse(entry, "Cancelled.");
        } else if (!entry.ticket && isDue(entry) && !run_.isSolving()) {
            start(entry);
        }
    }
    follow();
}

void StudyController::start(Entry& entry) {
    if (!cache_)
        cache_ = std::make_shared<ProblemCache>(run_.files());
    const auto ticket = entry.ticket = std::make_shared<Ticket>();
    ticket->inputs = inputsNow(entry);
    const Study& study = *entry.plot->study;
    tasks_.start(
        study.stage,
        [ticket, &study, scenario = document_.runnable(), choices = entry.choices,
         cache = cache_](const Progress& progress) {
            return runStudy(study, scenario, *cache, choices,
                            Progress([&](std::string_view stage, double fraction) {
                                if (ticket->abandoned)
                                    throw Cancelled();
                                progress.report(stage, fraction);
                            }));
        },
        [this, ticket, &entry](const StudyState& state) {
            if (ticket->abandoned)
                return;
            entry.state = state;
            entry.settled = std::exchange(entry.ticket, nullptr)->inputs;
            showChange();
        },
        [this, ticket, &entry](const Failure& failure) {
            if (!ticket->abandoned)
                refuse(entry, "An error stopped its runs: " +
                                  markup::literal(failure.message().toStdString()) + ".");
        });
}

void StudyController::refuse(Entry& entry, const std::string& remark) {
    entry.refused = std::exchange(entry.ticket, nullptr)->inputs;
    entry.refusal = remark;
    showChange();
}

void StudyController::showChange() {
    follow();
    plots_.showRunSoon();
    if (std::ranges::none_of(entries_, [this](const auto& named) { return isDue(named.second); }))
        for (const Waiter& waiter : std::exchange(waiters_, {}))
            waiter.request.proceed();
}

void StudyController::await(const PlotGrid::Request& request) {
    const std::vector<std::string> plots = plots_.plotsOfSheet(request.index);
    waiters_.push_back({request, plots, document_.runnable()});
    bool mustWait = false;
    for (const std::string& name : plots)
        if (const auto found = entries_.find(name); found != entries_.end()) {
            found->second.refused.reset();
            mustWait = mustWait || isDue(found->second);
        }
    if (mustWait)
        return advance();
    waiters_.pop_back();
    request.proceed();
}

/// Such an export would show something else than the user asked for.
void StudyController::dropStaleWaiters() {
    std::vector<Waiter> stale;
    for (Waiter& waiter : std::exchange(waiters_, {})) {
        const bool holds = waiter.scenario == document_.runnable() &&
                           waiter.plots == plots_.plotsOfSheet(waiter.request.index);
        (holds ? waiters_ : stale).push_back(std::move(waiter));
    }
    for (const Waiter& waiter : stale)
        waiter.request.giveUp();
}

} // namespace admm::ui
