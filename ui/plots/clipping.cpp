#include "ui/plots/clipping.h"

#include <algorithm>
#include <limits>

namespace admm::ui {
namespace {

/// How far inside one of the four sides a point lies.
double depthInside(QPointF point, const QRectF& area, int side) {
    switch (side) {
    case 0:
        return point.x() - area.left();
    case 1:
        return area.right() - point.x();
    case 2:
        return point.y() - area.top();
    default:
        return area.bottom() - point.y();
    }
}

bool clipSegment(QPointF& a, QPointF& b, const QRectF& area) {
    for (int side = 0; side < 4; ++side) {
        const double depthA = depthInside(a, area, side) + 1e-3;
        const double depthB = depthInside(b, area, side) + 1e-3;
        if (depthA < 0 && depthB < 0)
            return false;
        if (depthA < 0 || depthB < 0)
            (depthA < 0 ? a : b) = a + (b - a) * (depthA / (depthA - depthB));
    }
    return true;
}

} // namespace

void clipLine(const QPolygonF& line, const QRectF& area, std::vector<QPolygonF>& parts) {
    if (std::all_of(line.begin(), line.end(), [&](QPointF point) { return liesIn(point, area); })) {
        parts.push_back(line);
        return;
    }
    bool joined = false;
    for (qsizetype i = 1; i < line.size(); ++i) {
        QPointF a = line[i - 1];
        QPointF b = line[i];
        const bool visible = clipSegment(a, b, area);
        if (visible && !joined)
            parts.emplace_back().append(a);
        if (visible)
            parts.back().append(b);
        joined = visible && liesIn(line[i], area);
    }
}

QPolygonF clipPolygon(QPolygonF polygon, const QRectF& area) {
    for (int side = 0; side < 4; ++side) {
        QPolygonF kept;
        for (qsizetype i = 0; i < polygon.size(); ++i) {
            const QPointF a = polygon[i];
            const QPointF b = polygon[(i + 1) % polygon.size()];
            const double depthA = depthInside(a, area, side);
            const double depthB = depthInside(b, area, side);
            if (depthA >= 0)
                kept.append(a);
            if ((depthA < 0) != (depthB < 0))
                kept.append(a + (b - a) * (depthA / (depthA - depthB)));
        }
        polygon = kept;
    }
    return polygon;
}

QPolygonF simplifiedGraph(const QPolygonF& line, double tolerance) {
    if (line.size() < 3)
        return line;
    constexpr double unbounded = std::numeric_limits<double>::infinity();
    QPolygonF kept;
    kept.reserve(line.size());
    QPointF anchor = line.front();
    kept.append(anchor);
    // The slopes of the lines from the anchor that pass close to every point since.
    double least = -unbounded;
    double greatest = unbounded;
    for (qsizetype i = 1; i < line.size(); ++i) {
        QPointF step = line[i] - anchor;
        if (i > 1 && (step.x() < 1e-6 || step.y() < least * step.x() || step.y() > greatest * step.x())) {
            anchor = line[i - 1];
            kept.append(anchor);
            step = line[i] - anchor;
            least = -unbounded;
            greatest = unbounded;
        }
        const double run = std::max(step.x(), 1e-9);
        least = std::max(least, (step.y() - tolerance) / run);
        greatest = std::min(greatest, (step.y() + tolerance) / run);
    }
    kept.append(line.back());
    return kept;
}

} // namespace admm::ui
