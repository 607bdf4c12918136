#pragma once

#include "core/metric/metric.h"
#include "core/theory/record.h"

namespace admm {

/// What VM-PADMM with θ = 1 guarantees for the length of its last step, while its metric stands still. The
/// bounds start over whenever the metric changes. s_k is γ_k + HBy_k.
class StepBounds {
public:
    StepBounds(const Problem& problem, const Metric& metric, double theta, double alpha);

    /// Whether it needs each of the two distances of `startOver`.
    bool needsDistanceOfZ() const { return isSharp_; }
    bool needsDistanceOfS() const { return isAveraged_ || curvature_.least > 0; }

    /// The factor by which ‖s_k − s*‖ is sure to fall in each step with H = βI, or absent.
    double linearFactor(double beta) const;

    /// Iteration k is the first in a metric with the level β. The distances are ‖z_{k−1} − z*‖ in M_k, and
    /// ‖s_k − s*‖ in H_k⁻¹.
    void startOver(int k, double beta, double ofZ, double ofS);
    void fill(Record& record) const;

private:
    double alpha_;
    bool isSharp_;
    bool isAveraged_;
    Curvature curvature_; ///< of f, where the linear rate holds
    double scaleOfH_;
    int first_ = 0;
    double ofZ_ = absent;
    double ofS_ = absent;
    double factor_ = absent;
};

} // namespace admm
