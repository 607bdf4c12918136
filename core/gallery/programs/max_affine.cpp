#include "core/problem/max_affine.h"

#include "core/base/error.h"
#include "core/data/arrays.h"
#include "core/gallery/kinds.h"

namespace admm {
namespace {

struct MaxAffineSettings {
    Fields in;
    Given f = in.matrix("f", "$f$", rowsOf(Matrix{{2, 1, -1}, {-1, 2, 0}, {-1, -3, -2}}),
                        "A row for each plane of $f$: its slopes, and then its height at zero.");
    Given g =
        in.matrix("g", "$g$", rowsOf(Matrix{{1, 0, -2}, {-1, 1, 1}, {0, -1, 0.5}}), "The same for $g$.");
};

Planes planesFrom(const Given& given, const Context& context) {
    constexpr Index most = 200;
    const Operator rows = operatorFrom(given.value, given.where, context);
    if (rows.columns() < 2 || rows.rows() < 1)
        throw InputError(given.where, "needs a row for each plane, with at least one slope and a height");
    if (std::max(rows.rows(), rows.columns()) > most)
        throw InputError(given.where, "may have at most " + std::to_string(most) + " rows and columns");
    const Matrix dense = rows.toDense();
    return {dense.leftCols(dense.cols() - 1), dense.rightCols(1)};
}

Figure pathsFigure(const Frame& frame) {
    const auto pointOf = [](const Vector& u) { return Point{u[0], u.size() > 1 ? u[1] : 0}; };
    Chart chart{.x = {.label = "first entry"},
                .y = {.label = "second entry"},
                .series = {{"$x_k$", Ink::x, Stroke::path}, {"$y_k$", Ink::y, Stroke::path}},
                .equalScales = true};
    for (const Iterate& z : frame.trail) {
        chart.series[0].points.push_back(pointOf(z.x));
        chart.series[1].points.push_back(pointOf(z.y));
    }
    if (frame.reference && frame.reference->isVerified())
        chart.series.push_back(
            {.label = "solution", .stroke = Stroke::star, .points = {pointOf(frame.reference->z.x)}});
    return {"The paths of $x$ and $y$", {std::move(chart)}};
}

Model buildMaxAffine(const MaxAffineSettings& spec, Context& context) {
    Planes f = planesFrom(spec.f, context);
    Planes g = planesFrom(spec.g, context);
    const Index size = f.slopes.cols();
    if (g.slopes.cols() != size)
        throw InputError(spec.g.where, "has " + std::to_string(g.slopes.cols() + 1) + " columns, but f has " +
                                           std::to_string(size + 1));
    const auto work = double(size * size * (f.heights.size() + g.heights.size()));
    Problem problem =
        Problem::split(std::make_shared<const MaxAffine>(std::move(f)),
                       std::make_shared<const MaxAffine>(std::move(g)), Operator::identity(size));
    problem.stepWork = 20 * work;
    Model model{std::move(problem), pathsFigure};
    model.display.needsTrail = true;
    return model;
}

} // namespace

ProblemKind kinds::maxAffine() {
    return {
        .kind = {"max_affine", "Maxima of planes",
                 "For any $θ$ and any schedules, the worst problem has this form. Show the Worst Problem, in "
                 "the Run menu, fills in its planes.",
                 describe<MaxAffineSettings>()},
        .family = "In the plane",
        .formula = "minimize $f(x) + g(x)$",
        .split = "$f$ and $g$ each the highest of some planes\n$A = I$, $B = −I$, $b = 0$",
        .build = fromSettings(buildMaxAffine),
        .plots = {"step", "ergodic", "epsilon", "solution"}};
}

} // namespace admm
