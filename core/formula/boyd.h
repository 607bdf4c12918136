#pragma once

#include "core/formula/expr.h"
#include "core/formula/notation.h"

/// The notations of core/formula/notation.h, as substitutions.
namespace admm::formula {

/// With −scale·γ for each γ, simplified, and with a relation for γ solved for it again. The scale is 1 or the
/// penalty.
Expr withMultiplierNegated(const Expr& a, const Expr& scale);

/// The penalty of that name as `a` has it: with the index k if it occurs so.
Expr penaltyIn(const Expr& a, const Expr& penalty);

/// `penalty` is β or H. In the scaled notation each argmin has its squares completed.
Expr inNotation(const Expr& a, Notation notation, const Expr& penalty);

} // namespace admm::formula
