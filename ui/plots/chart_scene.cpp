#include "ui/plots/ranges.h"
#include "ui/plots/scene.h"

namespace admm::ui {
namespace {

double warpedLength(Range range, bool log) {
    return warped(range.high, log) - warped(range.low, log);
}

class ChartLayout {
public:
    ChartLayout(const Chart& chart, const QRectF& box, const SceneSettings& settings)
        : chart_(chart), box_(box), settings_(settings), theme_(settings.theme), unit_(theme_.scale),
          line_(16 * unit_), tickType_(typeOf(theme_)) {
        tickType_.color = theme_.tint(Ink::strong, 0.8);
        nameType_ = tickType_;
        nameType_.lines = 1;
        nameType_.width = std::max(1, qRound(0.3 * std::min(box.width(), box.height())));
        if (!chart.heatMap && chart.x.names.empty())
            nameType_.width = std::max(1, qRound(0.5 * box.width()));
        if (chart.heatMap)
            shaded_ = shadedRange(*chart.heatMap);
    }

    ChartScene build(int index) {
        placeFrame(index);
        const Frame& frame = scene_.frame;
        if (!chart_.x.hidden)
            addXAxis();
        if (!chart_.y.hidden)
            addYAxis();
        if (!chart_.title.empty())
            addCaption({frame.area.center().x(), frame.area.top() - 3 * unit_},
                       Qt::AlignHCenter | Qt::AlignBottom, chart_.title, false);
        if (chart_.heatMap) {
            scene_.heat = pictureOf(*chart_.heatMap, shaded_, frame, theme_, settings_.view.hidden);
            if (!chart_.heatMap->scale.hidden)
                addColorBar(*chart_.heatMap);
        }
        for (const bool ghosts : {true, false})
            for (const Series& series : chart_.series) {
                scene_.showsColumns = scene_.showsColumns || series.column;
                if ((series.weight == Weight::ghost) == ghosts &&
                    !settings_.view.hidden.contains(series.label))
                    addTrace(traceOf(series, frame, theme_, settings_.resolution));
            }
        annotate(scene_, chart_, settings_);
        return std::move(scene_);
    }

private:
    void addTrace(Trace trace) {
        // No one colour stands out on every cell of a heat map, so dashes lie on a band of the background.
        if (chart_.heatMap && trace.stroke == Stroke::dashed) {
            Trace& band = scene_.traces.emplace_back(trace);
            band.stroke = Stroke::line;
            band.color = theme_.background();
            band.width += 1.5 * unit_;
        }
        scene_.traces.push_back(std::move(trace));
    }

    void placeFrame(int index) {
        const auto zoom = settings_.view.zooms.find(index);
        const double headroom = 22 * unit_ / std::max(1.0, box_.height() - 45 * unit_);
        const Zoom ranges = zoom != settings_.view.zooms.end()
                                ? zoom->second
                                : automaticRanges(chart_, settings_.view.hidden, headroom);
        QRectF area = box_;
        area.setTop(box_.top() + (chart_.title.empty() ? 6 * unit_ : line_ + 5 * unit_));
        area.setBottom(box_.bottom() - heightOfXAxis(ranges.x));
        area.setRight(box_.right() - widthOfColorBar(area.height()));
        // The ticks, and so their margin, depend on the ranges, which equal scales make depend on the margin.
        setFrame(area, ranges);
        area.setLeft(box_.left() + widthOfYAxis());
        setFrame(area, ranges);
        if (chart_.equalScales) {
            area.setLeft(std::max(area.left(), box_.left() + widthOfYAxis()));
            setFrame(area, ranges);
        }
        if (static_cast<std::size_t>(index) < settings_.frozen.size())
            scene_.frame = settings_.frozen[index];
    }

