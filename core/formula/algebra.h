#pragma once

#include "core/formula/expr.h"

#include <functional>

namespace admm::formula {

/// Each node for which `replacement` returns something gives way to that, from the top down.
Expr replaced(const Expr& a, const std::function<std::optional<Expr>(const Expr&)>& replacement);

/// What is replaced, and by what. H does not stand for H[k].
using Substitution = std::vector<std::pair<Expr, Expr>>;
/// All at once. It does not simplify.
Expr substituted(const Expr& a, const Substitution& values);
/// With that number for k.
Expr atIteration(const Expr& a, int k);

/// Of the same value, without zeros, ones, identities and factors that cancel. Scalars lead their products,
/// and signs their terms. Nothing is multiplied out, and terms keep their order.
Expr simplified(const Expr& a);

/// The updates of a method, substituted and simplified. A definition that is no longer a sum is written out
/// in the lines after it, and has no line of its own.
std::vector<Expr> specialized(const std::vector<Expr>& updates, Substitution values);

} // namespace admm::formula
