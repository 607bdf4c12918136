#pragma once

#include "core/formula/formula_parts.h"

#include <set>

namespace admm::markup {

bool hasGamma(Row row);

/// Where in one bracketed formula γ stands for a value, and where it only names the multiplier.
class MultiplierNames {
public:
    explicit MultiplierNames(Row formula);

    /// Whether a suffix tells one multiplier from another, as k and * do.
    bool isLabel(const Node& suffix) const;
    /// γ or Δγ with its labels, and nothing else.
    bool isBare(Row row) const;
    /// Such as "γ", "x, γ" and "(x, y, γ)".
    bool listsSymbols(Row row) const;
    /// Whether it is z = (x, y, γ), with any labels.
    bool definesIterate(Row row) const;
    /// The place of the brackets after a dual function, its gradient or a Lagrangian at that place, or 0.
    std::size_t dualArguments(Row row, std::size_t at) const;

private:
    bool hasPlainDuals(Row row) const;

    std::set<std::string> iterations_; ///< the superscripts that count them
    bool restatesDuals_ = true;
};

} // namespace admm::markup
