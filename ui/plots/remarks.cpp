#include "ui/plots/remarks.h"

#include "core/base/text.h"
#include "core/formula/markup.h"
#include "ui/plots/clipping.h"
#include "ui/plots/ranges.h"
#include "ui/plots/typeset_text.h"

namespace admm::ui {
namespace {

bool crossesBox(QCPAbstractPlottable& plottable, const QRectF& box) {
    const QCPPlottableInterface1D* data = plottable.interface1D();
    if (!data || plottable.pen().style() == Qt::NoPen)
        return false;
    const bool sorted = data->sortKeyIsMainKey();
    const int begin = sorted ? data->findBegin(plottable.keyAxis()->pixelToCoord(box.left())) : 0;
    const int end =
        sorted ? data->findEnd(plottable.keyAxis()->pixelToCoord(box.right())) : data->dataCount();
    // Most lines pass above or below the box, which shows without a logarithm for each point.
    Extent values;
    for (int i = begin; i < end; ++i)
        values.add(data->dataMainValue(i));
    const QCPAxis& y = *plottable.valueAxis();
    const QCPRange heights(y.pixelToCoord(box.bottom() + 1), y.pixelToCoord(box.top() - 1));
    if (values.high < heights.lower || values.low > heights.upper)
        return false;
    QVector<QPointF> line;
    for (int i = begin; i < end; ++i)
        line.append(data->dataPixelPosition(i));
    return !partsInside(line, box).empty();
}

class Annotator {
public:
    explicit Annotator(const ChartRect& rect)
        : rect_(rect), area_(rect.area()), x_(rect.x->shown()), y_(rect.y->shown()),
          theme_(rect.settings().theme), gap_(4 * theme_.scale) {}

    void addRule(const Rule& rule) {
        if (!(rule.vertical ? rect_.x : rect_.y)->range().contains(rule.at))
            return;
        auto* line = rect_.addItem<QCPItemLine>("axes");
        line->start->setCoords(rule.vertical ? QPointF(rule.at, y_.high) : QPointF(x_.low, rule.at));
        line->end->setCoords(rule.vertical ? QPointF(rule.at, y_.low) : QPointF(x_.high, rule.at));
        line->setPen(rect_.settings().hairline(theme_.color(rule.ink)));
        line->setAntialiased(false);
        const QPointF start = line->start->pixelPosition();
        Label label = remark(start + QPointF(gap_, rule.vertical ? 0 : -1),
                             rule.vertical ? Qt::AlignLeft : Qt::AlignBottom, rule.label, rule.ink);
        if (rule.vertical && label.box().right() > area_.right())
            label.anchor.rx() = std::max(area_.left(), start.x() - gap_ - label.box().width());
        if (label.box().top() < area_.top())
            label.anchor.ry() += label.box().height() + 3;
        if (!rule.vertical)
            dodgeCurves(label);
        place(std::move(label), 1);
    }

    /// Adds a labelled arrow for each bound that ends above the axes, with the largest at the top.
    void pointAt(const std::vector<const Series*>& bounds) {
        std::multimap<double, Label, std::greater<>> arrows;
        for (const Series* bound : bounds) {
            const auto last = lastPoint(*bound, x_.high);
            if (!last || last->y <= y_.high || last->x < x_.low)
                continue;
            const std::string value = "$" + markup::number(last->y, 2) + "$";
            Label label =
                remark({rect_.pixel(*last).x(), area_.top()}, Qt::AlignRight,
                       (bound->label.empty() ? value : bound->label + ": " + value) + " ↑", bound->ink);
            label.anchor.rx() += std::max(0.0, area_.left() + gap_ - label.box().left());
            arrows.emplace(last->y, std::move(label));
        }
        for (const auto& [value, label] : arrows)
            place(label, 1);
    }

    /// Writes its label beside the line, as far right as there is a clear place. Without one it is left out.
    void nameLine(const Series& series) {
        for (const double share : {0.97, 0.85, 0.73, 0.61, 0.49, 0.37}) {
            const auto point = lastPoint(series, rect_.point({area_.left() + share * area_.width(), 0}).x);
            if (!point || !rect_.canShow(*point))
                continue;
            const QPointF on = rect_.pixel(*point);
            for (const auto& [shift, align] :
                 {std::pair(QPointF(-gap_, gap_ / 2), Qt::AlignRight | Qt::AlignTop),
                  {QPointF(gap_, -gap_ / 2), Qt::AlignLeft | Qt::AlignBottom}}) {
                Label label = remark(on + shift, align, series.label, series.ink);
                label.patch = QColor();
                if (area_.contains(label.box()) && !collides(label) && !isCrossed(label.box()))
                    return place(std::move(label), 1);
            }
        }
    }

    void shadeRoundOff(double level) {
        auto* band = rect_.addItem<QCPItemRect>("background");
        band->topLeft->setCoords(x_.low, std::min(level, y_.high));
        band->bottomRight->setCoords(x_.high, y_.low);
        band->setPen(Qt::NoPen);
        band->setBrush(theme_.tint(Ink::bound, 0.13));
        band->setAntialiased(false);
        addFootnote("round-off");
    }

    void addFootnote(const std::string& text) {
        Label label = remark(area_.bottomLeft() + QPointF(gap_, -1), Qt::AlignBottom, text, Ink::bound);
        dodgeCurves(label);
        if (!isCrossed(label.box()))
            label.patch = QColor();
        place(std::move(label), -1);
    }

