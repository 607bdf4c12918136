#pragma once

#include "core/linalg/types.h"

/// Dense products and decompositions. They are slow to compile, so they stand here once.
namespace admm {

/// S = vectors · diag(values) · vectorsᵀ, with the values ascending.
struct Eigensystem {
    Matrix vectors;
    Vector values;
};

Eigensystem eigensystem(const Matrix& symmetric);
Vector eigenvalues(const Matrix& symmetric);

/// An eigenvalue no larger than this counts as zero.
double rankThreshold(const Vector& eigenvalues);

/// ‖v‖, also where its square would overflow or underflow.
double stableNorm(const Vector& v);

Matrix product(const Matrix& left, const Matrix& right);

/// WᵀW.
Matrix gramOf(const Matrix& W);

/// The x of least norm among those that minimize ‖Xx − w‖.
Vector leastSquares(const Matrix& X, const Vector& w);

class Cholesky {
public:
    /// False when the matrix is not positive definite to working precision.
    bool factor(Matrix symmetric);
    void solveInPlace(Vector& v) const;
    double logDeterminant() const;

private:
    Matrix lower_;
};

} // namespace admm
