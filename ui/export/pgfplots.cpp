#include "ui/export/pgfplots.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/theory/record.h"
#include "ui/export/latex_engine.h"
#include "ui/export/thinning.h"
#include "ui/look/rich_text.h"
#include "ui/plots/ranges.h"

namespace admm::ui {
namespace {

std::string paragraphTexOf(const std::string& text) {
    return std::string(text.starts_with('\n') ? "{\\mbox{}" : "{") + markup::toLatex(text, shownNotation()) +
           "}";
}

/// On one line, because a break would end a row of a legend or a table.
std::string texOf(const std::string& text) {
    return QString::fromStdString(paragraphTexOf(text)).replace("\\\\{}", " ").toStdString();
}

std::string texColor(QColor color) {
    return QString("{rgb,255:red,%1;green,%2;blue,%3}")
        .arg(color.red())
        .arg(color.green())
        .arg(color.blue())
        .toStdString();
}

class AxisWriter {
public:
    AxisWriter(const Chart& chart, const ViewState& view, int index, const Sheet& sheet)
        : chart_(chart), hidden_(view.hidden), sheet_(sheet),
          shown_(view.zooms.contains(index) ? view.zooms.at(index) : automaticRanges(chart, view.hidden, 0)) {
    }

    std::string write(const std::string& title) {
        text_ =
            "\\begin{tikzpicture}\n\\begin{axis}[width=0.8\\linewidth, height=6cm, title=" + texOf(title) +
            ",\n  " + axisOptions("x", chart_.x, shown_.x) + ",\n  " + axisOptions("y", chart_.y, shown_.y) +
            ",\n  " + (chart_.equalScales ? "axis equal, " : "") +
            "unbounded coords=jump, legend pos=outer north east, legend cell align=left,\n"
            "  legend style={draw=none, font=\\footnotesize}]\n";
        if (chart_.heatMap)
            addCells(*chart_.heatMap);
        for (const Series& series : chart_.series)
            if (!hidden_.contains(series.label))
                addSeries(series);
        for (const Rule& rule : chart_.rules)
            addRule(rule);
        for (const Tag& tag : chart_.tags)
            text_ += "\\node[font=\\scriptsize] at " + at(tag.at) + " " + texOf(tag.text) + ";\n";
        return text_ + "\\end{axis}\n\\end{tikzpicture}\n\n";
    }

private:
    static std::string axisOptions(const std::string& name, const Axis& axis, Range range) {
        std::string options = name + "label=" + texOf(axis.label) + ", " + name +
                              "min=" + shortText(range.low, 7) + ", " + name +
                              "max=" + shortText(range.high, 7) + (axis.log ? ", " + name + "mode=log" : "");
        std::vector<std::string> names(axis.names.size());
        std::ranges::transform(axis.names, names.begin(), texOf);
        if (!names.empty())
            options += ", " + name + "tick={1,...," + std::to_string(names.size()) + "}, " + name +
                       "ticklabels={" + joined(names, ",") + "}";
        return options;
    }

    /// TeX's numbers overflow for a point that lies far outside the axes.
    static double keptNear(double value, Range range, bool log) {
        if (log)
            return value > 0 ? std::exp(keptNear(std::log(value), {std::log(range.low), std::log(range.high)},
                                                 false))
                             : absent;
        const double reach = 12 * (range.high - range.low);
        return std::clamp(value, range.low - reach, range.high + reach);
    }

    std::string coordinates(Point point) const {
        const Point kept{keptNear(point.x, shown_.x, chart_.x.log),
                         keptNear(point.y, shown_.y, chart_.y.log)};
        return std::isfinite(kept.x + kept.y) ? shortText(kept.x, 7) + "," + shortText(kept.y, 7) : "nan,nan";
    }
    std::string at(Point point) const { return "(axis cs:" + coordinates(point) + ")"; }

