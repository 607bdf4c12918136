#pragma once

#include "core/run/instances.h"
#include "core/run/problem_cache.h"
#include "core/run/sweep.h"
#include "core/theory/status.h"

namespace admm {

/// How the run of one cell ended.
struct SweepCell {
    Status status = Status::running; ///< until it has ended
    bool refused = false;            ///< its scenario is bad input, so there is no run
    bool covered = false;            ///< no assumption of the theorems broke
    int iterations = 0;
    double objective = std::numeric_limits<double>::quiet_NaN();

    bool isDone() const { return refused || status != Status::running; }
    /// The iterations, or infinity if it did not meet its rule.
    double cost() const { return hasMetRule(status) ? iterations : infinity; }
};

struct SweepResult {
    /// Of many instances, each has the run with the median cost, and is covered only if all of them are.
    std::vector<SweepCell> cells;
    int done = 0;
    std::string refusal; ///< plain text: why the first of the refused cells was
    /// The cells of each instance that is done. Empty if there is only one.
    std::vector<std::vector<SweepCell>> instances{};
    int awaitedInstances = 0; ///< beyond the first

    bool isComplete() const { return done == std::ssize(cells) && awaitedInstances == 0; }
    /// On each of `instances`.
    std::vector<double> costsOf(int cell) const;
};

struct SweepOptions {
    int spareCores = 0; ///< left to other work, as long as the sweep gets one
    /// Gets the cells so far some times a second, and when the sweep is cancelled.
    std::function<void(const SweepResult&)> sink;
    /// In place of a run of each cell. It is called on several threads.
    std::function<SweepCell(const Scenario&, const SolvedProblem&, const Progress&)> evaluate;
};

/// Runs every cell, on threads of its own. `progress` and the sink are called on this thread only. Throws an
/// InputError if every cell is refused, and whatever else a run throws.
SweepResult runSweep(const Sweep& sweep, ProblemCache& cache, const Progress& progress = {},
                     const SweepOptions& options = {});

} // namespace admm
