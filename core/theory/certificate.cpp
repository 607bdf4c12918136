#include "core/theory/certificate.h"

#include <cmath>

namespace admm {

std::optional<Bounds> Guarantee::bounds() const {
    if (brokenAt > 0 || std::isnan(d0) || std::isnan(sigma))
        return std::nullopt;
    return Bounds::of(sigma, tau, totals, d0);
}

void Certificate::breach(int k, const std::string& reason) {
    if (!holds())
        return;
    guarantee_.brokenAt = k;
    guarantee_.reason = reason;
    guarantee_.sigma = guarantee_.tau = absent;
}

void Certificate::expect(double sigma, double tau) {
    if (holds()) {
        guarantee_.sigma = sigma;
        guarantee_.tau = tau;
    }
}

void Certificate::observe(const HpeStep& step, Record& record) {
    if (step.c != 0)
        guarantee_.totals.add(step.c);
    record.c = step.c;
    record.CS = guarantee_.totals.CS;
    record.CP = guarantee_.totals.CP;
    if (!holds())
        return;
    if (record.k == 1 || step.c != 0 || step.sigma != guarantee_.sigma) {
        guarantee_.sigma = step.sigma;
        guarantee_.tau = step.tau;
        bounds_ = guarantee_.bounds();
    }
    const double eta0 = step.tau == 0 ? 0 : step.tau * guarantee_.d0 * guarantee_.d0;
    record.sigma = step.sigma;
    record.hpeSlack =
        step.sigma * step.before + (record.k == 1 ? eta0 : step.previousEta) - step.after - step.eta;
    if (bounds_) {
        record.boundPointwise = bounds_->pointwise / std::sqrt(record.k);
        record.boundErgodic = bounds_->ergodic / record.k;
        record.boundEps = bounds_->epsilon / record.k;
    }
}

} // namespace admm
