#include "ui/plots/series_plotter.h"

#include "ui/plots/clipping.h"
#include "ui/plots/color_map.h"
#include "ui/plots/fast_lines.h"
#include "ui/plots/series_style.h"

#include <span>
#include <unordered_set>

namespace admm::ui {
namespace {

/// All arrows of a series. A field has hundreds, and a QCPItemLine for each is too slow to make in each
/// frame.
class ArrowsItem : public QCPAbstractItem {
public:
    ArrowsItem(const ChartRect& rect, const SeriesStyle& style, std::vector<QLineF> arrows)
        : QCPAbstractItem(rect.parentPlot()), area_(rect.area()), style_(style), arrows_(std::move(arrows)) {
        setClipToAxisRect(false);
    }

    double selectTest(const QPointF& /*at*/, bool /*selectable*/, QVariant* /*details*/) const override {
        return -1;
    }

protected:
    void draw(QCPPainter* painter) override {
        for (const QLineF& arrow : arrows_)
            for (const Polyline& part : partsInside({arrow.p1(), arrow.p2()}, area_))
                if ((part.back() - part.front()).manhattanLength() > 1)
                    style_.drawArrow(*painter, part.front(), part.back(), liesIn(arrow.p2(), area_));
    }

private:
    QRectF area_;
    SeriesStyle style_;
    std::vector<QLineF> arrows_;
};

using PointSpan = std::span<const Point>;

bool isGap(Point point) {
    return std::isnan(point.y);
}

/// The stretches between gaps.
std::vector<PointSpan> stretchesOf(PointSpan points) {
    std::vector<PointSpan> stretches;
    for (auto begin = points.begin(); begin != points.end();) {
        const auto end = std::find_if(begin, points.end(), isGap);
        if (end != begin)
            stretches.emplace_back(begin, end);
        begin = std::find_if_not(end, points.end(), isGap);
    }
    return stretches;
}

class SeriesPlotter {
public:
    SeriesPlotter(const ChartRect& rect, const Series& series, const Figure& figure)
        : rect_(rect), series_(series), style_(series, figure, rect.settings().theme),
          points_(series.column ? thinnedColumn(series, rect) : series.points) {
        // QCustomPlot would draw a spike for a zero on a log axis, and stall on a value far out of range.
        double lastX = -std::numeric_limits<double>::infinity();
        for (Point& point : points_) {
            point = rect.canShow(point) ? rect.tamed(point) : Point{qQNaN(), qQNaN()};
            isGraph_ = isGraph_ && !(point.x < lastX);
            lastX = std::max(lastX, point.x);
        }
    }

    PlottedSeries plot() && {
        const Stroke stroke = series_.stroke;
        if (stroke <= Stroke::path)
            plotLine();
        else if (stroke == Stroke::stems || stroke == Stroke::bars)
            plotUprights();
        else if (stroke == Stroke::region)
            plotRegions();
        else if (stroke == Stroke::arrows)
            plotArrows();
        else
            addMarks(points_, [](std::size_t count) { return count > 60 ? 0.6 : 1; });
        return {&series_, std::move(points_), stroke < Stroke::path ? style_.width / 2 : style_.radius,
                style_.pen()};
    }

private:
    void plotLine() {
        // No one colour stands out on every cell of a heat map, so dashes lie on a band of the background.
        if (const Theme& theme = rect_.settings().theme;
            rect_.chart().heatMap && series_.stroke == Stroke::dashed)
            addLine({theme.background(), style_.width + 1.5 * theme.scale, Qt::SolidLine, Qt::RoundCap,
                     Qt::RoundJoin});
        addLine(style_.pen());
        if (series_.stroke == Stroke::path)
            return addMarks(points_, [](std::size_t count) { return count == 1 ? 1 : 0.75; });
        std::vector<Point> lonely;
        for (const PointSpan stretch : stretchesOf(points_))
            if (stretch.size() == 1)
                lonely.push_back(stretch.front());
        addMarks(lonely, [](std::size_t count) { return count == 1 ? 1 : 0.5; });
    }

    void addLine(const QPen& pen) {
        if (!isGraph_ || (series_.stroke == Stroke::path && !series_.column))
            return addCurve(points_)->setPen(pen);
        QVector<QCPGraphData> data;
        data.reserve(std::ssize(points_));
        for (const Point& point : points_)
            if (!isGap(point))
                data.append({point.x, point.y});
            else if (!data.isEmpty())
                data.append({data.constLast().key, qQNaN()});
        auto* graph = new FastGraph(rect_);
        graph->setAdaptiveSampling(!series_.column);
        graph->setPen(pen);
        graph->data()->set(data, true);
    }

