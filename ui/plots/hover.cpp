#include "ui/plots/hover.h"

#include "core/base/markup.h"
#include "core/base/text.h"
#include "ui/plots/clipping.h"
#include "ui/plots/ranges.h"

#include <QPainter>

namespace admm::ui {
namespace {

std::string numberText(double value) {
    return "$" + markup::number(value) + "$";
}

std::string coordinateText(const Axis& axis, double value) {
    const double index = std::round(value);
    if (index >= 1 && index <= static_cast<double>(axis.names.size()))
        return axis.names[static_cast<std::size_t>(index) - 1];
    const std::string number = axis.whole && std::abs(index) < 1e15 ? exactText(index) : numberText(value);
    return axis.label.empty() ? number : axis.label + " = " + number;
}

std::string pointText(const Chart& chart, const Series& series, Point point) {
    const std::string name = series.label.empty() ? "" : series.label + "\n";
    if (series.column)
        return name + "$k$ = " + exactText(point.x) + ":  " + numberText(point.y);
    if (chart.heatMap && !chart.x.hidden)
        return name + coordinateText(chart.x, point.x) + ", " + coordinateText(chart.y, point.y);
    if (chart.equalScales)
        return name + "(" + numberText(point.x) + ", " + numberText(point.y) + ")";
    return name + coordinateText(chart.x, point.x) + ":  " + numberText(point.y);
}

/// The iterations around the pointer; where they are dense, a few for each pixel.
std::vector<Point> pointsNear(const Series& series, const Scale& x, double pixel, double reach) {
    std::vector<Point> points;
    const auto length = static_cast<double>(columnLength(series));
    const auto first = static_cast<std::size_t>(std::clamp(x.value(pixel - reach) - 1, 0.0, length));
    const auto end = static_cast<std::size_t>(std::clamp(x.value(pixel + reach) + 1, 0.0, length));
    for (std::size_t i = first; i < end; i += 1 + (end - first) / 2000)
        points.push_back({static_cast<double>(i + 1), (*series.column)[i]});
    return points;
}

double distanceToSegment(QPointF point, QPointF a, QPointF b) {
    const double square = QPointF::dotProduct(b - a, b - a);
    const double share =
        square > 0 ? std::clamp(QPointF::dotProduct(point - a, b - a) / square, 0.0, 1.0) : 0;
    return QLineF(point, a + share * (b - a)).length();
}

/// How far the pointer is from the ink that belongs to a point: its stem, or half of the line to each side.
double distanceTo(QPointF pointer, const Series& series, const std::vector<Point>& points, std::size_t index,
                  const Frame& frame) {
    const QPointF pixel = frame.pixel(points[index]);
    if (series.stroke == Stroke::stems || series.stroke == Stroke::bars)
        return distanceToSegment(pointer, pixel,
                                 {pixel.x(), frame.y.log() ? frame.area.bottom() : frame.y.pixel(0)});
    double distance = QLineF(pointer, pixel).length();
    if (series.stroke <= Stroke::path && points.size() < 5000)
        for (const std::size_t other : {index - 1, index + 1})
            if (other < points.size() && frame.canShow(points[other]))
                distance = std::min(
                    distance, distanceToSegment(pointer, pixel, (pixel + frame.pixel(points[other])) / 2));
    return distance;
}

std::optional<Hover> cellAt(QPointF pointer, const Chart& chart, const HeatMap& map, const Frame& frame) {
    const QRectF whole = placeOf(map, frame);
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
    const Point point = frame.point(centre);
    const std::string place =
        chart.x.hidden ? "row " + std::to_string(row + 1) + ", column " + std::to_string(column + 1)
                       : coordinateText(chart.x, point.x) + ", " + coordinateText(chart.y, point.y);
    std::string text = coordinateText(map.scale, value);
    for (const HeatMap::Special& special : map.specials)
        if (special.value == value)
            text = special.label;
    return Hover{liesIn(centre, frame.area) ? centre : pointer, Ink::strong, place + "\n" + text};
}

} // namespace

std::optional<Hover> hoverAt(QPointF pointer, const Chart& chart, const Frame& frame, const ViewState& view,
                             double reach) {
    const Series* nearest = nullptr;
    Point found;
    double least = chart.heatMap ? reach / 4 : reach;
    for (const Series& series : chart.series) {
        const bool scenery = series.stroke == Stroke::region ||
                             (series.label.empty() && series.ink == Ink::data) ||
                             (chart.heatMap && series.stroke == Stroke::dashed);
        if (series.weight == Weight::ghost || scenery || view.hidden.contains(series.label))
            continue;
        const auto near =
            series.column ? pointsNear(series, frame.x, pointer.x(), reach) : std::vector<Point>();
        const std::vector<Point>& points = series.column ? near : series.points;
        for (std::size_t i = 0; i < points.size(); ++i) {
            if (!frame.canShow(points[i]) || !liesIn(frame.pixel(points[i]), frame.area))
                continue;
            if (const double distance = distanceTo(pointer, series, points, i, frame); distance <= least) {
                least = distance;
                nearest = &series;
                found = points[i];
            }
        }
    }
    if (nearest)
        return Hover{frame.pixel(found), nearest->ink, pointText(chart, *nearest, found)};
    return chart.heatMap ? cellAt(pointer, chart, *chart.heatMap, frame) : std::nullopt;
}

void paintHover(QPainter& painter, const Hover& hover, const QRectF& room, const Theme& theme) {
    const double unit = theme.scale;
    TextStyle style = typeOf(theme);
    style.width = std::max(1, qRound(room.width() - 20 * unit));
    QRectF box({}, markupSize(hover.text, style) + QSizeF(14, 8) * unit);
    box.moveBottomLeft(hover.pixel + QPointF(10, -10) * unit);
    if (box.right() > room.right())
        box.moveLeft(std::max(room.left() + 1, hover.pixel.x() - 10 * unit - box.width()));
    if (box.top() < room.top())
        box.moveTop(hover.pixel.y() + 14 * unit);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme.background(), 1.5 * unit));
    painter.setBrush(theme.color(hover.ink));
    painter.drawEllipse(hover.pixel, 5 * unit, 5 * unit);
    painter.setPen(QPen(theme.color(hover.ink), unit));
    painter.setBrush(theme.background());
    painter.drawRoundedRect(box, 4 * unit, 4 * unit);
    drawMarkup(painter, box.center(), Qt::AlignCenter, hover.text, style);
}

void paintCursor(QPainter& painter, const Scene& scene, double x) {
    QColor veil = scene.theme.background();
    veil.setAlphaF(0.66F);
    for (const ChartScene& chart : scene.charts) {
        const Frame& frame = chart.frame;
        if (!chart.showsColumns || std::isnan(x) || x > frame.x.range().high)
            continue;
        const double at = std::round(frame.x.pixel(std::max(x, frame.x.range().low)));
        const QRectF later(QPointF(at + 1, frame.area.top()), frame.area.bottomRight() + QPointF(2, -1));
        // A remark such as "fails at k = 5" starts at the cursor, and must stay legible.
        QRegion veiled(later.toRect());
        for (const Label& label : chart.labels)
            veiled -= label.box().toAlignedRect();
        for (const QRect& part : veiled)
            painter.fillRect(part, veil);
        if (frame.x.holds(x))
            painter.fillRect(QRectF(at - 1, frame.area.top(), 2, frame.area.height()),
                             scene.theme.color(Ink::accent));
    }
}

} // namespace admm::ui
