#include "core/formula/multiplier_names.h"

#include "core/formula/notation.h"

#include <algorithm>

namespace admm::markup {
namespace {

bool isOneSymbol(Row row) {
    row = row.subspan(row.size() > 1 && row[0].isOneOf("Δ") && isLetter(row[1], "γ") ? 1 : 0);
    return !row.empty() && isOperandSymbol(row[0]) && !row[0].isOneOf(numerals) &&
           pastSuffixes(row, 0) == row.size();
}

/// Adds what is raised on each γ, other than a star.
void collectRaised(Row row, std::set<std::string>& seen) {
    for (std::size_t at = 0; at < row.size(); ++at) {
        collectRaised(row[at].parts, seen);
        if (isLetter(row[at], "γ"))
            seen.insert(at + 1 < row.size() && row[at + 1].kind == Node::Kind::raised ? scriptOf(row[at + 1])
                                                                                      : "");
    }
    std::erase_if(seen, [](const std::string& script) { return script == "*" || script == "⋆"; });
}

} // namespace

bool hasGamma(Row row) {
    return mentions(row, "γ");
}

MultiplierNames::MultiplierNames(Row formula) {
    // γ^k may be a power, but not where every γ has such a superscript and they differ, as in an update.
    collectRaised(formula, iterations_);
    if (iterations_.size() < 2 ||
        !std::ranges::includes(std::set<std::string>{"k", "k+1", "k−1"}, iterations_))
        iterations_.clear();
    restatesDuals_ = hasPlainDuals(formula);
}

bool MultiplierNames::isLabel(const Node& suffix) const {
    const std::string text = scriptOf(suffix);
    if (suffix.kind == Node::Kind::raised)
        return text == "*" || text == "⋆" || iterations_.contains(text) ||
               (text.starts_with("(k") && suffix.parts.size() == 1);
    // γ_+ is a positive part, and γ_max a largest value.
    return text != "+" && text != "−" && !isExtremum({Node::Kind::text, text}) && !hasGamma(suffix.parts);
}

bool MultiplierNames::isBare(Row row) const {
    return isOneSymbol(row) &&
           std::ranges::any_of(row, [](const Node& node) { return isLetter(node, "γ"); }) &&
           std::ranges::all_of(row, [&](const Node& node) { return !node.isScript() || isLabel(node); });
}

bool MultiplierNames::listsSymbols(Row row) const {
    return std::ranges::all_of(
        clausesOf(row.size() == 1 && row[0].text == "()" ? row[0].parts : row).between, [this](Row entry) {
            return entry.empty() || (hasGamma(entry) ? isBare(entry) : isOneSymbol(entry));
        });
}

bool MultiplierNames::definesIterate(Row row) const {
    const std::vector<Row> sides = sidesOf(row).between;
    if (sides.size() != 2 || !isOneSymbol(sides[0]) || !isLetter(sides[0][0], "z") || sides[1].size() != 1)
        return false;
    const std::vector<Row> entries = clausesOf(sides[1][0].parts).between;
    return listsSymbols(sides[1]) && entries.size() == 3 && mentions(entries[0], "x") &&
           mentions(entries[1], "y");
}

std::size_t MultiplierNames::dualArguments(Row row, std::size_t at) const {
    at += row[at].isOneOf("∇") && at + 1 < row.size() && row[at + 1].isOneOf("d") ? 1 : 0;
    const std::size_t next = pastSuffixes(row, at);
    return restatesDuals_ && row[at].isOneOf("dLℒ") && next < row.size() && row[next].text == "()" ? next : 0;
}

/// Whether each d(…) and L(…) is that of a bare multiplier. If not, the letters keep their meaning.
bool MultiplierNames::hasPlainDuals(Row row) const {
    for (std::size_t at = 0; at < row.size(); ++at) {
        if (row[at].isOneOf("∂") || !hasPlainDuals(row[at].parts))
            return false;
        if (const std::size_t arguments = dualArguments(row, at)) {
            const std::vector<Row> entries = clausesOf(row[arguments].parts).between;
            if (!isBare(entries.back()) || row[at].isOneOf("∇d") != (entries.size() == 1) ||
                std::ranges::count_if(entries, hasGamma) != 1)
                return false;
        }
    }
    return true;
}

} // namespace admm::markup
