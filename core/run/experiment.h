#pragma once

#include "core/method/engine.h"
#include "core/run/problem_cache.h"
#include "core/run/run_state.h"
#include "core/run/scenario.h"

namespace admm {

class Timeline;

/// Keeps one run up with what the user asks for, and repeats no work. One thread at a time may use it.
class Experiment {
public:
    using Sink = std::function<void(Update)>;
    static constexpr int end = std::numeric_limits<int>::max();

    explicit Experiment(std::shared_ptr<ProblemCache> cache);
    ~Experiment();

    /// Brings the run of `scenario` to iteration k ≥ 0, or to its end if that comes first. A long way is
    /// delivered in several updates. An earlier k keeps the later records. After Cancelled, the next call
    /// goes on from what was delivered. After an InputError in setting up, the earlier run is still whole.
    ///
    /// It searches for z* only for some milliseconds. If the snapshot `awaitsReference`, call
    /// ProblemCache::reference on another thread, and then this again.
    void show(const Scenario& scenario, int k, const Sink& sink, const Progress& progress = {});

private:
    std::shared_ptr<const Reference> quickReference(const Scenario& scenario, const Model& model,
                                                    const Progress& progress);

    std::shared_ptr<ProblemCache> cache_;
    std::unique_ptr<Timeline> timeline_;
    int catchUpTo_ = 0; ///< the length of the run that z* made it repeat
};

struct Solved {
    RunState run;
    double setupSeconds = 0;
    double iterateSeconds = 0;
    double referenceSeconds = 0;
};

/// The whole run, on this thread. If `stopped` returns true between iterations, it ends as `stopped`.
Solved solve(const Scenario& scenario, ProblemCache& cache, const Progress& progress = {},
             const std::function<bool()>& stopped = {}, Detail detail = Detail::proof);

} // namespace admm
