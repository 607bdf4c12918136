#pragma once

#include "core/run/scenario.h"
#include "core/run/solved_problem.h"

/// The variants of a scenario on which comparisons are repeated. Instance 0 is the scenario itself.
namespace admm {

/// The paths of the seeds that vary: those of the problem, of a typed model's data and of the method.
std::vector<std::string> variedSeeds(const Scenario& scenario);
/// With each seed raised by `instance`, if seeds vary. Throws an InputError if nothing else varies and it has
/// no seed.
Scenario withSeedsOf(const Scenario& scenario, int instance);
/// With a random start, if starts vary. It is as far from z* as the scenario's own, in natural units, and
/// does not depend on the method.
Scenario withStartOf(const Scenario& scenario, int instance, const SolvedProblem& problem);
/// Such as "20 seeds and starts".
std::string instancesText(const Scenario& scenario);

/// The least values that a quarter, a half and three quarters of some numbers do not exceed.
struct Quartiles {
    double low = absent;
    double median = absent;
    double high = absent;

    /// A failure counts as infinity. There must be a number, and no NaN.
    static Quartiles of(std::vector<double> values);
};

/// For a performance profile (Dolan and Moré, 2002): each cost over the least on its instance. `costs` has a
/// row for each entrant, with infinity for a failure.
std::vector<std::vector<double>> ratiosToBest(std::vector<std::vector<double>> costs);
/// The profile at `factor`.
double shareWithin(const std::vector<double>& ratios, double factor);

} // namespace admm
