#include "core/base/error.h"
#include "core/data/arrays.h"
#include "core/gallery/functions.h"
#include "core/gallery/kinds.h"
#include "core/gallery/pictures.h"
#include "core/gallery/plane_picture.h"

namespace admm {
namespace {

/// The size of A where it is a multiple of I: that of the first field that has a size, and else 1.
Index sizeFromOtherFields(const Value& spec, Context& context) {
    std::vector<std::string> fields{"B", "b", "f.P", "f.q", "f.lower", "f.upper"};
    if (spec["B"].isNumber())
        fields.insert(fields.end(), {"g.P", "g.q", "g.lower", "g.upper"});
    for (const std::string& field : fields) {
        const Value& value = spec[field];
        if (value.isText())
            return std::visit(
                [&](const auto& held) {
                    return field == "B" ? held.rows() : std::max(held.rows(), held.cols());
                },
                *context.files().matrix(value.text(), context.progress));
        if (!value.items().empty())
            return std::ssize(value.items());
    }
    return 1;
}

Model buildCustom(const Value& spec, Context& context) {
    const Operator A = operatorFrom(spec["A"], "problem.A", context,
                                    spec["A"].isNumber() ? sizeFromOtherFields(spec, context) : 0);
    const Operator B = operatorFrom(spec["B"], "problem.B", context, A.rows());
    if (B.rows() != A.rows())
        throw InputError("problem.B", "has " + std::to_string(B.rows()) + " rows, but must have " +
                                          std::to_string(A.rows()) + " to match the rows of A");
    const Problem problem{functionFrom(spec["f"], "problem.f", A.columns(), "the columns of A", context),
                          functionFrom(spec["g"], "problem.g", B.columns(), "the columns of B", context), A,
                          B, vectorFrom(spec["b"], "problem.b", context, A.rows(), "the rows of A")};
    return fitsPlane(problem) ? planeModel(problem) : Model{problem, iterateFigure};
}

Value exampleFields() {
    return Value()
        .with("f", Value::object({{"kind", "quadratic"}, {"q", valueOf(Vector{{-6, 3, -8}})}}))
        .with("b", valueOf(Vector{{1, 0, 2, -1}}));
}

Value exampleA() {
    return rowsOf(Matrix{{2, 1, 0}, {0, 1, -1}, {1, 0, 3}, {1, 1, 1}});
}

/// Wherever its sliders stand.
bool isOwnCustom(const Value& spec) {
    const Value example = exampleFields();
    return spec["f.q"] != example["f.q"] || spec["b"] != example["b"] ||
           (spec.find("A") && spec["A"] != exampleA()) || spec["f.P"].isList() || spec["B"].isList();
}

} // namespace

ProblemKind kinds::custom() {
    // No default but A has a size of its own, so each fits whatever A a scenario gives.
    Parameter f = functionParameter("f");
    Parameter g = functionParameter("g");
    f.fallback = Value::object({{"kind", "quadratic"}});
    g.fallback = Value::object({{"kind", "l1"}});
    return {
        .kind = {"custom",
                 "Custom",
                 "The general problem, with your own functions and matrices. Any $A$ and $B$ will do, and a "
                 "subproblem without a closed form is offered the linearized shape.",
                 {f, g,
                  matrixField("A", exampleA(),
                              "The matrix of $x$. A number is that multiple of $I$, with the size that the "
                              "other fields have."),
                  matrixField("B", -1, "The matrix of $y$. A number is that multiple of $I$."),
                  vectorField("b", {}, "The right-hand side. None means zero.")}},
        .family = "Your own",
        .formula = "minimize $f(x) + g(y)$",
        .split = "subject to $Ax + By = b$",
        .build = buildCustom,
        .defaults = Value().with("stop.rule", "kkt"),
        .example = exampleFields(),
        .adapts = ProblemKind::Adapts::rowByRow,
        .isOwn = isOwnCustom};
}

} // namespace admm
