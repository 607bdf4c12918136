#include "core/gallery/functions.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/data/arrays.h"
#include "core/linalg/spectrum.h"
#include "core/problem/euclidean.h"

namespace admm {

FunctionSettings functionField(const Fields& owner, const std::string& key) {
    using enum FunctionSettings::Kind;
    const Fields in = owner.variant(key, "$" + key + "$", "A proper closed convex function.");
    FunctionSettings function;
    const auto weigh = [&] {
        function.weight = in.number("weight", "weight", 1, {1e-3, 1e2, true}, Allowed::nonNegative(),
                                    "The factor before the norm.");
    };
    in.is(function.kind, zero, "zero", "Zero", "$0$");
    if (in.is(function.kind, quadratic, "quadratic", "Quadratic", "$½u^{\"T\"}Pu + q^{\"T\"}u + r$")) {
        function.P = in.matrix("P", "$P$", 1,
                               "Symmetric and positive semidefinite. A number is that multiple of $I$.");
        function.q = in.vector("q", "$q$", {}, "The linear term.");
        function.r = in.number("r", "constant", 0, {-10, 10}, {},
                               "The $r$ of the formula. It moves only the objective.");
    }
    if (in.is(function.kind, l1, "l1", "ℓ₁ norm", "A multiple of $‖u‖_1$."))
        weigh();
    if (in.is(function.kind, l2, "l2", "ℓ₂ norm", "A multiple of $‖u‖_2$, not squared."))
        weigh();
    if (in.is(function.kind, box, "box", "Box", "Zero between the bounds, and infinite outside.")) {
        const char* help = "A number or one for each entry. None means no bound.";
        function.lower = in.vector("lower", "lower", {}, help);
        function.upper = in.vector("upper", "upper", {}, help);
    }
    return function;
}

void checkConvex(const Operator& P, const std::string& where, Context& context) {
    const Definiteness definiteness = definitenessOf(P, false);
    if (definiteness == Definiteness::indefinite)
        throw InputError(where, "has a negative eigenvalue, so the quadratic is not convex");
    if (definiteness == Definiteness::nearlySemidefinite)
        context.notes.emplace_back(
            "$P$ has a negative eigenvalue within $10^{−5}$ of its largest. It is taken "
            "for rounding in the data.");
}

std::shared_ptr<const Box> checkedBox(Vector lower, Vector upper, const std::string& where) {
    for (Index i = 0; i < lower.size(); ++i)
        if (lower[i] > upper[i])
            throw InputError(where, "entry " + std::to_string(i + 1) + " is " + shortText(lower[i]) +
                                        ", above its upper bound " + shortText(upper[i]));
    return std::make_shared<const Box>(std::move(lower), std::move(upper));
}

std::shared_ptr<const ConvexFunction> functionFrom(const FunctionSettings& function, Index size,
                                                   const std::string& why, Context& context) {
    using enum FunctionSettings::Kind;
    const auto vector = [&](const Given& given, double missing) {
        return vectorFrom(given.value, given.where, context, size, why, missing);
    };
    if (function.kind == quadratic) {
        const Operator P =
            symmetricFrom(function.P ? function.P.value : Value(0), function.P.where, context, size, why);
        checkConvex(P, function.P.where, context);
        return Quadratic::of(P, vector(function.q, 0), function.r);
    }
    if (function.kind == l1)
        return Kink::l1(function.weight);
    if (function.kind == l2)
        return std::make_shared<const GroupNorm>(function.weight, size);
    if (function.kind == box)
        return checkedBox(vector(function.lower, -infinity), vector(function.upper, infinity),
                          function.lower.where);
    return Quadratic::zero(size);
}

} // namespace admm
