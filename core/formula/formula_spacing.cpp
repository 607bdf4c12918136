#include "core/formula/formula_spacing.h"

#include <algorithm>

namespace admm::markup {
namespace {

constexpr std::string_view spacedOperations = "+−±∓×·∩∪∖∘⊙⊗⊕÷";
constexpr std::string_view spacingDigits = "0123456789";

bool isTypedSpace(const Node& node) {
    return node.kind == Node::Kind::space && node.text == " ";
}

void dropTypedSpaces(Nodes& nodes) {
    std::erase_if(nodes, isTypedSpace);
    for (Node& node : nodes)
        dropTypedSpaces(node.parts);
}

/// Whether a sign after this node has something on its left to act on.
bool endsOperand(const Node& node) {
    return node.kind != Node::Kind::text && node.kind != Node::Kind::newline && !node.isOneOf(relations) &&
           !node.isOneOf(spacedOperations) && !node.isOneOf("([{⟨,;:/");
}

/// Whether nodes[at] belongs to a number, as in 1,000, 3×10⁵ and 1e−6.
bool isWithinNumber(const Nodes& nodes, std::size_t at, bool isLatex) {
    if (isLatex || at == 0 || at + 1 == nodes.size() || !nodes[at + 1].isOneOf(spacingDigits))
        return false;
    if (nodes[at].isOneOf(",×"))
        return nodes[at - 1].isOneOf(spacingDigits);
    return at > 1 && nodes[at].isOneOf("+−") && nodes[at - 1].isOneOf("e") &&
           nodes[at - 2].isOneOf(spacingDigits);
}

void addSpaces(Nodes& nodes, bool isLatex) {
    Nodes spaced;
    const Node* last = nullptr; // with any scripts and spaces after it passed over
    std::string owed;
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        Node& node = nodes[i];
        if (node.isScript() || node.kind == Node::Kind::space) {
            spaced.push_back(node);
            continue;
        }
        addSpaces(node.parts, isLatex);
        const bool afterOperand = last && endsOperand(*last);
        const bool inNumber = isWithinNumber(nodes, i, isLatex);
        const bool isRelation = node.isOneOf(relations) || (isLatex && node.isOneOf(":"));
        const bool joins = !inNumber && (isRelation || (afterOperand && node.isOneOf(spacedOperations)));
        const bool isWord = isLatex && node.kind == Node::Kind::text;
        const bool endsWord = owed == "\u2009" && node.isOneOf("([{)]},;");
        std::string gap = endsWord ? "" : owed;
        if (joins)
            gap = last && last->isOneOf(":") ? "" : " ";
        else if (isWord && afterOperand)
            gap = "\u2009";
        if (last && last->kind != Node::Kind::newline && !gap.empty())
            spaced.push_back({Node::Kind::space, gap});
        owed = joins || (node.isOneOf(",;") && !inNumber) ? " " : isWord ? "\u2009" : "";
        spaced.push_back(node);
        last = &node;
    }
    nodes = std::move(spaced);
}

} // namespace

void spaceFormula(Nodes& formula, bool isLatex) {
    if (isLatex)
        dropTypedSpaces(formula);
    if (std::ranges::none_of(formula, isTypedSpace))
        addSpaces(formula, isLatex);
}

} // namespace admm::markup