    static std::string styleOf(const Series& series) {
        constexpr std::array marks{"*", "square*", "triangle*", "diamond*",
                                   "o", "square",  "triangle",  "diamond"};
        constexpr std::array dashes{"dashed", "loosely dashed", "dashdotted", "densely dashed"};
        const std::size_t pattern = std::max(series.pattern, 1) - 1;
        const std::string mark = std::string("mark size=1.5pt, mark=") + marks.at(pattern % marks.size());
        const std::string color = texColor(Theme().color(series.ink));
        const std::string filled = "no marks, fill=" + color;
        const std::array<std::string, 12> strokes{
            series.pattern > 0 ? mark + ", mark phase=9999" : "no marks",
            std::string("no marks, ") + dashes.at(pattern % dashes.size()),
            "no marks, dotted",
            mark,
            "only marks, " + mark,
            "only marks, mark=o",
            "only marks, mark=x",
            "only marks, mark=star, mark size=4pt",
            "ycomb, " + mark,
            "ybar, bar width=0.6, bar shift=0pt, area legend, " + filled,
            "fill opacity=0.15, area legend, " + filled,
            "no marks, -stealth"};
        const bool isBand = series.weight == Weight::bold && series.column;
        return "color=" + color + ", " + strokes.at(std::size_t(series.stroke)) +
               (isBand                           ? ", line width=2.5pt, draw opacity=0.35"
                : series.weight == Weight::ghost ? ", draw opacity=0.3"
                                                 : ", thick");
    }

    /// A faint series leaves the entry in the legend to the one whose label it shares.
    bool followsAnother(const Series& series) const {
        return series.weight == Weight::ghost && std::ranges::any_of(chart_.series, [&](const Series& other) {
                   return other.label == series.label && other.weight != Weight::ghost;
               });
    }

    void addSeries(const Series& series) {
        constexpr std::size_t mostPoints = 10'000;
        const std::vector<Point> points = thinnedForPrint(series, chart_, shown_);
        if (points.size() > mostPoints)
            throw InputError("", "a curve with more than 10,000 visible points is too large for pgfplots; "
                                 "export it as PDF");
        // Each arrow has its own head, so it is a plot of its own.
        const std::size_t stride = series.stroke == Stroke::arrows ? 2 : points.size();
        for (std::size_t first = 0; first < points.size(); first += stride) {
            std::string list;
            bool hasAny = false;
            for (std::size_t i = first; i < std::min(points.size(), first + stride); ++i) {
                const std::string pair = coordinates(points[i]);
                hasAny = hasAny || pair != "nan,nan";
                list += (i % 5 == 0 ? "\n  (" : " (") + pair + ")";
            }
            if (!hasAny)
                continue;
            const bool isNamed =
                !series.label.empty() && !followsAnother(series) && named_.insert(series.label).second;
            text_ += "\\addplot[" + styleOf(series) + (isNamed ? "" : ", forget plot") + "] coordinates {" +
                     list + "};\n";
            if (isNamed)
                text_ += "\\addlegendentry" +
                         texOf(sheet_.key.contains(series.label) ? sheet_.key.at(series.label).label
                                                                 : series.label) +
                         "\n";
        }
        if (series.stroke < Stroke::path)
            addLonePoints(series, points);
    }

    /// A line through a single point would show nothing.
    void addLonePoints(const Series& series, const std::vector<Point>& points) {
        const auto isDrawn = [&](std::size_t i) {
            return i < points.size() && coordinates(points[i]) != "nan,nan";
        };
        std::string list;
        for (std::size_t i = 0; i < points.size(); ++i)
            if (isDrawn(i) && !isDrawn(i + 1) && (i == 0 || !isDrawn(i - 1)))
                list += "\n  (" + coordinates(points[i]) + ")";
        if (!list.empty())
            text_ += "\\addplot[color=" + texColor(Theme().color(series.ink)) +
                     ", only marks, mark=*, mark size=0.7pt, forget plot] coordinates {" + list + "};\n";
    }

    void addRule(const Rule& rule) {
        const Range along = rule.vertical ? shown_.x : shown_.y;
        if (rule.at >= along.low && rule.at <= along.high)
            text_ += "\\draw[gray] " +
                     at(rule.vertical ? Point{rule.at, shown_.y.low} : Point{shown_.x.high, rule.at}) +
                     " -- " +
                     at(rule.vertical ? Point{rule.at, shown_.y.high} : Point{shown_.x.low, rule.at}) +
                     " node[below right, font=\\scriptsize] " + texOf(rule.label) + ";\n";
    }

