#include "core/theory/certificate.h"

#include "core/formula/markup.h"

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

void Certificate::appealTo(const std::string& theorem) {
    guarantee_.theorem = theorem;
    guarantee_.d0 = guarantee_.sigma = guarantee_.tau = absent;
    if (holds())
        guarantee_.reason = "the paper's bounds do not cover this run, but " + theorem;
}

void Certificate::disclaim(const std::string& reason) {
    breach(1, reason);
    appealTo("no theorem applies");
}

void Certificate::endWith(int k, const std::string& reason) {
    breach(k, reason);
    guarantee_.reason = reason;
}

void Certificate::expect(double sigma, double tau) {
    if (holds()) {
        guarantee_.sigma = sigma;
        guarantee_.tau = tau;
    }
}

void Certificate::checkChange(int k, double c, char name) {
    if (c <= largestChange || guarantee_.failures.assumption > 0)
        return;
    guarantee_.failures.assumption = k;
    const std::string change =
        std::isinf(c) ? "its null space" : "by a factor of $" + markup::number(1 + c) + "$";
    breach(k, "$" + std::string(1, name) + "$ changed " + change + " at $k = " + std::to_string(k) +
                  "$, and Assumption 3.1 allows at most a factor of 2");
}

void Certificate::checkLink(int k, double left, double right, int& failedAt) const {
    if (failedAt == 0 && left > right * (1 + 1e-6) + noise_)
        failedAt = k;
}

void Certificate::checkProof(const HpeStep& step, Record& record) {
    const double d0Squared = guarantee_.d0 * guarantee_.d0;
    if (record.k == 1)
        noise_ = 1e-14 * (step.magnitude + step.before + (std::isnan(d0Squared) ? 0 : d0Squared));
    const auto rightSide = [&](const Allowance& allowance) {
        const double eta0 = allowance.tau == 0 ? 0 : allowance.tau * d0Squared;
        return allowance.sigma * step.before + (record.k == 1 ? eta0 : allowance.previousEta);
    };
    const auto [sigma, tau, eta, previousEta] = step.allowance;
    beforeSum_ += step.before;
    record.hpeLeft = step.after + eta;
    record.hpeRight = rightSide(step.allowance);
    record.paperLeft = step.after + step.paper.eta;
    record.paperRight = rightSide(step.paper);
    record.decreaseLeft = step.distance + eta + (1 - sigma) * beforeSum_;
    record.decreaseRight = guarantee_.totals.CP * (1 + tau) * d0Squared;
    Failures& failures = guarantee_.failures;
    checkLink(record.k, record.hpeLeft, record.hpeRight, failures.inequality);
    checkLink(record.k, record.paperLeft, record.paperRight, failures.paper);
    checkLink(record.k, record.decreaseLeft, record.decreaseRight, failures.decrease);
    if (failures.inequality == record.k)
        breach(record.k,
               "round-off makes the step miss the HPE inequality at $k = " + std::to_string(record.k) + "$");
}

void Certificate::observeChange(double c, Record& record) {
    if (c != 0)
        guarantee_.totals.add(c);
    record.c = c;
    record.CS = guarantee_.totals.CS;
    record.CP = guarantee_.totals.CP;
}

void Certificate::observe(const HpeStep& step, Record& record) {
    observeChange(step.c, record);
    checkProof(step, record);
    if (!holds())
        return;
    if (record.k == 1 || step.c != 0 || step.allowance.sigma != guarantee_.sigma) {
        guarantee_.sigma = step.allowance.sigma;
        guarantee_.tau = step.allowance.tau;
        bounds_ = guarantee_.bounds();
    }
    record.sigma = step.allowance.sigma;
    record.hpeSlack = record.hpeRight - record.hpeLeft;
    if (bounds_) {
        record.boundPointwise = bounds_->pointwise / std::sqrt(record.k);
        record.boundErgodic = bounds_->ergodic / record.k;
        record.boundEps = bounds_->epsilon / record.k;
    }
}

} // namespace admm
