#include "core/problem/atom.h"

#include "core/problem/separable.h"

namespace admm {

// NOLINTNEXTLINE(performance-unnecessary-value-param): it writes through the Ref
void Atom::moveByProx(double factor, const Entries& w, Eigen::Ref<Vector> u) const {
    if ((factor != 0 || !hasFullDomain()) && u.allFinite())
        move(factor, w, u);
}

void Atom::prox(const Vector& v, const Vector& w, Vector& u) const {
    u = v.cwiseQuotient(w);
    moveByProx(1, w, u);
}

double EntryAtom::valueAt(const Entries& u) const {
    return u.unaryExpr([this](double entry) { return entryValue(entry); }).sum();
}

void EntryAtom::move(double factor, const Entries& w, Eigen::Ref<Vector> u) const {
    const Interval& domain = traits().domain;
    for (Index i = 0; i < u.size(); ++i)
        u[i] = factor == 0 ? std::clamp(u[i], domain.lower, domain.upper) : entryProx(factor / w[i], u[i]);
}

NearCone EntryAtom::recession(const Vector& direction) const {
    const Eigen::ArrayXd rises = direction.unaryExpr([this](double entry) { return entryRecession(entry); });
    return {rises.isFinite().select(rises, 0).sum(), rises.isFinite().select(0, direction)};
}

NearCone EntryAtom::domainSupport(const Vector& v) const {
    const Interval& domain = traits().domain;
    return Box(Vector::Constant(v.size(), domain.lower), Vector::Constant(v.size(), domain.upper))
        .domainSupport(v);
}

void EntryAtom::snapToPiece(const Vector& from, Vector& to) const {
    if (graph_.hasKink)
        to = (from.array() * to.array() < 0).select(0, to);
    to = to.cwiseMax(traits().domain.lower).cwiseMin(traits().domain.upper);
}

Scales EntryAtom::scales(Index size) const {
    Scales scales(size);
    scales.slope.setConstant(graph_.typicalSlope);
    scales.curvature.setConstant(graph_.typicalCurvature);
    return scales;
}

} // namespace admm
