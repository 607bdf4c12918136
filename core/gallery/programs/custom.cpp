#include "core/base/error.h"
#include "core/data/arrays.h"
#include "core/gallery/functions.h"
#include "core/gallery/kinds.h"
#include "core/gallery/pictures.h"
#include "core/gallery/plane_picture.h"

namespace admm {
namespace {

Value exampleFields() {
    return Value()
        .with("f", Value::object({{"kind", "quadratic"}, {"q", valueOf(Vector{{-6, 3, -8}})}}))
        .with("b", valueOf(Vector{{1, 0, 2, -1}}));
}

Value exampleA() {
    return rowsOf(Matrix{{2, 1, 0}, {0, 1, -1}, {1, 0, 3}, {1, 1, 1}});
}

/// No default but A has a size of its own, so each fits whatever A a scenario gives.
struct CustomSettings {
    Fields in;
    FunctionSettings f = functionField(in, "f");
    FunctionSettings g = functionField(in, "g");
    Given A = in.matrix("A", "$A$", exampleA(),
                        "The matrix of $x$. A number is that multiple of $I$, with the size that the "
                        "other fields have.");
    Given B = in.matrix("B", "$B$", -1, "The matrix of $y$. A number is that multiple of $I$.");
    Given b = in.vector("b", "$b$", {}, "The right-hand side. None means zero.");
};

/// The size of A where it is a multiple of I: that of the first field that has a size, and else 1.
Index sizeFromOtherFields(const CustomSettings& spec, Context& context) {
    std::vector fields{&spec.B, &spec.b, &spec.f.P, &spec.f.q, &spec.f.lower, &spec.f.upper};
    if (spec.B.value.isNumber())
        fields.insert(fields.end(), {&spec.g.P, &spec.g.q, &spec.g.lower, &spec.g.upper});
    for (const Given* field : fields) {
        const Value& value = field->value;
        if (value.isText())
            return std::visit(
                [&](const auto& held) {
                    return field == &spec.B ? held.rows() : std::max(held.rows(), held.cols());
                },
                *context.files().matrix(value.text(), context.progress));
        if (!value.items().empty())
            return std::ssize(value.items());
    }
    return 1;
}

Model buildCustom(const CustomSettings& spec, Context& context) {
    const Operator A = operatorFrom(spec.A.value, spec.A.where, context,
                                    spec.A.value.isNumber() ? sizeFromOtherFields(spec, context) : 0);
    const Operator B = operatorFrom(spec.B.value, spec.B.where, context, A.rows());
    if (B.rows() != A.rows())
        throw InputError("problem.B", "has " + std::to_string(B.rows()) + " rows, but must have " +
                                          std::to_string(A.rows()) + " to match the rows of A");
    const Problem problem{functionFrom(spec.f, A.columns(), "the columns of A", context),
                          functionFrom(spec.g, B.columns(), "the columns of B", context), A, B,
                          vectorFrom(spec.b.value, spec.b.where, context, A.rows(), "the rows of A")};
    return fitsPlane(problem) ? planeModel(problem) : Model{problem, iterateFigure};
}

/// Wherever its sliders stand.
bool isOwnCustom(const Value& spec) {
    const Value example = exampleFields();
    return spec["f.q"] != example["f.q"] || spec["b"] != example["b"] ||
           (spec.find("A") && spec["A"] != exampleA()) || spec["f.P"].isList() || spec["B"].isList();
}

} // namespace

ProblemKind kinds::custom() {
    std::vector<Parameter> fields = describe<CustomSettings>();
    fields[0].fallback = Value::object({{"kind", "quadratic"}});
    fields[1].fallback = Value::object({{"kind", "l1"}});
    return {
        .kind = {"custom", "Custom",
                 "The general problem, with your own functions and matrices. Any $A$ and $B$ will do, and a "
                 "subproblem without a closed form is offered the linearized shape.",
                 std::move(fields)},
        .family = "Your own",
        .formula = "minimize $f(x) + g(y)$",
        .split = "subject to $Ax + By = b$",
        .build = fromSettings(buildCustom),
        .defaults = Value().with("stop.rule", "kkt"),
        .example = exampleFields(),
        .automatic = {.adapts = Adapts::rowByRow},
        .isOwn = isOwnCustom};
}

} // namespace admm
