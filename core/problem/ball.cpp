#include "core/problem/euclidean.h"

namespace admm {

double Ball::value(const Vector& u) const {
    return (u - centre_).norm() <= radius_ + 1e-12 * (radius_ + centre_.norm()) ? 0 : infinity;
}

void Ball::prox(const Vector& v, const Vector& w, Vector& u) const {
    u = v / w[0];
    const double distance = (u - centre_).norm();
    if (distance > radius_)
        u = centre_ + radius_ / distance * (u - centre_);
}

Scales Ball::scales(Index size) const {
    Scales scales = ProxFunction::scales(size);
    scales.length.setConstant(radius_ / std::sqrt(size));
    return scales;
}

} // namespace admm