    QCPCurve* addCurve(PointSpan points) {
        QVector<QCPCurveData> data;
        data.reserve(std::ssize(points));
        for (const Point& point : points)
            data.append({static_cast<double>(data.size()), point.x, point.y});
        auto* curve = new FastCurve(rect_);
        curve->data()->set(data, true);
        return curve;
    }

    /// Draws at most one mark in each pixel. `sizeFor` gives their size from their number.
    void addMarks(PointSpan points, const std::function<double(std::size_t)>& sizeFor) {
        std::vector<Point> marks;
        std::unordered_set<qint64> taken;
        for (const Point& point : points)
            if (const QPointF pixel = rect_.pixel(point);
                liesIn(pixel, rect_.area()) &&
                taken.insert(qint64{qRound(pixel.x())} * 65536 + qRound(pixel.y())).second)
                marks.push_back(point);
        if (marks.empty())
            return;
        QCPCurve* curve = addCurve(marks);
        curve->setPen(Qt::NoPen);
        curve->setLineStyle(QCPCurve::lsNone);
        curve->setScatterStyle(style_.mark(sizeFor(marks.size())));
    }

    void plotRegions() {
        for (const PointSpan corners : stretchesOf(points_)) {
            std::vector<Point> outline(corners.begin(), corners.end());
            outline.push_back(corners.front());
            QCPCurve* curve = addCurve(outline);
            curve->setPen(series_.weight == Weight::ghost ? Qt::NoPen : style_.pen());
            curve->setBrush(style_.regionBrush());
            if (corners.size() == 1)
                addMarks(corners, [](std::size_t) { return 1; });
        }
    }

    void plotArrows() {
        std::vector<QLineF> arrows;
        for (const PointSpan ends : stretchesOf(points_))
            for (std::size_t i = 1; i < ends.size(); i += 2)
                arrows.emplace_back(rect_.pixel(ends[i - 1]), rect_.pixel(ends[i]));
        new ArrowsItem(rect_, style_, std::move(arrows));
    }

    void plotUprights() {
        std::erase_if(points_, isGap);
        const QRectF area = rect_.area();
        double spacing = area.width() / 4;
        for (std::size_t i = 1; i < points_.size(); ++i)
            if (points_[i].x != points_[i - 1].x)
                spacing = std::min(spacing,
                                   std::abs(rect_.pixel(points_[i]).x() - rect_.pixel(points_[i - 1]).x()));
        const bool stems = series_.stroke == Stroke::stems;
        const double width =
            std::max(style_.width / 2, stems ? std::min(style_.width, spacing) : 0.75 * spacing);
        // SVG does not clip, so a bar that crosses an edge is drawn separately, as a narrower bar.
        std::vector<Point> whole;
        for (const Point& tip : points_) {
            const double middle = rect_.x->coordToPixel(tip.x);
            const double left = std::max(middle - width / 2, area.left());
            const double right = std::min(middle + width / 2, area.right());
            if (right - left > width - 0.5)
                whole.push_back(tip);
            else if (right > left)
                addBars({{rect_.x->pixelToCoord((left + right) / 2), tip.y}}, right - left);
        }
        addBars(whole, width);
        if (stems)
            addMarks(points_,
                     [&](std::size_t) { return std::clamp(spacing / (2.5 * style_.radius), 0.5, 1.0); });
    }

    void addBars(const std::vector<Point>& tips, double width) {
        const Range y = rect_.y->shown();
        const double base = std::clamp(0.0, y.low, y.high);
        QVector<QCPBarsData> data;
        for (const Point& tip : tips)
            if (const double height = std::clamp(tip.y, y.low, y.high) - base; height != 0)
                data.append({tip.x, height});
        auto* bars = new QCPBars(rect_.x, rect_.y);
        bars->setPen(Qt::NoPen);
        bars->setBrush(style_.color);
        bars->setWidthType(QCPBars::wtAbsolute);
        bars->setWidth(width);
        bars->setBaseValue(base);
        bars->data()->set(data, isGraph_);
    }

    const ChartRect& rect_;
    const Series& series_;
    SeriesStyle style_;
    std::vector<Point> points_; ///< NaN where there is nothing to show
    bool isGraph_ = true;       ///< x never decreases
};

} // namespace

std::vector<PlottedSeries> plotSeries(const ChartRect& rect, const Figure& figure) {
    const Chart& chart = rect.chart();
    if (chart.heatMap)
        new ColorMap(rect, *chart.heatMap);
    std::vector<PlottedSeries> plotted;
    for (const bool ghosts : {true, false})
        for (const Series& series : chart.series)
            if ((series.weight == Weight::ghost) == ghosts &&
                !rect.settings().view.hidden.contains(series.label))
                plotted.push_back(SeriesPlotter(rect, series, figure).plot());
    return plotted;
}

} // namespace admm::ui
