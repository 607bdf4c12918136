#include "core/theory/kkt.h"

#include "core/problem/quadratic.h"
#include "core/problem/separable.h"

namespace admm {

double KktMeter::Residuals::worst() const {
    return std::isnan(primal + dual + gap) ? infinity : std::max({primal, dual, gap});
}

KktMeter::KktMeter(const Problem& problem)
    : problem_(problem), leastScale_(std::max(1.0, largest(problem.b))),
      isQuadraticProgram_(dynamic_cast<const Quadratic*>(problem.f.get()) &&
                          dynamic_cast<const Box*>(problem.g.get())) {}

double KktMeter::primal(const Vector& Ax, const Vector& By) const {
    return largest(Ax + By - problem_.b) /
           std::max(leastScale_, largest(Ax.cwiseAbs().cwiseMax(By.cwiseAbs())));
}

double KktMeter::stationarity(const ConvexFunction& h, const Operator& K, const Vector& u,
                              const Vector& gamma, Side& side) {
    side.image.resize(K.rows());
    side.pulled.resize(u.size());
    side.subgradient.resize(u.size());
    K.apply(u, side.image);
    K.applyTransposed(gamma, side.pulled);
    h.nearestSubgradient(u, side.pulled, side.subgradient);
    double scale = std::max({1.0, largest(side.pulled), largest(side.subgradient)});
    if (const auto* quadratic = dynamic_cast<const Quadratic*>(&h))
        scale = std::max(scale, largest(quadratic->q()));
    return largest(side.subgradient - side.pulled) / scale;
}

KktMeter::Residuals KktMeter::measure(const Vector& x, const Vector& y, const Vector& gamma) {
    if (!std::isfinite(x.sum() + y.sum() + gamma.sum()))
        return {infinity, infinity, infinity};
    Residuals residuals;
    residuals.dual = std::max(stationarity(*problem_.f, problem_.A, x, gamma, x_),
                              stationarity(*problem_.g, problem_.B, y, gamma, y_));
    residuals.primal = primal(x_.image, y_.image);
    if (isQuadraticProgram_) {
        // By Fenchel's equality, h(u) + h*(ξ) = ⟨ξ, u⟩ for a subgradient ξ.
        const double gap = x_.subgradient.dot(x) + y_.subgradient.dot(y) - gamma.dot(problem_.b);
        residuals.gap = std::abs(gap) / std::max(1.0, std::abs(problem_.f->value(x)));
    }
    return residuals;
}

} // namespace admm
