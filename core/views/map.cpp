#include "core/views/map.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/views/band.h"

#include <algorithm>
#include <cmath>

namespace admm {
namespace {

/// Where the values of an axis lie in the chart. Index i is the middle of cell i.
class MapRuler {
public:
    explicit MapRuler(const SweepAxis& axis) : axis_(axis), first_(warped(axis.from)) {
        const double span = warped(axis.to) - first_;
        step_ = span == 0 ? 1.0 / axis.count : span / std::max(1, axis.count - 1);
    }

    double at(double index) const {
        const double place = first_ + index * step_;
        return axis_.log ? std::pow(10, place) : place;
    }
    std::optional<int> indexAt(double value) const {
        const double index = std::round((warped(value) - first_) / step_);
        return index >= 0 && index < axis_.count ? std::optional(static_cast<int>(index)) : std::nullopt;
    }
    /// The index of the n-th cell from the low end.
    int rising(int n) const { return step_ > 0 ? n : axis_.count - 1 - n; }
    Range range() const {
        const double begin = at(-0.5);
        const double end = at(axis_.count - 0.5);
        return {std::min(begin, end), std::max(begin, end)};
    }

private:
    double warped(double value) const { return axis_.log ? std::log10(value) : value; }

    const SweepAxis& axis_;
    double first_;
    double step_ = 1;
};

/// The ways in which a cell has no count of iterations. Their values are negative, unlike any count.
const std::array<HeatMap::Special, 4> mapFailures{{{-1, "not converged", Ink::data},
                                                   {-2, "diverged", Ink::warning},
                                                   {-3, "no solution", Ink::accent},
                                                   {-4, "refused", runInk(7)}}};

HeatMap::Special failureOn(const MapState& map, HeatMap::Special failure) {
    if (map.isPredicted)
        failure.label = failure.value == -1   ? "beyond the limit"
                        : failure.value == -2 ? "rate above 1"
                                              : "no single rate";
    return failure;
}

std::string countLabel(const MapState& map) {
    return std::string(map.result.instances.empty() ? "" : "median ") +
           (map.isPredicted ? "predicted iterations" : "iterations");
}

double shadeOf(const SweepCell& cell) {
    if (!cell.isDone())
        return absent;
    if (hasMetRule(cell.status))
        return cell.iterations;
    const int failure = cell.refused                      ? 3
                        : hasNoSolution(cell.status)      ? 2
                        : cell.status == Status::diverged ? 1
                                                          : 0;
    return mapFailures.at(failure).value;
}

/// The cell itself once it is done, and until then its nearest neighbour on a coarser grid.
const SweepCell& shownCell(const MapState& map, int i, int j) {
    const auto at = [&](int a, int b) -> const SweepCell& {
        return map.result.cells[map.sweep->cellAt(a, b)];
    };
    for (int step = 1; step <= 2 * std::max({i, j, 1}); step *= 2) {
        const int a = i - i % step;
        const int b = j - j % step;
        for (const SweepCell* cell : {&at(a, j), &at(i, b), &at(a, b)})
            if (cell->isDone())
                return *cell;
    }
    return at(i, j);
}

Axis mapAxis(const Sweep& sweep, std::size_t axis) {
    return {.label = sweep.field(axis).label,
            .log = sweep.axes()[axis].log,
            .whole = sweep.field(axis).type == Parameter::Type::integer,
            .range = MapRuler(sweep.axes()[axis]).range()};
}

constexpr const char* coveredLabel = "theorems apply";

/// The edges between covered cells and others, joined into straight runs so that dashes flow along them.
Series coveredOutline(const MapState& map) {
    const std::vector<SweepAxis>& axes = map.sweep->axes();
    const MapRuler x(axes[0]);
    const MapRuler y(axes[1]);
    const auto covered = [&](int i, int j) {
        return i >= 0 && j >= 0 && i < axes[0].count && j < axes[1].count &&
               map.result.cells[map.sweep->cellAt(i, j)].covered;
    };
    Series outline{.label = coveredLabel, .ink = Ink::strong, .stroke = Stroke::dashed, .reach = Reach::any};
    for (const bool upright : {true, false}) {
        const int length = axes[upright ? 1 : 0].count;
        for (int line = 0; line <= axes[upright ? 0 : 1].count; ++line) {
            bool drawing = false;
            for (int along = 0; along <= length; ++along) {
                const bool isEdge = upright ? covered(line - 1, along) != covered(line, along)
                                            : covered(along, line - 1) != covered(along, line);
                if (isEdge == drawing)
                    continue;
                outline.points.push_back(upright ? Point{x.at(line - 0.5), y.at(along - 0.5)}
                                                 : Point{x.at(along - 0.5), y.at(line - 0.5)});
                if (std::exchange(drawing, isEdge))
                    outline.points.push_back({absent, absent});
            }
        }
    }
    return outline;
}

int failuresOf(const SweepResult& result, int cell) {
    return int(std::ranges::count(result.costsOf(cell), infinity));
}

/// The cells that have a median, though some of their instances failed.
Series partFailures(const MapState& map, const std::function<Point(int)>& placeOf) {
    Series marks{
        .label = "some failed", .ink = Ink::warning, .stroke = Stroke::crosses, .weight = Weight::thin};
    for (int cell = 0; cell < map.sweep->size(); ++cell)
        if (hasMetRule(map.result.cells[cell].status) && failuresOf(map.result, cell) > 0)
            marks.points.push_back(placeOf(cell));
    return marks;
}

/// A quartile that failed stands at the limit.
Series middleHalf(const MapState& map) {
    const double limit = map.sweep->base().stop().iterations;
    Band band;
    for (int cell = 0; cell < map.sweep->size() && !map.result.instances.empty(); ++cell) {
        const auto [low, median, high] = Quartiles::of(map.result.costsOf(cell));
        if (std::isfinite(median))
            band.add(map.sweep->valueOn(0, cell), {low, std::isinf(high) ? std::max(limit, median) : high});
        else
            band.interrupt();
    }
    return band.series("middle half", Ink::good);
}

Series bestMark(Point point) {
    return {.label = "best", .ink = Ink::y, .stroke = Stroke::star, .points = {point}};
}

Chart mapHeatChart(const MapState& map, const Scenario& current) {
    const Sweep& sweep = *map.sweep;
    const std::vector<SweepAxis>& axes = sweep.axes();
    const MapRuler x(axes[0]);
    const MapRuler y(axes[1]);
    HeatMap heat{.rows = axes[1].count,
                 .columns = axes[0].count,
                 .x = x.range(),
                 .y = y.range(),
                 .scale = {.label = countLabel(map), .log = true}};
    std::vector<double> shades;
    shades.reserve(sweep.size());
    for (int row = heat.rows - 1; row >= 0; --row)
        for (int column = 0; column < heat.columns; ++column)
            shades.push_back(shadeOf(shownCell(map, x.rising(column), y.rising(row))));
    for (const HeatMap::Special& failure : mapFailures)
        if (std::ranges::count(shades, failure.value) > 0)
            heat.specials.push_back(failureOn(map, failure));
    heat.values = std::move(shades);

    Chart chart{.x = mapAxis(sweep, 0), .y = mapAxis(sweep, 1), .heatMap = std::move(heat)};
    // An unfinished cell shows a neighbour's colour. Its guarantee is unknown, so the outline waits for all
    // cells.
    if (Series outline = map.result.isComplete() ? coveredOutline(map) : Series(); !outline.points.empty())
        chart.series.push_back(std::move(outline));
    const auto placeOf = [&](int cell) {
        return Point{x.at(sweep.indexOn(0, cell)), y.at(sweep.indexOn(1, cell))};
    };
    if (Series marks = partFailures(map, placeOf); !marks.points.empty())
        chart.series.push_back(std::move(marks));
    if (const auto best = bestCell(map.result))
        chart.series.push_back(bestMark(placeOf(*best)));
    if (current[axes[0].path].isNumber() && current[axes[1].path].isNumber())
        chart.series.push_back(
            {.label = "this run",
             .ink = Ink::y,
             .stroke = Stroke::rings,
             .reach = Reach::any,
             .points = {{current[axes[0].path].number(), current[axes[1].path].number()}}});
    return chart;
}

Chart mapCurveChart(const MapState& map, const Scenario& current) {
    const Sweep& sweep = *map.sweep;
    Chart chart{.x = mapAxis(sweep, 0), .y = {.label = countLabel(map), .log = true}};
    Series curve{.ink = Ink::bound};
    Series covered{.label = coveredLabel, .ink = Ink::good, .stroke = Stroke::dots};
    Series uncovered{.label = "no guarantee", .ink = Ink::bound, .stroke = Stroke::rings};
    std::vector<Series> failures;
    failures.reserve(mapFailures.size());
    for (const HeatMap::Special& failure : mapFailures)
        failures.push_back(
            {.label = failureOn(map, failure).label, .ink = failure.ink, .stroke = Stroke::crosses});
    for (int i = 0; i < sweep.size(); ++i) {
        const SweepCell& cell = map.result.cells[i];
        if (!cell.isDone())
            continue;
        const double shade = shadeOf(cell);
        const double x = sweep.valueOn(0, i);
        curve.points.push_back({x, shade > 0 ? shade : absent});
        // A run that failed stands at the limit, so that failing early does not look fast.
        if (shade > 0)
            (cell.covered ? covered : uncovered).points.push_back({x, shade});
        else
            failures[static_cast<std::size_t>(-shade) - 1].points.push_back(
                {x, std::max<double>(cell.iterations, sweep.base().stop().iterations)});
    }
    const auto placeOf = [&](int cell) {
        return Point{sweep.valueOn(0, cell), map.result.cells[cell].cost()};
    };
    chart.series = {middleHalf(map), std::move(curve), std::move(covered), std::move(uncovered),
                    partFailures(map, placeOf)};
    chart.series.insert(chart.series.end(), failures.begin(), failures.end());
    std::erase_if(chart.series, [](const Series& series) { return series.points.empty(); });
    if (const auto best = bestCell(map.result))
        chart.series.push_back(bestMark(placeOf(*best)));
    if (const Value& value = current[sweep.axes()[0].path]; value.isNumber())
        chart.rules.push_back({value.number(), "this run", Ink::accent});
    return chart;
}

std::string mapRuleText(const MapState& map) {
    const Sweep& sweep = *map.sweep;
    const Scenario& base = sweep.base();
    if (map.isPredicted)
        return "for the error to shrink by the tolerance";
    const StopRule rule = base.stop().rule;
    if (rule == StopRule::none)
        return "with no stop rule";
    const bool isKkt = rule == StopRule::kkt;
    const bool isSwept =
        std::ranges::count(sweep.axes(), isKkt ? "stop.tolerance" : "stop.rho", &SweepAxis::path) > 0;
    return std::string(isKkt                       ? "to errors "
                       : rule == StopRule::ergodic ? "to ergodic residuals "
                                                   : "to pointwise residuals ") +
           (isSwept ? "within the tolerance"
                    : "$≤ " + markup::number(isKkt ? base.stop().tolerance : base.stop().rho) + "$");
}

std::string mapNote(const MapState& map) {
    const Sweep& sweep = *map.sweep;
    std::string note = map.remark.empty() ? "" : map.remark + " ";
    if (const auto best = bestCell(map.result)) {
        std::vector<std::string> values;
        values.reserve(sweep.axes().size());
        for (std::size_t axis = 0; axis < sweep.axes().size(); ++axis)
            values.push_back(sweep.field(axis).label + " $= " + markup::number(sweep.valueOn(axis, *best)) +
                             "$");
        const SweepCell& cell = map.result.cells[*best];
        note += (!map.result.isComplete() ? "So far: "
                 : map.isPredicted        ? "Predicted best: "
                                          : "Best: ") +
                joined(values) + ", with " + std::to_string(cell.iterations) +
                (cell.iterations == 1 ? " iteration " : " iterations ") + mapRuleText(map) +
                (cell.covered ? "." : " but no guarantee.");
        if (const std::vector<double> costs = map.result.costsOf(*best); !costs.empty())
            note += " That is the median of " + std::to_string(costs.size()) + " instances, of which " +
                    std::to_string(failuresOf(map.result, *best)) + " failed.";
    } else if (map.isPredicted) {
        note += "No cell is predicted to converge within the limit.";
    } else {
        note += (map.result.isComplete() ? "No run converged " : "No run has yet converged ") +
                mapRuleText(map) + ".";
    }
    if (sweep.base().isSteered())
        note += " Every run repeats the steering moves.";
    if (!map.result.refusal.empty())
        note +=
            (map.isPredicted ? " In some cells " : " Refused: ") + markup::literal(map.result.refusal) + ".";
    return note;
}

} // namespace

MapState computeMap(const Scenario& scenario, ProblemCache& cache, std::vector<SweepAxis> axes,
                    const Progress& progress) {
    if (axes.size() > 2)
        throw InputError("", "a map shows one field or two, but " + std::to_string(axes.size()) + " vary");
    MapState map{Sweep(scenario, axes.empty() ? defaultAxes(scenario) : std::move(axes))};
    map.result = runSweep(*map.sweep, cache, progress);
    return map;
}

std::optional<int> bestCell(const SweepResult& result) {
    const auto best = std::ranges::min_element(result.cells, {}, [](const SweepCell& cell) {
        return std::tuple(cell.status != Status::converged, cell.iterations, !cell.covered);
    });
    if (best == result.cells.end() || best->status != Status::converged)
        return std::nullopt;
    return static_cast<int>(best - result.cells.begin());
}

std::optional<int> cellUnder(const Sweep& sweep, Point point) {
    const std::optional<int> i = MapRuler(sweep.axes()[0]).indexAt(point.x);
    const std::optional<int> j = sweep.axes().size() > 1 ? MapRuler(sweep.axes()[1]).indexAt(point.y) : 0;
    return i && j ? std::optional(sweep.cellAt(*i, *j)) : std::nullopt;
}

Figure mapFigure(const RunState& run, const PlotOptions& options) {
    Figure figure{.title = "Parameter map"};
    const MapState* map = options.map;
    if (!map || !map->sweep) {
        figure.note = map && !map->remark.empty()
                          ? map->remark
                          : "Press Map to see how many iterations each choice of the parameters takes.";
        return figure;
    }
    const Scenario current = run.snapshot.settledScenario();
    figure.charts = {map->sweep->axes().size() == 1 ? mapCurveChart(*map, current)
                                                    : mapHeatChart(*map, current)};
    figure.note = mapNote(*map);
    if (current.stop().rule != map->sweep->base().stop().rule && !map->isPredicted)
        figure.note += " The current run stops by another rule, so its count differs.";
    if (map->isPredicted)
        figure.title += ", predicted";
    if (map->sweep->base().settings().instances.count > 1)
        figure.title += " · " + instancesText(map->sweep->base());
    return figure;
}

} // namespace admm
