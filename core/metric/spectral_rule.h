#pragma once

#include "core/metric/inverse_h.h"
#include "core/metric/metric_settings.h"

namespace admm {

/// The schedule `spectral` (Xu, Figueiredo and Goldstein, 2017). A move of Ax beside the move of the
/// subgradient of f estimates the curvature of f, and likewise for g. The penalty becomes the geometric mean
/// of the two.
class SpectralRule {
public:
    /// A block's part in the constraint, and the multiplier that gives its subgradient.
    struct Sample {
        Vector image;
        Vector multiplier;
    };
    struct State {
        int k = 0;   ///< of the last call
        Sample last; ///< By and γ at that call
        Sample ofF;  ///< at the last estimate
        Sample ofG;
    };

    /// The problem must outlive it.
    SpectralRule(const ScheduleSettings& settings, double theta, const Problem& problem)
        : every_(settings.every), until_(settings.until), correlation_(settings.correlation), theta_(theta),
          problem_(problem) {}

    /// β_k over β_{k−1}. Call it before each iteration k, with z_{k−1} and its metric.
    double factorOfLevel(State& state, int k, const Metric& metric, const InverseH& inverseH, const Vector& x,
                         const Vector& y, const Vector& gamma) const;

private:
    std::optional<double> curvature(const Sample& from, const Sample& to, const Metric& metric,
                                    const InverseH& inverseH) const;

    int every_;
    int until_;
    double correlation_;
    double theta_;
    const Problem& problem_;
};

} // namespace admm
