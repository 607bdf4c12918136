#pragma once

#include "core/run/experiment.h"
#include "core/views/comparison.h"
#include "core/worst/worst_cache.h"

namespace admm {

/// A whole run and its pinned runs, solved on this thread: all that a figure of a scenario needs.
class Exhibit {
public:
    /// Throws an InputError if the scenario cannot be run. A pin that cannot is left out, with its `trouble`.
    Exhibit(const Scenario& scenario, const std::shared_ptr<ProblemCache>& cache,
            const Progress& progress = {});
    /// For a run that is solved already.
    Exhibit(RunState run, const std::shared_ptr<ProblemCache>& cache, const Progress& progress = {});

    const RunState& run() const { return run_; }
    const std::vector<PinState>& pins() const { return pins_; }
    /// Moves the cursor to 0 ≤ k ≤ the length of the run, and keeps the later records.
    void goTo(int k, const Progress& progress = {});
    /// Finds the local rate of the run, if one of these plots shows it.
    void findRateFor(const std::vector<std::string>& plots, const Progress& progress = {});
    /// Finds the exact worst case up to iteration `last`, for those of these plots that show it.
    void findWorstCaseFor(const std::vector<std::string>& plots, int last, const Progress& progress = {});

    PlotOptions options; ///< with the pins that are shown

private:
    RunState run_;
    std::vector<PinState> pins_;
    std::shared_ptr<ProblemCache> cache_;
    Experiment replay_;
    WorstCache worst_;
};

/// At most `count` ≥ 2 rising iterations from `first` to `last`, evenly spaced on a linear or a log axis.
std::vector<int> spreadIterations(int first, int last, int count, bool log);

} // namespace admm
