#include "core/gallery/plane_picture.h"

namespace admm {
namespace {

Figure pathFigure(const Plane& plane, const Frame& frame) {
    std::vector<Point> landmarks{Plane::pointOf(frame.trail[0].x),
                                 Plane::pointOf(frame.reference ? frame.reference->z.x : Vector::Zero(2))};
    const PlaneWindow window = plane.windowAround(landmarks);
    Chart chart{.x = {.label = "first entry", .range = window.x},
                .y = {.label = "second entry", .range = window.y},
                .series = plane.pictureOfF(window),
                .equalScales = true};
    for (Series& series : plane.pictureOfG(window))
        chart.series.push_back(std::move(series));
    Series x{"$x_k$", Ink::x, Stroke::path};
    Series y{"$y_k$", Ink::y, Stroke::path};
    for (const Iterate& z : frame.trail) {
        x.points.push_back(Plane::pointOf(z.x));
        if (const std::optional<Point> place = plane.placeOf(z.y))
            y.points.push_back(*place);
    }
    chart.series.push_back(std::move(x));
    if (!y.points.empty())
        chart.series.push_back(std::move(y));
    // Any point of two sets that meet is a solution, so a star on one would mislead.
    const auto sets = std::count_if(chart.series.begin(), chart.series.end(),
                                    [](const Series& s) { return s.stroke == Stroke::region; });
    if (frame.reference && sets < 2)
        chart.series.push_back({.label = "$x^*$", .stroke = Stroke::star, .points = {landmarks[1]}});
    return {"The path in the plane", {std::move(chart)}};
}

} // namespace

Model planeModel(const Problem& problem, std::optional<PlaneWindow> window) {
    return {
        .problem = problem,
        .picture = [plane = Plane(problem, window)](const Frame& frame) { return pathFigure(plane, frame); },
        .needsTrail = true};
}

} // namespace admm
