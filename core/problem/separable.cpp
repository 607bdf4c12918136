#include "core/problem/separable.h"

#include "core/linalg/kernels.h"

#include <algorithm>

namespace admm {

void SeparableFunction::nearestSubgradient(const Vector& u, const Vector& v, const Vector& /*weights*/,
                                           Vector& out) const {
    for (Index i = 0; i < u.size(); ++i) {
        const Local at = local(i, u[i]);
        out[i] = std::clamp(v[i], at.leftSlope, at.rightSlope);
    }
}

std::optional<Piece> SeparableFunction::pieceAt(const Vector& u) const {
    Vector curvature(u.size());
    Piece piece{.slope = Vector(u.size()), .pinned = Eigen::ArrayX<bool>(u.size())};
    for (Index i = 0; i < u.size(); ++i) {
        const Local at = local(i, u[i]);
        piece.pinned[i] = at.isPinned();
        curvature[i] = at.curvature;
        piece.slope[i] = at.isPinned() ? 0 : at.leftSlope;
    }
    piece.P = Operator::diagonal(curvature).toSparse();
    return piece;
}

double Kink::value(const Vector& u) const {
    return ((left_ * u.array()).max(right_ * u.array()) + 0.5 * ridge_ * u.array().square()).sum();
}

void Kink::prox(const Vector& v, const Vector& w, Vector& u) const {
    u = (v.array() - v.array().max(left_).min(right_)) / (w.array() + ridge_);
}

SeparableFunction::Local Kink::local(Index /*i*/, double u) const {
    return {(u > 0 ? right_ : left_) + ridge_ * u, (u < 0 ? left_ : right_) + ridge_ * u, ridge_};
}

NearCone Kink::recession(const Vector& direction) const {
    return ridge_ > 0 ? NearCone{0, direction} : NearCone{value(direction)};
}

Scales Kink::scales(Index size) const {
    Scales scales(size);
    scales.slope.setConstant(std::max(right_, -left_));
    scales.curvature.setConstant(ridge_);
    return scales;
}

double Box::value(const Vector& u) const {
    return kernels::isWithin(u, lower(), upper()) ? 0 : infinity;
}

void Box::prox(const Vector& v, const Vector& w, Vector& u) const {
    u.resize(v.size());
    kernels::clipQuotient(v, w, lower(), upper(), u);
}

SeparableFunction::Local Box::local(Index i, double u) const {
    return {u <= lower()[i] ? -infinity : 0, u >= upper()[i] ? infinity : 0, 0};
}

NearCone Box::recession(const Vector& direction) const {
    NearCone result{0, Vector::Zero(direction.size())};
    for (Index i = 0; i < direction.size(); ++i)
        if (std::isfinite(direction[i] > 0 ? upper()[i] : lower()[i]))
            result.offset[i] = direction[i];
    return result;
}

NearCone Box::domainSupport(const Vector& v) const {
    NearCone result{0, Vector::Zero(v.size())};
    for (Index i = 0; i < v.size(); ++i) {
        const double bound = v[i] > 0 ? upper()[i] : lower()[i];
        if (std::isfinite(bound))
            result.value += v[i] * bound;
        else
            result.offset[i] = v[i];
    }
    return result;
}

// The width does not depend on where the box lies, so it tells more than a bound does.
Scales Box::scales(Index size) const {
    constexpr double meansNoBound = 1e14;
    Scales scales(size);
    for (Index i = 0; i < size; ++i)
        for (const double length : {upper()[i] - lower()[i], upper()[i], lower()[i]})
            if (scales.length[i] == 0 && std::abs(length) < meansNoBound)
                scales.length[i] = std::abs(length);
    return scales;
}

} // namespace admm
