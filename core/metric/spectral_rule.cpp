#include "core/metric/spectral_rule.h"

namespace admm {

// Lengths are in H and its inverse, so the result is a multiple of the present level, for any shape.
std::optional<double> SpectralRule::curvature(const Sample& from, const Sample& to, const Metric& metric,
                                              const InverseH& inverseH) const {
    const Vector move = to.image - from.image;
    const Vector turn = to.multiplier - from.multiplier;
    const double ofMove = metric.squaredNormH(move);
    const double ofTurn = inverseH.squaredNorm(turn);
    const double both = move.dot(turn);
    const double roundOff = 1e-26 * (metric.squaredNormH(to.image) + inverseH.squaredNorm(to.multiplier));
    if (std::min(ofMove, ofTurn) <= roundOff ||
        !(both > correlation_ * std::sqrt(ofMove) * std::sqrt(ofTurn)))
        return std::nullopt;
    const double steepestDescent = ofTurn / both;
    const double leastGradient = both / ofMove;
    return 2 * leastGradient > steepestDescent ? leastGradient : steepestDescent - leastGradient / 2;
}

double SpectralRule::factorOfLevel(State& state, int k, const Metric& metric, const InverseH& inverseH,
                                   const Vector& x, const Vector& y, const Vector& gamma) const {
    if (k > until_) {
        state = {};
        return 1;
    }
    // A move of the user's may have put another schedule in between.
    if (state.k != k - 1)
        state = {};
    state.k = k;
    const Sample before = std::exchange(state.last, {problem_.B * y, gamma});
    const bool isFirst = state.ofF.image.size() == 0;
    if (before.image.size() == 0 || (!isFirst && (k - 1) % every_ != 0))
        return 1;
    const Vector Ax = problem_.A * x;
    const Sample oldF =
        std::exchange(state.ofF, {Ax, before.multiplier - metric * (Ax + before.image - problem_.b)});
    const Sample oldG = std::exchange(
        state.ofG, {state.last.image, before.multiplier + (gamma - before.multiplier) / theta_});
    if (isFirst)
        return 1;
    const std::optional<double> ofF = curvature(oldF, state.ofF, metric, inverseH);
    const std::optional<double> ofG = curvature(oldG, state.ofG, metric, inverseH);
    return ofF && ofG ? std::sqrt(*ofF * *ofG) : ofF.value_or(ofG.value_or(1));
}

} // namespace admm
