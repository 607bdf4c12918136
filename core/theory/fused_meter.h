#pragma once

#include "core/theory/meter.h"

/// What Meter measures, for the splits that nearly every problem has, in one pass over the rows and one over
/// x.
namespace admm::fused {

/// With ρ = Ax_k + By_k − b and δ = BΔy_k.
struct RowSums {
    double primal = 0;     ///< ρᵀρ
    double rhoRho = 0;     ///< ρᵀHρ
    double rhoDelta = 0;   ///< ρᵀHδ
    double deltaDelta = 0; ///< δᵀHδ
    double ergodicY = 0;   ///< the squared dual seminorm of the sum of the r_y
    double ergodicRho = 0; ///< the squared H-norm of the sum of the ρ
};

/// For a diagonal H, a regular diagonal B and S = 0. It leaves Hδ in `weightedDelta`, and updates the means
/// of `state` that pass through A and B. Its sum of the r_y is kept without the factor Bᵀ.
RowSums measureRows(const VmPadmm::State& now, const Metric& metric, double theta, int k, Meter::State& state,
                    Vector& weightedDelta);

struct ColumnSums {
    double step = 0;    ///< ΔxᵀRΔx
    double ergodic = 0; ///< the squared dual seminorm of the sum of the r_x
};

/// For R = diag(`R`).
ColumnSums measureColumns(const Block& x, const Vector& R, int k, Meter::BlockMeans& means);

} // namespace admm::fused
