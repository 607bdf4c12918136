#pragma once

#include "ui/plots/typeset_axis.h"

namespace admm::ui {

/// The axes of one chart, with its colour bar. It outlives changes of the figure, so a drag goes on while a
/// run grows.
class ChartRect : public QCPAxisRect {
public:
    /// `zoomed` is called when the user has changed the ranges.
    ChartRect(QCustomPlot* plot, const PlotSettings& settings, int index, std::function<void(Zoom)> zoomed);
    ~ChartRect() override;

    /// The chart must stay alive until the next call. Where it is cramped, the axis of k, θ or the plane has
    /// no label.
    void setChart(const Chart& chart, bool isCramped) {
        chart_ = &chart;
        isCramped_ = isCramped;
    }
    /// Above and below the axes together, unless names stand upright there.
    static int usualMargins(const Chart& chart, const PlotSettings& settings);
    const Chart& chart() const { return *chart_; }
    const PlotSettings& settings() const { return settings_; }
    /// The values at the ends of the colour bar.
    Range shades() const { return shades_; }

    /// A frozen chart keeps its place and its ranges.
    void setFrozen(bool frozen) { frozen_ = frozen ? std::optional(rect()) : std::nullopt; }
    void update(UpdatePhase phase) override;

    /// The pixels that the ranges span.
    QRectF area() const { return QRectF(rect()).translated(0, -1); }
    bool canShow(Point point) const { return x->canShow(point.x) && y->canShow(point.y); }
    Point tamed(Point point) const { return {x->tamed(point.x), y->tamed(point.y)}; }
    QPointF pixel(Point point) const {
        return {x->coordToPixel(x->tamed(point.x)), y->coordToPixel(y->tamed(point.y))};
    }
    Point point(QPointF pixel) const { return {x->pixelToCoord(pixel.x()), y->pixelToCoord(pixel.y())}; }

    /// An item of QCustomPlot's whose positions are values on these axes.
    template <class Item>
    Item* addItem(const QString& layerName) const {
        auto* item = new Item(parentPlot()); // the plot owns it
        item->setLayer(layerName);
        item->setClipToAxisRect(false);
        for (QCPItemPosition* position : item->positions())
            position->setAxes(x, y);
        return item;
    }

    /// Zooms about the middle, as by that many steps of the wheel.
    void zoomIn(int steps);
    /// Moves the contents, as a drag would.
    void panBy(QPointF pixels);

    // QCustomPlot's drag and zoom. FigureView forwards the events that are meant for them.
    using QCPAxisRect::mouseMoveEvent;
    using QCPAxisRect::mousePressEvent;
    using QCPAxisRect::mouseReleaseEvent;
    using QCPAxisRect::wheelEvent;

    TypesetAxis* const x;
    TypesetAxis* const y;

private:
    void describeAxes();
    void describeColorBar();
    void fitMargins();
    void fitAxes(const Zoom& ranges);
    void equalizeScales();

    const PlotSettings& settings_;
    int index_;
    const Chart* chart_ = nullptr;
    std::optional<QRect> frozen_;
    Range shades_;
    std::unique_ptr<QCPColorScale> colorBar_;
    TypesetAxis* colorAxis_ = nullptr;
    bool isCramped_ = false;
    bool isFitting_ = false;
};

} // namespace admm::ui
