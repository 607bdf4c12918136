#include "ui/plots/remarks.h"

#include "core/base/text.h"
#include "core/formula/markup.h"
#include "ui/plots/clipping.h"
#include "ui/plots/ranges.h"
#include "ui/plots/typeset_text.h"

namespace admm::ui {
namespace {

class Annotator {
public:
    Annotator(const ChartRect& rect, FreeSpace& space)
        : rect_(rect), space_(space), area_(rect.area()), x_(rect.x->shown()), y_(rect.y->shown()),
          theme_(rect.settings().theme), gap_(4 * theme_.scale) {}

    void drawRule(const Rule& rule) {
        if (!(rule.vertical ? rect_.x : rect_.y)->range().contains(rule.at))
            return;
        auto* line = rect_.addItem<QCPItemLine>("axes");
        line->start->setCoords(rule.vertical ? QPointF(rule.at, y_.high) : QPointF(x_.low, rule.at));
        line->end->setCoords(rule.vertical ? QPointF(rule.at, y_.low) : QPointF(x_.high, rule.at));
        line->setPen(rect_.settings().hairline(theme_.color(rule.ink)));
        line->setAntialiased(false);
        space_.addRule(
            rules_.emplace_back(&rule, QLineF(line->start->pixelPosition(), line->end->pixelPosition()))
                .second);
    }

    /// Beside an upright rule, a label may have to wrap.
    void labelRules() {
        for (const auto& [rule, line] : rules_) {
            const Label label = space_.remark(rule->label, rule->ink);
            Label wrapped = label;
            const double widerSide = std::max(line.x1() - area_.left(), area_.right() - line.x1());
            wrapped.style.width =
                std::max(1, qRound(std::min(widerSide - 3 * gap_, 0.75 * label.box().width())));
            wrapped.style.lines = 3;
            const bool mayWrap = rule->vertical && label.text.find(' ') != std::string::npos;
            if (!label.text.empty() && !putAlong(line, label) && !(mayWrap && putAlong(line, wrapped)))
                space_.putAsKey(label, rect_.settings().hairline(label.style.color));
        }
    }

    /// Adds a labelled arrow for each bound that ends above the axes, with the largest at the top.
    void pointAt(const std::vector<const Series*>& bounds, LineNames& names) {
        std::multimap<double, const Series*, std::greater<>> arrows;
        for (const Series* bound : bounds)
            if (const auto last = lastPoint(*bound, x_.high); last && last->y > y_.high && last->x >= x_.low)
                arrows.emplace(last->y, bound);
        for (const auto& [last, bound] : arrows) {
            const std::string value = "$" + markup::number(last, 2) + "$";
            Label label = space_.remark((bound->label.empty() ? value : bound->label + ": " + value) + " ↑",
                                        bound->ink);
            label.padding = Label().padding; // they stand in a column
            if (space_.moveNear(Qt::TopRightCorner, label, 3) || space_.moveNear(Qt::TopRightCorner, label))
                names.placed.push_back({bound->label, space_.put(std::move(label)).toRect()});
        }
    }

    void shadeRoundOff(double level) {
        auto* band = rect_.addItem<QCPItemRect>("background");
        band->topLeft->setCoords(x_.low, std::min(level, y_.high));
        band->bottomRight->setCoords(x_.high, y_.low);
        band->setPen(Qt::NoPen);
        band->setBrush(theme_.tint(Ink::bound, 0.13));
        band->setAntialiased(false);
        addFootnote("round-off", 2);
    }

    void addFootnote(const std::string& text, int rows = 100) {
        if (Label label = space_.remark(text, Ink::bound); space_.moveNear(Qt::BottomLeftCorner, label, rows))
            space_.put(std::move(label));
    }

