#include "core/theory/admm_as_hpe.h"

#include "core/formula/markup.h"

namespace admm {

AdmmAsHpe::AdmmAsHpe(double theta, Certificate& certificate) : theta_(theta) {
    if (!allowFall(1))
        certificate.breach(1, "$θ = " + markup::number(theta, 6) +
                                  "$ is not below the golden ratio $φ ≈ 1.618$");
    certificate.expect(sigma_, tau_);
    paperSigma_ = sigma_;
    paperTau_ = tau_;
}

bool AdmmAsHpe::allowFall(double s) {
    fall_ = s;
    sigma_ = sigmaFor(theta_, s).value_or(absent);
    tau_ = tauFor(theta_, sigma_);
    return !std::isnan(sigma_);
}

Allowance AdmmAsHpe::allowance(double sigma, double tau, const StepNorms& norms) const {
    const double ofGamma = (sigma - (theta_ - 1) * (theta_ - 1)) / (theta_ * theta_);
    const double ofY = std::numbers::sqrt2 * (sigma + theta_ - 1) / theta_;
    return {sigma, tau, ofGamma * norms.gamma + ofY * norms.proximalY,
            ofGamma * previous_.gamma + ofY * previous_.proximalY};
}

HpeStep AdmmAsHpe::translate(int k, const MetricChange& change, const StepNorms& norms,
                             Certificate& certificate) {
    certificate.checkChange(k, change.c, change.moved);
    if (certificate.holds() && k >= 2 && change.fall > fall_ && !allowFall(change.fall))
        certificate.breach(k, "$H$ fell by a factor of $" + markup::number(change.fall) +
                                  "$ at $k = " + std::to_string(k) +
                                  "$, and then no $σ < 1$ exists for $θ = " + markup::number(theta_) + "$");
    const HpeStep step{change.c, allowance(sigma_, tau_, norms), allowance(paperSigma_, paperTau_, norms),
                       norms.before, norms.after};
    previous_ = norms;
    return step;
}

} // namespace admm
