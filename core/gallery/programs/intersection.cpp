#include "core/data/arrays.h"
#include "core/gallery/kinds.h"
#include "core/gallery/plane_picture.h"
#include "core/problem/euclidean.h"
#include "core/problem/separable.h"

namespace admm {
namespace {

enum class SecondSet { line, disc, box };

struct IntersectionSettings {
    Fields in;
    SecondSet shape = in.choice<SecondSet>("shape", "second set",
                                           {{SecondSet::line, "line", "Line", "A vertical line."},
                                            {SecondSet::disc, "disc", "Disc", "A disc of radius 1."},
                                            {SecondSet::box, "box", "Box", "A square of side 2."}},
                                           "The set $D$. The set $C$ is a disc.");
    double overlap = in.number("overlap", "overlap", 0.1, {-0.5, 1}, {-1e3, 1e3},
                               "How far the sets reach into each other. Below 0 they do not meet.");
    double radius = in.number("radius", "radius", 1.2, {0.5, 3}, {1e-3, 1e3}, "The radius of the disc $C$.");
    double height =
        in.number("height", "height", 0, {-2, 2}, {-1e3, 1e3},
                  "How far the second set is raised. A raised one needs more overlap to meet $C$.");
};

/// The first set ends at x₁ = 0, and the second begins at x₁ = `edge`.
std::shared_ptr<const ConvexFunction> secondSet(SecondSet shape, double edge, double height) {
    if (shape == SecondSet::disc)
        return std::make_shared<const Ball>(Vector{{edge + 1, height}}, 1);
    if (shape == SecondSet::box)
        return std::make_shared<const Box>(Vector{{edge, height - 1}}, Vector{{edge + 2, height + 1}});
    return std::make_shared<const Box>(Vector{{edge, -infinity}}, Vector{{edge, infinity}});
}

Model buildIntersection(const IntersectionSettings& spec, Context& /*context*/) {
    const double radius = spec.radius;
    const Point edge{-spec.overlap, spec.height};
    Model model = planeModel(Problem::split(std::make_shared<const Ball>(Vector{{-radius, 0}}, radius),
                                            secondSet(spec.shape, edge.x, edge.y), Operator::identity(2)),
                             PlaneWindow{{-2.6, 2.4}, {-1.4, 1.9}});
    const double inward = spec.shape == SecondSet::line ? 0 : 1;
    model.display.grips = {
        {{edge.x + inward, edge.y},
         [inward](const Value& old, Point to) {
             return old.with("overlap", std::round(100 * (inward - to.x)) / 100).with("height", to.y);
         }},
        {{-radius, 0}, [](const Value& old, Point to) { return old.with("radius", std::max(0.1, -to.x)); }}};
    return model;
}

} // namespace

ProblemKind kinds::intersection() {
    const Value start = valueOf(Vector{{0.6, 1.7}});
    return {
        .kind =
            {"intersection", "Intersection of two sets",
             "Each step is a projection, and the multiplier remembers the misses, which makes it faster than "
             "projecting in turn. Pull the sets apart and it grows without end.",
             describe<IntersectionSettings>()},
        .family = "In the plane",
        .formula = "find $x ∈ C ∩ D$",
        .split = "$f$, $g$ the indicators of $C$ and $D$\n$A = I$, $B = −I$, $b = 0$",
        .build = fromSettings(buildIntersection),
        .defaults = Value().with("start.x", start).with("start.y", start)};
}

} // namespace admm
