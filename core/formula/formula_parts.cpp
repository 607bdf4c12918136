#include "core/formula/formula_parts.h"

#include "core/formula/latex_symbols.h"

#include <algorithm>
#include <array>

namespace admm::markup {
namespace {

bool isDigitSymbol(const Node& node) {
    return node.isOneOf("0123456789");
}

bool isSmallLatin(const Node& node) {
    return node.kind == Node::Kind::symbol && node.text.size() == 1 && node.text[0] >= 'a' &&
           node.text[0] <= 'z';
}

bool closesOperand(const Node& node) {
    return node.kind == Node::Kind::symbol ? isOperandSymbol(node) || node.isOneOf("′!")
                                           : node.kind != Node::Kind::text;
}

/// The last node that is no space, if any.
const Node* lastSolid(const Nodes& nodes, std::size_t before) {
    while (before > 0 && isBlank(nodes[before - 1]))
        --before;
    return before == 0 ? nullptr : &nodes[before - 1];
}

/// In |2|γ| − 1| the second bar may open or close.
bool mayOpenAnother(const Nodes& nodes, std::size_t bar) {
    const std::size_t next = pastBlanks(nodes, bar + 1);
    return next < nodes.size() && !nodes[next].isScript() &&
           (nodes[next].kind != Node::Kind::symbol || isOperandSymbol(nodes[next]) ||
            nodes[next].isOneOf("([{⟨⌊⌈√")) &&
           std::any_of(nodes.begin() + std::ptrdiff_t(next), nodes.end(),
                       [&](const Node& node) { return node.isOneOf(nodes[bar].text); });
}

/// Pairs either the bars or the other brackets, along one row.
Nodes paired(const Nodes& nodes, bool ofBars) {
    constexpr std::size_t deepestPair = 24;
    std::vector<Nodes> open(1);
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        const Node& node = nodes[i];
        const bool isBar = ofBars && node.isOneOf("‖|");
        const Node* last = lastSolid(open.back(), open.back().size());
        const bool closes =
            open.size() > 1 && (isBar ? open.back()[0].text == node.text && closesOperand(*last)
                                      : !ofBars && node.isOneOf(")]}⟩⌋⌉"));
        const bool evaluates = isBar && !closes && i + 1 < nodes.size() && nodes[i + 1].isScript();
        if (evaluates || (isBar && closes && mayOpenAnother(nodes, i)) || open.size() > deepestPair)
            return nodes;
        if (closes) {
            Node pair{Node::Kind::group, open.back()[0].text + node.text,
                      slice(open.back(), 1, open.back().size())};
            open.pop_back();
            open.back().push_back(std::move(pair));
        } else if (isBar || (!ofBars && node.isOneOf("([{⟨⌊⌈"))) {
            open.push_back({node});
        } else {
            open.back().push_back(node);
        }
    }
    return open.size() == 1 ? open[0] : nodes;
}

void pairWithin(Nodes& nodes, bool ofBars) {
    for (Node& node : nodes)
        if (node.kind != Node::Kind::choice)
            pairWithin(node.parts, ofBars);
    nodes = paired(nodes, ofBars);
}

bool partsClauses(const Nodes& nodes, std::size_t at) {
    static constexpr std::array connectives{"and", "or", "if", "for", "when", "where", "with"};
    const Node& node = nodes[at];
    if (node.kind == Node::Kind::text) {
        std::string word = node.text;
        std::erase(word, ' ');
        return std::ranges::count(connectives, word) > 0;
    }
    const bool isInNumber =
        at > 0 && at + 1 < nodes.size() && isDigitSymbol(nodes[at - 1]) && isDigitSymbol(nodes[at + 1]);
    return (node.isOneOf(",") && !isInNumber) || node.isOneOf(";⇒⇐⇔") || node.kind == Node::Kind::newline ||
           (isBlank(node) && node.text.starts_with("\u2003"));
}

Stretches stretchesBetween(const Nodes& nodes, bool (*separates)(const Nodes&, std::size_t)) {
    Stretches all;
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        Nodes& stretch = all.between.back();
        const bool isJoint = separates(nodes, i);
        if (stretch.empty() && !all.joints.empty() && (isJoint || isBlank(nodes[i]))) {
            all.joints.back().push_back(nodes[i]);
        } else if (isJoint) {
            Nodes& joint = all.joints.emplace_back(1, nodes[i]);
            for (; !stretch.empty() && isBlank(stretch.back()); stretch.pop_back())
                joint.insert(joint.begin(), stretch.back());
            all.between.emplace_back();
        } else {
            stretch.push_back(nodes[i]);
        }
    }
    return all;
}

/// Whether the word at that place is a function whose brackets show where its argument ends.
bool isClosedCall(const Nodes& nodes, std::size_t at) {
    const std::size_t next = pastBlanks(nodes, pastSuffixes(nodes, at));
    if (nodes[at].text.find_first_of(" \\") != std::string::npos || next == nodes.size() ||
        !isBracket(nodes[next]))
        return false;
    return !isExtremum(nodes[at]) ||
           (!nodes[at + 1].isScript() && !Stretches::clausesOf(nodes[next].parts).joints.empty());
}

/// Whether a sign after these factors begins another term. After "max_x" or "x/" it does not.
bool endsTerm(const Nodes& factors) {
    const auto base = std::find_if(factors.rbegin(), factors.rend(),
                                   [](const Node& node) { return !isBlank(node) && !node.isScript(); });
    return base == factors.rend() || closesOperand(*base);
}

