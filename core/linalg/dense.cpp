#include "core/linalg/dense.h"

#include "core/linalg/kernels.h"
#include "core/linalg/operator.h"

#include <Eigen/Eigenvalues>

namespace admm {

Eigensystem eigensystem(const Matrix& symmetric) {
    if (symmetric.size() == 0)
        return {};
    const Eigen::SelfAdjointEigenSolver<Matrix> solver(symmetric);
    return {solver.eigenvectors(), solver.eigenvalues()};
}

Vector eigenvalues(const Matrix& symmetric) {
    return Eigen::SelfAdjointEigenSolver<Matrix>(symmetric, Eigen::EigenvaluesOnly).eigenvalues();
}

double rankThreshold(const Vector& eigenvalues) {
    return largest(eigenvalues) * static_cast<double>(eigenvalues.size() + 10) * 4e-16;
}

double stableNorm(const Vector& v) {
    return v.stableNorm();
}

Matrix product(const Matrix& left, const Matrix& right) {
    return left * right;
}

Matrix gramOf(const Matrix& W) {
    checkDenseSize(W.cols(), W.cols(), "problem");
    Matrix gram = Matrix::Zero(W.cols(), W.cols());
    gram.selfadjointView<Eigen::Lower>().rankUpdate(W.transpose());
    return gram.selfadjointView<Eigen::Lower>();
}

Vector leastSquares(const Matrix& X, const Vector& w) {
    const bool wide = X.cols() > X.rows();
    const Eigensystem gram = eigensystem(wide ? gramOf(X.transpose()) : gramOf(X));
    const Vector inverse =
        (gram.values.array() > rankThreshold(gram.values)).select(gram.values.cwiseInverse(), 0);
    const Vector right = wide ? w : Vector(X.transpose() * w);
    const Vector solved = gram.vectors * inverse.cwiseProduct(gram.vectors.transpose() * right);
    return wide ? Vector(X.transpose() * solved) : solved;
}

bool Cholesky::factor(Matrix symmetric) {
    const Vector diagonal = symmetric.diagonal();
    lower_ = std::move(symmetric);
    kernels::factorLdl(lower_);
    return (lower_.diagonal().array() > 1e-13 * diagonal.array().abs()).all();
}

void Cholesky::solveInPlace(Vector& v) const {
    kernels::solveLdl(lower_, v.data());
}

double Cholesky::logDeterminant() const {
    return lower_.diagonal().array().log().sum();
}

} // namespace admm
