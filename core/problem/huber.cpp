#include "core/problem/huber.h"

#include <algorithm>

namespace admm {

double Huber::value(const Vector& u) const {
    const auto inner = u.array().abs().min(threshold_);
    return (inner * (u.array().abs() - 0.5 * inner)).sum();
}

void Huber::prox(const Vector& v, const Vector& w, Vector& u) const {
    for (Index i = 0; i < v.size(); ++i) {
        const double inside = v[i] / (1 + w[i]);
        u[i] = std::abs(inside) <= threshold_ ? inside : (v[i] - std::copysign(threshold_, v[i])) / w[i];
    }
}

SeparableFunction::Local Huber::local(Index /*i*/, double u) const {
    const double slope = std::clamp(u, -threshold_, threshold_);
    return {slope, slope, std::abs(u) <= threshold_ ? 1.0 : 0.0};
}

Scales Huber::scales(Index size) const {
    Scales scales(size);
    scales.curvature.setOnes();
    return scales;
}

} // namespace admm
