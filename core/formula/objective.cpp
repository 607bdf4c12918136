#include "core/formula/objective.h"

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

Objective::Objective(const Expr& argmin) : argmin_(argmin), variable_(argmin.arg(0)) {
    const auto moves = [this](const Expr& a) { return dependsOn(a, variable_); };
    std::vector<Linear> prices;
    for (const Expr& term : termsOf(argmin.arg(1))) {
        const Expr core = movingFactor(term, variable_);
        const auto scaled = [&](double factor, const Expr& a) {
            return simplified(factor * substituted(term, {{core, a}}));
        };
        if (core.is(Op::inner) && moves(core.arg(0)) != moves(core.arg(1))) {
            const std::size_t moving = moves(core.arg(0)) ? 0 : 1;
            prices.push_back({term, scaled(-1, core.arg(1 - moving)), core.arg(moving)});
        } else if (core.is(Op::squaredNorm)) {
            std::vector<Expr> image;
            std::vector<Expr> offset;
            for (const Expr& part : termsOf(core.arg(0)))
                (moves(part) ? image : offset).push_back(part);
            squares_.push_back({core, scaled(2, core.arg(1)), sumOf(image), sumOf(offset)});
        } else {
            others_.push_back(term);
        }
    }
    for (const Linear& linear : prices) {
        const auto square = std::ranges::find_if(squares_, [&](const Square& one) {
            return same(one.image, linear.image) || same(one.image, simplified(-linear.image));
        });
        if (square == squares_.end())
            linear_.push_back(linear);
        else
            square->prices.push_back(
                {linear.term, (same(square->image, linear.image) ? 1 : -1) * linear.price, square->image});
    }
}

Expr Objective::pulledBack(const Expr& image, const Expr& v) const {
    return transposed(substituted(image, {{variable_, identity()}})) * v;
}

Expr Objective::metric() const {
    Expr total = 0;
    for (const Square& square : squares_)
        total = total + pulledBack(square.image, square.weight) *
                            substituted(square.image, {{variable_, identity()}});
    return simplified(total);
}

Expr Objective::forceAt(const Expr& point, const Square* skipped) const {
    Expr total = 0;
    for (const Linear& linear : linear_)
        total = total + pulledBack(linear.image, linear.price);
    for (const Square& square : squares_) {
        Expr pull = 0;
        for (const Linear& linear : square.prices)
            pull = pull + linear.price;
        if (&square != skipped)
            pull = pull - square.weight * substituted(square.norm.arg(0), {{variable_, point}});
        total = total + pulledBack(square.image, simplified(pull));
    }
    return total;
}

Expr Objective::force() const {
    return simplified(forceAt(0, nullptr));
}

std::optional<Objective::Prox> Objective::asProx() const {
    if (squares_.size() != 1)
        return std::nullopt;
    const Square& square = squares_[0];
    const Expr weight = simplified(substituted(square.weight, {{identity(), 1}}));
    if (!isScalar(weight) || !(same(square.image, variable_) || same(square.image, -variable_)))
        return std::nullopt;
    return Prox{weight,
                simplified(pulledBack(square.image, -1 * square.offset) + forceAt(0, &square) / weight)};
}

std::optional<Objective::Prox> Objective::linearized(const Expr& proximal, const Expr& weight) const {
    for (const Square& square : squares_)
        if (same(square.weight, proximal) && same(square.image, variable_)) {
            const Expr centre = simplified(-square.offset);
            return Prox{weight, simplified(centre + forceAt(centre, &square) / weight)};
        }
    return std::nullopt;
}

Expr Objective::withSquaresCompleted() const {
    Substitution changes;
    for (const Square& square : squares_) {
        Expr shifted = square.norm.arg(0);
        for (const Linear& linear : square.prices)
            if (mentions(linear.price, "γ")) {
                shifted = shifted - inverse(square.weight) * linear.price;
                changes.emplace_back(linear.term, 0);
            }
        changes.emplace_back(square.norm, squaredNorm(shifted, square.norm.arg(1)));
    }
    return simplified(substituted(argmin_, changes));
}

} // namespace admm::formula
