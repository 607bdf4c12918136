#include "core/metric/metric_path.h"

#include "core/base/error.h"
#include "core/metric/shapes.h"

namespace admm {
namespace {

/// A σ exists while s < (2 − θ)/(1 − θ)². Half the way there, in logarithms, keeps it well below 1.
double safeFallFor(double theta) {
    const double deepest = (2 - theta) / ((1 - theta) * (1 - theta));
    return deepest > 1 ? std::clamp(std::sqrt(deepest), 1.01, 2.0) : 2;
}

using AllRules = std::vector<MetricPath::Rules>;

/// None where single rows cannot be weighted, so that the level adapts in their place.
Eigen::VectorXi adaptedGroups(const Metrics& metrics, const NaturalUnits& units) {
    const bool isPossible = metrics.H.shape != ShapeKind::matrix && !metrics.hasLinearized() &&
                            units.groupOfRow.size() > 0 && units.groupOfRow.maxCoeff() > 0;
    return isPossible ? units.groupOfRow : Eigen::VectorXi();
}

MetricPath::Rules rulesOf(const ScheduleSettings& schedule, const Metrics& metrics, double theta,
                          const Problem& problem, const LazyUnits& units) {
    MetricPath::Rules rules;
    if (schedule.kind == ScheduleKind::adaptive) {
        rules.secants.emplace(SecantRule::Timing{schedule.after, schedule.every, schedule.until}, problem,
                              schedule.byRows ? adaptedGroups(metrics, *units.get()) : Eigen::VectorXi(),
                              safeFallFor(theta));
        return rules;
    }
    if (schedule.kind == ScheduleKind::spectral)
        rules.spectral.emplace(schedule, theta, problem);
    if (!schedule.weighsSingleRows())
        return rules;
    const bool byMargins = schedule.kind == ScheduleKind::margins;
    if (byMargins && !RowMargins::suits(problem))
        throw InputError("H.schedule.kind", "margins need bounds on y and B = ±I, as in a linear or "
                                            "quadratic program");
    if (!RowWeights::suits(problem))
        throw InputError("H.schedule.kind", "the active set needs a diagonal B and a g that acts entry "
                                            "by entry, such as a box or the ℓ₁ norm");
    const RowRule rule{schedule.level, schedule.equality, schedule.every, schedule.until};
    rules.activeSet.emplace(rule, problem);
    if (byMargins)
        rules.margins.emplace(rule, problem, theta == 1);
    return rules;
}

AllRules allRulesOf(const Metrics& metrics, double theta, const Problem& problem, const LazyUnits& units) {
    AllRules all;
    for (const ScheduleSettings* schedule : metrics.schedulesOfH())
        all.push_back(rulesOf(*schedule, metrics, theta, problem, units));
    return all;
}

Shapes checkedShapes(Shapes shapes, const AllRules& all) {
    shapes.rowWise = std::ranges::any_of(all, &MetricPath::Rules::weighRows);
    shapes.keepsTies =
        std::ranges::none_of(all, [](const auto& rules) { return rules.activeSet.has_value(); });
    if (shapes.rowWise && !shapes.H.base.isDiagonal())
        throw InputError("H.schedule.kind", "this schedule weighs single rows, so H must be diagonal");
    if (shapes.rowWise &&
        (shapes.R.form == Shape::Form::linearized || shapes.S.form == Shape::Form::linearized))
        throw InputError("H.schedule.kind", "weights for single rows cannot go with a linearized R or S, "
                                            "which would change by more than H does");
    return shapes;
}

} // namespace

MetricPath::MetricPath(const Metrics& metrics, double theta, int lastK, const Problem& problem,
                       const LazyUnits& units, const Context& context)
    : H_(metrics.H, metrics.moves, lastK), R_(metrics.R, metrics.moves, lastK),
      S_(metrics.S, metrics.moves, lastK),
      rules_(allRulesOf(metrics, theta, problem, units)), state_{H_.start(), R_.start(), S_.start()},
      metric_(problem, checkedShapes(shapesFrom(metrics, problem, units, context), rules_), levels()),
      safeFall_(safeFallFor(theta)) {
    if (const Rules& first = rules_[0]; first.weighRows()) {
        state_.rowWeights = first.activeSet ? first.activeSet->start() : Vector::Ones(problem.b.size());
        restore(state_);
    }
}

MetricChange MetricPath::advance(int k, const Vector& y, const Vector* gamma, const Vector* x) {
    state_.feedback.factor = gamma ? factorOfLevel(k, *x, y, *gamma) : 1;
    H_.aim(state_.H, k, state_.feedback);
    R_.aim(state_.R, k, state_.feedback);
    S_.aim(state_.S, k, state_.feedback);
    // A linearized block changes by its own factor times that of H, so the two share the factor of 2.
    const double forR = metric_.x().isLinearized() ? state_.R.unavoidableFactor() : 1;
    const double forS = metric_.y().isLinearized() ? state_.S.unavoidableFactor() : 1;
    const double room = 2 / std::max(forR, forS);
    const double left = 2 / state_.H.follow(room, std::min(room, safeFall_));
    const double roomR = metric_.x().isLinearized() ? left : 2;
    const double roomS = metric_.y().isLinearized() ? left : 2;
    state_.R.follow(roomR, roomR);
    state_.S.follow(roomS, roomS);
    // The rows wait while the level moves, or the two together would pass the factor of 2.
    const Rules& rules = rules_[state_.H.stage];
    if (!gamma && (rules.margins || rules.secants))
        throw InputError("moves", "the schedules margins and adaptive are for VM-PADMM only");
    if (rules.weighRows() && state_.rowWeights.size() == 0)
        state_.rowWeights.setOnes(metric_.baseH().rows());
    const bool rowsMove =
        rules.weighRows() && state_.H.level == metric_.levels().H && moveRows(rules, k, y, gamma);
    return metric_.moveTo(levels(), rowsMove ? &state_.rowWeights : nullptr);
}

double MetricPath::factorOfLevel(int k, const Vector& x, const Vector& y, const Vector& gamma) {
    const Rules& rules = rules_[state_.H.stage];
    if (rules.spectral)
        return rules.spectral->factorOfLevel(
            state_.spectral, k, metric_, inverseH_ ? *inverseH_ : inverseH_.emplace(metric_), x, y, gamma);
    return rules.secants && !rules.secants->weighsRows() && rules.secants->isDue(k)
               ? rules.secants->factorOfLevel(state_.secants, metric_, x, y, gamma)
               : 1;
}

bool MetricPath::moveRows(const Rules& rules, int k, const Vector& y, const Vector* gamma) {
    if (rules.secants)
        return rules.secants->isDue(k) &&
               rules.secants->update(state_.rowWeights, state_.secants, metric_, y, *gamma);
    if (!rules.margins)
        return rules.activeSet->update(state_.rowWeights, k, state_.H.level, y);
    if (shapeOfH_.size() == 0)
        shapeOfH_ = metric_.shapeH().mainDiagonal();
    return rules.margins->update(state_.rowWeights, state_.margins, k, state_.H.level, shapeOfH_, y, *gamma);
}

Summable MetricPath::summable() const {
    return std::max({H_.summable(), metric_.x().isZero() ? Summable::yes : R_.summable(),
                     metric_.y().isZero() ? Summable::yes : S_.summable()});
}

void MetricPath::restore(const State& state) {
    const bool hadRows = state_.rowWeights.size() > 0;
    // Setting the same weights again would cost a factorization.
    const bool keepsRows = &state != &state_ && state.rowWeights.size() == state_.rowWeights.size() &&
                           state.rowWeights == state_.rowWeights;
    state_ = state;
    if (hadRows && state_.rowWeights.size() == 0)
        state_.rowWeights.setOnes(metric_.baseH().rows());
    metric_.moveTo(levels(), state_.rowWeights.size() > 0 && !keepsRows ? &state_.rowWeights : nullptr);
}

} // namespace admm
