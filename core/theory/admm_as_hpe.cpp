#include "core/theory/admm_as_hpe.h"

#include "core/base/text.h"

namespace admm {

AdmmAsHpe::AdmmAsHpe(double theta, Certificate& certificate) : theta_(theta) {
    if (!allowFall(1))
        certificate.breach(1, "$θ = " + markup::number(theta, 6) +
                                  "$ is not below the golden ratio $φ ≈ 1.618$");
    certificate.expect(sigma_, tau_);
}

bool AdmmAsHpe::allowFall(double s) {
    fall_ = s;
    sigma_ = sigmaFor(theta_, s).value_or(absent);
    tau_ = tauFor(theta_, sigma_);
    return !std::isnan(sigma_);
}

double AdmmAsHpe::eta(const StepNorms& norms) const {
    return (sigma_ - (theta_ - 1) * (theta_ - 1)) / (theta_ * theta_) * norms.gamma +
           std::numbers::sqrt2 * (sigma_ + theta_ - 1) / theta_ * norms.proximalY;
}

HpeStep AdmmAsHpe::translate(int k, const MetricChange& change, const StepNorms& norms,
                             Certificate& certificate) {
    if (certificate.holds() && change.c > 1 + 1e-12)
        certificate.breach(k, "$" + std::string(1, change.moved) + "$ changed by a factor of $" +
                                  markup::number(1 + change.c) + "$ at $k = " + std::to_string(k) +
                                  "$, and Assumption 3.1 allows at most 2");
    if (certificate.holds() && k >= 2 && change.fall > fall_ && !allowFall(change.fall))
        certificate.breach(k, "$H$ fell by a factor of $" + markup::number(change.fall) +
                                  "$ at $k = " + std::to_string(k) +
                                  "$, and then no $σ < 1$ exists for $θ = " + markup::number(theta_) + "$");
    const HpeStep step{change.c, sigma_, tau_, norms.before, norms.after, eta(norms), eta(previous_)};
    previous_ = norms;
    return step;
}

} // namespace admm
