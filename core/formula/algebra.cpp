#include "core/formula/algebra.h"

#include <algorithm>
#include <cmath>

namespace admm::formula {
namespace {

/// A simplified value whose sign is still free to move outward.
struct Signed {
    Expr size;
    bool isNegative = false;
};

Signed reduced(const Expr& a);

Expr withSign(const Signed& a) {
    if (!a.isNegative || a.size.is(0))
        return a.size;
    std::vector<Expr> terms = termsOf(a.size);
    for (Expr& term : terms)
        term = term.is(Op::negative) ? term.arg(0) : -term;
    return sumOf(terms);
}

/// The sum passes a sign on only if each of its terms has turned, or has been left with a minus. So a − b
/// keeps the look that it was given.
Signed reducedSum(const Expr& sum) {
    std::vector<std::pair<bool, Signed>> kept; // with whether it is subtracted
    for (const Expr& term : sum->args)
        if (Signed part = reduced(term.is(Op::negative) ? term.arg(0) : term); !part.size.is(0))
            kept.emplace_back(term.is(Op::negative), part);
    if (kept.size() == 1)
        return {kept[0].second.size, kept[0].first != kept[0].second.isNegative};
    const auto hasTurned = [](const auto& term) { return term.second.isNegative; };
    const auto hasMinus = [](const auto& term) { return term.first != term.second.isNegative; };
    const bool flips = std::ranges::all_of(kept, hasTurned) ||
                       (std::ranges::any_of(kept, hasTurned) && std::ranges::all_of(kept, hasMinus));
    std::vector<Expr> terms;
    double total = 0;
    bool areNumbers = true;
    for (const auto& [isSubtracted, part] : kept) {
        const bool isNegative = isSubtracted != (part.isNegative != flips);
        for (const Expr& term :
             termsOf(isSubtracted && isNegative ? -part.size : withSign({part.size, isNegative})))
            terms.push_back(term);
        areNumbers = areNumbers && part.size.is(Op::number);
        total += isSubtracted != part.isNegative ? -part.size->value : part.size->value;
    }
    return areNumbers ? reduced(total) : Signed{sumOf(terms), flips};
}

/// A product, as scalars over scalars and then the factors that do not commute.
class Factors {
public:
    explicit Factors(const Expr& product) { multiply(product); }

    void multiply(const Expr& a, bool divides = false) {
        if (a.is(Op::product)) {
            for (const Expr& factor : a->args)
                multiply(factor, divides);
        } else if (a.is(Op::quotient) && a->text.empty() && isScalar(a.arg(1))) {
            multiply(a.arg(0), divides);
            multiply(a.arg(1), !divides);
        } else if (a.is(Op::inverse) && isScalar(a)) {
            multiply(a.arg(0), !divides);
        } else if (isScalar(a)) {
            addScalar(a, divides ? below_ : above_, divides ? above_ : below_);
        } else if (!a.is(Op::identity) && (arrays_.empty() || !areInverses(arrays_.back(), a))) {
            arrays_.push_back(a);
        } else {
            arrays_.resize(arrays_.size() - (a.is(Op::identity) ? 0 : 1));
            hasIdentity_ = true;
        }
    }

    Expr scalars() const { return over(above_, ""); }
    /// The identity if there are none.
    Expr arrays() const { return arrays_.empty() ? identity() : productOf(arrays_); }

    /// `look` is the text of a quotient.
    Expr whole(const std::string& look = "") const {
        std::vector<Expr> factors = above_;
        factors.insert(factors.end(), arrays_.begin(), arrays_.end());
        if (arrays_.empty() && hasIdentity_)
            factors.push_back(identity());
        return over(factors, look);
    }

private:
    static bool areInverses(const Expr& a, const Expr& b) {
        return same(inverse(a), b) || same(a, inverse(b));
    }

    static void addScalar(const Expr& a, std::vector<Expr>& own, std::vector<Expr>& other) {
        const auto isSame = [&](const Expr& factor) { return same(factor, a); };
        if (const auto cancelled = std::ranges::find_if(other, isSame); cancelled != other.end() && !a.is(0))
            other.erase(cancelled);
        else if (a.is(Op::number) && !own.empty() && own[0].is(Op::number) && !a.is(1))
            own[0] = own[0]->value * a->value;
        else if (a.is(Op::symbol) && !own.empty() && isSame(own.back()))
            own.back() = power(a, 2);
        else
            own.insert(a.is(Op::number) ? own.begin() : own.end(), a);
        std::erase_if(own, [](const Expr& factor) { return factor.is(1); });
    }

