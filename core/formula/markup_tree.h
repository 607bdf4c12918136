#pragma once

#include <string>
#include <string_view>
#include <vector>

/// Markup (core/formula/markup.h) once it is read, for those who typeset or rewrite it.
namespace admm::markup {

struct Node {
    enum class Kind {
        text,   ///< prose, or upright words in a formula
        symbol, ///< one character of a formula, with its accents
        space,  ///< in a formula
        newline,
        formula,
        group,
        lowered, ///< a script of what stands before it
        raised,
        fraction, ///< of two groups
        root,
        emphasis,
        bold,
        choice, ///< a group for each notation; see core/formula/notation.h
    };

    Kind kind = Kind::text;
    std::string text;
    std::vector<Node> parts;

    static Node symbol(std::string_view text) { return {Kind::symbol, std::string(text)}; }
    static Node space() { return {Kind::space, " "}; }

    bool isScript() const { return kind == Kind::lowered || kind == Kind::raised; }
    /// Whether it is a symbol that `characters` holds.
    bool isOneOf(std::string_view characters) const {
        return kind == Kind::symbol && characters.find(text) != std::string_view::npos;
    }
};

using Nodes = std::vector<Node>;

constexpr std::string_view relations = "=<>≤≥≠≈≡∼≃≪≫≺≻⪯⪰∈∉⊂⊆⊃⊇→←↔⇒⇐⇔↦∝≔";

/// Accepts anything: what is left open ends with the text. Commands that it does not know go to `unknown`.
Nodes parse(std::string_view markup, std::vector<std::string>* unknown = nullptr);

/// What stands between $ and $, with the spaces that it has.
Nodes parseMath(std::string_view math);

/// With fractions and roots written along the line, as a/b and √(a + b).
Nodes flattened(const Nodes& nodes);

std::string toPlain(const Nodes& nodes);

/// The bytes of the first character.
std::size_t firstLength(std::string_view text);

} // namespace admm::markup
