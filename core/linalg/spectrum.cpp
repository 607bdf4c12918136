#include "core/linalg/spectrum.h"

#include "core/base/error.h"
#include "core/linalg/dense.h"
#include "core/linalg/quadratic_form.h"
#include "core/linalg/random.h"
#include "core/linalg/sparse.h"
#include "core/linalg/sparse_ldl.h"

#include <functional>

namespace admm {
namespace {

constexpr Index largestExactSize = 300;

/// The largest Ritz value of Lanczos' method plus its residual, which bounds its error.
double lanczosGreatest(Index size, const std::function<Vector(const Vector&)>& apply) {
    const Index most = std::min<Index>(size, 100);
    Matrix tridiagonal = Matrix::Zero(most, most);
    Vector current = Random(1).normals(size).normalized();
    Vector previous = Vector::Zero(size);
    double beta = 0;
    for (Index j = 0;; ++j) {
        Vector next = apply(current) - beta * previous;
        tridiagonal(j, j) = next.dot(current);
        next -= tridiagonal(j, j) * current;
        beta = next.norm();
        if (j + 1 == most || j % 20 == 19 || beta <= 1e-14 * largest(tridiagonal)) {
            const Eigensystem ritz = eigensystem(tridiagonal.topLeftCorner(j + 1, j + 1));
            const double error = beta * std::abs(ritz.vectors(j, j));
            if (j + 1 == most || error <= 1e-12 * largest(ritz.values))
                return ritz.values[j] + error;
        }
        tridiagonal(j + 1, j) = tridiagonal(j, j + 1) = beta;
        previous.swap(current);
        current = next / beta;
    }
}

bool positiveWithShift(const Operator& symmetric, double shift) {
    const Index n = symmetric.rows();
    if (symmetric.isDiagonal())
        return symmetric.mainDiagonal().minCoeff() + shift > 0;
    if (symmetric.form() == Operator::Form::dense)
        return Cholesky().factor(symmetric.dense() + shift * Matrix::Identity(n, n));
    // A dominant diagonal settles it without a factorization.
    const auto isDominant = [&](Index j) {
        return (2 - 1e-13) * (symmetric.sparse().coeff(j, j) + shift) - shift >
               symmetric.sparse().col(j).cwiseAbs().sum();
    };
    Index dominant = 0;
    while (dominant < n && isDominant(dominant))
        ++dominant;
    if (dominant == n)
        return true;
    const SparseMatrix shifted = symmetric.sparse() + Operator::identity(n, shift).toSparse();
    const SparseMatrix upper = upperTriangle(shifted);
    SparseLdl ldl(upper);
    return ldl.factor(upper) &&
           (ldl.pivots().array() > 1e-13 * Vector(shifted.diagonal()).array().abs()).all();
}

} // namespace

SpectrumBounds gramSpectrum(const Operator& K, const Operator& H) {
    if (const std::optional<Vector> diagonal = gramDiagonal(K, H))
        return {diagonal->minCoeff(), diagonal->maxCoeff()};
    if (K.columns() <= largestExactSize) {
        const Vector values = eigenvalues(denseGram(K, H));
        return {std::max(0.0, values.minCoeff()), values.maxCoeff()};
    }
    if (K.rows() <= largestExactSize && H.isDiagonal()) {
        const SparseMatrix scaled = H.mainDiagonal().cwiseSqrt().asDiagonal() * K.toSparse();
        return {0, eigenvalues(Matrix(productOfSparse(scaled, scaled.transpose()))).maxCoeff()};
    }
    const double estimate =
        lanczosGreatest(K.columns(), [&](const Vector& u) { return K.transposedTimes(H * (K * u)); });
    // Where eigenvalues cluster, as for differences, Lanczos is slow and Gershgorin's bound is nearly exact.
    const SparseMatrix magnitudes = K.toSparse().cwiseAbs();
    const Vector rowSums = H.toSparse().cwiseAbs() * (magnitudes * Vector::Ones(K.columns()));
    const double gershgorin = largest(magnitudes.transpose() * rowSums);
    return {0, gershgorin < 1.01 * estimate ? gershgorin : estimate};
}

Definiteness definitenessOf(const Operator& symmetric, bool tellsPositive) {
    if (symmetric.isZero())
        return Definiteness::semidefinite;
    if (tellsPositive && positiveWithShift(symmetric, 0))
        return Definiteness::positive;
    if (positiveWithShift(symmetric, 1e-11 * symmetric.largestEntry()))
        return Definiteness::semidefinite;
    const double greatest = lanczosGreatest(symmetric.rows(), [&](const Vector& u) { return symmetric * u; });
    return greatest > 0 && positiveWithShift(symmetric, 1e-5 * greatest) ? Definiteness::nearlySemidefinite
                                                                         : Definiteness::indefinite;
}

Operator symmetrized(const Operator& square, const std::string& where) {
    if (square.isDiagonal())
        return square;
    if (square.form() == Operator::Form::dense && square.dense() == square.dense().transpose())
        return square;
    const SparseMatrix entries = square.toSparse();
    const SparseMatrix skew = entries - SparseMatrix(entries.transpose());
    for (Index j = 0; j < skew.cols(); ++j)
        for (SparseMatrix::InnerIterator entry(skew, j); entry; ++entry)
            if (std::abs(entry.value()) > 1e-8 * square.largestEntry())
                throw InputError(where, "is not symmetric: the entry in row " +
                                            std::to_string(entry.row() + 1) + ", column " +
                                            std::to_string(j + 1) + " differs from its mirror image");
    return skew.squaredNorm() == 0 ? square : Operator::of(SparseMatrix(entries - 0.5 * skew));
}

bool hasIndependentColumns(const Operator& A) {
    if (A.columns() > A.rows())
        return false;
    const SparseMatrix entries = A.toSparse();
    const SparseMatrix gram = productOfSparse(entries.transpose(), entries);
    return definitenessOf(Operator::of(gram)) == Definiteness::positive;
}

} // namespace admm
