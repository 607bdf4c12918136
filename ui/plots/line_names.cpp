#include "ui/plots/line_names.h"

#include "ui/plots/clipping.h"
#include "ui/plots/ranges.h"

namespace admm::ui {
namespace {

bool isNamed(const Series& series) {
    return !series.label.empty() && series.weight != Weight::ghost;
}

bool isOneOfMany(const Series& series, const Chart& chart) {
    return chart.namesAllOrNone && isNamed(series) && series.reach != Reach::bound;
}

/// Zero if it is too long for the margin.
double widthInMargin(const Series& series, const Theme& theme) {
    const double width = isNamed(series) ? markupSize(series.label, typeOf(theme)).width() : 0;
    return width <= 24 * theme.scale ? width : 0;
}

/// The box around what is in sight of a line between two places.
std::optional<QRectF> stretchOf(const QVector<QPointF>& pixels, const QRectF& strip) {
    Extent x;
    Extent y;
    const auto add = [&](QPointF pixel) {
        x.add(pixel.x());
        y.add(pixel.y());
    };
    for (const Polyline& part : partsInside(pixels, strip))
        std::ranges::for_each(part, add);
    for (const QPointF& pixel : pixels)
        if (liesIn(pixel, strip))
            add(pixel);
    return x.empty() ? std::nullopt : std::optional(QRectF(QPointF(x.low, y.low), QPointF(x.high, y.high)));
}

class Namer {
public:
    Namer(const ChartRect& rect, FreeSpace& space, LineNames& names)
        : rect_(rect), theme_(rect.settings().theme), space_(space), area_(space.area()), names_(names) {}

    bool needsName(const Series& series) const {
        return isNamed(series) && !names_.inLegend.contains(series.label) && !ends_.contains(series.label) &&
               !names_.withoutPlace.contains(series.label) &&
               std::ranges::none_of(crowded_,
                                    [&](const auto* one) { return one->series->label == series.label; }) &&
               std::ranges::count(names_.placed, series.label, &Legend::Entry::label) == 0;
    }

    void name(const PlottedSeries& plotted) {
        const Series& series = *plotted.series;
        const QVector<QPointF> pixels = space_.pixelsOf(plotted);
        const std::optional<QRectF> whole = stretchOf(pixels, area_);
        if (!whole)
            return;
        const QRectF edge(area_.topRight() - QPointF(3 * theme_.scale, 0), area_.bottomRight());
        if (const auto end = widthInMargin(series, theme_) > 0 ? stretchOf(pixels, edge) : std::nullopt)
            ends_[series.label] = {end->center().y(), theme_.color(series.ink)};
        // A bound is named above its line if it can be, away from what it bounds.
        else if (const bool isBound = series.stroke == Stroke::dashed;
                 !putBeside(plotted, pixels, *whole, isBound) && !putBehind(plotted, pixels, *whole) &&
                 !putBeside(plotted, pixels, *whole, !isBound))
            crowded_.push_back(&plotted);
    }

    void nameCrowded() {
        for (const PlottedSeries* plotted : crowded_) {
            const Series& series = *plotted->series;
            const QRectF key = series.stroke <= Stroke::dotted && !isOneOfMany(series, rect_.chart())
                                   ? space_.putAsKey(space_.remark(series.label, series.ink), plotted->pen)
                                   : QRectF();
            if (key.isEmpty())
                names_.withoutPlace.insert(series.label);
            else
                names_.placed.push_back({series.label, key.toRect()});
        }
    }

    /// A pale label switches its line on again.
    void offerHidden(const Series& series) {
        const QColor pale = theme_.tint(Ink::strong, 0.4);
        if (widthInMargin(series, theme_) > 0) {
            const std::optional<Point> last = lastPoint(series, rect_.x->shown().high);
            ends_[series.label] = {last && rect_.canShow(*last) ? rect_.pixel(*last).y() : area_.bottom(),
                                   pale};
            return;
        }
        Label label = space_.remark(series.label, Ink::strong);
        label.style.color = pale;
        label.padding.setRight(14 * theme_.scale); // a key beside it must not seem its own
        if (space_.moveNear(Qt::BottomLeftCorner, label))
            put(std::move(label));
        else
            names_.withoutPlace.insert(series.label);
    }

