#include "ui/export/sheet_style.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formula/markup.h"
#include "ui/export/figure_export.h"
#include "ui/plots/ranges.h"

namespace admm::ui {
namespace {

/// A pin with a long name has only its number in the figure.
std::string curveName(const Sheet& sheet, const std::string& label) {
    return markup::toPlain(sheet.key.contains(label) ? sheet.key.at(label).label : label);
}

void renameCurves(Sheet& sheet, const std::map<std::string, std::string>& names) {
    const std::vector<std::string> known = curveNamesOf(sheet);
    for (const auto& [name, replacement] : names)
        if (std::ranges::count(known, name) == 0)
            throw InputError("name", "no curve is called " + inQuotes(name) + "; the curves are " +
                                         joined(known, "; "));
    for (std::size_t i = 0; i < sheet.figures.size(); ++i) {
        sheet.views[i].meet(sheet.figures[i]);
        for (Chart& chart : sheet.figures[i].charts)
            for (Series& series : chart.series)
                if (const auto found = names.find(curveName(sheet, series.label));
                    found != names.end() && !sheet.views[i].hidden.contains(series.label))
                    series.label = found->second;
    }
}

void fixRange(Axis& axis, const std::optional<Range>& range, const char* where) {
    if (range && axis.log && range->low <= 0)
        throw InputError(where, "the axis is logarithmic, so it must begin above 0");
    axis.range = range ? range : axis.range;
}

/// A few points, evenly spaced along the axis. Those of different patterns fall in different places.
Series marksOf(const Series& line, const Chart& chart, Range x) {
    constexpr int count = 8;
    Series marks{line.label, line.ink, Stroke::dots, Weight::normal, Reach::any};
    marks.pattern = line.pattern;
    for (int i = 0; i < count; ++i) {
        const double share = (i + 0.15 + 0.2 * (line.pattern % 5)) / count;
        const double at =
            chart.x.log ? x.low * std::pow(x.high / x.low, share) : x.low + share * (x.high - x.low);
        if (const std::optional<Point> point = lastPoint(line, at))
            marks.points.push_back(*point);
    }
    return marks;
}

/// Measured lines stay solid, since dashes mean a bound.
void addPatterns(Sheet& sheet) {
    std::map<std::string, int> ofLines;
    std::map<std::string, int> ofDashes;
    for (Figure& figure : sheet.figures)
        for (Chart& chart : figure.charts) {
            chart.namesLines = false; // without colour, only a legend tells lines apart that run together
            const Range x = automaticRanges(chart, {}, 0).x;
            for (std::size_t i = 0, count = chart.series.size(); i < count; ++i) {
                Series& series = chart.series[i];
                const bool isBand = series.weight == Weight::bold && series.column;
                if (series.label.empty() || series.stroke > Stroke::path || series.stroke == Stroke::dotted ||
                    isBand)
                    continue;
                auto& patterns = series.stroke == Stroke::dashed ? ofDashes : ofLines;
                series.pattern = patterns.try_emplace(series.label, int(patterns.size()) + 1).first->second;
                if (series.stroke == Stroke::line && !chart.equalScales)
                    chart.series.push_back(marksOf(series, chart, x));
            }
        }
    for (auto& [label, entry] : sheet.key)
        entry.pattern = ofLines[label];
}

} // namespace

std::vector<std::string> curveNamesOf(const Sheet& sheet) {
    std::vector<std::string> names;
    for (const Figure& figure : sheet.figures)
        for (const Chart& chart : figure.charts)
            for (const Series& series : chart.series)
                if (const std::string name = curveName(sheet, series.label);
                    !name.empty() && std::ranges::count(names, name) == 0)
                    names.push_back(name);
    return names;
}

Sheet styled(Sheet sheet, const SheetStyle& style) {
    sheet.title = style.title.value_or(sheet.title);
    sheet.caption = style.caption.value_or(sheet.caption);
    sheet.views.resize(sheet.figures.size());
    if (!style.names.empty())
        renameCurves(sheet, style.names);
    const bool hasTrace = std::ranges::any_of(
        sheet.figures, [](const Figure& figure) { return std::ranges::any_of(figure.charts, showsTrace); });
    for (std::size_t i = 0; i < sheet.figures.size() && (style.x || style.y); ++i)
        for (Chart& chart : sheet.figures[i].charts)
            if (!hasTrace || showsTrace(chart)) {
                fixRange(chart.x, style.x, "xrange");
                fixRange(chart.y, style.y, "yrange");
                sheet.views[i].zooms.clear();
            }
    if (style.greyscale)
        addPatterns(sheet);
    return sheet;
}

Range rangeFrom(const std::string& text, const std::string& where) {
    const QStringList ends = QString::fromStdString(text).replace(u'−', '-').split(':');
    const auto low = parseNumber(ends.front().trimmed().toStdString());
    const auto high = parseNumber(ends.back().trimmed().toStdString());
    if (ends.size() != 2 || !low || !high || !(*low < *high) || !std::isfinite(*high - *low))
        throw InputError(where, "must be two rising numbers such as 1e-8:10, but is " + inQuotes(text));
    return {*low, *high};
}

} // namespace admm::ui