    /// In shades of gray, darker for a greater value.
    void addCells(const HeatMap& map) {
        constexpr std::size_t mostCells = 2500;
        if (map.values.size() > mostCells)
            throw InputError(
                "", "a heat map of more than 2,500 cells is too large for pgfplots; export it as PDF");
        const Range scale = shadedRange(map);
        const auto between = [](Range range, bool log, double share) {
            return log ? range.low * std::pow(range.high / range.low, share)
                       : range.low + share * (range.high - range.low);
        };
        const auto corner = [&](int column, int row) {
            return at({between(map.x, chart_.x.log, double(column) / map.columns),
                       between(map.y, chart_.y.log, 1 - double(row) / map.rows)});
        };
        const auto addKey = [&](QColor color, const std::string& label) {
            text_ += "\\addlegendimage{area legend, draw=none, fill=" + texColor(color) +
                     "}\\addlegendentry" + texOf(label) + "\n";
        };
        const auto grayOf = [&](double value) {
            const double share = map.scale.log
                                     ? std::log(value / scale.low) / std::log(scale.high / scale.low)
                                     : (value - scale.low) / (scale.high - scale.low);
            const double level = map.shading == Shading::gray ? share : 0.95 - 0.85 * share;
            return QColor::fromHslF(0, 0, float(std::clamp(level, 0.0, 1.0)));
        };
        for (int i = 0; i < map.rows * map.columns; ++i)
            if (const double value = map.values[i]; !std::isnan(value)) {
                const auto special = std::ranges::find(map.specials, value, &HeatMap::Special::value);
                text_ += "\\fill[color=" +
                         texColor(special == map.specials.end() ? grayOf(value)
                                                                : Theme().tint(special->ink, 0.5)) +
                         "] " + corner(i % map.columns, i / map.columns) + " rectangle " +
                         corner(i % map.columns + 1, i / map.columns + 1) + ";\n";
            }
        for (const double value : {scale.low, scale.high})
            if (!map.scale.hidden)
                addKey(grayOf(value), "$" + markup::number(value, 3) + "$ " + map.scale.label);
        for (const HeatMap::Special& special : map.specials)
            addKey(Theme().tint(special.ink, 0.5), special.label);
    }

    const Chart& chart_;
    const std::set<std::string>& hidden_;
    const Sheet& sheet_;
    Zoom shown_;
    std::set<std::string> named_;
    std::string text_;
};

std::string tabularOf(const PlotTable& table) {
    const auto line = [&](std::vector<std::string> cells, const std::string& remark) {
        cells.resize(table.headings.size());
        cells.push_back(remark);
        std::ranges::transform(cells, cells.begin(), texOf);
        return joined(cells, " & ") + " \\\\\n";
    };
    std::string text = "{\\footnotesize\\begin{tabular}{l" + std::string(table.headings.size() - 1, 'r') +
                       "p{3cm}}\n" + line(table.headings, "") + "\\hline\n";
    for (const PlotTable::Row& row : table.rows)
        text += line(row.cells, row.remark);
    return text + "\\end{tabular}}\n\n";
}

} // namespace

std::string pgfplotsOf(const Sheet& sheet) {
    std::string text;
    const auto addParagraph = [&](const std::string& words) {
        text += words.empty() ? "" : paragraphTexOf(words) + "\n\n";
    };
    text += sheet.title.empty() ? "" : "\\textbf" + paragraphTexOf(sheet.title) + "\n\n";
    for (std::size_t i = 0; i < sheet.figures.size(); ++i) {
        const Figure& figure = sheet.figures[i];
        ViewState view = i < sheet.views.size() ? sheet.views[i] : ViewState();
        view.meet(figure);
        for (int j = 0; j < std::ssize(figure.charts); ++j) {
            const Chart& chart = figure.charts[j];
            text += AxisWriter(chart, view, j, sheet)
                        .write(figure.title + (chart.title.empty() ? "" : ": " + chart.title));
        }
        text += latexOf(figure.page, shownNotation());
        addParagraph(figure.note);
        if (const auto table = sheet.tables.find(i);
            table != sheet.tables.end() && !table->second.headings.empty())
            text += tabularOf(table->second);
    }
    addParagraph(sheet.caption);
    return latexDocumentOf(text);
}

std::string pgfplotsNoteOf(const Sheet& sheet, const ExportOptions& options, const std::string& path) {
    return lowerCase(path).ends_with(".tex") ? engineNoteOf(pgfplotsOf(styled(sheet, options.style))) : "";
}

} // namespace admm::ui