    void setFrame(QRectF area, Zoom ranges) {
        area.setSize(area.size().expandedTo({8, 8}));
        ranges = {drawable(ranges.x, chart_.x.log), drawable(ranges.y, chart_.y.log)};
        const double aspect = warpedLength(ranges.x, chart_.x.log) / warpedLength(ranges.y, chart_.y.log);
        const double excess = std::clamp(area.width() / area.height() / aspect, 1e-100, 1e100);
        if (chart_.equalScales && chart_.heatMap) {
            const QPointF centre = area.center();
            area.setSize(QSizeF(area.width() / std::max(1.0, excess), area.height() * std::min(1.0, excess))
                             .expandedTo({8, 8}));
            area.moveCenter(centre);
        }
        area = area.toRect();
        if (chart_.equalScales && !chart_.heatMap) {
            const double stretch = std::clamp(area.width() / area.height() / aspect, 1e-100, 1e100);
            ranges.x = Scale(ranges.x, chart_.x.log, -1, 1).stretched(std::max(1.0, stretch), 0);
            ranges.y = Scale(ranges.y, chart_.y.log, -1, 1).stretched(std::max(1.0, 1 / stretch), 0);
        }
        scene_.frame = {area, Scale(ranges.x, chart_.x.log, area.left(), area.right()),
                        Scale(ranges.y, chart_.y.log, area.bottom(), area.top())};
    }

    double widest(const std::vector<Tick>& ticks, const TextStyle& style) const {
        double width = 0;
        for (const Tick& tick : ticks)
            width = std::max(width, markupSize(tick.label, style).width());
        return width;
    }

    double heightOfXAxis(Range range) {
        if (chart_.x.hidden)
            return 4 * unit_;
        xTickHeight_ = line_;
        if (!chart_.x.names.empty()) {
            const Scale rough(range, chart_.x.log, 0, std::max(8.0, box_.width() - 64 * unit_));
            const double width = widest(ticksOf(chart_.x, rough, true, tickType_.pixels), nameType_);
            namesUpward_ = width + 3 * unit_ > rough.length() / (rough.range().high - rough.range().low);
            xTickHeight_ = namesUpward_ ? width + 2 * unit_ : line_;
        }
        return 4 * unit_ + xTickHeight_ + (chart_.x.label.empty() ? 0 : line_);
    }

    /// Has a least value, so that the frame stands still while a run adds ticks.
    double widthOfYTicks() const {
        const auto ticks = ticksOf(chart_.y, scene_.frame.y, false, tickType_.pixels);
        return 6 * unit_ + std::max(widest(ticks, chart_.y.names.empty() ? tickType_ : nameType_),
                                    (chart_.y.log ? 35 : 20) * unit_);
    }

    double widthOfYAxis() const {
        return chart_.y.hidden ? 0 : widthOfYTicks() + (chart_.y.label.empty() ? 0 : line_ + 2 * unit_);
    }

    double widthOfColorBar(double height) const {
        if (!chart_.heatMap || chart_.heatMap->scale.hidden)
            return chart_.x.hidden ? 0 : 8 * unit_;
        const Axis& axis = chart_.heatMap->scale;
        const auto ticks =
            ticksOf(axis, Scale(shaded_, axis.log, std::max(8.0, height), 0), false, tickType_.pixels);
        return 26 * unit_ + widest(ticks, tickType_) + (axis.label.empty() ? 0 : line_ + 2 * unit_);
    }

    void addCaption(QPointF anchor, Qt::Alignment align, const std::string& text, bool upward) {
        TextStyle style = typeOf(theme_);
        style.upward = upward;
        style.lines = 1;
        style.width = std::max(1, qRound(upward ? box_.height() : box_.width()));
        Label label{anchor, align, text, shrunkToFit(text, style)};
        keepInBox(label);
        scene_.labels.push_back(std::move(label));
    }

    void keepInBox(Label& label) const {
        const QRectF room = box_.marginsAdded(QMarginsF(4, 2, 4, 2) * unit_);
        const QRectF box = label.box();
        label.anchor +=
            QPointF(std::max(0.0, room.left() - box.left()) - std::max(0.0, box.right() - room.right()),
                    std::max(0.0, room.top() - box.top()));
    }

