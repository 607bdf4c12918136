#pragma once

#include <Eigen/Core>
#include <Eigen/SparseCore>

#include <utility>

namespace admm {

using Index = Eigen::Index;
using Vector = Eigen::VectorXd;
using Matrix = Eigen::MatrixXd;
using SparseMatrix = Eigen::SparseMatrix<double>;

} // namespace admm
