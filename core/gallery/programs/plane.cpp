#include "core/data/arrays.h"
#include "core/gallery/kinds.h"
#include "core/gallery/plane_picture.h"
#include "core/linalg/dense.h"
#include "core/metric/schedule.h"
#include "core/problem/euclidean.h"
#include "core/problem/quadratic.h"
#include "core/problem/separable.h"

#include <numbers>

namespace admm {
namespace {

std::shared_ptr<const ConvexFunction> planePenalty(const Value& kind, double size) {
    if (kind == "l1")
        return Kink::l1(size);
    if (kind == "box")
        return std::make_shared<const Box>(Vector::Constant(2, -size), Vector::Constant(2, size));
    return std::make_shared<const Ball>(Vector::Zero(2), size);
}

Model buildPlane(const Value& spec, Context& /*context*/) {
    const double angle = spec["angle"].number() * std::numbers::pi / 180;
    const Vector across{{-std::sin(angle), std::cos(angle)}};
    const Matrix P = Matrix::Identity(2, 2) + (spec["condition"].number() - 1) * gramOf(across.transpose());
    const Vector centre{{2, 1.2}};
    const Operator curvature = Operator::of(P);
    const auto f = Quadratic::of(curvature, -(curvature * centre), 0.5 * curvature.quadratic(centre));
    return planeModel(
        Problem::split(f, planePenalty(spec["g"], spec["size"].number()), Operator::identity(2)),
        PlaneWindow{{-2.4, 2.8}, {-1.3, 2}});
}

} // namespace

ProblemKind kinds::plane() {
    const Value start = valueOf(Vector{{-2, 1.8}});
    return {
        .kind =
            {"plane",
             "Two variables",
             "Small enough to see every step. $x_k$ is drawn to the centre of the ellipses and $y_k$ obeys "
             "$g$, while the multiplier pulls the two together.",
             {choiceField("g", "$g$",
                          {{"box", "Box", "The indicator of a square."},
                           {"disc", "Disc", "The indicator of a disc."},
                           {"l1", "ℓ₁ norm", "A multiple of $‖y‖_1$."}},
                          "The second function."),
              numberField("size", "size", 1, {0.1, 3}, {1e-6, 1e6},
                          "The radius of the set, or the weight of the norm."),
              numberField("condition", "$κ(P)$", 6, {1, 100, true}, {1, 1e12},
                          "The condition number: the larger, the narrower the valley."),
              numberField("angle", "angle", 60, {-90, 90}, {}, "The direction of the valley, in degrees.")}},
        .family = "In the plane",
        .formula = "minimize $½(x − c)^{\"T\"}P(x − c) + g(x)$",
        .split = "$f = ½(x − c)^{\"T\"}P(x − c)$, $c = (2, 1.2)$\n$A = I$, $B = −I$, $b = 0$",
        .build = buildPlane,
        .defaults =
            Value().with("start.x", start).with("start.y", start).with("H.schedule", constantSchedule(3))};
}

} // namespace admm
