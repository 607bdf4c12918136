#include "core/views/exhibit.h"

#include "core/base/error.h"
#include "core/study/local_rate.h"
#include "core/views/worst_plot.h"

#include <algorithm>
#include <cmath>

namespace admm {

Exhibit::Exhibit(const Scenario& scenario, const std::shared_ptr<ProblemCache>& cache,
                 const Progress& progress)
    : Exhibit(solve(scenario, *cache, progress).run, cache, progress) {}

Exhibit::Exhibit(RunState run, const std::shared_ptr<ProblemCache>& cache, const Progress& progress)
    : run_(std::move(run)), pins_(pinStatesOf(run_.snapshot.scenario)), cache_(cache), replay_(cache) {
    for (PinState& state : pins_) {
        try {
            if (!state.pin.hidden)
                state.run = std::make_shared<const RunState>(solve(state.pin.scenario, *cache, progress).run);
        } catch (const InputError& error) {
            state.trouble = error.what();
        }
    }
    options.pinned = overlayOf(pins_);
}

void Exhibit::goTo(int k, const Progress& progress) {
    Snapshot& shown = run_.snapshot;
    if (k == shown.k)
        return;
    if (shown.reference) // the pins' problems may have pushed it out of the cache
        cache_->reference(shown.scenario.problem(), progress);
    Snapshot there;
    replay_.show(
        shown.scenario, k, [&](Update update) { there = std::move(update.snapshot); }, progress);
    there.status = shown.status;
    there.lastGuarantee = shown.lastGuarantee;
    there.rate = shown.rate;
    shown = std::move(there);
}

void Exhibit::findRateFor(const std::vector<std::string>& plots, const Progress& progress) {
    Snapshot& shown = run_.snapshot;
    const bool isCheap = costOfRate(shown.scenario, *shown.model) != RateCost::high;
    const auto showsRate = [&](const PlotKind* plot) {
        return plot->rateUse == RateUse::always || (plot->rateUse == RateUse::ifCheap && isCheap);
    };
    if (shown.status != Status::stopped && std::ranges::any_of(plotsNamed(plots, shown.scenario), showsRate))
        shown.rate = std::make_shared<const LocalRate>(
            findLocalRate(shown.scenario, {shown.model, shown.reference, cache_->source()}, progress));
}

void Exhibit::findWorstCaseFor(const std::vector<std::string>& plots, int last, const Progress& progress) {
    if (last == 0 || !options.pinned.empty() || run_.snapshot.status == Status::stopped)
        return;
    options.worst = &worst_;
    for (const WorstQuestion& question :
         worstQuestions(plotsNamed(plots, run_.snapshot.scenario), run_, last))
        worst_.find(question.method, question.measure, Progress([&](std::string_view, double) {
                        progress.report("Finding the worst case", (question.method.k() - 1.0) / last);
                    }));
}

std::vector<int> spreadIterations(int first, int last, int count, bool log) {
    count = std::min(count, last - first + 1);
    std::vector<int> iterations{first};
    for (int left = count - 1; left > 0; --left) {
        // Each step shares out what is left, so the crowded start of a log axis costs the rest nothing.
        const double from = iterations.back();
        const double ideal = log && (from > 0 || left > 1)
                                 ? from * std::pow(last / std::max(1.0, from), 1.0 / left)
                                 : from + (last - from) / left;
        iterations.push_back(
            std::clamp(static_cast<int>(std::lround(ideal)), iterations.back() + 1, last - left + 1));
    }
    return iterations;
}

} // namespace admm