bool isCertainProduct(const Nodes& nodes) {
    for (std::size_t i = 0; i < nodes.size(); i = pastSuffixes(nodes, i)) {
        const Node& node = nodes[i];
        // Letters side by side may spell a function.
        if (isSmallLatin(node) && i > 0 && isSmallLatin(nodes[i - 1]))
            return false;
        if (node.kind == Node::Kind::text && !isClosedCall(nodes, i))
            return false;
        if (node.kind == Node::Kind::symbol && !isOperandSymbol(node) && !node.isOneOf("·×/∇∂"))
            return false;
    }
    return !nodes.empty() && endsTerm(nodes);
}

/// Whether the sign at that place belongs to a number such as 1e−6.
bool signsExponent(const Nodes& nodes, std::size_t at) {
    const Node* last = lastSolid(nodes, at);
    const std::size_t next = pastBlanks(nodes, at + 1);
    return last && last != nodes.data() && last->isOneOf("eE") && (last - 1)->isOneOf("0123456789.") &&
           next < nodes.size() && isDigitSymbol(nodes[next]);
}

} // namespace

Nodes bracketed(const Nodes& nodes) {
    Nodes grouped = nodes;
    pairWithin(grouped, false);
    pairWithin(grouped, true);
    return grouped;
}

Nodes unbracketed(const Nodes& nodes) {
    Nodes row;
    for (const Node& node : nodes) {
        if (!isBracket(node)) {
            row.push_back({node.kind, node.text, unbracketed(node.parts)});
            continue;
        }
        const std::size_t length = firstLength(node.text);
        row.push_back(Node::symbol(node.text.substr(0, length)));
        extend(row, unbracketed(node.parts));
        row.push_back(Node::symbol(node.text.substr(length)));
    }
    return row;
}

Node inParentheses(Nodes nodes) {
    return {Node::Kind::group, "()", std::move(nodes)};
}

bool isBracket(const Node& node) {
    return node.kind == Node::Kind::group && !node.text.empty();
}

bool isBlank(const Node& node) {
    return node.kind == Node::Kind::space;
}

bool isOperandSymbol(const Node& node) {
    const char32_t code = node.kind == Node::Kind::symbol ? firstCodePoint(node.text) : 0;
    const auto within = [code](char32_t first, char32_t last) { return code >= first && code <= last; };
    // Π is a product or a projection.
    return within('a', 'z') || within('A', 'Z') || (within(U'Α', U'ϵ') && code != U'Π') ||
           within(U'ℂ', U'ℳ') || within(0x1D400, 0x1D7FF) || node.isOneOf("0123456789.½¼¾∞");
}

bool isExtremum(const Node& node) {
    return node.kind == Node::Kind::text &&
           (node.text.find("min") != std::string::npos || node.text.find("max") != std::string::npos ||
            node.text.ends_with("sup") || node.text.ends_with("inf") || node.text == "arg");
}

Nodes slice(const Nodes& nodes, std::size_t begin, std::size_t end) {
    return {nodes.begin() + std::ptrdiff_t(begin), nodes.begin() + std::ptrdiff_t(end)};
}

void cut(Nodes& nodes, std::size_t begin, std::size_t end) {
    nodes.erase(nodes.begin() + std::ptrdiff_t(begin), nodes.begin() + std::ptrdiff_t(end));
}

void extend(Nodes& nodes, const Nodes& more) {
    nodes.insert(nodes.end(), more.begin(), more.end());
}

std::size_t pastSuffixes(const Nodes& nodes, std::size_t at) {
    while (++at < nodes.size() && (nodes[at].isScript() || nodes[at].isOneOf("′"))) {
    }
    return at;
}

std::size_t pastBlanks(const Nodes& nodes, std::size_t at) {
    while (at < nodes.size() && isBlank(nodes[at]))
        ++at;
    return at;
}

Stretches Stretches::clausesOf(const Nodes& nodes) {
    return stretchesBetween(nodes, partsClauses);
}

Stretches Stretches::sidesOf(const Nodes& nodes) {
    return stretchesBetween(nodes,
                            [](const Nodes& row, std::size_t at) { return row[at].isOneOf(relations); });
}

Nodes Stretches::joined() const {
    Nodes nodes = between[0];
    for (std::size_t i = 0; i < joints.size(); ++i) {
        extend(nodes, joints[i]);
        extend(nodes, between[i + 1]);
    }
    return nodes;
}

std::vector<SignedTerm> termsOf(const Nodes& sum) {
    std::vector<SignedTerm> terms(1);
    for (std::size_t i = 0; i < sum.size(); ++i) {
        SignedTerm& term = terms.back();
        const bool isSign = sum[i].isOneOf("+−");
        if (isSign && term.factors.empty())
            term.isNegative = term.isNegative != (sum[i].text == "−");
        else if (isSign && endsTerm(term.factors) && !signsExponent(sum, i))
            terms.push_back({.isNegative = sum[i].text == "−"});
        else if (!isBlank(sum[i]) || !term.factors.empty())
            term.factors.push_back(sum[i]);
    }
    for (SignedTerm& term : terms) {
        while (!term.factors.empty() && isBlank(term.factors.back()))
            term.factors.pop_back();
        term.isProduct = isCertainProduct(term.factors);
    }
    return terms;
}

} // namespace admm::markup
