#pragma once

#include "ui/look/theme.h"
#include "ui/plots/scale.h"

#include <QPolygonF>

class QPainter;

namespace admm::ui {

/// The axes of a chart, in pixels.
struct Frame {
    QRectF area;
    Scale x;
    Scale y;

    bool canShow(Point point) const { return x.canShow(point.x) && y.canShow(point.y); }
    QPointF pixel(Point point) const { return {x.pixel(point.x), y.pixel(point.y)}; }
    Point point(QPointF pixel) const { return {x.value(pixel.x()), y.value(pixel.y())}; }
};

/// A series in pixels. It is clipped to its frame, and has no more detail than the pixels can show.
struct Trace {
    Stroke stroke = Stroke::line;
    QColor color;
    double width = 2;
    double radius = 3;  ///< of marks
    bool graph = false; ///< x never decreases along the lines
    std::vector<QPolygonF> fills;
    std::vector<QRectF> boxes;
    std::vector<QPolygonF> lines;
    std::vector<QPolygonF> arrowHeads;
    QPolygonF marks;
};

/// `resolution` is the number of the device's pixels in one of the frame's.
Trace traceOf(const Series& series, const Frame& frame, const Theme& theme, double resolution);

/// The sample that a legend shows of a series.
Trace swatchOf(const Series& series, const QRectF& box, const Theme& theme);

/// In their order. `area` holds them all.
void paintTraces(QPainter& painter, const QRectF& area, const std::vector<Trace>& traces);

} // namespace admm::ui