    void addTag(const Tag& tag) {
        Label label = space_.remark(tag.text, tag.ink);
        label.anchor = rect_.pixel(tag.at);
        label.align = Qt::AlignCenter;
        // In the plane, a tag stands on its contour and yields to all else.
        if (rect_.canShow(tag.at) &&
            (rect_.chart().equalScales
                 ? space_.holds(label.paddedBox())
                 : area_.contains(label.box()) && !space_.touchesLabel(label.paddedBox())))
            space_.put(std::move(label));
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
    /// On either side of the line, as far down or left as there is room. At the top it would seem to name a
    /// bound.
    bool putAlong(const QLineF& line, Label label) {
        const QRectF box = label.paddedBox();
        const bool isUpright = line.x1() == line.x2();
        const double room = line.length() - (isUpright ? box.height() : box.width()) - gap_;
        for (int step = 0; step * gap_ <= room; ++step)
            for (const bool isFirstSide : {true, false}) {
                const double along = (step + 0.5) * gap_;
                const QPointF corner =
                    isUpright ? line.p2() + QPointF(isFirstSide ? 0.7 * gap_ : -0.7 * gap_ - box.width(),
                                                    -along - box.height())
                              : line.p1() + QPointF(gap_ + along,
                                                    isFirstSide ? -0.6 * gap_ - box.height() : 0.6 * gap_);
                if (space_.holds({corner, box.size()})) {
                    label.anchor += corner - box.topLeft();
                    space_.put(std::move(label));
                    return true;
                }
            }
        return false;
    }

    const ChartRect& rect_;
    FreeSpace& space_;
    QRectF area_;
    Range x_;
    Range y_;
    const Theme& theme_;
    double gap_;
    std::vector<std::pair<const Rule*, QLineF>> rules_; ///< that are in sight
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

void addRemarks(const ChartRect& rect, const std::vector<PlottedSeries>& plotted, LineNames& names) {
    const Chart& chart = rect.chart();
    const Theme& theme = rect.settings().theme;
    if (!chart.title.empty()) {
        const QPointF above(rect.area().center().x(), rect.area().top() - 3 * theme.scale);
        const Label title{above, Qt::AlignHCenter | Qt::AlignBottom, chart.title, typeOf(theme)};
        new TextItem(rect.parentPlot(), captionIn(rect.outerRect(), title, theme));
    }
    bool noisy = false;
    std::vector<const Series*> bounds;
    std::vector<std::string> zeros;
    std::vector<std::string> nearZeros;
    for (const Series& series : chart.series) {
        if (series.weight == Weight::ghost || rect.settings().view.hidden.contains(series.label))
            continue;
        if (series.reach == Reach::bound)
            bounds.push_back(&series);
        noisy = noisy || (chart.y.log && chart.roundOff > 0 && reachesBelow(series, chart.roundOff));
        if (chart.y.log && !series.label.empty() && isAllZero(series))
            zeros.push_back(series.label);
        else if (!series.label.empty() && isAllRoundOff(series, chart))
            nearZeros.push_back(series.label);
    }
    FreeSpace space(rect, plotted);
    Annotator annotator(rect, space);
    for (const Rule& rule : chart.rules)
        annotator.drawRule(rule);
    annotator.pointAt(bounds, names);
    if (chart.namesLines)
        nameLines(rect, plotted, space, names);
    annotator.labelRules();
    if (noisy && chart.roundOff > rect.y->shown().low)
        annotator.shadeRoundOff(chart.roundOff);
    else if (!nearZeros.empty())
        annotator.addFootnote("0 but for round-off: " + joined(nearZeros));
    if (!chart.footnote.empty())
        annotator.addFootnote(chart.footnote);
    if (!zeros.empty())
        annotator.addFootnote("exactly 0: " + joined(zeros));
    for (const Tag& tag : chart.tags)
        annotator.addTag(tag);
    for (const Point& grip : chart.grips)
        if (rect.canShow(grip) && liesIn(rect.pixel(grip), rect.area()))
            annotator.addHandle(grip, QCPItemTracer::tsSquare);
    if (chart.handle && handleOf(rect))
        annotator.addHandle(*chart.handle);
}

} // namespace admm::ui