    /// A tick at `foot`, pointing away from the grid line that crosses the frame by `across`.
    void addTick(const Tick& tick, QPointF foot, QPointF across, bool gridded) {
        const bool major = !tick.label.empty();
        const QPointF outward = -across / across.manhattanLength() * (major ? 4 : 2) * unit_;
        scene_.rules.push_back({{foot, foot + outward}, axisColor()});
        if (major && gridded)
            scene_.grid.push_back(
                {{foot, foot + across}, theme_.tint(Ink::strong, tick.value == 0 ? 0.25 : 0.09)});
    }

    QColor axisColor() const { return theme_.tint(Ink::strong, 0.5); }

    void addXAxis() {
        const QRectF& area = scene_.frame.area;
        TextStyle style = chart_.x.names.empty() ? tickType_ : nameType_;
        style.upward = namesUpward_;
        for (const Tick& tick : ticksOf(chart_.x, scene_.frame.x, true, style.pixels)) {
            const QPointF foot(scene_.frame.x.pixel(tick.value), area.bottom());
            addTick(tick, foot, {0, -area.height()}, !chart_.heatMap && chart_.x.names.empty());
            Label label{foot + QPointF(0, (namesUpward_ ? 6 : 4) * unit_), Qt::AlignHCenter, tick.label,
                        style};
            keepInBox(label);
            scene_.labels.push_back(std::move(label));
        }
        scene_.rules.push_back({{area.bottomLeft(), area.bottomRight()}, axisColor()});
        addCaption({area.center().x(), area.bottom() + 3 * unit_ + xTickHeight_}, Qt::AlignHCenter,
                   chart_.x.label, false);
    }

    void addYAxis() {
        const QRectF& area = scene_.frame.area;
        for (const Tick& tick : ticksOf(chart_.y, scene_.frame.y, false, tickType_.pixels)) {
            const QPointF foot(area.left(), scene_.frame.y.pixel(tick.value));
            addTick(tick, foot, {area.width(), 0}, !chart_.heatMap);
            scene_.labels.push_back({foot - QPointF(6 * unit_, 0), Qt::AlignRight | Qt::AlignVCenter,
                                     tick.label, chart_.y.names.empty() ? tickType_ : nameType_});
        }
        scene_.rules.push_back({{area.topLeft(), area.bottomLeft()}, axisColor()});
        addCaption({area.left() - widthOfYAxis(), area.center().y()}, Qt::AlignVCenter, chart_.y.label, true);
    }

    void addColorBar(const HeatMap& map) {
        const QRectF& area = scene_.frame.area;
        const QRectF bar(area.right() + std::round(8 * unit_), area.top(), std::round(11 * unit_),
                         area.height());
        scene_.colorBar = bar;
        scene_.shading = map.shading;
        const Scale scale(shaded_, map.scale.log, bar.bottom(), bar.top());
        const auto ticks = ticksOf(map.scale, scale, false, tickType_.pixels);
        for (const Tick& tick : ticks) {
            const QPointF foot(bar.right(), scale.pixel(tick.value));
            addTick(tick, foot, {-1, 0}, false);
            scene_.labels.push_back({foot + QPointF(6 * unit_, 0), Qt::AlignVCenter, tick.label, tickType_});
        }
        addCaption({bar.right() + 9 * unit_ + widest(ticks, tickType_), bar.center().y()}, Qt::AlignVCenter,
                   map.scale.label, true);
    }

    const Chart& chart_;
    QRectF box_;
    const SceneSettings& settings_;
    const Theme& theme_;
    double unit_;
    double line_; ///< the height of a line of text
    TextStyle tickType_;
    TextStyle nameType_;
    Range shaded_;
    double xTickHeight_ = 0;
    bool namesUpward_ = false;
    ChartScene scene_;
};

} // namespace

ChartScene sceneOf(const Chart& chart, int index, const QRectF& box, const SceneSettings& settings) {
    return ChartLayout(chart, box, settings).build(index);
}

} // namespace admm::ui
