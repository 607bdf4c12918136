#pragma once

#include "core/study/active_set.h"
#include "core/study/step_spectrum.h"

namespace admm {

/// What explains the tail of a run's curve.
struct LocalRate {
    StepSpectrum spectrum;
    ActiveHistory active;
    /// The prediction starts from the step of this iteration, where the run has become linear. 0 if it never
    /// has.
    int from = 0;
    double lengthThere = absent;
    double measured = absent; ///< the factor by which the steps of the run's tail shrink

    bool predictsCurve() const { return spectrum.hasRate() && from > 0 && lengthThere > 0; }
    double lengthAt(double k) const { return lengthThere * std::pow(spectrum.rho, k - from); }
    /// When the length of the step is predicted to reach the tolerance. Absent without a prediction.
    double iterationsTo(double tolerance) const;
};

/// Whether every schedule is constant, and no move steers it.
bool hasConstantMetric(const Scenario& scenario);

enum class RateCost {
    instant, ///< a small part of a frame
    slight,  ///< a fraction of a second
    high,
};

/// About what findLocalRate takes.
RateCost costOfRate(const Scenario& scenario, const Model& model);
/// The most unknowns that a step on this problem can have.
Index unknownsOfStep(const Model& model);

/// It repeats the whole run. Throws Cancelled or an InputError.
LocalRate findLocalRate(const Scenario& scenario, const SolvedProblem& problem,
                        const Progress& progress = {});

/// The spectrum alone. It makes the run only if the metric has a schedule to follow.
StepSpectrum findSpectrum(const Scenario& scenario, const SolvedProblem& problem,
                          const Progress& progress = {}, Index wholeUpTo = wholeSpectrumSize);

/// The factor per iteration that fits the later half of the lengths above round-off. Absent for too few.
double measuredFactor(const std::vector<double>& lengths);
/// That factor for a run that goes on to round-off, or to its limit of iterations.
double measureRate(const Scenario& scenario, const SolvedProblem& problem, const Progress& progress = {});

} // namespace admm
