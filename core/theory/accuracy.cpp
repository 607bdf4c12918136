#include "core/theory/accuracy.h"

namespace admm {

Target::Target(std::shared_ptr<const Reference> solution, const Problem& problem, KktMeter& meter)
    : solution_(std::move(solution)) {
    constexpr double ownSizes = 100;
    constexpr double leastShare = 1e-6;
    constexpr double zeroShare = 1e-11;
    const Iterate& z = solution_->z;
    const double noise = 100 * meter.measure(z).worst();
    const KktMeter::Sizes sizes = meter.sizes();
    const auto sizesOf = [&](const Vector& u, const Vector& around) {
        return Vector(
            (u.array().abs() > std::max(zeroShare, noise) * around.array())
                .select(around.cwiseMin(ownSizes * u.cwiseAbs()).cwiseMax(leastShare * around), around));
    };
    sizesOfX_ = sizesOf(z.x, sizes.x);
    // Among the steps between the pixels of an image there are always some that are all but zero.
    sizesOfY_ = problem.A.grid().isImage() ? sizes.y : sizesOf(z.y, sizes.y);
    noiseOfX_ = Reference::roundOff * sizes.x;
    noiseOfY_ = Reference::roundOff * sizes.y;
}

double Target::errorOfPoint(const Iterate& z) const {
    const auto errorOf = [](const Vector& u, const Vector& sought, const Vector& noise, const Vector& sizes) {
        const Eigen::ArrayXd error = (u - sought).cwiseAbs() - noise;
        return largest((error <= 0).select(0, error / sizes.array()).matrix());
    };
    const double error = std::max(errorOf(z.x, solution_->z.x, noiseOfX_, sizesOfX_),
                                  errorOf(z.y, solution_->z.y, noiseOfY_, sizesOfY_));
    return z.x.allFinite() && z.y.allFinite() ? error : infinity;
}

double Target::errorOfObjective(double objective) const {
    if (!std::isfinite(objective))
        return infinity;
    if (solution_->hasZeroOptimum)
        return absent;
    return std::max(0.0, std::abs(objective - solution_->objective) - solution_->noiseOfObjective) /
           std::abs(solution_->objective);
}

} // namespace admm
