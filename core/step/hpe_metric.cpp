#include "core/step/hpe_metric.h"

#include "core/linalg/dense.h"

namespace admm {

HpeMetric::HpeMetric(const Inclusion& inclusion, const Matrix& shape, bool isCoupled)
    : W_(shape), N_(Matrix::Zero(shape.rows(), shape.rows())) {
    const auto [axes, values] = eigensystem(shape);
    const Matrix root = values.cwiseSqrt().asDiagonal() * axes.transpose();
    const Matrix inverseRoot = values.cwiseSqrt().cwiseInverse().asDiagonal() * axes.transpose();
    const auto normalized = [&](const Matrix& X) {
        return product(inverseRoot, product(X, inverseRoot.transpose()));
    };
    inverseW_ = gramOf(inverseRoot);
    lipschitz_ = std::sqrt(eigenvalues(gramOf(normalized(inclusion.F))).maxCoeff());

    if (isCoupled) {
        const Index u = inclusion.firstBlock;
        const Index v = inclusion.size() - u;
        N_.topRightCorner(u, v) = 0.5 * (inclusion.F - inclusion.F.transpose()).topRightCorner(u, v);
        N_.bottomLeftCorner(v, u) = N_.topRightCorner(u, v).transpose();
    }
    const Eigensystem coupling = eigensystem(normalized(N_));
    const double norm = coupling.values.maxCoeff();
    basis_ = product(coupling.vectors.transpose(), root);
    couplings_ = coupling.values;
    if (norm > 0) {
        singularLevel_ = 1;
        W_ *= norm;
        basis_ *= std::sqrt(norm);
        couplings_ = (coupling.values.array() > norm * (1 - 1e-12)).select(1, coupling.values / norm);
    }
}

double HpeMetric::change(double from, double to) const {
    // Each weight is v − λ, and the greatest λ gives the greatest ratio.
    const double least = std::min(from, to) - singularLevel_;
    return from == to ? 0 : least > 0 ? std::abs(to - from) / least : std::numeric_limits<double>::infinity();
}

Vector HpeMetric::weights(double v) const {
    return v >= singularLevel_ ? Vector(v - couplings_.array())
                               : Vector(Vector::Constant(couplings_.size(), v));
}

} // namespace admm
