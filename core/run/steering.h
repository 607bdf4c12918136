#pragma once

#include "core/run/scenario.h"

/// A user's changes to the metric during a run, as the `moves` of its scenario.
namespace admm {

/// What the controls show at iteration k: the schedules that the next iteration will follow, and no moves.
Scenario inForceAfter(const Scenario& scenario, int k);

struct Steering {
    int k = 0;          ///< the iterations that have been made
    bool spread = true; ///< keep c_k ≤ 1
};

/// The scenario after the controls changed from `inForceAfter(scenario, steering.k)` to `next`. None unless
/// only schedules differ. It replaces the moves that lay ahead.
std::optional<Scenario> steered(const Scenario& scenario, const Scenario& next, Steering steering);

/// The last iteration that two scenarios are sure to make alike. It is 0 unless only moves and pins differ.
int sharedIterations(const Scenario& a, const Scenario& b);

/// The first iteration of each gesture: moves of one metric that follow closely count as one.
struct Gesture {
    int k = 0;
    std::string metric;
};
std::vector<Gesture> gesturesOf(const Scenario& scenario);

} // namespace admm
