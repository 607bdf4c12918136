#include "ui/look/rich_text.h"
#include "ui/plots/graph_raster.h"
#include "ui/plots/trace.h"

#include <QPaintEngine>
#include <QPainter>

#include <numbers>

namespace admm::ui {
namespace {

void paintMark(QPainter& painter, const Trace& trace, QPointF centre) {
    const double radius = trace.radius;
    const bool outlined = trace.stroke == Stroke::rings || trace.stroke == Stroke::crosses;
    painter.setPen(outlined
                       ? QPen(trace.color, std::min(trace.width, radius / 2), Qt::SolidLine, Qt::RoundCap)
                       : QPen(Qt::NoPen));
    painter.setBrush(outlined ? QBrush() : QBrush(trace.color));
    if (trace.stroke == Stroke::crosses) {
        painter.drawLine(centre - QPointF(radius, radius), centre + QPointF(radius, radius));
        painter.drawLine(centre - QPointF(radius, -radius), centre + QPointF(radius, -radius));
    } else if (trace.stroke == Stroke::star) {
        QPolygonF star;
        for (int corner = 0; corner < 10; ++corner) {
            const double angle = corner * std::numbers::pi / 5;
            star.append(centre +
                        QPointF(std::sin(angle), -std::cos(angle)) * radius * (corner % 2 ? 0.95 : 2.3));
        }
        painter.drawPolygon(star);
    } else {
        // A ring leaves room for a dot in the same place.
        const double size = outlined ? 1.6 * radius : radius;
        painter.drawEllipse(centre, size, size);
    }
}

/// On a screen, many marks are stamped from one picture.
void paintMarks(QPainter& painter, const Trace& trace) {
    if (trace.marks.size() < 30 || !paintsPixelForPixel(painter)) {
        for (const QPointF& mark : trace.marks)
            paintMark(painter, trace, mark);
        return;
    }
    const double ratio = painter.device()->devicePixelRatioF();
    const int half = qRound((2.3 * trace.radius + 1) * ratio);
    QImage stamp(2 * half, 2 * half, QImage::Format_ARGB32_Premultiplied);
    stamp.setDevicePixelRatio(ratio);
    stamp.fill(Qt::transparent);
    {
        QPainter stampPainter(&stamp);
        stampPainter.setRenderHint(QPainter::Antialiasing);
        paintMark(stampPainter, trace, QPointF(half, half) / ratio);
    }
    for (const QPointF& mark : trace.marks)
        painter.drawImage(QPointF((mark * ratio).toPoint() - QPoint(half, half)) / ratio, stamp);
}

bool isBroken(const Trace& trace) {
    return trace.stroke == Stroke::dashed || trace.stroke == Stroke::dotted;
}

double lengthOfLines(const Trace& trace) {
    double length = 0;
    for (const QPolygonF& line : trace.lines)
        for (qsizetype i = 1; i < line.size(); ++i)
            length += (line[i] - line[i - 1]).manhattanLength();
    return length;
}

void paintLines(QPainter& painter, const Trace& trace, const QRectF& area) {
    QPen pen(trace.color, trace.width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    if (trace.stroke == Stroke::dashed) {
        pen.setCapStyle(Qt::FlatCap);
        pen.setDashPattern({3.5, 2});
    } else if (trace.stroke == Stroke::dotted) {
        pen.setDashPattern({0.1, 2});
    }
    painter.setBrush(Qt::NoBrush);
    painter.setPen(pen);
    const bool pixels = painter.paintEngine()->type() == QPaintEngine::Raster;
    // A scribble that fills the frame looks the same in hairlines, which are much faster.
    if (paintsPixelForPixel(painter) && lengthOfLines(trace) > area.width() * area.height() / 4)
        painter.setPen(QPen(trace.color, 0));
    for (const QPolygonF& line : trace.lines) {
        // The time to rasterize a line grows faster than its length, so it goes in short pieces.
        const qsizetype piece = pixels && !isBroken(trace) ? 12 : line.size();
        for (qsizetype i = 0; i + 1 < line.size(); i += piece)
            painter.drawPolyline(line.constData() + i,
                                 static_cast<int>(std::min(piece + 1, line.size() - i)));
    }
}

void paintShapes(QPainter& painter, const std::vector<QPolygonF>& shapes, QColor color, double opacity) {
    color.setAlphaF(static_cast<float>(opacity));
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
    for (const QPolygonF& shape : shapes)
        painter.drawPolygon(shape);
}

/// Dashes follow a calm line best when QPainter draws them.
bool suitsRaster(const Trace& trace, const QRectF& area) {
    return trace.graph && trace.stroke <= Stroke::path && !trace.lines.empty() &&
           (!isBroken(trace) || lengthOfLines(trace) > 2 * (area.width() + area.height()));
}

} // namespace

void paintTraces(QPainter& painter, const QRectF& area, const std::vector<Trace>& traces) {
    std::unique_ptr<GraphRaster> raster;
    const auto flush = [&] {
        if (raster)
            raster->paintOn(painter);
        raster.reset();
    };
    for (const Trace& trace : traces) {
        if (paintsPixelForPixel(painter) && suitsRaster(trace, area)) {
            if (!raster)
                raster = std::make_unique<GraphRaster>(area.adjusted(-4, -4, 4, 4),
                                                       painter.device()->devicePixelRatioF());
            const double dash = trace.stroke == Stroke::dashed   ? 3.5
                                : trace.stroke == Stroke::dotted ? 1.5
                                                                 : 0;
            for (const QPolygonF& line : trace.lines)
                raster->draw(line, trace.color, trace.width, dash * trace.width);
        } else if (!trace.lines.empty() || !trace.fills.empty() || !trace.boxes.empty()) {
            flush();
            paintShapes(painter, trace.fills, trace.color, 0.15);
            for (const QRectF& box : trace.boxes)
                painter.fillRect(box, trace.color);
            paintLines(painter, trace, area);
            paintShapes(painter, trace.arrowHeads, trace.color, 1);
        }
        if (!trace.marks.isEmpty()) {
            flush();
            paintMarks(painter, trace);
        }
    }
    flush();
}

} // namespace admm::ui
