#pragma once

#include "core/linalg/linear_solver.h"

namespace admm {

/// Factors P + Q without forming anything dense. The short rows of K enter through KᵀHK. The long ones, which
/// would fill it, stay as rows of a quasi-definite system.
std::unique_ptr<LinearSolver> makeSparseSolver(const Operator& P, const QuadraticForm& Q);

} // namespace admm
