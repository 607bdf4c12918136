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

using RowRules = std::vector<std::optional<MetricPath::RowSchedule>>;

RowRules rowRulesOf(const Value& scenario, const Problem& problem) {
    RowRules rules;
    const auto add = [&](const Value& spec) {
        rules.emplace_back();
        if (!weighsSingleRows(spec))
            return;
        const bool byMargins = spec["kind"] == "margins";
        if (byMargins && !RowMargins::suits(problem))
            throw InputError("H.schedule.kind", "margins need bounds on y and B = ±I, as in a linear or "
                                                "quadratic program");
        if (!RowWeights::suits(problem))
            throw InputError("H.schedule.kind", "the active set needs a diagonal B and a g that acts entry "
                                                "by entry, such as a box or the ℓ₁ norm");
        const RowRule rule{spec["value"].number(), spec["equality"].number(), spec["every"].integer(),
                           spec["until"].integer()};
        rules.back().emplace(MetricPath::RowSchedule{RowWeights(rule, problem)});
        if (byMargins)
            rules.back()->margins.emplace(rule, problem, scenario["theta"] == 1);
    };
    add(scenario["H.schedule"]);
    for (const Value& move : scenario["moves"].items())
        if (move["metric"] == "H")
            add(move["schedule"]);
    return rules;
}

Shapes checkedShapes(Shapes shapes, const RowRules& rowRules) {
    shapes.rowWise =
        std::any_of(rowRules.begin(), rowRules.end(), [](const auto& rule) { return rule.has_value(); });
    if (shapes.rowWise && !shapes.H.base.isDiagonal())
        throw InputError("H.schedule.kind", "this schedule weighs single rows, so H must be diagonal");
    if (shapes.rowWise &&
        (shapes.R.form == Shape::Form::linearized || shapes.S.form == Shape::Form::linearized))
        throw InputError("H.schedule.kind", "weights for single rows cannot go with a linearized R or S, "
                                            "which would change by more than H does");
    return shapes;
}

} // namespace

MetricPath::MetricPath(const Value& scenario, const Problem& problem, const Context& context)
    : H_(scenario, "H"), R_(scenario, "R"), S_(scenario, "S"),
      rowRules_(rowRulesOf(scenario, problem)), state_{H_.start(), R_.start(), S_.start()},
      metric_(problem, checkedShapes(shapesFrom(scenario, problem, context), rowRules_), levels()),
      safeFall_(safeFallFor(scenario["theta"].number())) {
    if (rowRules_[0]) {
        state_.rowWeights = rowRules_[0]->activeSet.start();
        restore(state_);
    }
}

MetricChange MetricPath::advance(int k, const Vector& y, const Vector* gamma) {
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
    // The rows wait while the level moves, or the two together would pass the factor of 2.
    const std::optional<RowSchedule>& rule = rowRules_[state_.H.stage];
    if (rule && state_.rowWeights.size() == 0)
        state_.rowWeights.setOnes(y.size());
    const bool rowsMove = rule && state_.H.level == metric_.levels().H && moveRows(*rule, k, y, gamma);
    return metric_.moveTo(levels(), rowsMove ? &state_.rowWeights : nullptr);
}

bool MetricPath::moveRows(const RowSchedule& rule, int k, const Vector& y, const Vector* gamma) {
    if (!rule.margins)
        return rule.activeSet.update(state_.rowWeights, k, state_.H.level, y);
    if (!gamma)
        throw InputError("moves", "the schedule margins is for VM-PADMM only");
    if (shapeOfH_.size() == 0)
        shapeOfH_ = metric_.shapeH().mainDiagonal();
    return rule.margins->update(state_.rowWeights, state_.margins, k, state_.H.level, shapeOfH_, y, *gamma);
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
