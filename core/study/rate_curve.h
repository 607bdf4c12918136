#pragma once

#include "core/run/sweep_runner.h"
#include "core/study/step_spectrum.h"

/// The local rate as the parameters vary.
namespace admm {

struct RateCurve {
    struct Sample {
        double value = 0;
        double rho = absent;
        double measured = absent; ///< from a run, for some of the samples
    };

    std::string path;   ///< of the parameter in a scenario
    std::string symbol; ///< such as β
    bool isLog = false;
    std::vector<Sample> samples;
};

/// `against` is "beta", "theta" or "alpha". Throws Cancelled, or an InputError that says why there is none.
RateCurve findRateCurve(const Scenario& scenario, const SolvedProblem& problem, const std::string& against,
                        const Progress& progress = {});
/// All that findRateCurve depends on.
Value rateCurveInputs(const Scenario& scenario, const std::string& against);

/// A cell of the map from ρ alone: the iterations in which the error falls by the factor `stop.tolerance`.
/// Throws an InputError where there is no single rate.
SweepCell predictedCell(const Scenario& scenario, const SolvedProblem& problem, const Progress& progress);

} // namespace admm
