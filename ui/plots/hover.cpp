#include "ui/plots/hover.h"

#include "core/base/text.h"
#include "core/formula/markup.h"
#include "ui/plots/clipping.h"
#include "ui/plots/color_map.h"
#include "ui/plots/ranges.h"

namespace admm::ui {
namespace {

std::string hoverNumber(double value) {
    return "$" + markup::number(value) + "$";
}

std::string coordinateText(const Axis& axis, double value) {
    const double index = std::round(value);
    if (index >= 1 && index <= static_cast<double>(axis.names.size()))
        return axis.names[static_cast<std::size_t>(index) - 1];
    const std::string number = axis.whole && std::abs(index) < 1e15 ? exactText(index) : hoverNumber(value);
    return axis.label.empty() ? number : axis.label + " = " + number;
}

std::string pointText(const Chart& chart, const Series& series, Point point) {
    const std::string name = series.label.empty() ? "" : series.label + "\n";
    if (series.column)
        return name + "$k$ = " + exactText(point.x) + ":  " + hoverNumber(point.y);
    if (chart.heatMap && !chart.x.hidden)
        return name + coordinateText(chart.x, point.x) + ", " + coordinateText(chart.y, point.y);
    if (chart.equalScales)
        return name + "(" + hoverNumber(point.x) + ", " + hoverNumber(point.y) + ")";
    return name + coordinateText(chart.x, point.x) + ":  " + hoverNumber(point.y);
}

/// The iterations around the pointer; where they are dense, a few for each pixel.
std::vector<Point> pointsNear(const Series& series, const QCPAxis& x, double pixel, double reach) {
    std::vector<Point> points;
    const auto length = static_cast<double>(columnLength(series));
    const auto first = static_cast<std::size_t>(std::clamp(x.pixelToCoord(pixel - reach) - 1, 0.0, length));
    const auto end = static_cast<std::size_t>(std::clamp(x.pixelToCoord(pixel + reach) + 1, 0.0, length));
    for (std::size_t i = first; i < end; i += 1 + (end - first) / 2000)
        points.push_back({static_cast<double>(i + 1), (*series.column)[i]});
    return points;
}

double distanceToSegment(QPointF point, QPointF a, QPointF b) {
    return std::sqrt(QCPVector2D(point).distanceSquaredToLine(a, b));
}

/// The distance from the pointer to what is drawn for a point: its stem, or the line halfway to each
/// neighbour.
double distanceTo(QPointF pointer, const Series& series, const std::vector<Point>& points, std::size_t index,
                  const ChartRect& rect) {
    const QPointF pixel = rect.pixel(points[index]);
    if (series.stroke == Stroke::stems || series.stroke == Stroke::bars)
        return distanceToSegment(pointer, pixel, {pixel.x(), rect.pixel({points[index].x, 0}).y()});
    double distance = QLineF(pointer, pixel).length();
    if (series.stroke <= Stroke::path && points.size() < 5000)
        for (const std::size_t other : {index - 1, index + 1})
            if (other < points.size() && rect.canShow(points[other]))
                distance = std::min(
                    distance, distanceToSegment(pointer, pixel, (pixel + rect.pixel(points[other])) / 2));
    return distance;
}

std::optional<Hover> cellAt(QPointF pointer, const Chart& chart, const HeatMap& map, const ChartRect& rect) {
    const QRectF whole = placeOf(map, rect);
    if (!isComplete(map) || !whole.contains(pointer))
        return std::nullopt;
    const QSizeF cell(whole.width() / map.columns, whole.height() / map.rows);
    const int column = std::min(map.columns - 1, static_cast<int>((pointer.x() - whole.x()) / cell.width()));
    const int row = std::min(map.rows - 1, static_cast<int>((pointer.y() - whole.y()) / cell.height()));
    const double value = map.values[static_cast<std::size_t>(row) * map.columns + column];
    if (std::isnan(value))
        return std::nullopt;
    const QPointF centre =
        whole.topLeft() + QPointF((column + 0.5) * cell.width(), (row + 0.5) * cell.height());
    const Point point = rect.point(centre);
    const std::string place =
        chart.x.hidden ? "row " + std::to_string(row + 1) + ", column " + std::to_string(column + 1)
                       : coordinateText(chart.x, point.x) + ", " + coordinateText(chart.y, point.y);
    std::string text = coordinateText(map.scale, value);
    for (const HeatMap::Special& special : map.specials)
        if (special.value == value)
            text = special.label;
    return Hover{liesIn(centre, rect.area()) ? centre : pointer, Ink::strong, place + "\n" + text};
}

} // namespace

std::optional<Hover> hoverAt(QPointF pointer, const ChartRect& rect) {
    const Chart& chart = rect.chart();
    const double reach = 28 * rect.settings().theme.scale;
    const Series* nearest = nullptr;
    Point found;
    double least = chart.heatMap ? reach / 4 : reach;
    for (const Series& series : chart.series) {
        const bool scenery = series.stroke == Stroke::region ||
                             (series.label.empty() && series.ink == Ink::data) ||
                             (chart.heatMap && series.stroke == Stroke::dashed);
        if (series.weight == Weight::ghost || scenery || rect.settings().view.hidden.contains(series.label))
            continue;
        const auto near =
            series.column ? pointsNear(series, *rect.x, pointer.x(), reach) : std::vector<Point>();
        const std::vector<Point>& points = series.column ? near : series.points;
        for (std::size_t i = 0; i < points.size(); ++i) {
            if (!rect.canShow(points[i]) || !liesIn(rect.pixel(points[i]), rect.area()))
                continue;
            if (const double distance = distanceTo(pointer, series, points, i, rect); distance <= least) {
                least = distance;
                nearest = &series;
                found = points[i];
            }
        }
    }
    if (nearest)
        return Hover{rect.pixel(found), nearest->ink, pointText(chart, *nearest, found), nearest->label};
    return chart.heatMap ? cellAt(pointer, chart, *chart.heatMap, rect) : std::nullopt;
}

Label hoverLabel(const Hover& hover, const QRectF& room, const Theme& theme) {
    const double unit = theme.scale;
    Label label{{},
                Qt::AlignCenter,
                hover.text,
                typeOf(theme),
                theme.background(),
                theme.color(hover.ink),
                QMarginsF(7, 4, 7, 4) * unit};
    label.style.width = std::max(1, qRound(room.width() - 20 * unit));
    QRectF box = label.paddedBox();
    box.moveBottomLeft(hover.pixel + QPointF(10, -10) * unit);
    if (box.right() > room.right())
        box.moveLeft(std::max(room.left() + 1, hover.pixel.x() - 10 * unit - box.width()));
    if (box.top() < room.top())
        box.moveTop(hover.pixel.y() + 14 * unit);
    label.anchor = box.center();
    return label;
}

} // namespace admm::ui