    void addTag(const Tag& tag) {
        Label label = remark(rect_.pixel(tag.at), Qt::AlignCenter, tag.text, tag.ink);
        if (rect_.canShow(tag.at) && area_.contains(label.box()) && !collides(label))
            place(std::move(label), 1);
    }

    void addHandle(Point at, QCPItemTracer::TracerStyle style = QCPItemTracer::tsCircle) {
        auto* ring = rect_.addItem<QCPItemTracer>("overlay");
        QColor halo = theme_.color(Ink::accent);
        ring->setPen(QPen(halo, 2 * theme_.scale));
        halo.setAlphaF(0.22F);
        ring->setBrush(halo);
        ring->setStyle(style);
        ring->setSize((style == QCPItemTracer::tsCircle ? 14 : 9) * theme_.scale);
        ring->position->setCoords(at.x, at.y);
    }

private:
    /// Moves the label from the left edge to the right one, if a curve crosses it only on the left.
    void dodgeCurves(Label& label) const {
        const QPointF toTheRight(area_.width() - 2 * gap_ - label.box().width(), 0);
        if (isCrossed(label.box()) && !isCrossed(label.box().translated(toTheRight)))
            label.anchor += toTheRight;
    }

    bool collides(const Label& label) const {
        return std::ranges::any_of(taken_,
                                   [&](const QRectF& other) { return other.intersects(label.paddedBox()); });
    }

    bool isCrossed(const QRectF& box) const {
        return std::ranges::any_of(
            rect_.plottables(), [&](QCPAbstractPlottable* plottable) { return crossesBox(*plottable, box); });
    }

    Label remark(QPointF anchor, Qt::Alignment align, const std::string& text, Ink ink) const {
        Label label{anchor, align, text, typeOf(theme_, ink, 0.92), theme_.background()};
        label.style.width = std::max(1, qRound(area_.width() - 2 * gap_));
        label.style.lines = 1;
        label.patch.setAlphaF(0.82F);
        return label;
    }

    /// Moves the label by lines, down or up, until it is clear of the others. Without room it is left out.
    void place(Label label, int direction) {
        if (label.text.empty())
            return;
        while (collides(label))
            label.anchor.ry() += direction * (label.box().height() + 0.5);
        if (!area_.contains(label.box().center()))
            return;
        taken_.push_back(label.paddedBox());
        new TextItem(rect_.parentPlot(), std::move(label));
    }

    const ChartRect& rect_;
    QRectF area_;
    Range x_;
    Range y_;
    const Theme& theme_;
    double gap_;
    std::vector<QRectF> taken_;
};

bool reachesBelow(const Series& series, double level) {
    return (series.column && series.column->extent(0, columnLength(series)).leastPositive < level) ||
           std::any_of(series.points.begin(), series.points.end(),
                       [level](Point point) { return point.y > 0 && point.y < level; });
}

} // namespace

std::optional<QPointF> handleOf(const ChartRect& rect) {
    const std::optional<Point>& handle = rect.chart().handle;
    if (handle && rect.canShow(*handle) && liesIn(rect.pixel(*handle), rect.area()))
        return rect.pixel(*handle);
    return std::nullopt;
}

void addRemarks(const ChartRect& rect) {
    const Chart& chart = rect.chart();
    const Theme& theme = rect.settings().theme;
    if (!chart.title.empty()) {
        const QPointF above(rect.area().center().x(), rect.area().top() - 3 * theme.scale);
        const Label title{above, Qt::AlignHCenter | Qt::AlignBottom, chart.title, typeOf(theme)};
        new TextItem(rect.parentPlot(), captionIn(rect.outerRect(), title, theme));
    }
    bool noisy = false;
    std::vector<const Series*> bounds;
    std::vector<const Series*> named;
    std::vector<std::string> zeros;
    std::vector<std::string> nearZeros;
    for (const Series& series : chart.series) {
        if (series.weight == Weight::ghost || rect.settings().view.hidden.contains(series.label))
            continue;
        if (series.reach == Reach::bound)
            bounds.push_back(&series);
        // A bound that ends above the axes is named by its arrow.
        if (const auto last = series.namedOnLine ? lastPoint(series, rect.x->shown().high) : std::nullopt;
            last && last->y <= rect.y->shown().high)
            named.push_back(&series);
        noisy = noisy || (chart.y.log && chart.roundOff > 0 && reachesBelow(series, chart.roundOff));
        if (chart.y.log && !series.label.empty() && isAllZero(series))
            zeros.push_back(series.label);
        else if (!series.label.empty() && isAllRoundOff(series, chart))
            nearZeros.push_back(series.label);
    }
    Annotator annotator(rect);
    annotator.pointAt(bounds);
    for (const Rule& rule : chart.rules)
        annotator.addRule(rule);
    if (noisy && chart.roundOff > rect.y->shown().low)
        annotator.shadeRoundOff(chart.roundOff);
    else if (!nearZeros.empty())
        annotator.addFootnote("0 but for round-off: " + joined(nearZeros));
    if (!chart.footnote.empty())
        annotator.addFootnote(chart.footnote);
    if (!zeros.empty())
        annotator.addFootnote("exactly 0: " + joined(zeros));
    for (const Series* series : named)
        annotator.nameLine(*series);
    for (const Tag& tag : chart.tags)
        annotator.addTag(tag);
    for (const Point& grip : chart.grips)
        if (rect.canShow(grip) && liesIn(rect.pixel(grip), rect.area()))
            annotator.addHandle(grip, QCPItemTracer::tsSquare);
    if (chart.handle && handleOf(rect))
        annotator.addHandle(*chart.handle);
}

} // namespace admm::ui
