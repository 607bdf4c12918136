#include "core/step/vm_padmm_map.h"

namespace admm {

VmPadmmMap::VmPadmmMap(const Problem& problem, const Metric& metric, VmPadmm& method, double theta)
    : problem_(problem), metric_(metric), method_(method), theta_(theta), inverseH_(metric),
      isOnS_(theta == 1 && metric.y().isZero()), sizeX_(metric.x().isZero() ? 0 : problem.A.columns()),
      sizeY_(isOnS_ ? 0 : problem.B.columns()) {}

Vector VmPadmmMap::packed(const Vector& x, const Vector& y, const Vector& By, const Vector& gamma) const {
    Vector state(sizeX_ + sizeY_ + gamma.size());
    state.head(sizeX_) = x.head(sizeX_);
    state.segment(sizeX_, sizeY_) = y.head(sizeY_);
    state.tail(gamma.size()) = isOnS_ ? Vector(gamma + metric_ * By) : gamma;
    return state;
}

Vector VmPadmmMap::state() const {
    const VmPadmm::State& now = method_.state();
    return packed(now.x.u, now.y.u, now.y.image, now.gamma);
}

Vector VmPadmmMap::stateAt(const Iterate& z) {
    return packed(z.x, z.y, problem_.B * z.y, z.gamma);
}

int VmPadmmMap::setState(const Vector& state) {
    const Vector x = sizeX_ > 0 ? Vector(state.head(sizeX_)) : method_.state().x.u;
    const Vector last = state.tail(problem_.b.size());
    if (isOnS_)
        method_.moveTo(x, last);
    else
        method_.moveTo({x, state.segment(sizeX_, sizeY_), last});
    return isOnS_ ? 1 : 0;
}

Vector VmPadmmMap::inMetric(const Vector& v) {
    Vector product(v.size());
    if (sizeX_ > 0)
        product.head(sizeX_) = metric_.x().proximal * Vector(v.head(sizeX_));
    if (sizeY_ > 0)
        product.segment(sizeX_, sizeY_) = metric_.y().Q * Vector(v.segment(sizeX_, sizeY_));
    product.tail(problem_.b.size()) = inverseH_ * Vector(v.tail(problem_.b.size())) / theta_;
    return product;
}

// An R amounts to further rows of the constraint, but α does not relax those.
bool VmPadmmMap::isAveraged() const {
    return isOnS_ && (method_.alpha() == 1 || sizeX_ == 0);
}

} // namespace admm
