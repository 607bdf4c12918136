#pragma once

#include "core/base/parameter.h"

#include <memory>

namespace admm {

/// Whether Σc_k is finite. Only then do the bounds tend to zero.
enum class Summable { yes, unknown, no };

/// The classical residuals of the last iteration, and what else an adaptive schedule reacts to.
struct Feedback {
    double primal = 0;
    double dual = 0;
    double factor = 1; ///< by which a SecantRule would change the level
};

/// The numbers v_k > 0 that scale a metric's shape.
class Schedule {
public:
    /// The description of a `schedule` field. `symbol` is the markup for v, such as "β".
    static Parameter parameter(const std::string& symbol, bool adaptiveKinds);

    /// From a completed `schedule` field, or null for the constant 1. Throws an InputError.
    Schedule(const Value& spec, std::string where);

    /// v_k. Only adaptive kinds look at v_{k−1} and the feedback.
    double at(int k, double previous = 1, Feedback feedback = {}) const;

    /// Throws now what `at` would throw for these k.
    void check(int first, int last) const;
    Summable summable() const { return summable_; }
    bool isAdaptive() const { return adaptive_; }

private:
    std::function<double(int, double, Feedback)> rule_; ///< empty for a constant
    double constant_ = 1;
    std::string where_;
    Summable summable_ = Summable::yes;
    bool adaptive_ = false;
};

/// The number that a schedule holds or settles at, if one of its fields says so, and otherwise 1.
double typicalLevel(const Value& spec);

/// Whether a schedule of H gives each row a weight of its own.
bool weighsSingleRows(const Value& spec);

Value constantSchedule(double value);
/// A schedule of this kind that stays around `level`.
Value scheduleAround(const Value& kind, double level);

} // namespace admm
