#include "core/gallery/kinds.h"
#include "core/problem/quadratic.h"

namespace admm {
namespace {

struct WorstCaseSettings {
    Fields in;
    int k = in.integer("k", "$k$", 11, {2, 100}, {2, 1e6},
                       "The iteration at which the curve touches the sharp bound.");
};

/// After a step γ is orthogonal to B, so y and one number for γ are the whole state.
Figure spiralFigure(const Vector& across, const Frame& frame) {
    Series path{"path", Ink::x, Stroke::path};
    for (const Iterate& z : frame.trail)
        path.points.push_back({z.y[0], across.dot(z.gamma)});
    return {"The spiral to the solution",
            {{.x = {.label = "$y$"},
              .y = {.label = markup::byNotation("$γ$", "$−y$", "$−ρu$") + ", across the second line"},
              .series = {std::move(path), {.label = "solution", .stroke = Stroke::star, .points = {{0, 0}}}},
              .equalScales = true}}};
}

Model buildWorstCase(const WorstCaseSettings& spec, Context& /*context*/) {
    const int k = spec.k;
    const double sine = std::sqrt(1.0 / (k - 1));
    const double cosine = std::sqrt(1 - 1.0 / (k - 1));
    Model model{
        Problem{Quadratic::zero(1), Quadratic::zero(1), Operator::of(Matrix{{1.0}, {0.0}}),
                Operator::of(Matrix{{-cosine}, {-sine}}), Vector::Zero(2)},
        [across = Vector{{-sine, cosine}}](const Frame& frame) { return spiralFigure(across, frame); }};
    model.display.needsTrail = true;
    model.display.plotRemarks = {{"step", "Plain ADMM from the usual start touches the sharp bound at $k = " +
                                              std::to_string(k) + "$."}};
    model.start.gamma = Vector{{0, 1}};
    return model;
}

} // namespace

ProblemKind kinds::worstCase() {
    return {
        .kind = {"worst_case", "The worst case",
                 "Two lines meet at the angle that makes step $k$ of ADMM as long as any convex problem can "
                 "make it. So the sharp bound cannot be improved.",
                 describe<WorstCaseSettings>()},
        .family = "In the plane",
        .formula = "find where two lines meet",
        .split =
            "$f = g = 0$, $A = (1, 0)$, $b = 0$\n$B = −(\"cos\" φ, \"sin\" φ)$, $\"sin\"^2 φ = 1/(k − 1)$",
        .build = fromSettings(buildWorstCase),
        .plots = {"step", "spectrum", "pointwise", "solution"}};
}

} // namespace admm
