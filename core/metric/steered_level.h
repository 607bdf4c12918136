#pragma once

#include "core/metric/schedule.h"

namespace admm {

/// The number v_k of one metric: its schedule, and from each of the user's moves on, the schedule of that
/// move.
class SteeredLevel {
public:
    struct State {
        double level = 1;
        double target = 1;      ///< what the schedule asks for
        bool spreading = false; ///< the level is on its way there
        std::size_t stage = 0;

        /// By which the level will change whatever `follow` is told.
        double unavoidableFactor() const;
        /// Goes to the target, but while spreading only up to these factors. Returns the factor, which is
        /// ≥ 1.
        double follow(double rise, double fall);
    };

    /// With those of the `moves` that are of this metric. Throws an InputError if a schedule fails by
    /// `lastK`.
    SteeredLevel(const MetricSettings& metric, const std::vector<MetricMove>& moves, int lastK);

    State start() const;
    /// Sets the target of iteration k.
    void aim(State& state, int k, Feedback feedback = {}) const;
    /// There are finitely many moves, so the last one decides.
    Summable summable() const { return stages_.back().schedule.summable(); }

private:
    struct Stage {
        int from = 0;
        Schedule schedule;
        bool spread = false;
    };

    std::vector<Stage> stages_;
};

} // namespace admm
