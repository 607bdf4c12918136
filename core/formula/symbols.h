#pragma once

#include "core/formula/expr.h"

/// The paper's symbols. After `using namespace formula::symbols` in a function, an update reads as on paper:
///     gamma[k] == gamma[k - 1] - theta * H * (A * x[k] + B * y[k] - b)
namespace admm::formula::symbols {

using namespace formula;

inline constexpr Iteration k;
inline const Expr x = symbol("x"), y = symbol("y"), gamma = symbol("γ"), z = symbol("z");
inline const Expr f = scalar("f"), g = scalar("g");
inline const Expr A = symbol("A"), B = symbol("B"), b = symbol("b");
inline const Expr H = symbol("H"), R = symbol("R"), S = symbol("S"), I = identity();
inline const Expr alpha = scalar("α"), beta = scalar("β"), theta = scalar("θ"), tau = scalar("τ");
inline const Expr half({.text = "½", .value = 0.5});

} // namespace admm::formula::symbols
