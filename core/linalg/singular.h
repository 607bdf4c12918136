#pragma once

#include "core/linalg/types.h"

namespace admm {

/// M = scaledLeft · rightᵀ. `right` is orthogonal, and the columns of `scaledLeft` are orthogonal, with the
/// singular values as their lengths.
struct SingularSystem {
    Matrix scaledLeft;
    Matrix right;
    Vector values;
};

/// Accurate to about 1e-13 of the largest value. It is quickest when M has no more columns than rows.
SingularSystem singularSystem(const Matrix& M);

} // namespace admm
