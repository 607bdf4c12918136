#pragma once

#include "core/formula/markup_tree.h"

#include <array>
#include <span>

namespace admm {

/// Markup is written in the paper's symbols, and can be shown in those of Boyd et al. (2011). There the
/// paper's y is z and β is ρ, and the multiplier is y = −γ, or u = −H⁻¹γ once it is scaled.
enum class Notation { paper, boyd, scaled };
/// In that order.
inline constexpr std::array notationNames{"paper", "boyd", "scaled"};

/// `paper` for an unknown name.
Notation notationNamed(std::string_view name);

namespace markup {

/// The letters of Boyd's notations.
struct NewLetters {
    bool isScaled = false;
    std::string_view iterate = "ζ";   ///< for the paper's z
    std::string_view tolerance = "ω"; ///< for the paper's ρ

    /// Of a symbol with its accents.
    std::string renamed(std::string symbol) const;
};

/// Whether it is that letter, with or without accents, and bold or not.
bool isLetter(const Node& node, std::string_view letter);
bool mentions(std::span<const Node> nodes, std::string_view letter);

/// An equation stays true, so its signs change. A formula that is only the multiplier's symbol names it, and
/// gets no sign. The paper's z and ρ give way to ζ and ω.
///
/// \notation{paper}{Boyd}{scaled} says what to show in each notation, and is not rewritten. The last
/// argument that is given serves for those that are left out.
Nodes inNotation(std::string_view markup, Notation notation);

/// That command, for markup that cannot be rewritten symbol by symbol.
std::string byNotation(const std::string& paper, const std::string& boyd, const std::string& scaled);

} // namespace markup
} // namespace admm
