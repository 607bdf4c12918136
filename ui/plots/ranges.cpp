#include "ui/plots/ranges.h"

#include <cmath>

namespace admm::ui {
namespace {

constexpr double readableShare = 0.28; ///< of the height, for the measured curves
constexpr double readableDecades = 7;
constexpr double rangePadding = 0.06;

// Just inside the limits of QCPRange.
constexpr double largestShown = 1e249;
constexpr double leastShown = 1e-265;
constexpr double greatestRatio = 1e300;

/// Where a value lies along an axis: the value itself, or its logarithm.
double warped(double value, bool log) {
    return log ? std::log10(value) : value;
}

double unwarped(double place, bool log) {
    return log ? std::pow(10.0, std::clamp(place, -300.0, 300.0)) : place;
}

/// Bisects the interval to find the finite values between infinities. `splits` limits the work.
void addFinite(Extent& sum, const Column& column, std::size_t begin, std::size_t end, int& splits) {
    const Extent extent = column.extent(begin, end);
    if (extent.empty() || (std::isinf(extent.low) && extent.low == extent.high))
        return;
    if ((std::isinf(extent.low) || std::isinf(extent.high)) && --splits > 0) {
        addFinite(sum, column, begin, (begin + end) / 2, splits);
        addFinite(sum, column, (begin + end) / 2, end, splits);
        return;
    }
    for (const double value : {extent.low, extent.leastPositive, extent.high})
        if (std::isfinite(value))
            sum.add(value);
}

/// Collects the places along one axis that its range must hold.
struct Coverage {
    bool log = false;
    Extent places;

    void add(double value) {
        if (std::isfinite(value) && (!log || value > 0))
            places.add(std::clamp(warped(value, log), -largestShown, largestShown));
    }
    void add(const Extent& values) {
        for (const double value : {values.low, values.leastPositive, values.high})
            add(value);
    }
    double span() const { return places.high - places.low; }

    /// Widens an empty or constant collection, so that its range has a length.
    void widen() {
        if (places.empty())
            places = log ? Extent{-1, 1} : Extent{0, 1};
        const double size = std::abs(places.high);
        if (span() > (log ? 1e-6 : 1e-10 * size))
            return;
        const double half = log || size == 0 ? 1 : size / 2;
        places = {places.low - half, places.high + half};
    }

