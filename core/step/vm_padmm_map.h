#pragma once

#include "core/metric/inverse_h.h"
#include "core/step/vm_padmm.h"

namespace admm {

/// VM-PADMM as a map on one vector. With θ = 1 and S = 0 that vector is s = γ + HBy, on which the method is
/// Douglas–Rachford splitting. Otherwise it is (y, γ). With an R, x stands before it.
class VmPadmmMap {
public:
    /// All three must outlive it.
    VmPadmmMap(const Problem& problem, const Metric& metric, VmPadmm& method, double theta);

    Vector state() const;
    int setState(const Vector& state);
    Vector stateAt(const Iterate& z);

    Vector inMetric(const Vector& v);
    /// Whether it is Douglas–Rachford splitting, and so α/2-averaged.
    bool isAveraged() const;

private:
    Vector packed(const Vector& x, const Vector& y, const Vector& By, const Vector& gamma) const;

    const Problem& problem_;
    const Metric& metric_;
    VmPadmm& method_;
    double theta_;
    InverseH inverseH_;
    bool isOnS_;
    Index sizeX_; ///< within the state
    Index sizeY_;
};

} // namespace admm
