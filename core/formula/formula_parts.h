#pragma once

#include "core/formula/markup_tree.h"

#include <span>

/// A formula in a text is a row of glyphs. These find its brackets, clauses and terms.
namespace admm::markup {

using Row = std::span<const Node>;

constexpr std::string_view numerals = "0123456789.½¼¾";
/// A term of more glyphs is not taken apart, so no text can exhaust the stack.
constexpr std::size_t longestTerm = 100;

/// Each pair of brackets, at any depth, becomes one group of its contents, with the pair as its text. What
/// has no certain partner stays a symbol.
Nodes bracketed(Nodes nodes);

/// What stands before and after the parts of a node in markup.
std::pair<std::string, std::string> fencesOf(const Node& node);
/// Mathematics that parseMath reads as the same glyphs.
std::string spelled(Row row);
/// What a script holds, without spaces and quotes.
std::string scriptOf(const Node& suffix);

bool isBlank(const Node& node);
/// A letter, a digit or another sign for a value.
bool isOperandSymbol(const Node& node);
/// Such as "min" and "argmax".
bool isExtremum(const Node& node);

/// The place after row[at] with its scripts and primes.
std::size_t pastSuffixes(Row row, std::size_t at);
/// The first place from `at` on that holds no space.
std::size_t pastBlanks(Row row, std::size_t at);
Row trimmed(Row row);

/// The stretches between some signs. There is one more of them than of the joints.
struct Stretches {
    std::vector<Row> between;
    std::vector<Row> joints; ///< the signs, with the spaces around them
};

/// Between commas, semicolons, lines, wide spaces, implications and words such as "and".
Stretches clausesOf(Row row);
/// Between relations.
Stretches sidesOf(Row row);
/// Between the signs of a sum. The first is empty if a sign leads.
Stretches summandsOf(Row row);

/// Whether a term is certainly a product or a quotient, so that a factor's sign is that of the whole.
/// "log 2γ" is not.
bool isCertainProduct(Row term);
/// Whether it is one value, which a change of each term's sign negates. "max a − b" is not.
bool isCertainSum(Row row);

} // namespace admm::markup
