#pragma once

#include "core/formula/notation.h"

/// The algebra behind core/formula/notation.h.
namespace admm::markup {

bool mentions(const Nodes& nodes, std::string_view letter);

/// The formula after γ is replaced by (−γ), or by (−Pγ) for a `penalty` P that is not empty. Where it is
/// certainly right, signs are carried out to their terms and an equation for γ is solved for it again. A
/// formula that `isPartial` goes on in the text around it.
Nodes withMultiplierNegated(const Nodes& formula, std::string_view penalty, bool isPartial = false);

} // namespace admm::markup
