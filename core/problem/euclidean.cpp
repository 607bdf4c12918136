#include "core/problem/euclidean.h"

namespace admm {

double GroupNorm::value(const Vector& u) const {
    double sum = 0;
    for (Index first = 0; first < u.size(); first += groupSize_)
        sum += u.segment(first, std::min(groupSize_, u.size() - first)).norm();
    return weight_ * sum;
}

void GroupNorm::prox(const Vector& v, const Vector& w, Vector& u) const {
    for (Index first = 0; first < u.size(); first += groupSize_) {
        const Index size = std::min(groupSize_, u.size() - first);
        const double length = v.segment(first, size).norm();
        const double kept = length > weight_ ? (length - weight_) / (length * w[first]) : 0;
        u.segment(first, size) = kept * v.segment(first, size);
    }
}

bool GroupNorm::accepts(const Vector& w) const {
    for (Index i = 0; i < w.size(); ++i)
        if (w[i] != w[i - i % groupSize_])
            return false;
    return true;
}

Scales GroupNorm::scales(Index size) const {
    Scales scales(size);
    scales.slope.setConstant(weight_ / std::sqrt(std::min(groupSize_, size)));
    for (Index first = 0; first < size; first += groupSize_)
        scales.tie(first, std::min(groupSize_, size - first));
    return scales;
}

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
