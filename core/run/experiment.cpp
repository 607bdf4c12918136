#include "core/run/experiment.h"

#include "core/run/steering.h"
#include "core/run/timeline.h"

#include <chrono>

namespace admm {
namespace {

using Clock = std::chrono::steady_clock;
using namespace std::chrono_literals;

struct OutOfTime {};

/// So many iterations show how a run behaves, and are delivered without waiting for the rest.
constexpr int firstCurves = 200;

void reportIterating(const Timeline& timeline, int k, const Progress& progress) {
    const int last = std::min(k, timeline.scenario().stop().iterations);
    progress.report("Iterating", static_cast<double>(timeline.k()) / std::max(1, last));
}

} // namespace

Experiment::Experiment(std::shared_ptr<ProblemCache> cache) : cache_(std::move(cache)) {}
Experiment::~Experiment() = default;

std::shared_ptr<const Reference> Experiment::quickReference(const Scenario& scenario, const Model& model,
                                                            const Progress& progress) {
    const Value& spec = scenario.problem();
    const bool isNewProblem = !timeline_ || timeline_->scenario().problem() != spec ||
                              !timeline_->scenario().settings().seeksReference;
    if (!isNewProblem || model.problem().A.columns() + model.problem().b.size() > 600)
        return cache_->knownReference(spec);
    try {
        return cache_->reference(
            spec, Progress([&, deadline = Clock::now() + 8ms](std::string_view stage, double fraction) {
                progress.report(stage, fraction);
                if (Clock::now() > deadline)
                    throw OutOfTime();
            }));
    } catch (const OutOfTime&) {
        return nullptr;
    }
}

void Experiment::show(const Scenario& scenario, int k, const Sink& sink, const Progress& progress) {
    const std::shared_ptr<const Model> model = cache_->model(scenario.problem(), progress);
    const int shared =
        timeline_ && timeline_->model() == model ? sharedIterations(timeline_->scenario(), scenario) : 0;
    const bool isSame = shared > 0;
    if (isSame)
        timeline_->branch(scenario, shared);
    catchUpTo_ = std::min(catchUpTo_, shared);
    const auto reference =
        scenario.settings().seeksReference ? quickReference(scenario, *model, progress) : nullptr;
    if (!isSame || (reference && !timeline_->reference())) {
        if (timeline_)
            timeline_->makeRoom();
        auto next = std::make_unique<Timeline>(scenario, model, reference, cache_->source());
        catchUpTo_ = isSame ? std::max(catchUpTo_, timeline_->length()) : 0;
        timeline_ = std::move(next);
    }
    // The curves stay on the screen while they are made again with their bounds.
    while (timeline_->length() < catchUpTo_ && !timeline_->approach(catchUpTo_, progress))
        reportIterating(*timeline_, catchUpTo_, progress);
    catchUpTo_ = 0;

    const Clock::time_point begun = Clock::now();
    Clock::time_point due = begun + 25ms;
    bool owesFirstCurves = timeline_->length() < firstCurves;
    while (!timeline_->approach(k, progress)) {
        // A run that ends at once is painted only once.
        const bool hasFirstCurves =
            owesFirstCurves && timeline_->length() >= firstCurves && Clock::now() > begun + 3ms;
        if ((hasFirstCurves || Clock::now() > due) && timeline_->k() == timeline_->length()) {
            owesFirstCurves = timeline_->length() < firstCurves;
            const Clock::time_point start = Clock::now();
            Update update = timeline_->takeUpdate();
            // The snapshots of a large problem take no more than a twentieth of the time.
            const Clock::duration pause =
                std::clamp<Clock::duration>(20 * (Clock::now() - start), 25ms, 250ms);
            sink(std::move(update));
            due = Clock::now() + pause;
        }
        reportIterating(*timeline_, k, progress);
    }
    Update last = timeline_->takeUpdate();
    last.complete = true;
    sink(std::move(last));
}

Solved solve(const Scenario& scenario, ProblemCache& cache, const Progress& progress,
             const std::function<bool()>& stopped, Detail detail) {
    Solved solved;
    Clock::time_point lapStart = Clock::now();
    const auto lap = [&] {
        const Clock::time_point start = std::exchange(lapStart, Clock::now());
        return std::chrono::duration<double>(lapStart - start).count();
    };
    const auto isStopped = [&] { return stopped && stopped(); };
    const auto model = cache.model(scenario.problem(), progress);
    const auto begin = [&](std::shared_ptr<const Reference> reference) {
        return std::make_unique<Timeline>(scenario, model, std::move(reference), cache.source(),
                                          Timeline::Direction::forwardOnly, detail);
    };
    auto timeline = begin(nullptr); // so that bad input is told before any long search
    solved.setupSeconds = lap();
    if (scenario.settings().seeksReference) {
        try {
            const auto reference =
                cache.reference(scenario.problem(), Progress([&](std::string_view stage, double fraction) {
                                    progress.report(stage, fraction);
                                    if (isStopped())
                                        throw OutOfTime();
                                }));
            timeline.reset(); // two at once would double the memory
            timeline = begin(reference);
        } catch (const OutOfTime&) { // the run goes on to end as stopped
        }
        solved.referenceSeconds = lap();
    }
    while (!isStopped() && !timeline->approach(Experiment::end, progress)) {
        timeline->moveRecordsTo(solved.run.trace);
        reportIterating(*timeline, Experiment::end, progress);
    }
    solved.iterateSeconds = lap();
    solved.run.apply(timeline->takeUpdate());
    if (solved.run.snapshot.status == Status::running)
        solved.run.snapshot.status = Status::stopped;
    return solved;
}

} // namespace admm
