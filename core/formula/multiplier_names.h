#pragma once

#include "core/formula/markup_tree.h"

/// Where γ stands for a value, and where it only names the multiplier. All take bracketed formulas
/// (core/formula/formula_parts.h).
namespace admm::markup {

/// Whether it is a γ that stands for a value.
bool isMultiplier(const Node& node);
bool holdsMultiplier(const Nodes& nodes);

/// Whether a script or prime tells one multiplier from another, as k and * do, or transposes it.
bool isLabel(const Node& suffix);
/// γ or Δγ with its labels, and nothing else.
bool isBareMultiplier(const Nodes& nodes);

/// Sets apart each γ that is a name: in a list of symbols, as an index, as the variable of an extremum, in
/// z = (x, y, γ) and in L(x, y, γ). The dual function d and a maximizer are restated for the new multiplier,
/// which is −γ over the `penalty`. A formula that `isPartial` goes on in the text around it.
void settleNames(Nodes& formula, std::string_view penalty, bool isPartial);

} // namespace admm::markup
