#pragma once

#include "core/study/step_jacobian.h"

#include <complex>

namespace admm {

using Eigenvalues = std::vector<std::complex<double>>;

/// From the whole matrix, which takes a product for each column. Throws as its products do.
Eigenvalues allEigenvalues(StepJacobian& J);
/// The few of greatest modulus, by Arnoldi's method. Throws NoSingleRate if that does not find them.
Eigenvalues leadingEigenvalues(StepJacobian& J);

} // namespace admm
