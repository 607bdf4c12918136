#pragma once

#include "core/run/scenario.h"
#include "core/study/step_spectrum.h"

/// The parameters with the least predicted rate. They are found from z*, so they explain a run and are no
/// rule for tuning one.
namespace admm {

struct BestStep {
    double level = absent; ///< β, or the level of the method's own metric
    double alpha = absent; ///< if that was searched too
    double rho = absent;
    bool isAtEdge = false; ///< ρ falls to the edge of the search, so real runs had a say
    std::string reason;    ///< markup: why there is none

    bool isFound() const { return reason.empty(); }
};

/// The key of the metric whose level is the method's step, such as "H".
std::string stepMetricOf(const Scenario& scenario);
/// The symbol of that level, such as β.
std::string stepSymbolOf(const Scenario& scenario);
/// A level that is typical of its schedule, or the one that the method chooses.
double usualLevel(const Scenario& scenario, const SolvedProblem& problem);
/// With that level constant, and no steering moves.
Scenario withConstantLevel(const Scenario& scenario, double level);
Scenario withBestStep(const Scenario& scenario, const BestStep& best);

/// Whether α only mixes the step with the identity, so that it can be searched along with β.
bool canSearchAlpha(const Scenario& scenario);

/// Among constant levels, and within the method's theory where it has a limit. Throws Cancelled or an
/// InputError.
BestStep findBestStep(const Scenario& scenario, const SolvedProblem& problem, bool withAlpha,
                      const Progress& progress = {});

/// Markup: what was found, and what it is worth.
std::string describe(const BestStep& best, const Scenario& scenario);

} // namespace admm
