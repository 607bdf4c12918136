#include "core/data/arrays.h"
#include "core/gallery/kinds.h"
#include "core/metric/schedule.h"
#include "core/problem/euclidean.h"
#include "core/problem/quadratic.h"
#include "core/problem/separable.h"

#include <numbers>

namespace admm {
namespace {

std::vector<Point> imageOfCircle(const Vector& centre, const Matrix& axes, int corners, double phase = 0) {
    std::vector<Point> points;
    for (int i = 0; i <= corners; ++i) {
        const double angle = phase + 2 * std::numbers::pi * i / corners;
        const Vector point = centre + axes * Vector{{std::cos(angle), std::sin(angle)}};
        points.push_back({point[0], point[1]});
    }
    points.push_back({absent, absent});
    return points;
}

Series planeContours(std::string label, Ink ink, const Vector& centre, const Matrix& axes, int corners) {
    Series series{std::move(label), ink, Stroke::line, Weight::ghost, Reach::any};
    for (int level = 1; level <= 9; ++level) {
        const std::vector<Point> ring = imageOfCircle(centre, 0.5 * level * axes, corners);
        series.points.insert(series.points.end(), ring.begin(), ring.end());
    }
    return series;
}

Figure planeFigure(const std::vector<Series>& background, const Frame& frame) {
    Chart chart{.x = {.label = "first entry", .range = Range{-3, 3}},
                .y = {.label = "second entry", .range = Range{-1.6, 2.4}},
                .series = background,
                .equalScales = true};
    Series x{"$x_k$", Ink::x, Stroke::path};
    Series y{"$y_k$", Ink::y, Stroke::path};
    for (const Iterate& z : frame.trail) {
        x.points.push_back({z.x[0], z.x[1]});
        y.points.push_back({z.y[0], z.y[1]});
    }
    chart.series.push_back(std::move(x));
    chart.series.push_back(std::move(y));
    if (frame.reference)
        chart.series.push_back({.label = "solution",
                                .stroke = Stroke::star,
                                .points = {{frame.reference->z.x[0], frame.reference->z.x[1]}}});
    return {"The path in the plane", {std::move(chart)}};
}

Model buildPlane(const Value& spec, Context& /*context*/) {
    const double angle = spec["angle"].number() * std::numbers::pi / 180;
    const Matrix turn{{std::cos(angle), -std::sin(angle)}, {std::sin(angle), std::cos(angle)}};
    const Vector curvatures{{1, spec["condition"].number()}};
    const Matrix P = turn * curvatures.asDiagonal() * turn.transpose();
    const Vector centre{{2, 1.2}};
    const Vector origin = Vector::Zero(2);
    const double size = spec["size"].number();
    const Matrix scale = size * Matrix::Identity(2, 2);

    std::vector<Series> background{
        planeContours("", Ink::x, centre, turn * curvatures.cwiseSqrt().cwiseInverse().asDiagonal(), 96)};
    Series set{"", Ink::y, Stroke::region, Weight::thin, Reach::any};
    std::shared_ptr<const ConvexFunction> g;
    if (spec["g"] == "l1") {
        g = Kink::l1(size);
        set = planeContours("", Ink::y, origin, Matrix::Identity(2, 2), 4);
    } else if (spec["g"] == "box") {
        g = std::make_shared<const Box>(Vector::Constant(2, -size), Vector::Constant(2, size));
        set.points = imageOfCircle(origin, std::numbers::sqrt2 * scale, 4, std::numbers::pi / 4);
    } else {
        g = std::make_shared<const Ball>(origin, size);
        set.points = imageOfCircle(origin, scale, 96);
    }
    background.push_back(std::move(set));
    const auto f = Quadratic::of(Operator::of(Matrix(0.5 * (P + P.transpose()))), -P * centre,
                                 0.5 * centre.dot(P * centre));
    return {.problem = Problem::split(f, g, Operator::identity(2)),
            .picture = [background](const Frame& frame) { return planeFigure(background, frame); },
            .needsTrail = true};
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
