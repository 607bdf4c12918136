#pragma once

#include "core/form/inclusion.h"

namespace admm {

/// M = vW − N for a level v, a shape W ≻ 0 and a coupling N. Without a coupling, N = 0. With one, N is
/// [0, Kᵀ; K, 0] for the K of min_u max_v ⟨Ku, v⟩, and W is scaled so that M is singular exactly at v = 1.
class HpeMetric {
public:
    HpeMetric(const Inclusion& inclusion, const Matrix& shape, bool isCoupled);

    /// M ⪰ 0 from this level on.
    double singularLevel() const { return singularLevel_; }
    Matrix at(double v) const { return v * W_ - N_; }
    /// The least c with M(from)/(1 + c) ⪯ M(to) ⪯ (1 + c)M(from).
    double change(double from, double to) const;

    /// In these coordinates every M is diagonal. Those of M·d are `weights(v)` times those of d.
    Vector coordinates(const Vector& d) const { return basis_.lazyProduct(d); }
    /// Where M is indefinite, they are those of vW, so that there is still a norm to measure in.
    Vector weights(double v) const;

    /// Without a coupling: M⁻¹r, and ‖M^{−½} F M^{−½}‖ at v = 1.
    Vector solve(double v, const Vector& r) const { return inverseW_.lazyProduct(r) / v; }
    double lipschitz() const { return lipschitz_; }

private:
    Matrix W_;
    Matrix N_;
    Matrix inverseW_;
    Matrix basis_;
    Vector couplings_;
    double singularLevel_ = 0;
    double lipschitz_ = 0;
};

} // namespace admm
