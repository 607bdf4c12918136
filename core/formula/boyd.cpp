#include "core/formula/boyd.h"

#include "core/formula/algebra.h"
#include "core/formula/objective.h"

#include <algorithm>

namespace admm::formula {
namespace {

bool isMultiplier(const Expr& a) {
    return a.is(Op::symbol) &&
           markup::isLetter(markup::Node::symbol(a->text.substr(a->text.starts_with("Δ") ? 2 : 0)), "γ");
}

bool holdsMultiplier(const Expr& a) {
    return isMultiplier(a) || std::ranges::any_of(a->args, holdsMultiplier);
}

/// The sign for both sides negated, or nothing if they may not be.
std::string reversed(const std::string& sign) {
    for (const auto& [less, more] : {std::pair("<", ">"), {"≤", "≥"}, {"≺", "≻"}, {"⪯", "⪰"}})
        if (sign == less || sign == more)
            return sign == less ? more : less;
    return markup::Node::symbol(sign).isOneOf("=≠≈≡≔←→") ? sign : "";
}

/// `a` over the scale, if that cancels.
std::optional<Expr> cancelled(const Expr& a, const Expr& scale) {
    if (a.is(0) || same(a, scale))
        return a.is(0) ? a : isScalar(scale) ? 1 : identity();
    const bool needsAll = a.is(Op::sum) || a.is(Op::negative);
    if (!needsAll && !a.is(Op::product) && !a.is(Op::quotient))
        return std::nullopt;
    std::vector<Expr> args = a->args;
    for (Expr& arg : args) {
        const std::optional<Expr> smaller = cancelled(arg, scale);
        if (!smaller && (needsAll || a.is(Op::quotient) || (!isScalar(scale) && !isScalar(arg))))
            return std::nullopt;
        arg = smaller.value_or(arg);
        if (smaller && !needsAll)
            return a.withArgs(args);
    }
    return needsAll ? std::optional(a.withArgs(args)) : std::nullopt;
}

/// `before` is the relation, and `after` the same once γ is replaced.
Expr solvedAgain(const Expr& before, const Expr& after, const Expr& scale) {
    std::string turned;
    for (std::string_view rest = after->text; !rest.empty(); rest.remove_prefix(markup::firstLength(rest))) {
        const std::string sign = reversed(std::string(rest.substr(0, markup::firstLength(rest))));
        if (sign.empty())
            return after;
        turned += sign;
    }
    const auto leadsWithMinus = [](const Expr& side) { return termsOf(side)[0].is(Op::negative); };
    const bool hasTurned = std::ranges::all_of(termsOf(before.arg(0)), holdsMultiplier) &&
                           !leadsWithMinus(before.arg(0)) && leadsWithMinus(after.arg(0));
    if (!hasTurned)
        return after;
    std::vector<Expr> sides;
    std::vector<Expr> divided;
    for (const Expr& side : after->args) {
        sides.push_back(simplified(-side));
        if (const std::optional<Expr> smaller = cancelled(sides.back(), scale))
            divided.push_back(*smaller);
    }
    // A matrix keeps no inequality.
    const bool divides = !scale.is(1) && isMultiplier(before.arg(0)) && divided.size() == sides.size() &&
                         (isScalar(scale) || turned == after->text);
    return Expr({Op::relation, divides ? divided : sides, turned});
}

} // namespace

Expr withMultiplierNegated(const Expr& a, const Expr& scale) {
    return simplified(replaced(a, [&](const Expr& node) -> std::optional<Expr> {
        if (!node.is(Op::relation) && !node.is(Op::definition))
            return isMultiplier(node) ? std::optional(-1 * scale * node) : std::nullopt;
        std::vector<Expr> sides = node->args;
        for (Expr& side : sides)
            side = withMultiplierNegated(side, scale);
        return solvedAgain(node, node.withArgs(sides), scale);
    }));
}

Expr penaltyIn(const Expr& a, const Expr& penalty) {
    Expr found = penalty;
    replaced(a, [&](const Expr& node) {
        if (node.is(Op::symbol) && node->text == penalty->text && node->iteration &&
            node->superscript.empty() && (!node->iteration->followsK || node->iteration->offset == 0))
            found = node;
        return std::nullopt;
    });
    return found;
}

Expr inNotation(const Expr& a, Notation notation, const Expr& penalty) {
    if (notation == Notation::paper)
        return a;
    const bool isScaled = notation == Notation::scaled;
    const Expr completed = replaced(a, [isScaled](const Expr& node) {
        return isScaled && node.is(Op::argmin)
                   ? std::optional(Objective(simplified(node)).withSquaresCompleted())
                   : std::nullopt;
    });
    const markup::NewLetters letters{.isScaled = isScaled};
    return replaced(
        mentions(a, "γ") ? withMultiplierNegated(completed, isScaled ? penaltyIn(a, penalty) : 1) : a,
        [&](const Expr& node) -> std::optional<Expr> {
            if (!node.is(Op::symbol))
                return std::nullopt;
            Expr::Node renamed = node.node();
            const std::size_t letter = renamed.text.starts_with("Δ") ? 2 : 0;
            renamed.text.replace(letter, std::string::npos, letters.renamed(renamed.text.substr(letter)));
            return Expr(renamed);
        });
}

} // namespace admm::formula
