#include "core/formula/notation.h"

#include "core/base/text.h"
#include "core/formula/boyd.h"
#include "core/formula/latex_symbols.h"
#include "core/formula/reader.h"
#include "core/formula/writer.h"

#include <algorithm>

namespace admm {
namespace markup {
namespace {

/// Two quantities must not end up with one letter.
std::string_view unusedLetter(const Nodes& text, std::initializer_list<std::string_view> letters) {
    const auto* unused =
        std::ranges::find_if(letters, [&](std::string_view letter) { return !mentions(text, letter); });
    return unused == letters.end() ? *(unused - 1) : *unused;
}

void renameSymbols(Nodes& nodes, const NewLetters& letters) {
    for (Node& node : nodes)
        if (node.kind == Node::Kind::symbol)
            node.text = letters.renamed(node.text);
        else if (node.kind != Node::Kind::choice)
            renameSymbols(node.parts, letters);
}

/// Whether the formula at that place goes on before or after it, as in "$γ$ = 2" and "$γ = a$ $+ b$".
bool goesOn(const Nodes& nodes, std::size_t at, bool after) {
    if (after ? at + 1 == nodes.size() : at == 0)
        return false;
    const std::size_t beside = after ? at + 1 : at - 1;
    if (nodes[beside].kind != Node::Kind::text)
        return nodes[beside].kind == Node::Kind::formula;
    const std::string& text = nodes[beside].text;
    std::size_t place = after ? text.find_first_not_of(' ') : text.find_last_not_of(' ');
    if (place == std::string::npos)
        return goesOn(nodes, beside, after);
    while (place > 0 && continuesCharacter(text[place]))
        --place;
    const Node sign = Node::symbol(text.substr(place, firstLength(std::string_view(text).substr(place))));
    return sign.isOneOf(relations) || sign.isOneOf("+−×");
}

void tighten(Nodes& nodes, bool isScript) {
    std::erase_if(nodes, [isScript](const Node& node) {
        return isScript && node.kind == Node::Kind::space && node.text == " ";
    });
    for (Node& node : nodes)
        tighten(node.parts, isScript || node.isScript());
}

void negateMultiplier(Nodes& glyphs, const formula::Expr& scale, bool isPartial) {
    const formula::Expr read = formula::readFormula(glyphs, scale, isPartial);
    const std::string math = toMath(withMultiplierNegated(read, penaltyIn(read, scale)));
    glyphs = parseMath(math.substr(math.starts_with(' ') ? 1 : 0));
    tighten(glyphs, false);
}

void translateFormulas(Nodes& nodes, const formula::Expr& penalty, const NewLetters& letters) {
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        Node& node = nodes[i];
        if (node.kind == Node::Kind::formula) {
            // A formula that relates u to γ would be left saying u = u.
            const bool isScaled = letters.isScaled && !mentions(node.parts, "u");
            if (mentions(node.parts, "γ"))
                negateMultiplier(node.parts, isScaled ? penalty : 1,
                                 goesOn(nodes, i, false) || goesOn(nodes, i, true));
            renameSymbols(node.parts, {isScaled, letters.iterate, letters.tolerance});
        } else if (node.kind != Node::Kind::choice) {
            translateFormulas(node.parts, penalty, letters);
        }
    }
}

void makeChoices(Nodes& nodes, Notation notation) {
    for (Node& node : nodes) {
        if (node.kind == Node::Kind::choice) {
            Nodes chosen;
            if (!node.parts.empty())
                chosen = std::move(node.parts[std::min(std::size_t(notation), node.parts.size() - 1)].parts);
            node = {Node::Kind::group, {}, std::move(chosen)};
        }
        makeChoices(node.parts, notation);
    }
}

} // namespace

bool isLetter(const Node& node, std::string_view letter) {
    constexpr std::size_t boldLength = 4;
    return node.kind == Node::Kind::symbol &&
           (node.text.starts_with(letter) ||
            (firstLength(node.text) == boldLength && node.text.starts_with(inAlphabet("mathbf", letter))));
}

bool mentions(std::span<const Node> nodes, std::string_view letter) {
    return std::ranges::any_of(nodes, [letter](const Node& node) {
        return isLetter(node, letter) || (node.kind != Node::Kind::choice && mentions(node.parts, letter));
    });
}

std::string NewLetters::renamed(std::string symbol) const {
    const Node node = Node::symbol(symbol);
    for (const auto& [from, to] : {std::pair<std::string_view, std::string_view>{"y", "z"},
                                   {"γ", isScaled ? "u" : "y"},
                                   {"β", "ρ"},
                                   {"z", iterate},
                                   {"ρ", tolerance}})
        if (isLetter(node, from))
            return symbol.replace(0, firstLength(symbol),
                                  symbol.starts_with(from) ? std::string(to) : inAlphabet("mathbf", to));
    return symbol;
}

Nodes inNotation(std::string_view markup, Notation notation) {
    Nodes nodes = parse(markup);
    if (notation != Notation::paper)
        translateFormulas(nodes, mentions(nodes, "H") ? formula::symbol("H") : formula::scalar("β"),
                          {notation == Notation::scaled, unusedLetter(nodes, {"ζ", "ξ", "χ", "Ξ"}),
                           unusedLetter(nodes, {"ω", "κ", "ψ", "Ψ"})});
    makeChoices(nodes, notation);
    return nodes;
}

std::string byNotation(const std::string& paper, const std::string& boyd, const std::string& scaled) {
    return "\\notation{" + paper + "}{" + boyd + "}{" + scaled + "}";
}

} // namespace markup

Notation notationNamed(std::string_view name) {
    const auto* found = std::ranges::find(notationNames, name);
    return static_cast<Notation>(found == notationNames.end() ? 0 : found - notationNames.begin());
}

} // namespace admm
