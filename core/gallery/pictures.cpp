#include "core/gallery/pictures.h"

#include "core/formula/markup.h"

namespace admm {
namespace {

constexpr Index fewEntries = 60;
constexpr Index manyEntries = 600;

Chart entryChart(const std::string& name, Ink ink, const Vector& now, const Vector* sought) {
    Chart chart{.x = {.label = "entry of $" + name + "$", .whole = true}};
    chart.series.push_back(entriesNow("$" + name + "_k$", ink, now));
    if (sought)
        chart.series.push_back(entriesSought("solution", *sought));
    return chart;
}

} // namespace

std::vector<Point> entryPoints(const Vector& values) {
    std::vector<Point> points(values.size());
    for (Index i = 0; i < values.size(); ++i)
        points[i] = {static_cast<double>(i + 1), values[i]};
    return points;
}

Series entriesNow(std::string label, Ink ink, const Vector& values) {
    const Index count = values.size();
    return {.label = std::move(label),
            .ink = ink,
            .stroke = count <= fewEntries    ? Stroke::bars
                      : count <= manyEntries ? Stroke::stems
                                             : Stroke::line,
            .points = entryPoints(values)};
}

Series entriesSought(std::string label, const Vector& values) {
    Series series{.label = std::move(label),
                  .stroke = (values.array() != 0).count() <= manyEntries ? Stroke::rings : Stroke::line,
                  .weight = values.size() <= fewEntries ? Weight::normal : Weight::thin,
                  .points = entryPoints(values)};
    // A row of rings on the zeros of a long sparse vector would hide the iterate.
    if (values.size() > 15 && series.stroke == Stroke::rings)
        std::erase_if(series.points, [](Point point) { return point.y == 0; });
    return series;
}

Figure coefficientFigure(const Frame& frame, const std::vector<std::string>& names, const Vector& truth) {
    Chart chart{.x = {.label = names.empty() ? "entry" : "", .whole = true},
                .y = {.label = names.empty() ? "coefficient" : "scaled coefficient"}};
    for (const std::string& name : names)
        chart.x.names.push_back(markup::literal(name));
    chart.series.push_back(entriesNow("$y_k$", Ink::y, frame.z.y));
    if (frame.z.x.size() <= fewEntries)
        chart.series.push_back(
            {.label = "$x_k$", .ink = Ink::x, .stroke = Stroke::dots, .points = entryPoints(frame.z.x)});
    if (truth.size() > 0)
        chart.series.push_back(entriesSought("true", truth));
    else if (frame.reference)
        chart.series.push_back(entriesSought("solution", frame.reference->z.y));
    return {"Coefficients", {std::move(chart)}};
}

Figure iterateFigure(const Frame& frame) {
    const Iterate* sought = frame.reference ? &frame.reference->z : nullptr;
    Figure figure{"The iterates",
                  {entryChart("x", Ink::x, frame.z.x, sought ? &sought->x : nullptr),
                   entryChart("y", Ink::y, frame.z.y, sought ? &sought->y : nullptr)}};
    figure.charts[0].y.label = "value";
    return figure;
}

} // namespace admm
