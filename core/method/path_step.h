#pragma once

#include "core/method/method.h"
#include "core/metric/metric_path.h"

namespace admm {

/// A method for a constraint Ax + By = b, whose metrics H, R and S follow their schedules.
class PathStep : public Step {
public:
    Levels levels() const final;
    Summable summable() const final { return path.summable(); }
    std::optional<Range> spanOfH() const final;
    const Vector* rowWeights() const final;

protected:
    /// `metrics` are the scenario's, with any level that it left to the method. Throws an InputError.
    PathStep(const RunSetup& setup, const Metrics& metrics);

    /// With the matrices of the metric, and no parts yet.
    StepDetail detailFrom(Iterate before) const;

    const Problem& problem;
    MetricPath path;
    const Metric& metric;
};

} // namespace admm
