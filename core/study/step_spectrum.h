#pragma once

#include "core/run/solved_problem.h"

#include <complex>

namespace admm {

class Run;
class Scenario;

/// The eigenvalues of a method's step at z*. Near z* the error falls like ρ^k. That is a prediction.
struct StepSpectrum {
    double rho = absent;
    std::string reason; ///< markup: why there is no ρ
    /// By falling modulus, without the eigenvalue 1, whose directions lie along the set of solutions.
    std::vector<std::complex<double>> eigenvalues;
    int ones = 0;         ///< how many were left out
    bool isWhole = false; ///< or else only the leading ones are known

    bool hasRate() const { return reason.empty(); }
    /// The iterations from one ripple of the curve to the next, if the leading eigenvalues are complex.
    double period() const;
    /// For an error that is to fall by this factor. Infinite unless ρ < 1.
    double iterationsFor(double factor) const;
};

/// Up to this many unknowns it finds every eigenvalue, unless told otherwise.
constexpr Index wholeSpectrumSize = 400;
/// A search needs only ρ, which Arnoldi's method finds sooner than the whole spectrum beyond this size.
constexpr Index searchedWholeSize = 150;

/// Markup: why no run of this scenario has a rate, whatever its steps. Empty if one may.
std::string whyNoRate(const Scenario& scenario, const SolvedProblem& problem);

/// In the metric that the run now has. The run is of no use afterwards. Throws Cancelled.
StepSpectrum spectrumAtSolution(Run& run, const Reference& solution, const Progress& progress,
                                Index wholeUpTo = wholeSpectrumSize);

} // namespace admm
