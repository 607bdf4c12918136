#include "core/linalg/kernels.h"
#include "core/problem/separable.h"

namespace admm {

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

ProxForm Box::proxForm(const ProxSymbols& of) const {
    return {formula::symbol("clip")(of.point),
            "$\"clip\"$ moves each entry to the nearest value within its bounds."};
}

} // namespace admm
