#include "ui/plots/trace.h"

#include "ui/plots/clipping.h"
#include "ui/plots/ranges.h"

#include <QLineF>

#include <bit>
#include <unordered_set>

namespace admm::ui {
namespace {

Trace styledTrace(const Series& series, const Theme& theme) {
    const bool ghost = series.weight == Weight::ghost;
    const double size = series.weight == Weight::bold ? 1.4 : series.weight == Weight::normal ? 1 : 0.75;
    // A projector loses lines under 2 px, so a thin line is paler instead.
    // A bold column is the greatest or the sum of others, and shows as a broad band under them.
    const bool band = series.weight == Weight::bold && series.column;
    const bool pale = series.weight == Weight::thin && series.stroke <= Stroke::dotted;
    const double opacity = ghost ? 0.24 : band ? 0.36 : !pale ? 1 : series.ink == Ink::data ? 0.5 : 0.75;
    const double width = band ? 6 : series.weight == Weight::bold ? 3 : 2;
    return {series.stroke, theme.tint(series.ink, opacity), width * theme.scale, 3.6 * size * theme.scale};
}

QPolygonF arrowHead(QPointF tail, QPointF head, double size) {
    const double length = QLineF(tail, head).length();
    const QPointF along = (head - tail) * (std::min(size, 0.6 * length) / length);
    const QPointF across(-0.42 * along.y(), 0.42 * along.x());
    return QList<QPointF>{head, head - along + across, head - along - across};
}

/// Gathers the points that fall in one column of pixels into the first, the extremes and the last.
class GraphBuilder {
public:
    GraphBuilder(const Frame& frame, double resolution) : frame_(frame), resolution_(resolution) {}

    std::vector<QPolygonF> of(const Column& column, std::size_t length) {
        const auto index = [&](double k) {
            return static_cast<std::size_t>(std::clamp<double>(k, 0, length));
        };
        const std::size_t last = index(frame_.x.range().high + 1);
        for (std::size_t begin = index(frame_.x.range().low - 1); begin < last;) {
            const double left = frame_.x.pixel(static_cast<double>(begin + 1));
            std::size_t end = std::clamp(index(frame_.x.value(left + 1 / resolution_)), begin + 1, last);
            // A column sums whole blocks fastest, and they start at multiples of powers of two.
            if (end < last && end - begin > 16)
                end -= end % std::bit_floor((end - begin) / 2);
            if (end - begin <= 3) {
                add(left, column[begin]);
                while (++begin < end)
                    add(frame_.x.pixel(static_cast<double>(begin + 1)), column[begin]);
            } else {
                addGroup(left, frame_.x.pixel(static_cast<double>(end)), column[begin], column[end - 1],
                         finiteExtent(column, begin, end));
            }
            begin = end;
        }
        return finished();
    }

    std::vector<QPolygonF> of(const std::vector<Point>& points) {
        for (std::size_t begin = 0, end = 1; begin < points.size(); begin = end++) {
            if (!frame_.canShow(points[begin])) {
                endLine();
                continue;
            }
            const double left = frame_.x.pixel(points[begin].x);
            const double limit = frame_.x.value(left + 1 / resolution_);
            Extent extent;
            extent.add(points[begin].y);
            for (; end < points.size() && points[end].x < limit && frame_.canShow(points[end]); ++end)
                extent.add(points[end].y);
            if (end - begin == 1)
                add(left, points[begin].y);
            else
                addGroup(left, frame_.x.pixel(points[end - 1].x), points[begin].y, points[end - 1].y, extent);
        }
        return finished();
    }

private:
    void addGroup(double left, double right, double first, double last, const Extent& extent) {
        const double low = frame_.y.log() ? extent.leastPositive : extent.low;
        if (!frame_.y.canShow(low))
            return endLine();
        if (frame_.y.canShow(first))
            add(left, first);
        const bool falls = first > last;
        for (const double extreme : {falls ? extent.high : low, falls ? low : extent.high})
            if (extreme != first && extreme != last)
                add((left + right) / 2, extreme);
        if (frame_.y.canShow(last))
            add(right, last);
    }

    void add(double x, double value) {
        if (frame_.y.canShow(value))
            line_.append({x, frame_.y.pixel(value)});
        else
            endLine();
    }

    void endLine() {
        if (!line_.isEmpty())
            lines_.push_back(std::exchange(line_, {}));
    }

    std::vector<QPolygonF> finished() {
        endLine();
        return std::move(lines_);
    }

