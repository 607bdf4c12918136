#include "core/formula/multiplier_names.h"

#include "core/formula/formula_parts.h"
#include "core/formula/multiplier_signs.h"

#include <algorithm>
#include <set>

namespace admm::markup {
namespace {

/// The text of a superscript that counts iterations.
constexpr std::string_view iterationMark = "iteration";

/// A name has a part, which no other symbol has and nothing shows.
void markAsNames(Nodes& nodes) {
    for (Node& node : nodes)
        if (isMultiplier(node))
            node.parts = {{Node::Kind::text}};
        else if (isBracket(node))
            markAsNames(node.parts);
}

bool isOneSymbol(const Nodes& nodes) {
    return holdsMultiplier(nodes)
               ? isBareMultiplier(nodes)
               : !nodes.empty() && isOperandSymbol(nodes[0]) && pastSuffixes(nodes, 0) == nodes.size();
}

/// Such as "γ", "x, γ" and "(x, y, γ)".
bool listsSymbols(const Nodes& nodes) {
    const Stretches entries =
        Stretches::clausesOf(nodes.size() == 1 && nodes[0].text == "()" ? nodes[0].parts : nodes);
    return std::ranges::all_of(entries.between, [](const Nodes& entry) {
        return entry.empty() || (isOneSymbol(entry) && !entry[0].isOneOf("0123456789"));
    });
}

/// Whether it is z = (x, y, γ), with any labels.
bool definesIterate(const Nodes& formula) {
    const std::vector<Nodes> sides = Stretches::sidesOf(formula).between;
    if (sides.size() != 2 || !isOneSymbol(sides[0]) || !isLetter(sides[0][0], "z") || sides[1].size() != 1)
        return false;
    const std::vector<Nodes> entries = Stretches::clausesOf(sides[1][0].parts).between;
    return listsSymbols(sides[1]) && entries.size() == 3 && mentions(entries[0], "x") &&
           mentions(entries[1], "y");
}

/// Calls `visit` with each row of a formula and each place in it, the inner rows first.
template <class Visit>
void visitPlaces(Nodes& nodes, const Visit& visit) {
    for (Node& node : nodes)
        if (node.kind != Node::Kind::choice)
            visitPlaces(node.parts, visit);
    // From the end, so that a visit may rewrite the row from its place on.
    for (std::size_t at = nodes.size(); at-- > 0;)
        visit(nodes, at);
}

/// γ^k may be a power, but not where every γ has such a superscript and they differ, as in an update.
void markIterations(Nodes& formula) {
    std::set<std::string> seen;
    std::vector<Node*> scripts;
    visitPlaces(formula, [&](Nodes& row, std::size_t at) {
        if (!isMultiplier(row[at]))
            return;
        const bool isRaised = at + 1 < row.size() && row[at + 1].kind == Node::Kind::raised;
        std::string script = isRaised ? toPlain(row[at + 1].parts) : "";
        std::erase(script, ' ');
        const bool counts = script == "k" || script == "k+1" || script == "k−1";
        if (counts)
            scripts.push_back(&row[at + 1]);
        if (script != "*" && script != "⋆")
            seen.insert(counts ? script : "");
    });
    if (seen.size() > 1 && !seen.contains(""))
        for (Node* script : scripts)
            script->text = iterationMark;
}

/// The brackets after a d or L at that place, if any.
Node* dualArguments(Nodes& row, std::size_t at) {
    const std::size_t next = pastSuffixes(row, at);
    return row[at].isOneOf("dLℒ") && next < row.size() && row[next].text == "()" ? &row[next] : nullptr;
}

/// Whether each d(…) and L(…) is that of a bare multiplier. If not, the letters keep their meaning.
bool hasPlainDuals(Nodes& formula) {
    bool arePlain = true;
    visitPlaces(formula, [&](Nodes& row, std::size_t at) {
        if (const Node* arguments = dualArguments(row, at)) {
            const std::vector<Nodes> entries = Stretches::clausesOf(arguments->parts).between;
            arePlain = arePlain && isBareMultiplier(entries.back()) &&
                       row[at].isOneOf("d") == (entries.size() == 1) &&
                       std::ranges::count_if(entries, holdsMultiplier) == 1;
        }
        arePlain = arePlain && !row[at].isOneOf("∂");
    });
    return arePlain;
}

/// Puts a minus and `factor` before a part of the row, with brackets unless that part is a whole side.
void negatePart(Nodes& row, std::size_t begin, std::size_t end, std::string_view factor) {
    Nodes part{Node::symbol("−")};
    if (!factor.empty())
        extend(part, {Node::symbol(factor), Node::space()});
    extend(part, slice(row, begin, end));
    const std::size_t next = pastBlanks(row, end);
    if (!Stretches::sidesOf(slice(row, 0, begin)).between.back().empty() ||
        (next < row.size() && !row[next].isOneOf(relations)))
        part = {inParentheses(part)};
    cut(row, begin, end);
    row.insert(row.begin() + std::ptrdiff_t(begin), part.begin(), part.end());
}

/// The new d takes −γ, so its derivative has the other sign.
void restateDual(Nodes& row, std::size_t at) {
    const bool isGradient = row[at].isOneOf("∇") && at + 1 < row.size();
    const std::size_t letter = isGradient ? at + 1 : at;
    Node* arguments = dualArguments(row, letter);
    if (!arguments || (!isGradient && at > 0 && row[at - 1].isOneOf("∇")))
        return;
    if (!row[letter].isOneOf("d"))
        return markAsNames(arguments->parts);
    arguments->parts.insert(arguments->parts.begin(), Node::symbol("−"));
    const std::size_t end = pastSuffixes(row, letter);
    const auto primes = std::ranges::count(slice(row, letter, end), "′", &Node::text);
    if (isGradient != (primes % 2 == 1))
        negatePart(row, at, end + 1, "");
}

/// The place after a word such as "max", or "arg max", with its scripts.
std::size_t pastExtremum(const Nodes& row, std::size_t at) {
    while (at < row.size() && (isExtremum(row[at]) || row[at].isScript() || isBlank(row[at])))
        ++at;
    return at;
}

/// For the "arg" at that place. A maximizer over the new multiplier is not one over γ.
void restateMaximizer(Nodes& row, std::size_t at, std::string_view penalty) {
    const std::size_t body = pastExtremum(row, at);
    const Nodes clause = Stretches::clausesOf(slice(row, body, row.size())).between[0];
    const Nodes rest = Stretches::sidesOf(clause).between[0];
    bool isOverMultiplier = mentions(rest, "γ") && (isBareMultiplier(Stretches::sidesOf(row).between[0]) ||
                                                    (!mentions(rest, "x") && !mentions(rest, "y")));
    for (std::size_t i = at; i < body; ++i) {
        if (row[i].kind != Node::Kind::lowered)
            continue;
        const Nodes below = unbracketed(row[i].parts);
        const auto variable = std::ranges::find_if(
            below, [](const Node& node) { return isOperandSymbol(node) && !node.isOneOf("0123456789."); });
        isOverMultiplier = variable != below.end() && isMultiplier(*variable) &&
                           Stretches::clausesOf(row[i].parts).joints.empty();
        if (isBareMultiplier(row[i].parts))
            markAsNames(row[i].parts);
    }
    if (isOverMultiplier)
        negatePart(row, at, body + rest.size(), penalty);
}

/// As in r_γ and max_γ, but not in ∇_γ or log_γ.
void markIndices(Nodes& row, std::size_t at) {
    const Node* before = at > 1 && isBlank(row[at - 1]) ? &row[at - 2] : at > 0 ? &row[at - 1] : nullptr;
    const bool isOfMaximizer = row[at].text.starts_with("arg") || (before && before->text == "arg");
    if (!isOperandSymbol(row[at]) && (!isExtremum(row[at]) || isOfMaximizer))
        return;
    for (std::size_t i = at + 1; i < pastSuffixes(row, at); ++i)
        if (row[i].kind == Node::Kind::lowered && listsSymbols(row[i].parts))
            markAsNames(row[i].parts);
}

} // namespace

bool isMultiplier(const Node& node) {
    return isLetter(node, "γ") && node.parts.empty();
}

bool holdsMultiplier(const Nodes& nodes) {
    return std::ranges::any_of(nodes, [](const Node& node) {
        return isMultiplier(node) || (node.kind != Node::Kind::choice && holdsMultiplier(node.parts));
    });
}

bool isLabel(const Node& suffix) {
    if (!suffix.isScript() || suffix.text == iterationMark)
        return true;
    const std::string text = toPlain(unbracketed(suffix.parts));
    if (suffix.kind == Node::Kind::raised)
        return text == "*" || text == "⋆" || text == "T" || text == "⊤" || text == "′" ||
               (text.starts_with("(k") && suffix.parts.size() == 1);
    // γ_+ is a positive part, and γ_max a largest value.
    return text != "+" && text != "−" && !isExtremum({Node::Kind::text, text}) &&
           !holdsMultiplier(suffix.parts);
}

bool isBareMultiplier(const Nodes& nodes) {
    const std::size_t at = !nodes.empty() && nodes[0].isOneOf("Δ") ? 1 : 0;
    return at < nodes.size() && isMultiplier(nodes[at]) && pastSuffixes(nodes, at) == nodes.size() &&
           std::ranges::all_of(slice(nodes, at + 1, nodes.size()), isLabel);
}

void settleNames(Nodes& formula, std::string_view penalty, bool isPartial) {
    if (!isPartial && (listsSymbols(formula) || definesIterate(formula)))
        return markAsNames(formula);
    markIterations(formula);
    visitPlaces(formula, markIndices);
    visitPlaces(formula, [penalty](Nodes& row, std::size_t at) {
        if (isExtremum(row[at]) && row[at].text.starts_with("arg"))
            restateMaximizer(row, at, penalty);
    });
    if (hasPlainDuals(formula))
        visitPlaces(formula, restateDual);
}

} // namespace admm::markup
