#include "ui/plots/legend.h"

#include "ui/plots/typeset_text.h"

#include <numeric>

namespace admm::ui {
namespace {

/// A line's icon is long enough to show its whole pattern of dashes.
double iconLength(const SeriesStyle& style, double unit) {
    if (style.stroke > Stroke::path && style.stroke != Stroke::arrows)
        return 12 * unit;
    const double period = std::accumulate(style.dashes.begin(), style.dashes.end(), 0.0);
    return period > 5.5 ? 30 * unit : 18 * unit;
}

class LegendItem : public QCPAbstractLegendItem {
public:
    LegendItem(QCPLegend* legend, const LegendSample& sample, int room, const PlotSettings& settings)
        : QCPAbstractLegendItem(legend), style_(sample.style),
          unit_(settings.theme.scale), label_{{}, Qt::AlignVCenter, sample.label, typeOf(settings.theme)},
          iconWidth_(iconLength(style_, unit_)) {
        label_.style.width = std::max(1, room - qRound(iconWidth_ + 6 * unit_));
        label_.style.lines = 1;
        if (settings.view.hidden.contains(sample.label)) {
            style_.color = settings.theme.tint(Ink::strong, 0.18);
            label_.style.color = settings.theme.tint(Ink::strong, 0.4);
        }
    }

    QSize minimumOuterSizeHint() const override {
        return QSizeF(iconWidth_ + 5 * unit_ + label_.box().width(), 18 * unit_).toSize();
    }

protected:
    QRect clipRect() const override { return parentPlot()->viewport(); }
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}

    void draw(QCPPainter* painter) override {
        const QPointF left(rect().left(), rect().top() + rect().height() / 2.0);
        label_.anchor = left + QPointF(iconWidth_ + 5 * unit_, 0);
        drawLabel(*painter, label_);
        // QCPPainter::setAntialiasing would shift the icon by half a pixel, and blur it.
        painter->setRenderHint(QPainter::Antialiasing);
        drawIcon(*painter, {left - QPointF(0, 5 * unit_), QSizeF(iconWidth_, 10 * unit_)});
    }

private:
    void drawIcon(QCPPainter& painter, const QRectF& box) const {
        const Stroke stroke = style_.stroke;
        const QPointF half(box.width() / 2, 0);
        if (stroke == Stroke::arrows)
            return style_.drawArrow(painter, box.center() - half, box.center() + half);
        if (stroke == Stroke::bars)
            return painter.fillRect(box, style_.color);
        painter.setPen(style_.pen());
        if (stroke == Stroke::region) {
            painter.setBrush(style_.regionBrush());
            return painter.drawRect(box);
        }
        if (const QPointF reach = half - QPointF(style_.width / 2 - unit_, 0); stroke <= Stroke::path)
            painter.drawLine(box.center() - reach, box.center() + reach);
        if (stroke >= Stroke::path || (stroke == Stroke::line && style_.pattern > 0)) {
            const QCPScatterStyle mark = style_.mark();
            mark.applyTo(&painter, Qt::NoPen);
            mark.drawShape(&painter, box.center());
        }
    }

    SeriesStyle style_;
    double unit_;
    Label label_;
    double iconWidth_;
};

} // namespace

std::vector<LegendSample> legendSamples(const Figure& figure, const PlotSettings& settings) {
    std::vector<LegendSample> samples;
    std::set<std::string> listed = settings.interactive ? std::set<std::string>() : settings.view.hidden;
    const auto add = [&](const Series& of) {
        if (!of.label.empty() && listed.insert(of.label).second)
            samples.push_back({of.label, {of, figure, settings.theme}});
    };
    for (const bool ghosts : {false, true})
        for (const Chart& chart : figure.charts) {
            for (const Series& series : chart.series)
                if ((series.weight == Weight::ghost) == ghosts)
                    add(series);
            if (chart.heatMap)
                for (const HeatMap::Special& special : chart.heatMap->specials)
                    add({special.label, special.ink, Stroke::bars});
        }
    return samples;
}

void Legend::fill(const std::vector<LegendSample>& samples, QSize room, const PlotSettings& settings) {
    setMargins({});
    const int gap = settings.pixels(11);
    QPoint at;
    for (const LegendSample& sample : samples) {
        auto item = std::make_unique<LegendItem>(this, sample, room.width(), settings);
        const QSize size = item->minimumOuterSizeHint();
        if (at.x() > 0 && at.x() + size.width() > room.width()) {
            if (at.y() + 2 * size.height() > room.height()) {
                addElement(new TextElement(parentPlot(), {{}, {}, "…", typeOf(settings.theme)}));
                places_.emplace_back(std::min(at.x(), room.width() - gap), at.y(), gap, size.height());
                return;
            }
            at = {0, at.y() + size.height()};
        }
        labels_.push_back(sample.label);
        places_.emplace_back(at, size);
        addItem(item.release());
        at.rx() += size.width() + gap;
    }
}

std::vector<Legend::Entry> Legend::entries() const {
    std::vector<Entry> all;
    all.reserve(labels_.size());
    for (const std::string& label : labels_)
        all.push_back({label, places_[all.size()].translated(rect().topLeft())});
    return all;
}

void Legend::updateLayout() {
    for (int i = 0; i < elementCount(); ++i)
        elementAt(i)->setOuterRect(places_[i].translated(rect().topLeft()));
}

} // namespace admm::ui
