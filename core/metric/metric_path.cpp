#include "core/metric/metric_path.h"

#include "core/metric/shapes.h"

namespace admm {
namespace {

/// A σ exists while s < (2 − θ)/(1 − θ)². Half the way there, in logarithms, keeps it well below 1.
double safeFallFor(double theta) {
    const double deepest = (2 - theta) / ((1 - theta) * (1 - theta));
    return deepest > 1 ? std::clamp(std::sqrt(deepest), 1.01, 2.0) : 2;
}

} // namespace

MetricPath::MetricPath(const Value& scenario, const Problem& problem, const Context& context)
    : H_(scenario, "H"), R_(scenario, "R"), S_(scenario, "S"), state_{H_.start(), R_.start(), S_.start()},
      metric_(problem, shapesFrom(scenario, problem, context), levels()),
      safeFall_(safeFallFor(scenario["theta"].number())) {}

MetricChange MetricPath::advance(int k) {
    H_.aim(state_.H, k, state_.feedback);
    R_.aim(state_.R, k);
    S_.aim(state_.S, k);
    // A linearized block changes by its own factor times that of H, so the two share the factor of 2.
    const double forR = metric_.x().isLinearized() ? state_.R.unavoidableFactor() : 1;
    const double forS = metric_.y().isLinearized() ? state_.S.unavoidableFactor() : 1;
    const double room = 2 / std::max(forR, forS);
    const double left = 2 / state_.H.follow(room, std::min(room, safeFall_));
    const double roomR = metric_.x().isLinearized() ? left : 2;
    const double roomS = metric_.y().isLinearized() ? left : 2;
    state_.R.follow(roomR, roomR);
    state_.S.follow(roomS, roomS);
    return metric_.moveTo(levels());
}

Summable MetricPath::summable() const {
    return std::max({H_.summable(), metric_.x().isZero() ? Summable::yes : R_.summable(),
                     metric_.y().isZero() ? Summable::yes : S_.summable()});
}

void MetricPath::restore(const State& state) {
    state_ = state;
    metric_.moveTo(levels());
}

} // namespace admm
