#pragma once

#include "core/linalg/elimination.h"

#include <memory>

namespace admm {

/// LDLᵀ of a sparse symmetric matrix that needs no pivoting: positive definite or quasi-definite.
class SparseLdl {
public:
    /// Orders and analyses the pattern of `upper`, the upper triangle, once for all later values.
    explicit SparseLdl(const SparseMatrix& upper, Ordering ordering = Ordering::minimumDegree);
    ~SparseLdl();

    /// False when a pivot is zero or not finite.
    bool factor(const SparseMatrix& upper);

    /// D, in the order of the matrix's own rows.
    Vector pivots() const;
    /// A short `v` stands for one that goes on with zeros, and `u` gets as many entries of the solution.
    void solve(const Vector& v, Vector& u);
    void solveInPlace(Vector& v) { solve(v, v); }

private:
    struct Factors;
    std::unique_ptr<Factors> factors_;
};

} // namespace admm
