#pragma once

#include "core/theory/certificate.h"
#include "core/theory/meter.h"

namespace admm {

/// Proposition 3.8: while its assumptions hold, a step of VM-PADMM is a step of the VM-HPE framework.
class AdmmAsHpe {
public:
    /// Breaches the certificate at once if θ is too large.
    AdmmAsHpe(double theta, Certificate& certificate);

    /// Checks Assumption 3.1 and the existence of σ at iteration k.
    HpeStep translate(int k, const MetricChange& change, const StepNorms& norms, Certificate& certificate);

private:
    bool allowFall(double s);
    Allowance allowance(double sigma, double tau, const StepNorms& norms) const;

    double theta_;
    double fall_ = 1;
    double sigma_ = absent;
    double tau_ = absent;
    double paperSigma_ = absent;
    double paperTau_ = absent;
    StepNorms previous_;
};

} // namespace admm
