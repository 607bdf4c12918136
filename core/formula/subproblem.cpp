#include "core/formula/subproblem.h"

#include "core/formula/algebra.h"

#include <algorithm>

namespace admm::formula {
namespace {

/// x_j may be x_i, but x_{k−1} is known already.
bool dependsOn(const Expr& a, const Expr& variable) {
    if (variable.is(Op::tuple))
        return std::ranges::any_of(variable->args, [&](const Expr& one) { return dependsOn(a, one); });
    return (a.is(Op::symbol) && a->text == variable->text && !a->iteration) ||
           std::ranges::any_of(a->args, [&](const Expr& arg) { return dependsOn(arg, variable); });
}

/// The term without its constant factors and its sign.
Expr movingFactor(const Expr& term, const Expr& variable) {
    const auto moves = [&](const Expr& a) { return dependsOn(a, variable); };
    const bool isScaled =
        term.is(Op::negative) || term.is(Op::product) || (term.is(Op::quotient) && moves(term.arg(0)));
    return isScaled && std::ranges::count_if(term->args, moves) == 1
               ? movingFactor(*std::ranges::find_if(term->args, moves), variable)
               : term;
}

} // namespace

Subproblem::Subproblem(const Expr& argmin) : variable(argmin.arg(0)) {
    for (const Expr& term : termsOf(argmin.arg(1))) {
        const Expr core = movingFactor(term, variable);
        const auto scaled = [&](double factor, const Expr& a) {
            return simplified(factor * substituted(term, {{core, a}}));
        };
        if (core.is(Op::inner) && dependsOn(core.arg(0), variable) != dependsOn(core.arg(1), variable)) {
            const std::size_t moving = dependsOn(core.arg(0), variable) ? 0 : 1;
            linear.push_back({term, scaled(-1, core.arg(1 - moving)), core.arg(moving)});
        } else if (core.is(Op::squaredNorm)) {
            std::vector<Expr> image;
            std::vector<Expr> offset;
            for (const Expr& part : termsOf(core.arg(0)))
                (dependsOn(part, variable) ? image : offset).push_back(part);
            squares.push_back({term, core, scaled(2, core.arg(1)), sumOf(image), sumOf(offset)});
        } else {
            others.push_back(term);
        }
    }
}

Expr withSquaresCompleted(const Expr& argmin) {
    const Subproblem parts(argmin);
    for (const Subproblem::Linear& linear : parts.linear)
        for (const Subproblem::Square& square : parts.squares)
            for (const double sign : {1, -1}) {
                if (!mentions(linear.price, "γ") || !same(simplified(sign * linear.image), square.image))
                    continue;
                const Expr shifted = square.square.arg(0) - sign * inverse(square.weight) * linear.price;
                return withSquaresCompleted(simplified(
                    substituted(argmin, {{linear.term, 0},
                                         {square.square, squaredNorm(shifted, square.square.arg(1))}})));
            }
    return argmin;
}

} // namespace admm::formula
