#include "core/study/step_spectrum.h"

#include "core/method/method.h"
#include "core/run/run.h"
#include "core/study/eigenvalues.h"

#include <numbers>

namespace admm {

double StepSpectrum::period() const {
    const double angle = eigenvalues.empty() ? 0 : std::abs(std::arg(eigenvalues.front()));
    const bool isComplex = angle > 1e-4 && angle < std::numbers::pi - 1e-4 && rho > 1e-4;
    return isComplex ? 2 * std::numbers::pi / angle : absent;
}

double StepSpectrum::iterationsFor(double factor) const {
    if (!hasRate())
        return absent;
    if (factor >= 1)
        return 0;
    return rho < 1 - 1e-9 ? std::max(1.0, std::ceil(std::log(factor) / std::log(rho))) : infinity;
}

std::string whyNoRate(const Scenario& scenario, const SolvedProblem& problem) {
    if (!problem.reference || !problem.reference->isVerified())
        return "no solution $z^*$ is known";
    if (scenario.settings().acceleration.isOn())
        return "an accelerated step depends on the steps before it";
    return {};
}

StepSpectrum spectrumAtSolution(Run& run, const Reference& solution, const Progress& progress,
                                Index wholeUpTo) {
    Step& map = run.engine().step();
    if (!map.isOneMap())
        return {.reason = "this step is another map in each iteration"};
    StepSpectrum spectrum;
    try {
        StepJacobian J(map, solution.z, progress);
        spectrum.isWhole = J.size() <= wholeUpTo;
        if (J.size() > 0)
            spectrum.eigenvalues = spectrum.isWhole ? allEigenvalues(J) : leadingEigenvalues(J);
    } catch (const NoSingleRate& failure) {
        return {.reason = failure.reason};
    }
    // The differences are good to about eight digits.
    std::vector<std::complex<double>>& values = spectrum.eigenvalues;
    spectrum.ones = int(std::erase_if(values, [](auto value) { return std::abs(value - 1.0) < 1e-7; }));
    for (std::complex<double>& value : values)
        value = {std::abs(value.real()) < 1e-8 ? 0 : value.real(),
                 std::abs(value.imag()) < 1e-8 ? 0 : value.imag()};
    std::ranges::sort(values, std::greater(),
                      [](auto value) { return std::pair(std::abs(value), value.imag()); });
    if (values.empty() && !spectrum.isWhole)
        return {.reason = "the search found only the eigenvalue 1, as the problem has many solutions"};
    spectrum.rho = values.empty() ? 0 : std::abs(values.front());
    return spectrum;
}

} // namespace admm
