#pragma once

#include "core/linalg/types.h"

#include <vector>

namespace admm {

/// A closed convex set of one of three kinds.
struct Domain {
    bool isNonNegative = false;
    /// The sizes of consecutive blocks that each sum to 1. With any, the set is also non-negative.
    std::vector<Index> simplices;

    /// The Euclidean projection.
    Vector project(const Vector& z) const;
};

/// Find z with 0 ∈ T(z) = Fz + q + N_C(z), where F + Fᵀ ⪰ 0.
struct Inclusion {
    Matrix F;
    Vector q;
    Domain C;
    Vector start;
    Index firstBlock = 0; ///< z = (u, v), and u has this many entries

    Index size() const { return q.size(); }
    Vector field(const Vector& z) const { return F.lazyProduct(z) + q; }
    /// z − P_C(z − Fz − q), which vanishes exactly at the solutions.
    Vector naturalResidual(const Vector& z) const { return z - C.project(z - field(z)); }
    /// Its largest entry over the larger of 1 and the terms that it is made of. No metric plays a part in it.
    double relativeResidual(const Vector& z) const;
};

} // namespace admm
