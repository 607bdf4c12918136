#include "ui/compare/pin_runs.h"

#include "core/run/experiment.h"
#include "ui/session/document.h"
#include "ui/session/live_run.h"
#include "ui/worker/task_runner.h"

#include <QFileInfo>

#include <algorithm>
#include <utility>

namespace admm::ui {
namespace {

constexpr std::string_view cancelledTrouble = "Cancelled; hide and show it to run it again";

bool awaitsRun(const PinState& state) {
    return !state.run && state.trouble.empty();
}

} // namespace

PinRuns::PinRuns(const Document& document, const LiveRun& run, TaskRunner& tasks)
    : document_(document), run_(run), tasks_(tasks), cache_(std::make_shared<ProblemCache>(run.files())) {
    connect(&document, &Document::scenarioChanged, this, &PinRuns::follow);
    connect(&run, &LiveRun::problemReplaced, this, &PinRuns::forgetFiles);
    watch_.setInterval(100);
    connect(&watch_, &QTimer::timeout, this, &PinRuns::noticeCancel);
}

void PinRuns::follow() {
    const Scenario& scenario = document_.scenario();
    if (states_.empty() && scenario.pins().empty())
        return;
    const bool samePins = std::exchange(pins_, scenario["pins"]) == pins_;
    std::vector<PinState> next = pinStatesOf(scenario);
    if (samePins && std::ranges::equal(next, states_, {}, &PinState::label, &PinState::label))
        return;
    for (PinState& state : next)
        for (const PinState& old : states_)
            if (old.pin.scenario == state.pin.scenario) {
                state.run = old.run;
                state.trouble = old.pin.hidden == state.pin.hidden ? old.trouble : "";
            }
    states_ = std::move(next);
    if (const auto solving = solving_.lock();
        solving && std::ranges::none_of(states_, [&](const PinState& state) {
            return state.pin.scenario == solving->scenario;
        }))
        abandon();
    solveNext();
    emit changed();
}

/// Opening a scenario reads its files again, and they may have changed.
void PinRuns::forgetFiles() {
    cache_ = std::make_shared<ProblemCache>(run_.files());
    if (states_.empty())
        return;
    for (PinState& state : states_)
        for (const std::string& name : state.pin.scenario.files())
            if (QFileInfo(QString::fromStdString(name)).isAbsolute()) {
                state.run.reset();
                state.trouble.clear();
            }
    abandon();
    solveNext();
    emit changed();
}

void PinRuns::abandon() {
    if (const auto solving = std::exchange(solving_, {}).lock())
        solving->unwanted = true;
    watch_.stop();
}

void PinRuns::solveNext() {
    const auto waiting = std::ranges::find_if(states_, awaitsRun);
    if (!solving_.expired() || waiting == states_.end())
        return;
    const std::shared_ptr<Solving> solving(new Solving{waiting->pin.scenario});
    solving_ = solving;
    watch_.start();
    const std::string stage = "Solving pin " + std::to_string(waiting - states_.begin() + 1);
    tasks_.start(
        stage,
        [solving, cache = cache_](const Progress& progress) {
            const Progress whileWanted([&](std::string_view, double fraction) {
                if (solving->unwanted)
                    throw Cancelled();
                progress.report({}, fraction);
            });
            return std::make_shared<const RunState>(solve(solving->scenario, *cache, whileWanted).run);
        },
        [this, solving](const std::shared_ptr<const RunState>& run) {
            if (!solving->unwanted)
                settle(solving->scenario, run, {});
        },
        [this, solving](const Failure& failure) {
            if (!solving->unwanted)
                settle(solving->scenario, nullptr, failure.message().toStdString());
        });
}

void PinRuns::settle(const Scenario& scenario, const std::shared_ptr<const RunState>& run,
                     const std::string& trouble) {
    for (PinState& state : states_)
        if (state.pin.scenario == scenario) {
            state.run = run;
            state.trouble = trouble;
        }
    abandon();
    solveNext();
    emit changed();
}

void PinRuns::noticeCancel() {
    if (!solving_.expired())
        return;
    watch_.stop();
    for (PinState& state : states_)
        if (awaitsRun(state))
            state.trouble = cancelledTrouble;
    emit changed();
}

} // namespace admm::ui
