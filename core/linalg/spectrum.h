#pragma once

#include "core/linalg/operator.h"

#include <string>

namespace admm {

/// An interval that holds every eigenvalue.
struct SpectrumBounds {
    double least = 0;
    double greatest = 0;
};

/// Of KᵀHK. Exact when K is small on one side. Otherwise `least` is 0 and `greatest` errs a little upward.
SpectrumBounds gramSpectrum(const Operator& K, const Operator& H);

enum class Definiteness {
    positive,
    semidefinite,
    nearlySemidefinite, ///< a negative eigenvalue within 1e-5 of the largest, as rounded data gives
    indefinite,
};

/// Unless `tellsPositive`, a positive definite matrix counts as semidefinite, which can save a factorization.
Definiteness definitenessOf(const Operator& symmetric, bool tellsPositive = true);

/// The matrix with rounding in its symmetry averaged away. Throws an InputError if it is not symmetric.
Operator symmetrized(const Operator& square, const std::string& where);

bool hasIndependentColumns(const Operator& A);

} // namespace admm
