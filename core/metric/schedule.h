#pragma once

#include "core/metric/metric_settings.h"

#include <map>

namespace admm {

/// Whether Σc_k is finite. Only then do the bounds tend to zero.
enum class Summable { yes, unknown, no };

/// The classical residuals of the last iteration, and what else an adaptive schedule reacts to.
struct Feedback {
    double primal = 0;
    double dual = 0;
    double factor = 1; ///< by which a SecantRule or SpectralRule would change the level
};

/// The numbers v_k > 0 that scale a metric's shape.
class Schedule {
public:
    /// Throws an InputError.
    explicit Schedule(const ScheduleSettings& settings);

    /// v_k. Only adaptive kinds look at v_{k−1} and the feedback.
    double at(int k, double previous = 1, Feedback feedback = {}) const;

    /// Throws now what `at` would throw for these k.
    void check(int first, int last) const;
    Summable summable() const { return summable_; }
    bool isAdaptive() const { return adaptive_; }
    /// Whether `previous` must be the level that the run really had, and not one that it is still moving to.
    bool needsTrueLevel() const { return needsTrueLevel_; }

private:
    std::function<double(int, double, Feedback)> rule_; ///< empty for a constant
    double constant_ = 1;
    std::string where_;
    Summable summable_ = Summable::yes;
    bool adaptive_ = false;
    bool needsTrueLevel_;
};

/// By the iteration from which it holds, each level of a schedule of steps. Throws an InputError.
std::map<double, double> stepsOf(const ScheduleSettings& settings);

} // namespace admm
