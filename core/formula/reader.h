#pragma once

#include "core/formula/expr.h"
#include "core/formula/markup_tree.h"

namespace admm::formula {

/// Somebody's formula as a tree, for γ to be replaced by −scale·γ. Only what leads to a γ that stands for a
/// value is taken apart, and only where its meaning is certain. The rest stays glyphs, and so does a γ that
/// names the multiplier. The dual function d and a maximizer are restated for the new multiplier. A formula
/// that `isPartial` goes on in the text around it.
Expr readFormula(const markup::Nodes& nodes, const Expr& scale, bool isPartial);

} // namespace admm::formula
