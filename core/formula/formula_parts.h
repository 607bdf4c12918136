#pragma once

#include "core/formula/markup_tree.h"

/// A formula is read as a row of glyphs. These find its brackets, clauses and terms, for those who rewrite
/// it.
namespace admm::markup {

/// Each pair of brackets, at any depth, becomes one group of its contents, with the pair as its text. What
/// has no certain partner stays a symbol.
Nodes bracketed(const Nodes& nodes);
Nodes unbracketed(const Nodes& nodes);

Node inParentheses(Nodes nodes);
bool isBracket(const Node& node);

bool isBlank(const Node& node);
/// A letter, a digit or another sign for a value.
bool isOperandSymbol(const Node& node);
/// Such as "min" and "argmax".
bool isExtremum(const Node& node);

Nodes slice(const Nodes& nodes, std::size_t begin, std::size_t end);
void cut(Nodes& nodes, std::size_t begin, std::size_t end);
void extend(Nodes& nodes, const Nodes& more);

/// The place after nodes[at] with its scripts and primes.
std::size_t pastSuffixes(const Nodes& nodes, std::size_t at);
/// The first place from `at` on that holds no space.
std::size_t pastBlanks(const Nodes& nodes, std::size_t at);

/// The stretches between some signs. There is one more of them than of the joints.
struct Stretches {
    std::vector<Nodes> between{1};
    std::vector<Nodes> joints; ///< the signs, with the spaces around them

    /// Between commas, semicolons, lines, wide spaces, implications and words such as "and".
    static Stretches clausesOf(const Nodes& nodes);
    /// Between relations.
    static Stretches sidesOf(const Nodes& nodes);

    Nodes joined() const;
};

struct SignedTerm {
    Nodes factors;
    bool isNegative = false;
    /// It is certainly a product or a quotient, so a factor's sign is that of the whole. "log 2γ" is not.
    bool isProduct = false;
};

std::vector<SignedTerm> termsOf(const Nodes& sum);

} // namespace admm::markup
