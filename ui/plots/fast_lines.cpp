#include "ui/plots/fast_lines.h"

#include "ui/plots/graph_raster.h"
#include "ui/plots/ranges.h"
#include "ui/plots/stroke_raster.h"

#include <bit>

namespace admm::ui {
namespace {

double lengthOfLines(const std::vector<Polyline>& lines) {
    double length = 0;
    for (const Polyline& line : lines)
        for (std::size_t i = 1; i < line.size(); ++i)
            length += (line[i] - line[i - 1]).manhattanLength();
    return length;
}

bool areRough(const std::vector<Polyline>& lines, const QRectF& area) {
    return lengthOfLines(lines) > 2 * (area.width() + area.height());
}

/// Caps lengthen each dash by the width of the pen, and shorten each gap.
QList<double> dashesInPixels(const QPen& pen) {
    QList<double> lengths = pen.dashPattern();
    const double caps = pen.capStyle() == Qt::FlatCap ? 0 : 1;
    for (qsizetype i = 0; i < lengths.size(); ++i)
        lengths[i] = (lengths[i] + (i % 2 == 0 ? caps : -caps)) * pen.widthF();
    return lengths;
}

void strokeLines(QCPPainter& painter, const std::vector<Polyline>& lines, const QRectF& area) {
    QImage* screen = screenOf(painter);
    if (screen && lengthOfLines(lines) <= area.width() * area.height() / 4)
        return rasterStrokes(*screen, painter.transform().map(QPointF()), lines, painter.pen());
    // QPainter's time grows faster than the length of a line, so long lines are drawn in short pieces.
    const bool inPieces = painter.pen().style() == Qt::SolidLine && (screen || areRough(lines, area));
    // A line so long that it fills the axes looks the same when it is 1 px wide, which is much faster.
    if (screen)
        painter.setPen(QPen(painter.pen().color(), 0));
    for (const Polyline& line : lines) {
        const std::size_t piece = inPieces ? 12 : line.size();
        for (std::size_t i = 0; i + 1 < line.size(); i += piece)
            painter.drawPolyline(&line[i], static_cast<int>(std::min(piece + 1, line.size() - i)));
    }
}

/// The least and the greatest value of a stretch, in the order in which a line from `before` visits them.
std::pair<double, double> endsOfStretch(const Column& column, std::size_t begin, std::size_t end,
                                        double before, bool isLog) {
    if (end - begin <= 2)
        return {column[begin], column[end - 1]};
    const Extent extent = finiteExtent(column, begin, end);
    const double low = isLog ? extent.leastPositive : extent.low;
    // The numbers of a long run are not in the processor's cache, so a long stretch begins at the nearer end.
    const bool falls = end - begin > 64 && std::isfinite(before) ? extent.high - before < before - low
                                                                 : column[begin] > column[end - 1];
    return falls ? std::pair(extent.high, low) : std::pair(low, extent.high);
}

} // namespace

std::vector<Point> thinnedColumn(const Series& series, const ChartRect& rect) {
    const Column& column = *series.column;
    const auto index = [length = columnLength(series)](double k) {
        return static_cast<std::size_t>(std::clamp<double>(k, 0, length));
    };
    // One pixel to the right of k lies k * factor + step.
    const Range x = rect.x->shown();
    const double next = rect.x->pixelToCoord(rect.left() + 1 / rect.settings().resolution);
    const double factor = rect.x->isLog() ? next / x.low : 1;
    const double step = rect.x->isLog() ? 0 : next - x.low;

    std::vector<Point> points;
    const std::size_t last = index(x.high + 1);
    for (std::size_t begin = index(x.low - 1), end = 0; begin < last; begin = end) {
        const auto k = static_cast<double>(begin + 1);
        end = std::clamp(index(k * factor + step), begin + 1, last);
        // A column finds the extent of whole blocks fastest, and they start at multiples of powers of two.
        if (end < last && end - begin > 16)
            end -= end % std::bit_floor((end - begin) / 2);
        const double before = points.empty() ? qQNaN() : points.back().y;
        const auto [left, right] = endsOfStretch(column, begin, end, before, rect.y->isLog());
        // A line that keeps rising or falling passes through `left` anyway.
        if (end - begin == 1 || !((before - left) * (left - right) > 0 && before * right > 0))
            points.push_back({k, left});
        if (end - begin > 1)
            points.push_back({static_cast<double>(end), right});
    }
    return points;
}

void FastGraph::drawLinePlot(QCPPainter* painter, const QVector<QPointF>& line) const {
    applyDefaultAntialiasingHint(painter);
    std::vector<Polyline> parts = partsInside(line, rect_.area());
    if (QImage* screen = screenOf(*painter); screen && areRough(parts, rect_.area())) {
        GraphRaster raster(*screen, painter->transform().map(QPointF()));
        for (const Polyline& part : parts)
            raster.draw(part, mPen.color(), mPen.widthF(), dashesInPixels(mPen));
        return;
    }
    for (Polyline& part : parts)
        part = simplifiedGraph(part, 0.15 / rect_.settings().resolution);
    strokeLines(*painter, parts, rect_.area());
}

void FastCurve::drawCurveLine(QCPPainter* painter, const QVector<QPointF>& line) const {
    if (pen().style() == Qt::NoPen)
        return;
    applyDefaultAntialiasingHint(painter);
    std::vector<Polyline> parts = partsInside(line, rect_.area());
    const auto areClose = [step = 0.5 / rect_.settings().resolution](QPointF a, QPointF b) {
        return (a - b).manhattanLength() < step;
    };
    for (Polyline& part : parts) {
        std::size_t kept = 0;
        for (const QPointF point : part)
            if (!areClose(point, part[kept]))
                part[++kept] = point;
        part.resize(kept + 1);
    }
    strokeLines(*painter, parts, rect_.area());
}

/// On a screen, many marks are copied from one image, which is faster than drawing each.
void FastCurve::drawScatterPlot(QCPPainter* painter, const QVector<QPointF>& marks,
                                const QCPScatterStyle& style) const {
    if (marks.size() < 30 || !paintsPixelForPixel(*painter))
        return QCPCurve::drawScatterPlot(painter, marks, style);
    const double ratio = painter->device()->devicePixelRatioF();
    const int half = qCeil((style.size() / 2 + style.pen().widthF()) * ratio);
    QImage stamp(2 * half + 1, 2 * half + 1, QImage::Format_ARGB32_Premultiplied);
    stamp.setDevicePixelRatio(ratio);
    stamp.fill(Qt::transparent);
    {
        QCPPainter stampPainter(&stamp);
        stampPainter.setMode(QCPPainter::pmVectorized); // or it would shift the mark by half a pixel
        QCPCurve::drawScatterPlot(&stampPainter, {QPointF(half + 0.5, half + 0.5) / ratio}, style);
    }
    painter->setAntialiasing(false);
    for (const QPointF& mark : marks)
        painter->drawImage(QPointF((mark * ratio).toPoint() - QPoint(half, half)) / ratio, stamp);
}

} // namespace admm::ui