    const Frame& frame_;
    double resolution_;
    QPolygonF line_;
    std::vector<QPolygonF> lines_;
};

bool isGraph(const std::vector<Point>& points) {
    double last = -std::numeric_limits<double>::infinity();
    for (const Point& point : points) {
        if (point.x < last)
            return false;
        last = std::max(last, point.x);
    }
    return true;
}

/// Leaves out a point that is within `step` of the one before it.
std::vector<QPolygonF> linesThrough(const std::vector<Point>& points, const Frame& frame, double step) {
    std::vector<QPolygonF> lines(1);
    for (const Point& point : points) {
        if (!frame.canShow(point)) {
            if (!lines.back().isEmpty())
                lines.emplace_back();
            continue;
        }
        const QPointF pixel = frame.pixel(point);
        if (lines.back().isEmpty() || (pixel - lines.back().back()).manhattanLength() >= step)
            lines.back().append(pixel);
    }
    if (lines.back().isEmpty())
        lines.pop_back();
    return lines;
}

/// At most one mark for each pixel.
void addMarks(Trace& trace, const std::vector<QPolygonF>& lines, const QRectF& area) {
    std::unordered_set<qint64> taken;
    for (const QPolygonF& line : lines)
        for (const QPointF& point : line)
            if (liesIn(point, area) &&
                taken.insert(qint64{qRound(point.x())} * 65536 + qRound(point.y())).second)
                trace.marks.append(point);
}

void addUprights(Trace& trace, const std::vector<QPolygonF>& lines, const Frame& frame) {
    const QRectF& area = frame.area;
    double spacing = area.width() / 4;
    for (const QPolygonF& line : lines)
        for (qsizetype i = 1; i < line.size(); ++i)
            if (line[i].x() != line[i - 1].x())
                spacing = std::min(spacing, std::abs(line[i].x() - line[i - 1].x()));
    const bool bars = trace.stroke == Stroke::bars;
    const double width = std::max(trace.width / 2, bars ? 0.75 * spacing : std::min(trace.width, spacing));
    const double base = frame.y.log() ? area.bottom() : frame.y.pixel(0);
    for (const QPolygonF& line : lines)
        for (const QPointF& tip : line) {
            const QRectF box = QRectF(tip.x() - width / 2, base, width, tip.y() - base).normalized() & area;
            if (!box.isEmpty())
                trace.boxes.push_back(box);
        }
    trace.radius *= std::clamp(spacing / (2.5 * trace.radius), 0.5, 1.0);
    if (!bars)
        addMarks(trace, lines, area);
}

void addArrows(Trace& trace, const std::vector<Point>& points, const Frame& frame) {
    std::vector<Point> ends;
    for (const Point& point : points) {
        if (!frame.canShow(point) && ends.empty())
            continue;
        ends.push_back(point);
        if (ends.size() < 2)
            continue;
        if (frame.canShow(point) && (frame.pixel(point) - frame.pixel(ends[0])).manhattanLength() > 1) {
            const QPolygonF head = arrowHead(frame.pixel(ends[0]), frame.pixel(point), 5 * trace.width);
            clipLine(QList<QPointF>{frame.pixel(ends[0]), (head[1] + head[2]) / 2}, frame.area, trace.lines);
            trace.arrowHeads.push_back(clipPolygon(head, frame.area));
        }
        ends.clear();
    }
}

void addRegions(Trace& trace, std::vector<QPolygonF> outlines, const QRectF& area) {
    for (QPolygonF& outline : outlines) {
        trace.fills.push_back(clipPolygon(outline, area));
        if (outline.size() == 1)
            addMarks(trace, {outline}, area);
        outline.append(QPointF(outline.front()));
        clipLine(outline, area, trace.lines);
    }
}

} // namespace

Trace traceOf(const Series& series, const Frame& frame, const Theme& theme, double resolution) {
    Trace trace = styledTrace(series, theme);
    const Stroke stroke = series.stroke;
    const bool plainLine = stroke <= Stroke::dotted;
    const bool upright = stroke == Stroke::stems || stroke == Stroke::bars;
    trace.graph = series.column || ((plainLine || upright) && isGraph(series.points));

    GraphBuilder builder(frame, resolution);
    const auto lines = series.column ? builder.of(*series.column, columnLength(series))
                       : trace.graph ? builder.of(series.points)
                                     : linesThrough(series.points, frame, 0.5 / resolution);
    if (upright) {
        addUprights(trace, lines, frame);
    } else if (stroke == Stroke::arrows) {
        addArrows(trace, series.points, frame);
    } else if (stroke == Stroke::region) {
        addRegions(trace, lines, frame.area);
    } else if (plainLine || stroke == Stroke::path) {
        std::vector<QPolygonF> lonely;
        for (const QPolygonF& line : lines)
            if (line.size() == 1)
                lonely.push_back(line);
            else
                clipLine(trace.graph ? simplifiedGraph(line, 0.15 / resolution) : line, frame.area,
                         trace.lines);
        addMarks(trace, plainLine ? lonely : lines, frame.area);
        trace.radius *= trace.marks.size() == 1 ? 1 : plainLine ? 0.5 : 0.75;
    } else {
        addMarks(trace, lines, frame.area);
        trace.radius *= trace.marks.size() > 60 ? 0.6 : 1;
    }
    return trace;
}

Trace swatchOf(const Series& series, const QRectF& box, const Theme& theme) {
    Trace trace = styledTrace(series, theme);
    const QPointF left(box.left(), box.center().y());
    const QPointF right(box.right(), box.center().y());
    const Stroke stroke = series.stroke;
    if (stroke <= Stroke::path) {
        const QPointF cap(trace.width / 2 - theme.scale, 0);
        trace.lines.emplace_back(QList<QPointF>{left + cap, right - cap});
        if (stroke == Stroke::path)
            trace.marks.append(box.center());
    } else if (stroke == Stroke::arrows) {
        trace.lines.emplace_back(QList<QPointF>{left, box.center()});
        trace.arrowHeads.push_back(arrowHead(left, right, box.width()));
    } else if (stroke == Stroke::region) {
        trace.fills = trace.lines = {QPolygonF(box)};
    } else if (stroke == Stroke::bars) {
        trace.boxes.push_back(box);
    } else {
        trace.marks.append(box.center());
    }
    return trace;
}

} // namespace admm::ui
