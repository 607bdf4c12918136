#include "core/base/error.h"
#include "core/data/arrays.h"
#include "core/data/dataset.h"
#include "core/gallery/functions.h"
#include "core/gallery/kinds.h"
#include "core/gallery/programs/program_picture.h"
#include "core/linalg/spectrum.h"
#include "core/metric/metric_settings.h"

namespace admm {
namespace {

struct QpSettings {
    Fields in;
    std::optional<std::string> file = dataField(in, "A program in a MATLAB, QPS or MPS file.");
    Given P = in.matrix("P", "$P$", {}, "Symmetric and positive semidefinite. None means a linear program.");
    Given q = in.vector("q", "$q$", {}, "The linear term.");
    double r =
        in.number("r", "constant", 0, {-10, 10}, {}, "The $r$ of the formula. It moves only the objective.");
    Given A = in.matrix("A", "$A$", {}, "A row for each constraint. None means $I$.");
    Given l = in.vector("l", "$l$", {}, "The lower bounds. None means no bound.");
    Given u = in.vector("u", "$u$", {}, "The upper bounds. None means no bound.");
};

Model programFromFile(const QpSettings& spec, Context& context) {
    for (const Given* part : {&spec.P, &spec.q, &spec.A, &spec.l, &spec.u})
        if (*part)
            throw InputError(part->where, "cannot stand beside \"data\", which holds the whole program");
    const std::string& path = *spec.file;
    const auto program = context.files().program(path, context.progress);
    context.tell(program->notes);
    const Index n = program->q.size();
    if (n == 0)
        throw InputError(path, "the program has no variables");
    const Operator P = symmetrized(Operator::of(program->P), path + ": P");
    checkConvex(P, path + ": P", context);
    const auto f = Quadratic::of(P, program->q, program->r + (program->maximizes ? -1 : 1) * spec.r);
    const bool isFree = program->A.rows() == 0;
    if (isFree)
        context.notes.emplace_back(
            "The program has no constraints. It is split as $x − y = 0$, with no bounds on $y$.");
    if (program->maximizes)
        context.notes.emplace_back("The file maximizes, so $f$ is the negative of its objective.");
    const Vector far = Vector::Constant(n, infinity);
    Model model =
        programModel(isFree ? Problem::split(f, std::make_shared<const Box>(-far, far), Operator::identity(n))
                            : Problem::split(f, checkedBox(program->l, program->u, path + ": l"),
                                             Operator::of(program->A)));
    model.maximizes = program->maximizes;
    return model;
}

Problem programFromFields(const QpSettings& spec, Context& context) {
    // Without A, the bounds are on x itself.
    const auto size = static_cast<Index>(std::max(spec.q.value.items().size(), spec.P.value.items().size()));
    const Operator A = operatorFrom(spec.A ? spec.A.value : Value(1), spec.A.where, context,
                                    size > 0 ? std::optional(size) : std::nullopt);
    const auto bound = [&](const Given& given, double missing) {
        return vectorFrom(given.value, given.where, context, A.rows(), "the rows of A", missing);
    };
    return Problem::split(functionFrom({FunctionSettings::Kind::quadratic, spec.P, spec.q, spec.r},
                                       A.columns(), "the columns of A", context),
                          checkedBox(bound(spec.l, -infinity), bound(spec.u, infinity), spec.l.where), A);
}

Model buildQp(const QpSettings& spec, Context& context) {
    return spec.file ? programFromFile(spec, context) : programModel(programFromFields(spec, context));
}

Value exampleProgram() {
    return Value::object({{"P", rowsOf(Matrix{{2, 0.5}, {0.5, 1}})},
                          {"q", valueOf(Vector{{-7, -4.5}})},
                          {"A", rowsOf(Matrix{{1, 0}, {0, 1}, {1, 2}, {3, 1}})},
                          {"l", valueOf(Vector{{0, 0, -infinity, -infinity}})},
                          {"u", valueOf(Vector{{infinity, infinity, 4, 6}})}});
}

bool isOwnProgram(const Value& spec) {
    const Value example = exampleProgram();
    return std::ranges::any_of(example.members(),
                               [&](const Value::Member& field) { return spec[field.first] != field.second; });
}

} // namespace

ProblemKind kinds::qp() {
    return {
        .kind = {"qp", "Your quadratic program",
                 "The $x$-step solves one linear system and the $y$-step clips to the bounds. The multiplier "
                 "tells which constraints are active, and what each costs.",
                 describe<QpSettings>()},
        .family = "Your own",
        .formula = "minimize $½x^{\"T\"}Px + q^{\"T\"}x + r$ subject to $l ≤ Ax ≤ u$",
        .split = "$f$ the quadratic, $g$ the indicator of $[l, u]$\n$B = −I$, $b = 0$",
        .build = fromSettings(buildQp),
        .defaults = rowWiseMetrics().with("stop", Value::object({{"rule", "kkt"}, {"iterations", 20'000}})),
        .reads = ProblemKind::Reads::program,
        .example = exampleProgram(),
        .isProgram = true,
        .automatic = {.adapts = Adapts::rowByRow, .after = 10},
        .isOwn = isOwnProgram};
}

} // namespace admm
