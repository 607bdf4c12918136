#pragma once

#include "core/linalg/types.h"

#include <vector>

/// Ways to make a sparse matrix. They are slow to compile, so they stand here once.
namespace admm {

using Triplets = std::vector<Eigen::Triplet<double>>;

/// Entries at the same place are added.
SparseMatrix sparseOf(Index rows, Index columns, const Triplets& entries);
SparseMatrix sparseDiagonal(const Vector& entries);

SparseMatrix productOfSparse(const SparseMatrix& left, const SparseMatrix& right);

/// With the diagonal.
SparseMatrix upperTriangle(const SparseMatrix& square);

} // namespace admm
