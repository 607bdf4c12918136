#pragma once

#include "core/formula/markup_tree.h"

namespace admm::markup {

/// Puts spaces around the relations and operations of a formula, as TeX would. With `isLatex` they replace
/// those that were typed. Otherwise a formula in which any space was typed stays as it is.
void spaceFormula(Nodes& formula, bool isLatex);

} // namespace admm::markup
