#include "core/metric/schedule.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/metric/formula.h"

#include <cmath>

namespace admm {
namespace {

/// A residual that stays exactly zero would otherwise drive β to overflow.
double withinReach(double next, double previous, double start) {
    return next > start * 1e15 || next < start * 1e-15 ? previous : next;
}

double balanced(const ScheduleSettings& rule, int k, double previous, Feedback last) {
    double next = previous;
    if (k <= rule.until && last.primal > rule.ratio * last.dual)
        next *= rule.factor;
    else if (k <= rule.until && last.dual > rule.ratio * last.primal)
        next /= rule.factor;
    return next;
}

} // namespace

std::map<double, double> stepsOf(const ScheduleSettings& settings) {
    const auto& [pairs, where] = settings.steps;
    std::map<double, double> steps;
    for (const Value& pair : pairs.items()) {
        const std::string place = joinPath(where, std::to_string(steps.size()));
        if (pair.items().size() != 2 || !pair["0"].isNumber() || !pair["1"].isNumber())
            throw InputError(place, "must be a pair [k, value] of numbers");
        const double k = pair["0"].number();
        if (k != std::floor(k) || (steps.empty() ? k != 0 : k <= steps.rbegin()->first))
            throw InputError(
                place, "the iterations must be whole numbers that start at 0 and rise, but this one is " +
                           exactText(k));
        if (pair["1"].number() <= 0)
            throw InputError(place, "the value must be above 0, but is " + pair["1"].describe());
        steps[k] = pair["1"].number();
    }
    if (steps.empty())
        throw InputError(where, "must be a list of pairs [k, value], such as [[0, 1], [10, 2]]");
    return steps;
}

Schedule::Schedule(const ScheduleSettings& settings)
    : constant_(settings.level), where_(settings.where),
      needsTrueLevel_(settings.kind == ScheduleKind::rule || settings.kind == ScheduleKind::spectral) {
    const double level = settings.level;
    switch (settings.kind) {
    case ScheduleKind::geometric:
        rule_ = [level, ratio = settings.from / level, rate = settings.rate](int k, double, Feedback) {
            return level * std::pow(ratio, std::pow(rate, k));
        };
        break;
    case ScheduleKind::oscillating:
        rule_ = [level, swing = settings.amplitude, power = settings.power](int k, double, Feedback) {
            return level * std::exp((k % 2 == 0 ? swing : -swing) / std::pow(k + 1, power));
        };
        summable_ = settings.power > 1 || settings.amplitude == 0 ? Summable::yes : Summable::no;
        break;
    case ScheduleKind::steps:
        rule_ = [steps = stepsOf(settings)](int k, double, Feedback) {
            return std::prev(steps.upper_bound(k))->second;
        };
        break;
    case ScheduleKind::formula: {
        where_ = joinPath(where_, "expression");
        const auto formula = std::make_shared<Formula>(settings.expression, where_);
        rule_ = [formula](int k, double, Feedback) { return formula->at({double(k)}); };
        summable_ = formula->usesK() ? Summable::unknown : Summable::yes;
        break;
    }
    case ScheduleKind::balancing:
        rule_ = [settings, level](int k, double previous, Feedback last) {
            return k < 2 ? level : withinReach(balanced(settings, k, previous, last), previous, level);
        };
        adaptive_ = true;
        break;
    case ScheduleKind::rule: {
        const auto formula = std::make_shared<Formula>(settings.expression, joinPath(where_, "expression"),
                                                       Formula::Names::ofRule);
        rule_ = [formula, level, until = settings.until](int k, double previous, Feedback last) {
            if (k < 2 || k > until)
                return k < 2 ? level : previous;
            const double next = formula->at({double(k), previous, last.primal, last.dual});
            return std::isfinite(next) && next > 0 ? next : previous;
        };
        adaptive_ = true;
        break;
    }
    case ScheduleKind::adaptive:
    case ScheduleKind::spectral:
        rule_ = [level](int k, double previous, Feedback last) {
            return k < 2 ? level : withinReach(previous * last.factor, previous, level);
        };
        adaptive_ = true;
        break;
    case ScheduleKind::constant:
    case ScheduleKind::activeSet:
    case ScheduleKind::margins:
        break;
    }
}

double Schedule::at(int k, double previous, Feedback feedback) const {
    const double value = rule_ ? rule_(k, previous, feedback) : constant_;
    if (!(value > 0) || std::isinf(value))
        throw InputError(where_, "gives " + shortText(value) + " at k = " + std::to_string(k) +
                                     ", but a schedule must stay finite and above 0");
    return value;
}

void Schedule::check(int first, int last) const {
    for (int k = first; k <= (summable_ == Summable::unknown ? last : first + 1); ++k)
        at(k);
}

} // namespace admm
