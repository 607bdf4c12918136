#include "ui/plots/canvas.h"

namespace admm::ui {
namespace {

class PaintedLayer : public QCPLayerable {
public:
    PaintedLayer(QCustomPlot* plot, const QString& layer, Canvas::Paint paint)
        : QCPLayerable(plot, layer), paint_(std::move(paint)) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}
    void draw(QCPPainter* painter) override {
        painter->setClipping(false); // the layer's clip leaves out the last row
        paint_(*painter);
    }

private:
    Canvas::Paint paint_;
};

} // namespace

Canvas::Canvas(QWidget* parent, Paint figure, Paint overlay) : QCustomPlot(parent) {
    plotLayout()->clear();
    setBackground(QBrush(Qt::NoBrush));
    setAttribute(Qt::WA_TransparentForMouseEvents);
    setFocusPolicy(Qt::NoFocus);
    // The plot owns its layerables.
    new PaintedLayer(this, "main", std::move(figure));
    new PaintedLayer(this, "overlay", std::move(overlay));
}

void Canvas::redraw(RefreshPriority priority) {
    isStale_ = false;
    setBufferDevicePixelRatio(devicePixelRatioF());
    // A panel that has never been shown may have no size to paint on.
    if (!viewport().isEmpty())
        replot(priority);
}

void Canvas::redrawSoon() {
    if (std::exchange(isStale_, true))
        return;
    QTimer::singleShot(0, this, [this] {
        if (isStale_)
            redraw(rpQueuedRefresh);
    });
}

void Canvas::resizeEvent(QResizeEvent* /*event*/) {
    setViewport(rect());
    redrawSoon();
}

void Canvas::redrawOverlay() {
    if (!isStale_ && !viewport().isEmpty())
        layer("overlay")->replot();
}

void Canvas::paintEvent(QPaintEvent* event) {
    // The window may have moved to a screen of another density.
    if (isStale_ || !qFuzzyCompare(bufferDevicePixelRatio(), devicePixelRatioF()))
        redraw(rpQueuedRefresh);
    QCustomPlot::paintEvent(event);
}

} // namespace admm::ui
