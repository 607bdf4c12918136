#pragma once

#include "core/linalg/types.h"

#include <memory>

namespace admm {

/// LDLᵀ of a sparse symmetric matrix that needs no pivoting: positive definite or quasi-definite.
class SparseLdl {
public:
    /// Orders and analyses the pattern of `upper`, the upper triangle, once for all later values.
    explicit SparseLdl(const SparseMatrix& upper);
    ~SparseLdl();

    /// False when a pivot is zero or not finite.
    bool factor(const SparseMatrix& upper);

    /// D, in the order of the matrix's own rows.
    Vector pivots() const;
    void solveInPlace(Vector& v);

private:
    struct Factors;
    std::unique_ptr<Factors> factors_;
};

} // namespace admm
