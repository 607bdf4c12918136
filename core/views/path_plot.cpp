#include "core/views/path_plot.h"

#include "core/formula/markup.h"
#include "core/study/path.h"
#include "core/views/studies.h"

namespace admm {
namespace {

constexpr const char* pathTitle = "Regularization path";

Chart chartOverLambda(std::string title, const RegularizationPath& path) {
    return {.title = std::move(title),
            .x = {.label = "$λ/λ_{\"max\"}$", .log = true, .range = Range{path.stops.back().ratio, 1}}};
}

Chart pathOfCoefficients(const RegularizationPath& path) {
    constexpr Index mostNamed = 10;
    Chart chart = chartOverLambda(path.names.empty() ? "coefficients" : "scaled coefficients", path);
    Index count = 0;
    for (const RegularizationPath::Stop& stop : path.stops)
        count = std::max(count, stop.coefficients.size());
    const bool areNamed = count <= mostNamed && std::ssize(path.names) == count;
    if (!areNamed)
        chart.series.push_back({"coefficients", Ink::y, Stroke::line, Weight::thin});
    for (Index j = 0; j < count; ++j) {
        std::vector<Point> points;
        points.reserve(path.stops.size() + 1);
        for (const RegularizationPath::Stop& stop : path.stops)
            points.push_back({stop.ratio, stop.coefficients.size() > 0 ? stop.coefficients[j] : absent});
        if (areNamed) {
            // There are eight colours, so the last two lines differ by their weight.
            chart.series.push_back({markup::literal(path.names[j]), runInk(j), Stroke::line,
                                    j < 8 ? Weight::bold : Weight::thin, Reach::inside, std::move(points)});
        } else if (j == 0 || std::ranges::any_of(points, [](Point point) { return std::abs(point.y) > 0; })) {
            points.push_back({absent, absent});
            chart.series[0].points.insert(chart.series[0].points.end(), points.begin(), points.end());
        }
    }
    return chart;
}

Figure drawPath(const RegularizationPath& path, const Value& ratio) {
    Series warm{"warm start", Ink::strong, Stroke::path};
    Series cold{"cold start", Ink::bound, Stroke::rings};
    double warmTotal = 0;
    double coldTotal = 0;
    int missed = 0;
    for (const RegularizationPath::Stop& stop : path.stops) {
        warm.points.push_back({stop.ratio, stop.warm});
        cold.points.push_back({stop.ratio, stop.cold});
        if (std::isnan(stop.warm + stop.cold)) {
            ++missed;
        } else {
            warmTotal += stop.warm;
            coldTotal += stop.cold;
        }
    }
    Chart effort = chartOverLambda("iterations", path);
    effort.y.whole = true;
    effort.series = {std::move(cold), std::move(warm)};
    Figure figure{pathTitle, {pathOfCoefficients(path), std::move(effort)}};
    if (ratio.isNumber() && ratio.number() >= path.stops.back().ratio && ratio.number() <= 1)
        for (Chart& chart : figure.charts)
            chart.rules.push_back({ratio.number(), "this run"});
    const std::string goal = "a KKT residual of $" + markup::number(path.tolerance) + "$";
    if (missed == std::ssize(path.stops))
        figure.note = "For no $λ$ did both runs reach " + goal + ".";
    else
        figure.note =
            "To " + goal + ": " + std::to_string(std::lround(warmTotal)) + " iterations warm, " +
            std::to_string(std::lround(coldTotal)) + " cold" +
            (missed == 0 ? "."
                         : ", without the " + std::to_string(missed) + " of " +
                               std::to_string(path.stops.size()) + " $λ$ at which a run fell short.");
    return figure;
}

} // namespace

PlotKind pathPlot() {
    return {
        .name = "path",
        .title = pathTitle,
        .help = "The coefficients of the lasso or the elastic net as $λ$ falls. A warm start begins each run "
                "where that of the $λ$ before ended, and a cold start at zero.",
        .figure =
            [](const RunState& run, const PlotOptions& options) {
                return studyFigure<RegularizationPath>("path", options, [&](const RegularizationPath& path) {
                    const Scenario& scenario = run.snapshot.scenario;
                    return drawPath(path, scenario.problem()[scenario.kind().pathKey]);
                });
            },
        .study = Study{"Following the path",
                       [](const Scenario& scenario, ProblemCache& cache, const Choices&,
                          const Progress& progress) { return followPath(scenario, cache, progress); },
                       [](const Scenario& scenario, const Choices&) { return pathInputs(scenario); }}};
}

} // namespace admm