    Range range(double below, double above) const {
        return {unwarped(places.low - below * span(), log), unwarped(places.high + above * span(), log)};
    }
};

bool standsOnZero(const Series& series) {
    return series.stroke == Stroke::stems || series.stroke == Stroke::bars;
}

Range automaticX(const Chart& chart, const std::vector<const Series*>& shown) {
    if (chart.x.range)
        return *chart.x.range;
    Coverage padded{chart.x.log};
    Coverage exact{chart.x.log};
    for (const Series* series : shown) {
        if (series->column)
            exact.add(Extent{1, std::max(10.0, static_cast<double>(columnLength(*series)))});
        Extent values;
        for (const Point& point : series->points)
            if (std::isfinite(point.x) && std::isfinite(point.y))
                values.add(point.x);
        const bool curve = series->stroke <= Stroke::dotted && values.low < values.high && !chart.equalScales;
        (curve ? exact : padded).add(values);
        if (series->stroke == Stroke::bars && series->points.size() < 20 && chart.x.whole)
            exact.add(Extent{values.low - 0.6, values.high + 0.6});
    }
    if (chart.handle)
        padded.add(chart.handle->x);
    if (chart.heatMap)
        return chart.heatMap->x;
    if (!chart.x.names.empty())
        return {0.4, static_cast<double>(chart.x.names.size()) + 0.6};
    if (!padded.places.empty()) {
        Coverage all = padded;
        all.places.add(exact.places);
        all.widen();
        const double margin = all.span() * (chart.equalScales ? rangePadding : rangePadding / 2);
        exact.places.add(Extent{padded.places.low - margin, padded.places.high + margin});
    }
    if (exact.places.empty() && chart.x.whole)
        return {1, 10};
    exact.widen();
    return exact.range(0, 0);
}

Extent valuesWithin(const Series& series, Range x) {
    Extent values;
    if (series.column) {
        const auto length = static_cast<double>(columnLength(series));
        values = finiteExtent(*series.column, static_cast<std::size_t>(std::clamp(x.low - 1, 0.0, length)),
                              static_cast<std::size_t>(std::clamp(x.high + 0.5, 0.0, length)));
    }
    const double slack = 1e-9 * (x.high - x.low);
    for (const Point& point : series.points)
        if (std::isfinite(point.y) && point.x >= x.low - slack && point.x <= x.high + slack)
            values.add(point.y);
    if (standsOnZero(series))
        values.add(0.0);
    return values;
}

/// Leaves out the first iterations of a curve that starts in round-off, which would stretch the axis.
Range pastLeadingNoise(const Series& series, Range x, double roundOff) {
    std::size_t end = columnLength(series);
    if (roundOff <= 0 || end == 0 || !(series.column->extent(0, end).high > roundOff))
        return x;
    std::size_t begin = 0;
    while (end - begin > 1) {
        const std::size_t middle = (begin + end) / 2;
        (series.column->extent(0, middle).high > roundOff ? end : begin) = middle;
    }
    return static_cast<double>(end) < x.high ? Range{std::max(x.low, static_cast<double>(end)), x.high} : x;
}

/// A curve that ends above round-off may have dipped into it. Those values do not count.
Extent withoutDips(Extent values, const Series& series, double roundOff) {
    constexpr std::size_t longestScanned = 20'000;
    const std::size_t length = columnLength(series);
    if (length == 0 || !(values.leastPositive < 100 * roundOff) ||
        !((*series.column)[length - 1] > 1e3 * roundOff))
        return values;
    Extent kept{values.high, values.high};
    for (std::size_t i = 0; i < length; i += 1 + length / longestScanned)
        if (const double value = (*series.column)[i]; value > 100 * roundOff && value < values.high)
            kept.add(value);
    return kept;
}

Range automaticY(const Chart& chart, const std::vector<const Series*>& shown, Range x, double headroom) {
    if (chart.y.range)
        return *chart.y.range;
    if (chart.heatMap)
        return chart.heatMap->y;
    if (!chart.y.names.empty())
        return {0.4, static_cast<double>(chart.y.names.size()) + 0.6};
    Coverage held{chart.y.log};
    for (const Series* series : shown)
        if (series->reach == Reach::inside && !isAllRoundOff(*series, chart))
            held.add(withoutDips(valuesWithin(*series, pastLeadingNoise(*series, x, chart.roundOff)), *series,
                                 chart.y.log ? chart.roundOff : 0));
    if (chart.handle)
        held.add(chart.handle->y);
    if (held.places.empty())
        for (const Series* series : shown)
            held.add(valuesWithin(*series, x));
    if (chart.y.log && chart.roundOff > 0 && held.places.high > std::log10(chart.roundOff))
        held.places.low = std::max(held.places.low, std::log10(chart.roundOff) - 1);
    held.widen();

    const double longest = std::max(held.span() / readableShare, chart.y.log ? readableDecades : 0);
    const auto tryToHold = [&](const Extent& values) {
        Coverage wider = held;
        wider.add(values);
        if (wider.span() <= longest)
            held = wider;
        return wider.span() <= longest;
    };
    int arrows = 0;
    for (const Series* series : shown) {
        if (series->reach != Reach::bound || tryToHold(valuesWithin(*series, x)))
            continue;
        const auto last = lastPoint(*series, x.high);
        arrows += int(last && !tryToHold(Extent{last->y, last->y}));
    }
    // The highest bound has its name above it.
    const bool namesBound = chart.namesLines && std::ranges::count(shown, Reach::bound, &Series::reach) > 0;
    const double free = std::min((arrows > 0 ? arrows + 0.3 : namesBound ? 0.8 : 0) * headroom, 0.5);
    return held.range(rangePadding, std::max(rangePadding, free / (1 - free)));
}

} // namespace

Range drawable(Range range, bool log) {
    if (range.low > range.high)
        std::swap(range.low, range.high);
    if (std::isnan(range.low) || std::isnan(range.high) || (log && range.high <= 0))
        return log ? Range{1, 10} : Range{0, 1};
    const double least = log ? leastShown : -largestShown;
    range.high = std::clamp(range.high, least, largestShown);
    if (log)
        range.low = range.low <= 0 ? range.high / 1e6 : std::max(range.low, range.high / greatestRatio);
    range.low = std::clamp(range.low, least, largestShown);
    const double gap = 1e-11 * std::max(std::abs(range.high), leastShown);
    if (range.high - range.low >= gap)
        return range;
    return {range.low - gap, range.high + gap};
}

Range shadedRange(const HeatMap& map) {
    const bool log = map.scale.log;
    if (map.scale.range)
        return drawable(*map.scale.range, log);
    Extent extent;
    for (const double value : map.values)
        if ((value < extent.low || value > extent.high) && std::isfinite(value) && (!log || value > 0) &&
            std::ranges::count(map.specials, value, &HeatMap::Special::value) == 0)
            extent.add(value);
    if (extent.empty())
        return log ? Range{1, 10} : Range{0, 1};
    if (map.shading == Shading::diverging && !log) {
        const double size = std::max(-extent.low, extent.high);
        extent = {-size, size};
    }
    if (extent.low == extent.high)
        return drawable(log ? Range{extent.low / 10, extent.low * 10} : Range{extent.low - 1, extent.low + 1},
                        log);
    return drawable({extent.low, extent.high}, log);
}

std::size_t columnLength(const Series& series) {
    return series.column ? std::min(series.count, series.column->size()) : 0;
}

Extent finiteExtent(const Column& column, std::size_t begin, std::size_t end) {
    Extent extent;
    int splits = 48;
    addFinite(extent, column, begin, end, splits);
    return extent;
}

std::optional<Point> lastPoint(const Series& series, double xLimit) {
    for (auto point = series.points.rbegin(); point != series.points.rend(); ++point)
        if (std::isfinite(point->y) && point->x <= xLimit)
            return *point;
    auto end = static_cast<std::size_t>(std::clamp<double>(xLimit + 1e-6, 0, columnLength(series)));
    if (end == 0 || finiteExtent(*series.column, 0, end).empty())
        return std::nullopt;
    std::size_t begin = std::isfinite((*series.column)[end - 1]) ? end - 1 : 0;
    while (end - begin > 1) {
        const std::size_t middle = (begin + end) / 2;
        (finiteExtent(*series.column, middle, end).empty() ? end : begin) = middle;
    }
    return Point{static_cast<double>(end), (*series.column)[begin]};
}

bool isAllZero(const Series& series) {
    Extent values = series.column ? series.column->extent(0, columnLength(series)) : Extent{};
    for (const Point& point : series.points)
        values.add(point.y);
    return values.low == 0 && values.high == 0;
}

bool isAllRoundOff(const Series& series, const Chart& chart) {
    const Extent values = series.column ? series.column->extent(0, columnLength(series)) : Extent{};
    return chart.y.log && !values.empty() && std::max(-values.low, values.high) < chart.roundOff;
}

Zoom automaticRanges(const Chart& chart, const std::set<std::string>& hidden, double headroom) {
    std::vector<const Series*> shown;
    for (const Series& series : chart.series)
        if (series.reach != Reach::any && !hidden.contains(series.label))
            shown.push_back(&series);
    if (shown.empty())
        for (const Series& series : chart.series)
            shown.push_back(&series);
    const Range x = drawable(automaticX(chart, shown), chart.x.log);
    return {x, drawable(automaticY(chart, shown, x, headroom), chart.y.log)};
}

} // namespace admm::ui
