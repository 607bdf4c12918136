#pragma once

#include "core/linalg/linear_solver.h"

namespace admm {

/// For P = p·I, where K is Operator::differences and H̄ and R̄ are multiples of I. The cosine transform makes
/// P + Q diagonal for all coefficients, so new ones cost nothing.
std::unique_ptr<LinearSolver> makeCosineSolver(double p, const QuadraticForm& Q);

} // namespace admm
