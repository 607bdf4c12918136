#include "core/linalg/sparse.h"

namespace admm {

SparseMatrix sparseOf(Index rows, Index columns, const Triplets& entries) {
    SparseMatrix matrix(rows, columns);
    matrix.setFromTriplets(entries.begin(), entries.end());
    return matrix;
}

SparseMatrix sparseDiagonal(const Vector& entries) {
    SparseMatrix matrix(entries.size(), entries.size());
    matrix.setIdentity();
    std::copy_n(entries.data(), entries.size(), matrix.valuePtr());
    return matrix;
}

SparseMatrix productOfSparse(const SparseMatrix& left, const SparseMatrix& right) {
    return left * right;
}

SparseMatrix upperTriangle(const SparseMatrix& square) {
    return square.triangularView<Eigen::Upper>();
}

} // namespace admm
