#include "core/metric/schedule.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/metric/formula.h"
#include "core/metric/row_margins.h"
#include "core/metric/secant_rule.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace admm {
namespace {

using LevelRule = std::function<double(int, double, Feedback)>;

LevelRule stepsRule(const Value& pairs, const std::string& where) {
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
    return [steps](int k, double, Feedback) { return std::prev(steps.upper_bound(k))->second; };
}

/// A residual that stays exactly zero would otherwise drive β to overflow.
double withinReach(double next, double previous, double start) {
    return next > start * 1e15 || next < start * 1e-15 ? previous : next;
}

LevelRule balancingRule(const Value& spec) {
    return [value = spec["value"].number(), ratio = spec["ratio"].number(), factor = spec["factor"].number(),
            until = spec["until"].integer()](int k, double previous, Feedback last) {
        if (k < 2)
            return value;
        double next = previous;
        if (k <= until && last.primal > ratio * last.dual)
            next *= factor;
        else if (k <= until && last.dual > ratio * last.primal)
            next /= factor;
        return withinReach(next, previous, value);
    };
}

Parameter untilField(int fallback, double high) {
    return integerField("until", "until", fallback, {1, high, true}, {0, limits::iterations},
                        "The last iteration that may change the metric. Freezing it keeps $C_S$ finite.");
}

Parameter everyField(int fallback) {
    return integerField("every", "every", fallback, {1, 100, true}, {1},
                        "The iterations between two changes. Each change costs a factorization.");
}

std::vector<Parameter> rowFields(const std::string& symbol, RowRule usual) {
    return {positiveField("value", "$" + symbol + "_0$", usual.level, 1e-3, 1e3,
                          "The weight that a row starts with."),
            numberField("equality", "equality", usual.equality, {1, 1e4, true}, {1e-6, 1e12},
                        "An equality starts with this many times that weight."),
            everyField(usual.every), untilField(usual.until, 20'000)};
}

} // namespace

Parameter Schedule::parameter(const std::string& symbol, bool adaptiveKinds) {
    using Type = Parameter::Type;
    const auto level = [&](const char* key, const std::string& label, double fallback, const char* help) {
        return positiveField(key, label, fallback, 1e-3, 1e3, help);
    };
    const std::string v = "$" + symbol + "$";
    std::vector<Kind> kinds{
        {"constant",
         "Constant",
         "The same at every iteration, so $c_k = 0$.",
         {level("value", v, 1,
                "The scale of the metric. A larger one makes the step that it weighs more cautious.")}},
        {"geometric",
         "Geometric",
         "Glides from one value to another. The changes are summable.",
         {level("from", "from", 0.1, "The value at $k = 0$."),
          level("to", "to", 1, "The value that it tends to."),
          numberField("rate", "rate", 0.9, {0, 0.995}, {0, 1},
                      "The part of the logarithmic distance that is left after each iteration.")}},
        {"oscillating",
         "Oscillating",
         "Swings around a value. The changes are summable only for a power above 1.",
         {level("value", v, 1, "The value that it swings around."),
          numberField("amplitude", "swing", 0.4, {0, 2}, {-100, 100}, "The logarithm of the first swing."),
          numberField("power", "power", 1.5, {0, 3}, Allowed::nonNegative(),
                      "The swings shrink as $1/(k + 1)^{\"power\"}$.")}},
        {"steps",
         "Steps",
         "Jumps at given iterations. A jump by more than a factor of 2 breaks Assumption 3.1.",
         {plainField(Type::any, "at", "at", Value::list({Value::list({0, 1}), Value::list({10, 2})}),
                     "Pairs [k, value]: from iteration $k$ on, the metric has that value.")}},
        {"formula",
         "Formula",
         "Any positive expression in $k$.",
         {plainField(
             Type::text, "expression", "$" + symbol + "_k$", "1 + 1/(k+1)^2",
             "An expression in k, with + − * / ^, e, pi, sqrt, exp, log, sin, pow, floor, mod, min and max. "
             "A condition chooses between two values, as in 1 < k < 4 ? 2 : 1.")}}};
    if (adaptiveKinds) {
        const SecantRule::Timing usual;
        kinds.push_back(
            {"adaptive",
             "Adaptive",
             "Doubles the penalty where $γ$ has moved far more than $y$, and halves it in the opposite case. "
             "Each such step has $c_k = 1$.",
             {level("value", "$" + symbol + "_0$", 1, "The penalty to start from."),
              plainField(
                  Type::flag, "rows", "row by row", true,
                  "Whether each row gets a weight of its own, as far as both steps keep their closed form."),
              integerField(
                  "after", "after", usual.after, {1, 1000, true}, {0, limits::iterations},
                  "The iterations before the first change. A run that ends by then has the tightest bounds."),
              everyField(usual.every), untilField(usual.until, 20'000)}});
        kinds.push_back({"balancing",
                         "Balancing",
                         "Residual balancing: raises $β$ when the primal residual is the larger, and lowers "
                         "it when the dual is.",
                         {level("value", "$" + symbol + "_0$", 1, "The penalty to start from."),
                          numberField("ratio", "ratio", 10, {1, 100, true}, {1},
                                      "How far the residuals may differ before $β$ changes."),
                          numberField("factor", "factor", 2, {1, 4}, {1, 1e6},
                                      "The size of a change. Above 2 it breaks Assumption 3.1."),
                          untilField(25, 1000)}});
        kinds.push_back(
            {"active_set", "Active set",
             "Row by row: doubles the weight of each row that sits at a bound, and halves the others. "
             "Each such step has $c_k = 1$.",
             rowFields(symbol, RowRule())});
        kinds.push_back(
            {"margins", "Margins",
             "Row by row, for a linear or quadratic program: a row that is clearly at its bound grows up "
             "to 100 times heavier, and one that is clearly off it lighter. This is fast, but breaks "
             "Assumption 3.1.",
             rowFields(symbol, RowMargins::usualRule)});
    }
    return variantField("schedule", "Schedule", std::move(kinds), "How the metric changes with $k$.");
}

Schedule::Schedule(const Value& spec, std::string where) : where_(std::move(where)) {
    const std::string_view kind = spec["kind"].isText() ? spec["kind"].text() : std::string_view();
    if (kind == "geometric") {
        rule_ = [to = spec["to"].number(), ratio = spec["from"].number() / spec["to"].number(),
                 rate = spec["rate"].number()](int k, double, Feedback) {
            return to * std::pow(ratio, std::pow(rate, k));
        };
    } else if (kind == "oscillating") {
        const double amplitude = spec["amplitude"].number();
        const double power = spec["power"].number();
        rule_ = [=, value = spec["value"].number()](int k, double, Feedback) {
            return value * std::exp((k % 2 == 0 ? amplitude : -amplitude) / std::pow(k + 1, power));
        };
        summable_ = power > 1 || amplitude == 0 ? Summable::yes : Summable::no;
    } else if (kind == "steps") {
        rule_ = stepsRule(spec["at"], joinPath(where_, "at"));
    } else if (kind == "balancing") {
        rule_ = balancingRule(spec);
        adaptive_ = true;
    } else if (kind == "adaptive") {
        rule_ = [value = spec["value"].number()](int k, double previous, Feedback last) {
            return k < 2 ? value : withinReach(previous * last.factor, previous, value);
        };
        adaptive_ = true;
    } else if (kind == "formula") {
        where_ = joinPath(where_, "expression");
        const auto formula = std::make_shared<Formula>(spec["expression"].text(), where_);
        rule_ = [formula](int k, double, Feedback) { return formula->at(k); };
        summable_ = formula->usesK() ? Summable::unknown : Summable::yes;
    } else {
        constant_ = typicalLevel(spec);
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

Value scheduleAround(const Value& kind, double level) {
    const Value spec = Value::object({{"kind", kind}});
    if (kind == "geometric")
        return spec.with("from", level / 10).with("to", level);
    if (kind == "steps")
        return spec.with("at", Value::list({Value::list({0, level}), Value::list({10, 2 * level})}));
    if (kind == "formula")
        return spec.with("expression", shortText(level) + " * (1 + 1/(k+1)^2)");
    return spec.with("value", level);
}

double typicalLevel(const Value& spec) {
    if (spec["at.0.1"].isNumber())
        return spec["at.0.1"].number();
    const Value& level = spec.find("to") ? spec["to"] : spec["value"];
    return level.isNumber() ? level.number() : 1;
}

bool weighsSingleRows(const Value& spec) {
    const Value& kind = spec["kind"];
    return kind.isText() && (kind.text() == "active_set" || kind.text() == "margins" || spec["rows"] == true);
}

Value constantSchedule(double value) {
    return Value::object({{"kind", "constant"}, {"value", value}});
}

} // namespace admm
