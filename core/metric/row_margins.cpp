#include "core/metric/row_margins.h"

#include <algorithm>

namespace admm {
namespace {

/// The weight at which the multipliers and the rows are of one size.
double typicalWeight(const Vector& shape, const Vector& y, const Vector& gamma) {
    constexpr double nearlyZero = 1e-30;
    return std::sqrt((gamma.cwiseAbs2().cwiseQuotient(shape).sum() + nearlyZero) /
                     (y.cwiseAbs2().dot(shape) + nearlyZero));
}

/// Among many solutions, round-off need not lengthen the step. It pushes the iterate along at a steady pace,
/// which is as nothing beside γ and y.
bool drifts(const RowMargins::State& state, const Vector& shape, const Vector& y, const Vector& gamma) {
    const double size = std::sqrt(gamma.cwiseAbs2().cwiseQuotient(shape).sum() * y.cwiseAbs2().dot(shape));
    return state.age > 2 && state.step > 0.9 * state.earlyStep && state.step * state.step < 1e-13 * size;
}

/// Heavy rows magnify round-off. Once that shows, the heaviest must come down, and may then creep up again.
double nextCeiling(double ceiling, double heaviestRow, bool metRoundOff) {
    constexpr double lowest = 1e-3;
    return metRoundOff ? std::max(lowest, std::min(ceiling, heaviestRow) / 5)
                       : std::min(RowMargins::heaviest, 3 * ceiling);
}

} // namespace

void RowMargins::State::observe(double nextStep, bool metricMoved) {
    age = metricMoved ? 1 : age + 1;
    rose = rose || (age > 2 && nextStep > 1.025 * step);
    step = nextStep;
    earlyStep = age == 2 ? step : earlyStep;
}

bool RowMargins::suits(const Problem& problem) {
    return problem.B.form() == Operator::Form::identity && std::abs(problem.B.scale()) == 1 &&
           problem.g->bounds();
}

RowMargins::RowMargins(RowRule rule, const Problem& problem, bool stepsShrink)
    : rule_(rule), box_(*problem.g->bounds()), stepsShrink_(stepsShrink) {}

bool RowMargins::update(Vector& weights, State& state, int k, double level, const Vector& shape,
                        const Vector& y, const Vector& gamma) const {
    if (k <= rule_.every || k < state.due || k > rule_.until || !(state.step > 0) || std::isinf(state.step))
        return false;
    // The changes grow rarer, so that a run that keeps changing its mind still gets long stretches of ADMM.
    state.due = k + rule_.every + k / 32;
    state.ceiling =
        nextCeiling(state.ceiling, level * weights.maxCoeff(),
                    (std::exchange(state.rose, false) && stepsShrink_) || drifts(state, shape, y, gamma));
    const bool isFirst = state.wasActive.size() == 0;
    if (isFirst)
        state.wasActive.setConstant(y.size(), false);
    const double typical = typicalWeight(shape, y, gamma);
    const double perSquaredStep = static_cast<double>(y.size()) / (state.step * state.step);
    bool changed = false;
    for (Index i = 0; i < y.size(); ++i) {
        double weight = level * weights[i];
        const double h = weight * shape[i];
        const double slack = std::min(y[i] - box_.lower[i], box_.upper[i] - y[i]);
        const bool isActive = slack <= 0;
        // The margin is how far the row is from changing sides, counted in steps of an average row.
        const double squaredMargin =
            (isActive ? gamma[i] * gamma[i] / h : h * slack * slack) * perSquaredStep;
        const double factor = box_.lower[i] == box_.upper[i]
                                  ? largestFactor
                                  : std::min(largestFactor, std::sqrt(1 + squaredMargin));
        const bool changedSides = std::exchange(state.wasActive[i], isActive) != isActive && !isFirst;
        if (changedSides && isActive == (weight < typical))
            weight = std::sqrt(weight * typical);
        // A row falls only by the power ¾, since one that is light by mistake takes long to be noticed.
        weight = isActive ? weight * factor : weight / std::sqrt(factor * std::sqrt(factor));
        const double next = std::clamp(weight, RowWeights::lightest, state.ceiling) / level;
        changed = std::exchange(weights[i], next) != next || changed;
    }
    return changed;
}

} // namespace admm