    /// Labels that would overlap move apart as a group, about the mean of their lines.
    void fillMargin() {
        std::vector<Label> labels;
        for (const auto& [text, end] : ends_) {
            labels.push_back(
                {{area_.right() + 4 * theme_.scale, end.y}, Qt::AlignVCenter, text, typeOf(theme_)});
            labels.back().style.color = end.color;
        }
        std::ranges::stable_sort(labels, {}, [](const Label& label) { return label.anchor.y(); });
        const double pitch = 13 * theme_.scale;
        struct Group {
            double top;
            int count;
        };
        std::vector<Group> groups;
        for (const Label& label : labels)
            for (groups.push_back({label.anchor.y(), 1});;) {
                Group& last = groups.back();
                last.top =
                    std::max(area_.top(), std::min(last.top, area_.bottom() - (last.count - 0.5) * pitch));
                if (groups.size() == 1 || groups.end()[-2].top + groups.end()[-2].count * pitch <= last.top)
                    break;
                Group& above = groups.end()[-2];
                above = {(above.count * above.top + last.count * (last.top - above.count * pitch)) /
                             (above.count + last.count),
                         above.count + last.count};
                groups.pop_back();
            }
        auto label = labels.begin();
        for (const auto& [top, count] : groups)
            for (int i = 0; i < count; ++i, ++label) {
                label->anchor.setY(top + i * pitch);
                put(*label);
            }
    }

private:
    struct End {
        double y = 0;
        QColor color;
    };

    void put(Label label) {
        std::string text = label.text;
        names_.placed.push_back({std::move(text), space_.put(std::move(label)).toRect()});
    }

    /// As far right as there is room, and with no other line so close that it would seem to be meant.
    bool putBeside(const PlottedSeries& plotted, const QVector<QPointF>& pixels, const QRectF& whole,
                   bool isAbove) {
        constexpr int places = 16;
        Label label = space_.remark(plotted.series->label, plotted.series->ink);
        const QRectF box = label.paddedBox();
        const double gap = plotted.reach + 1.6 * theme_.scale;
        const double clearance = 4 * theme_.scale;
        const double last = std::min(whole.right() - box.width() / 2, area_.right() - box.width());
        const double first = std::max(whole.left() - box.width() / 2, area_.left() + 1);
        for (int place = 0; place <= places; ++place) {
            const double left =
                std::max(area_.left() + 1, std::lerp(last, std::min(first, last), double(place) / places));
            const auto near =
                stretchOf(pixels, {left - gap, area_.top(), box.width() + 2 * gap, area_.height()});
            if (!near)
                continue;
            const QRectF wanted({left, isAbove ? near->top() - gap - box.height() : near->bottom() + gap},
                                box.size());
            if (space_.holds(wanted) &&
                space_.holds(wanted.translated(0, isAbove ? -clearance : clearance) & area_)) {
                label.anchor += wanted.topLeft() - box.topLeft();
                put(std::move(label));
                return true;
            }
        }
        return false;
    }

    /// Where a line that ends early would go on.
    bool putBehind(const PlottedSeries& plotted, const QVector<QPointF>& pixels, const QRectF& whole) {
        const auto end = stretchOf(pixels, {whole.right() - 1, area_.top(), 2, area_.height()});
        Label label = space_.remark(plotted.series->label, plotted.series->ink);
        label.align = Qt::AlignVCenter;
        for (const double drop : {0, 3, -3, 6}) {
            label.anchor =
                end.value_or(whole).center() + QPointF(plotted.reach + 5 * theme_.scale, drop * theme_.scale);
            if (space_.holds(label.paddedBox())) {
                put(std::move(label));
                return true;
            }
        }
        return false;
    }

    const ChartRect& rect_;
    const Theme& theme_;
    FreeSpace& space_;
    QRectF area_;
    LineNames& names_;
    std::map<std::string, End> ends_; ///< of the lines that are named in the margin
    std::vector<const PlottedSeries*> crowded_;
};

} // namespace

int marginForNames(const Chart& chart, const Theme& theme) {
    double widest = 0;
    for (const Series& series : chart.series)
        widest = std::max(widest, chart.namesLines ? widthInMargin(series, theme) : 0);
    return widest > 0 ? qCeil(widest + 4 * theme.scale) : 0;
}

void nameLines(const ChartRect& rect, const std::vector<PlottedSeries>& plotted, FreeSpace& space,
               LineNames& names) {
    Namer namer(rect, space, names);
    // The bounds have the first choice of a place.
    for (const bool bounds : {true, false})
        for (const PlottedSeries& one : plotted)
            if ((one.series->stroke == Stroke::dashed) == bounds && namer.needsName(*one.series))
                namer.name(one);
    for (const Series& series : rect.chart().series)
        if (rect.settings().interactive && rect.settings().view.hidden.contains(series.label) &&
            namer.needsName(series))
            namer.offerHidden(series);
    namer.nameCrowded();
    namer.fillMargin();
    const std::vector<Series>& all = rect.chart().series;
    const bool lacksOne = std::ranges::any_of(all, [&](const Series& series) {
        return isOneOfMany(series, rect.chart()) && names.withoutPlace.contains(series.label);
    });
    for (const Series& series : all)
        if (lacksOne && isOneOfMany(series, rect.chart()) && !names.inLegend.contains(series.label))
            names.withoutPlace.insert(series.label);
}

} // namespace admm::ui
