#include "core/base/markup.h"
#include "core/base/text.h"
#include "ui/plots/clipping.h"
#include "ui/plots/ranges.h"
#include "ui/plots/scene.h"

namespace admm::ui {
namespace {

class Annotator {
public:
    Annotator(ChartScene& scene, const Theme& theme)
        : scene_(scene), frame_(scene.frame), area_(frame_.area), theme_(theme), gap_(4 * theme.scale) {}

    void addRule(const Rule& rule) {
        const Scale& scale = rule.vertical ? frame_.x : frame_.y;
        if (!scale.holds(rule.at))
            return;
        const double at = scale.pixel(rule.at);
        const QLineF line = rule.vertical ? QLineF(at, area_.top(), at, area_.bottom())
                                          : QLineF(area_.left(), at, area_.right(), at);
        scene_.rules.push_back({line, theme_.color(rule.ink)});
        Label label = remark(line.p1() + QPointF(gap_, rule.vertical ? 0 : -1),
                             rule.vertical ? Qt::AlignLeft : Qt::AlignBottom, rule.label, rule.ink);
        if (rule.vertical && label.box().right() > area_.right())
            label.anchor.rx() = std::max(area_.left(), at - gap_ - label.box().width());
        if (label.box().top() < area_.top())
            label.anchor.ry() += label.box().height() + 3;
        if (!rule.vertical)
            dodgeCurves(label);
        place(std::move(label), 1);
    }

    /// An arrow to a bound that ends above the frame.
    void pointAt(const Series& bound) {
        const auto last = lastPoint(bound, frame_.x.range().high);
        if (!last || last->y <= frame_.y.range().high || last->x < frame_.x.range().low)
            return;
        const std::string value = "$" + markup::number(last->y, 2) + "$";
        Label label = remark({frame_.x.pixel(last->x), area_.top()}, Qt::AlignRight,
                             (bound.label.empty() ? value : bound.label + ": " + value) + " ↑", bound.ink);
        label.anchor.rx() += std::max(0.0, area_.left() + gap_ - label.box().left());
        place(std::move(label), 1);
    }

    void shadeRoundOff(double level) {
        const double top = std::max(area_.top(), frame_.y.pixel(level));
        scene_.roundOff = {QPointF(area_.left(), top), area_.bottomRight()};
        addFootnote("round-off");
    }

    void addFootnote(const std::string& text) {
        Label label = remark(area_.bottomLeft() + QPointF(gap_, -1), Qt::AlignBottom, text, Ink::bound);
        label.backed = false;
        dodgeCurves(label);
        place(std::move(label), -1);
    }

private:
    /// From the left edge to the right, if only that is free.
    void dodgeCurves(Label& label) const {
        const QPointF toTheRight(area_.width() - 2 * gap_ - label.box().width(), 0);
        if (isCrossed(label.box()) && !isCrossed(label.box().translated(toTheRight)))
            label.anchor += toTheRight;
    }

    bool isCrossed(const QRectF& box) const {
        std::vector<QPolygonF> parts;
        for (const Trace& trace : scene_.traces)
            for (const QPolygonF& line : trace.lines)
                clipLine(line, box, parts);
        return !parts.empty();
    }

    Label remark(QPointF anchor, Qt::Alignment align, const std::string& text, Ink ink) const {
        TextStyle style = typeOf(theme_, ink, 0.92);
        style.width = std::max(1, qRound(area_.width() - 2 * gap_));
        style.lines = 1;
        return {anchor, align, text, style, true};
    }

    /// Moves the label by lines, down or up, until it is clear of the others. Without room it is left out.
    void place(Label label, int direction) {
        const auto collides = [&](const QRectF& other) { return other.intersects(label.box()); };
        while (std::any_of(taken_.begin(), taken_.end(), collides))
            label.anchor.ry() += direction * (label.box().height() + 0.5);
        if (label.text.empty() || !area_.contains(label.box().center()))
            return;
        taken_.push_back(label.box());
        scene_.labels.push_back(std::move(label));
    }

    ChartScene& scene_;
    const Frame& frame_;
    const QRectF& area_;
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

void annotate(ChartScene& scene, const Chart& chart, const SceneSettings& settings) {
    Annotator annotator(scene, settings.theme);
    const Frame& frame = scene.frame;
    bool noisy = false;
    std::vector<std::string> zeros;
    std::vector<std::string> nearZeros;
    for (const Series& series : chart.series) {
        if (series.weight == Weight::ghost || settings.view.hidden.contains(series.label))
            continue;
        if (series.reach == Reach::bound)
            annotator.pointAt(series);
        noisy = noisy || (chart.y.log && chart.roundOff > 0 && reachesBelow(series, chart.roundOff));
        if (chart.y.log && !series.label.empty() && isAllZero(series))
            zeros.push_back(series.label);
        else if (!series.label.empty() && isAllRoundOff(series, chart))
            nearZeros.push_back(series.label);
    }
    for (const Rule& rule : chart.rules)
        annotator.addRule(rule);
    if (noisy && chart.roundOff > frame.y.range().low)
        annotator.shadeRoundOff(chart.roundOff);
    else if (!nearZeros.empty())
        annotator.addFootnote("0 but for round-off: " + joined(nearZeros));
    if (!zeros.empty())
        annotator.addFootnote("exactly 0: " + joined(zeros));
    if (chart.handle && frame.canShow(*chart.handle) && liesIn(frame.pixel(*chart.handle), frame.area))
        scene.handle = frame.pixel(*chart.handle);
}

} // namespace admm::ui
