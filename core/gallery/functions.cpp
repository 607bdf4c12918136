#include "core/gallery/functions.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/data/arrays.h"
#include "core/linalg/spectrum.h"
#include "core/problem/euclidean.h"

namespace admm {

Parameter vectorField(const std::string& key, Value fallback, std::string help) {
    return plainField(Parameter::Type::array, key, key.size() == 1 ? "$" + key + "$" : key,
                      std::move(fallback), std::move(help));
}

Parameter matrixField(const std::string& key, Value fallback, std::string help) {
    Parameter field = vectorField(key, std::move(fallback), std::move(help));
    field.isMatrix = true;
    return field;
}

Parameter functionParameter(const std::string& key) {
    const Parameter weight = numberField("weight", "weight", 1, {1e-3, 1e2, true}, Allowed::nonNegative(),
                                         "The factor before the norm.");
    return variantField(
        key, "$" + key + "$",
        {{"zero", "Zero", "$0$", {}},
         {"quadratic",
          "Quadratic",
          "$½u^{\"T\"}Pu + q^{\"T\"}u + r$",
          {matrixField("P", 1, "Symmetric and positive semidefinite. A number is that multiple of $I$."),
           vectorField("q", {}, "The linear term."),
           numberField("r", "constant", 0, {-10, 10}, {},
                       "The $r$ of the formula. It moves only the objective.")}},
         {"l1", "ℓ₁ norm", "A multiple of $‖u‖_1$.", {weight}},
         {"l2", "ℓ₂ norm", "A multiple of $‖u‖_2$, not squared.", {weight}},
         {"box",
          "Box",
          "Zero between the bounds, and infinite outside.",
          {vectorField("lower", {}, "A number or one for each entry. None means no bound."),
           vectorField("upper", {}, "A number or one for each entry. None means no bound.")}}},
        "A proper closed convex function.");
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

std::shared_ptr<const ConvexFunction> functionFrom(const Value& spec, const std::string& where, Index size,
                                                   const std::string& why, Context& context) {
    const auto vector = [&](const char* key, double missing) {
        return vectorFrom(spec[key], joinPath(where, key), context, size, why, missing);
    };
    const Value& kind = spec["kind"];
    if (kind == "quadratic") {
        const Operator P =
            symmetricFrom(spec["P"].isNull() ? Value(0) : spec["P"], where + ".P", context, size, why);
        checkConvex(P, where + ".P", context);
        return Quadratic::of(P, vector("q", 0), spec["r"].number());
    }
    if (kind == "l1")
        return Kink::l1(spec["weight"].number());
    if (kind == "l2")
        return std::make_shared<const GroupNorm>(spec["weight"].number(), size);
    if (kind == "box")
        return checkedBox(vector("lower", -infinity), vector("upper", infinity), where + ".lower");
    return Quadratic::zero(size);
}

} // namespace admm
