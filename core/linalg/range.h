#pragma once

#include "core/linalg/hessian.h"
#include "core/linalg/quadratic_form.h"

namespace admm {

/// Whether conjugate gradients find a u that leaves no entry of v − (P + Q)u above the tolerance. They even
/// out the columns, so the answer does not hang on their units.
bool isInRange(const Hessian& P, const QuadraticForm& Q, const Vector& v, double tolerance);

} // namespace admm
