#pragma once

#include "core/data/data_source.h"
#include "core/metric/metric.h"
#include "core/metric/schedule.h"

namespace admm {

/// Moves a Metric along the schedules of a scenario.
class MetricPath {
public:
    struct State {
        Levels levels;
        Feedback feedback; ///< of the last iteration
    };

    /// From the completed fields of a scenario. The problem must outlive it. Throws an InputError.
    MetricPath(const Value& scenario, const Problem& problem, const Context& context);

    const Metric& metric() const { return metric_; }
    /// From the metric of iteration k − 1 to that of k.
    MetricChange advance(int k);
    void observe(Feedback feedback) { feedback_ = feedback; }
    Summable summable() const;

    State save() const { return {metric_.levels(), feedback_}; }
    void restore(const State& state);

private:
    Schedule H_;
    Schedule R_;
    Schedule S_;
    Metric metric_;
    Feedback feedback_;
};

} // namespace admm
