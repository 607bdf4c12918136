#include "ui/plots/canvas.h"

namespace admm::ui {
namespace {

class PaintedLayer : public QCPLayerable {
public:
    PaintedLayer(QCustomPlot* plot, Canvas::Paint paint)
        : QCPLayerable(plot, "main"), paint_(std::move(paint)) {}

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

Canvas::Canvas(QWidget* parent, Paint figure, Paint overlay)
    : QCustomPlot(parent), overlay_(std::move(overlay)) {
    plotLayout()->clear();
    setBackground(QBrush(Qt::NoBrush));
    setAttribute(Qt::WA_TransparentForMouseEvents);
    setFocusPolicy(Qt::NoFocus);
    layer("overlay")->setMode(QCPLayer::lmLogical); // or every frame would clear and blend an empty buffer
    new PaintedLayer(this, std::move(figure));      // the plot owns it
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

void Canvas::paintEvent(QPaintEvent* event) {
    // The window may have moved to a screen of another density.
    if (isStale_ || !qFuzzyCompare(bufferDevicePixelRatio(), devicePixelRatioF()))
        redraw(rpQueuedRefresh);
    QCustomPlot::paintEvent(event);
    QPainter painter(this);
    overlay_(painter);
}

} // namespace admm::ui
