#include "core/metric/metric_path.h"

#include "core/metric/shapes.h"

namespace admm {

MetricPath::MetricPath(const Value& scenario, const Problem& problem, const Context& context)
    : H_(scenario["H.schedule"], "H.schedule"), R_(scenario["R.schedule"], "R.schedule"),
      S_(scenario["S.schedule"], "S.schedule"),
      metric_(problem, shapesFrom(scenario, problem, context), {H_.at(0), R_.at(0), S_.at(0)}) {
    for (const Schedule* schedule : {&H_, &R_, &S_})
        schedule->checkUpTo(scenario["stop.iterations"].integer());
}

MetricChange MetricPath::advance(int k) {
    return metric_.moveTo({H_.at(k, metric_.levels().H, feedback_), R_.at(k), S_.at(k)});
}

Summable MetricPath::summable() const {
    return std::max({H_.summable(), metric_.x().isZero() ? Summable::yes : R_.summable(),
                     metric_.y().isZero() ? Summable::yes : S_.summable()});
}

void MetricPath::restore(const State& state) {
    metric_.moveTo(state.levels);
    feedback_ = state.feedback;
}

} // namespace admm
