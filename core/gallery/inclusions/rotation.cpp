#include "core/figure/plane.h"
#include "core/gallery/inclusions/inclusion_kind.h"
#include "core/gallery/kinds.h"

namespace admm {
namespace {

struct RotationSettings {
    Fields in;
    double damping = in.number("damping", "$δ$", 0, {0, 1}, {0, 1e6},
                               "Makes the saddle strongly convex-concave, which bends the field inward.");
};

Figure rotationFigure(const Inclusion& inclusion, const Frame& frame) {
    const double radius = 1.6 * std::clamp(frame.trail[0].x.norm(), 1.0, 1e100);
    Series field{"$−T(z)$", Ink::data, Stroke::arrows, Weight::thin, Reach::any};
    for (int i = -14; i <= 14; ++i) {
        for (int j = -4; j <= 4; ++j) {
            const Vector z = radius / 4.5 * Vector{{1.0 * i, 1.0 * j}};
            const Vector half = -0.065 * radius * inclusion.field(z).normalized();
            if (i != 0 || j != 0)
                field.points.insert(field.points.end(), {Plane::pointOf(z - half), Plane::pointOf(z + half)});
        }
    }
    Series path{"$z_k$", Ink::x, Stroke::path};
    Series trials{"$z̃_k$", Ink::y, Stroke::dots, Weight::thin};
    for (std::size_t k = 0; k < frame.trail.size(); ++k) {
        const Iterate& z = frame.trail[k];
        path.points.push_back(Plane::pointOf(z.x));
        if (k > 0 && z.y != z.x && z.y != frame.trail[k - 1].x)
            trials.points.push_back(Plane::pointOf(z.y));
    }
    Chart chart{.x = {.label = "$u$", .range = Range{-radius, radius}},
                .y = {.label = "$v$", .range = Range{-radius, radius}},
                .series = {std::move(field),
                           std::move(path),
                           {.label = "$z^*$", .stroke = Stroke::star, .points = {{0, 0}}}},
                .equalScales = true,
                .handle = Plane::pointOf(frame.trail[0].x)};
    if (!trials.points.empty())
        chart.series.insert(chart.series.begin() + 2, std::move(trials));
    return {"The path in the field", {std::move(chart)}};
}

Model buildRotation(const RotationSettings& spec, Context& /*context*/) {
    const double damping = spec.damping;
    return inclusionModel({Matrix{{damping, 1}, {-1, damping}}, Vector::Zero(2), {}, Vector{{1, 0}}, 1},
                          rotationFigure);
}

} // namespace

ProblemKind kinds::rotation() {
    return inclusionKind(
        {"rotation", "Rotation",
         "The simplest saddle point, whose field goes round and round. Following it spirals outward, and an "
         "HPE step spirals in.",
         describe<RotationSettings>()},
        "$\"min\"_u \"max\"_v$ $uv + ½δ(u^2 − v^2)$",
        "$T(z) = Fz$ with $z = (u, v)$\n$F ∝ [δ, 1; −1, δ]$, $‖F‖ = 1$", fromSettings(buildRotation),
        "extragradient");
}

} // namespace admm