    Expr over(const std::vector<Expr>& factors, const std::string& look) const {
        if (!factors.empty() && factors[0].is(0))
            return 0;
        return below_.empty() ? productOf(factors)
                              : Expr({Op::quotient, {productOf(factors), productOf(below_)}, look});
    }

    std::vector<Expr> above_, below_, arrays_;
    bool hasIdentity_ = false;
};

/// For an operation that passes on the sign of each argument.
Expr reducedOdd(const Expr& a) {
    const Expr& first = a.arg(0);
    if (first.is(0) && !a.is(Op::inverse))
        return 0;
    if (a.is(Op::inner))
        return a.arg(1).is(0) ? 0 : a;
    if (a.is(Op::product))
        return Factors(a).whole();
    Factors factors(first);
    if (a.is(Op::quotient)) {
        if (!isScalar(a.arg(1)))
            return a;
        factors.multiply(a.arg(1), true);
        return factors.whole(a->text);
    }
    const Expr arrays = factors.arrays();
    const Expr turned = isScalar(first)           ? 1
                        : arrays.is(Op::identity) ? arrays
                        : arrays.is(a->op)        ? arrays.arg(0)
                                                  : a.withArgs({arrays});
    return Factors(a.is(Op::inverse) ? turned / factors.scalars() : factors.scalars() * turned).whole();
}

Signed reducedPower(const Expr& a) {
    const Signed base = reduced(a.arg(0));
    const Expr exponent = a.arg(1).is(Op::number) ? a.arg(1) : simplified(a.arg(1));
    if (!exponent.is(Op::number) || exponent->value != std::round(exponent->value))
        return {power(withSign(base), exponent)};
    return {power(base.size, exponent), base.isNegative && std::fmod(exponent->value, 2) != 0};
}

Expr reducedSquare(const Expr& a) {
    const Expr v = reduced(a.arg(0)).size;
    const Factors weight(simplified(a.arg(1)));
    return v.is(0) ? v : Factors(weight.scalars() * squaredNorm(v, weight.arrays())).whole();
}

Signed reduced(const Expr& a) {
    std::vector<Expr> args = a->args;
    switch (a->op) {
    case Op::number:
        return {a->value < 0 ? -a->value : a, a->value < 0};
    case Op::negative: {
        const Signed inside = reduced(args[0]);
        return {inside.size, !inside.isNegative};
    }
    case Op::sum:
        return reducedSum(a);
    case Op::product:
    case Op::quotient:
    case Op::inner:
    case Op::transpose:
    case Op::inverse: {
        bool isNegative = false;
        for (Expr& arg : args) {
            const Signed factor = reduced(arg);
            arg = factor.size;
            isNegative = isNegative != factor.isNegative;
        }
        return {reducedOdd(a.withArgs(args)), isNegative};
    }
    case Op::power:
        return reducedPower(a);
    case Op::norm:
        return {a.withArgs({reduced(args[0]).size})};
    case Op::squaredNorm:
        return {reducedSquare(a)};
    default:
        std::ranges::transform(args, args.begin(), simplified);
        return {args.empty() ? a : a.withArgs(args)};
    }
}

} // namespace

Expr replaced(const Expr& a, const std::function<std::optional<Expr>(const Expr&)>& replacement) {
    if (const std::optional<Expr> found = replacement(a))
        return *found;
    std::vector<Expr> args = a->args;
    for (Expr& arg : args)
        arg = replaced(arg, replacement);
    return args.empty() ? a : a.withArgs(args);
}

Expr substituted(const Expr& a, const Substitution& values) {
    return replaced(a, [&](const Expr& node) -> std::optional<Expr> {
        const auto found =
            std::ranges::find_if(values, [&](const auto& pair) { return same(pair.first, node); });
        return found == values.end() ? std::nullopt : std::optional(found->second);
    });
}

Expr atIteration(const Expr& a, int k) {
    return replaced(a, [k](const Expr& node) -> std::optional<Expr> {
        const std::optional<Iteration>& index = node->iteration;
        return index && index->followsK ? std::optional(node[{k + index->offset, false}]) : std::nullopt;
    });
}

Expr simplified(const Expr& a) {
    return withSign(reduced(a));
}

std::vector<Expr> specialized(const std::vector<Expr>& updates, Substitution values) {
    std::vector<Expr> lines;
    for (const Expr& update : updates) {
        const Expr line = simplified(substituted(update, values));
        if (line.is(Op::definition) && !line.arg(1).is(Op::sum))
            values.emplace_back(line.arg(0), line.arg(1));
        else
            lines.push_back(line);
    }
    return lines;
}

} // namespace admm::formula
