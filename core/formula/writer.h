#pragma once

#include "core/formula/expr.h"

namespace admm::formula {

/// What stands between $ and $ in markup, as the tree has it.
std::string toMath(const Expr& a);

/// Markup with one text for each notation, which nothing rewrites. A long line may wrap between its terms.
/// The scaled multiplier is −γ over the `penalty`. Without one, that is H if `a` mentions it, and otherwise
/// β.
std::string toMarkup(const Expr& a);
std::string toMarkup(const Expr& a, const Expr& penalty);

} // namespace admm::formula
