#pragma once

#include "core/problem/problem.h"

namespace admm {

/// Scaling a problem's data is the same as running it unscaled in diagonal metrics. These are the metrics
/// that stand for the identity once [P, Aᵀ; A, 0] has rows and columns of equal size (Ruiz), and the cost
/// size 1. P is the Hessian of f, if that is a quadratic.
struct Equilibration {
    Vector H;
    Vector R;
    Vector S;

    explicit Equilibration(const Problem& problem);
};

} // namespace admm
