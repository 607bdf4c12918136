#pragma once

#include <QPolygonF>

#include <vector>

/// SVG export cannot clip, so geometry is cut to its axes before it is drawn.
namespace admm::ui {

/// With a little tolerance, so that the ends of a range count as inside.
inline bool liesIn(QPointF point, const QRectF& area) {
    constexpr double slack = 0.01;
    return point.x() >= area.left() - slack && point.x() <= area.right() + slack &&
           point.y() >= area.top() - slack && point.y() <= area.bottom() + slack;
}

/// Appends the parts of `line` that lie in `area`.
void clipLine(const QPolygonF& line, const QRectF& area, std::vector<QPolygonF>& parts);

QPolygonF clipPolygon(QPolygonF polygon, const QRectF& area);

/// Drops the points of a line, along which x never decreases, that move it by less than `tolerance`.
QPolygonF simplifiedGraph(const QPolygonF& line, double tolerance);

} // namespace admm::ui
