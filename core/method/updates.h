#pragma once

#include "core/formula/symbols.h"

/// The lines that the methods for two blocks have in common.
namespace admm::updates {

using namespace formula::symbols;

/// u_k = argmin `objective`.
inline Expr minimizing(const Expr& u, const Expr& objective) {
    return u[k] == argmin(u, objective);
}

/// ½‖v‖² in that matrix.
inline Expr square(const Expr& v, const Expr& weight) {
    return half * squaredNorm(v, weight);
}

/// The part of the Lagrangian that x sees, with the multiplier γ_{k−1}.
inline Expr lagrangianOfX() {
    return f(x) - inner(gamma[k - 1], A * x);
}

inline Expr lagrangianOfY(const Expr& multiplier = gamma[k - 1]) {
    return g(y) - inner(multiplier, B * y);
}

/// γ_k = γ_{k−1} − weight·(Ax + By_k − b).
inline Expr multiplierStep(const Expr& weight = H, const Expr& Ax = A * x[k]) {
    return gamma[k] == gamma[k - 1] - weight * (Ax + B * y[k] - b);
}

} // namespace admm::updates
