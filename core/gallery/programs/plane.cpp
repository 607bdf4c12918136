#include "core/data/arrays.h"
#include "core/gallery/kinds.h"
#include "core/gallery/plane_picture.h"
#include "core/linalg/dense.h"
#include "core/metric/metric_settings.h"
#include "core/problem/euclidean.h"
#include "core/problem/quadratic.h"
#include "core/problem/separable.h"

#include <numbers>

namespace admm {
namespace {

enum class PlanePenalty { box, disc, l1 };

struct PlaneSettings {
    Fields in;
    PlanePenalty g =
        in.choice<PlanePenalty>("g", "$g$",
                                {{PlanePenalty::box, "box", "Box", "The indicator of a square."},
                                 {PlanePenalty::disc, "disc", "Disc", "The indicator of a disc."},
                                 {PlanePenalty::l1, "l1", "ℓ₁ norm", "A multiple of $‖y‖_1$."}},
                                "The second function.");
    double size = in.number("size", "size", 1, {0.1, 3}, {1e-6, 1e6},
                            "The radius of the set, or the weight of the norm.");
    double condition = in.number("condition", "$κ(P)$", 6, {1, 100, true}, {1, 1e12},
                                 "The condition number: the larger, the narrower the valley.");
    double angle = in.number("angle", "angle", 60, {-90, 90}, {}, "The direction of the valley, in degrees.");
    Given centre =
        in.vector("centre", "$c$", Value::list({2, 1.2}), "The lowest point of $f$. You can drag it.");
    Given setCentre = in.vector("set_centre", "set at", Value::list({0, 0}),
                                "The centre of the box or the disc. You can drag it.");
};

std::shared_ptr<const ConvexFunction> planePenalty(PlanePenalty kind, double size, const Vector& centre) {
    if (kind == PlanePenalty::l1)
        return Kink::l1(size);
    if (kind == PlanePenalty::box)
        return std::make_shared<const Box>(centre.array() - size, centre.array() + size);
    return std::make_shared<const Ball>(centre, size);
}

Grip gripOf(const Given& field, const Vector& point) {
    return {Plane::pointOf(point),
            [key = std::string(splitPath(field.where).second)](const Value& spec, Point to) {
                return spec.with(key, Value::list({to.x, to.y}));
            }};
}

Model buildPlane(const PlaneSettings& spec, Context& context) {
    const double angle = spec.angle * std::numbers::pi / 180;
    const Vector across{{-std::sin(angle), std::cos(angle)}};
    const Matrix P = Matrix::Identity(2, 2) + (spec.condition - 1) * gramOf(across.transpose());
    const Vector centre = vectorFrom(spec.centre.value, spec.centre.where, context, 2, "the plane");
    const Vector ofSet = vectorFrom(spec.setCentre.value, spec.setCentre.where, context, 2, "the plane");
    const Operator curvature = Operator::of(P);
    const auto f = Quadratic::of(curvature, -(curvature * centre), 0.5 * curvature.quadratic(centre));
    Model model = planeModel(Problem::split(f, planePenalty(spec.g, spec.size, ofSet), Operator::identity(2)),
                             PlaneWindow{{-2.4, 2.8}, {-1.3, 2}});
    model.display.grips = {gripOf(spec.centre, centre)};
    if (spec.g != PlanePenalty::l1)
        model.display.grips.push_back(gripOf(spec.setCentre, ofSet));
    else if (!ofSet.isZero(0))
        context.notes.emplace_back(
            "The ℓ₁ norm stays at the origin, so the centre of the set has no effect.");
    return model;
}

} // namespace

ProblemKind kinds::plane() {
    const Value start = valueOf(Vector{{-2, 1.8}});
    return {
        .kind =
            {"plane", "Two variables",
             "Small enough to see every step. $x_k$ is drawn to the centre of the ellipses and $y_k$ obeys "
             "$g$, while the multiplier pulls the two together.",
             describe<PlaneSettings>()},
        .family = "In the plane",
        .formula = "minimize $½(x − c)^{\"T\"}P(x − c) + g(x)$",
        .split = "$f = ½(x − c)^{\"T\"}P(x − c)$\n$A = I$, $B = −I$, $b = 0$",
        .build = fromSettings(buildPlane),
        .defaults =
            Value().with("start.x", start).with("start.y", start).with("H.schedule", constantSchedule(3)),
        .dragsPoints = true};
}

} // namespace admm
