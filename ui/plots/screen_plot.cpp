#include "ui/plots/screen_plot.h"

namespace admm::ui {
namespace {

/// An opaque image in place of QCustomPlot's pixmap, so that FastGraph can write its pixels.
class ImageBuffer : public QCPAbstractPaintBuffer {
public:
    explicit ImageBuffer(const Theme& theme) : QCPAbstractPaintBuffer({}, 1), theme_(theme) {}

    QCPPainter* startPainting() override { return new QCPPainter(&image_); }
    void draw(QCPPainter* painter) const override { painter->drawImage(0, 0, image_); }
    void clear(const QColor& /*transparent*/) override { image_.fill(theme_.background()); }

protected:
    void reallocateBuffer() override {
        setInvalidated();
        image_ = QImage(qCeil(mSize.width() * mDevicePixelRatio), qCeil(mSize.height() * mDevicePixelRatio),
                        QImage::Format_RGB32);
        image_.setDevicePixelRatio(mDevicePixelRatio);
    }

private:
    const Theme& theme_;
    QImage image_;
};

} // namespace

ScreenPlot::ScreenPlot(QWidget* parent) : Plot(parent) {
    settings.interactive = true;
    setAttribute(Qt::WA_TransparentForMouseEvents);
    setFocusPolicy(Qt::NoFocus);
    setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    setPlottingHint(QCP::phImmediateRefresh, false);
    mPaintBuffers = {QSharedPointer<ImageBuffer>::create(settings.theme)};
    mPaintBuffers.front()->setDevicePixelRatio(bufferDevicePixelRatio());
    connect(this, &QCustomPlot::beforeReplot, this, [this] {
        updateLayout();
        placeOverlay();
        // A buffer of its own costs a fill and a blend of the whole plot. Only what moves gains from it.
        layer("overlay")->setMode(pointer_ || cursorAt_ ? QCPLayer::lmBuffered : QCPLayer::lmLogical);
        isDrawn_ = true;
    });
}

void ScreenPlot::setCursorAt(std::optional<double> x) {
    if (std::exchange(cursorAt_, x) != x)
        overlayChanged();
}

void ScreenPlot::setPointer(std::optional<QPointF> pointer) {
    if (std::exchange(pointer_, pointer) != pointer)
        overlayChanged();
}

void ScreenPlot::setFocusShown(bool shown) {
    isFocusShown_ = shown;
    update();
}

void ScreenPlot::overlayChanged() {
    isOverlayDrawn_ = false;
    update();
}

ChartRect* ScreenPlot::chartAt(QPointF at) {
    for (ChartRect* chart : charts())
        if (chart->area().adjusted(-3, -3, 3, 3).contains(at))
            return chart;
    return nullptr;
}

std::optional<Hover> ScreenPlot::hover() {
    if (!pointer_)
        return std::nullopt;
    const QPointF at = *pointer_;
    const ChartRect* chart = chartAt(at);
    return chart ? hoverAt(at, *chart) : std::nullopt;
}

void ScreenPlot::updateLayout() {
    // The window may have moved to a screen of another density.
    if (settings.resolution != devicePixelRatioF()) {
        settings.resolution = devicePixelRatioF();
        changed();
    }
    setBufferDevicePixelRatio(settings.resolution);
    Plot::updateLayout();
}

void ScreenPlot::addContents() {
    isDrawn_ = false;
    const Theme& theme = settings.theme;
    QColor veil = theme.background();
    veil.setAlphaF(0.66F);
    // The cursors come first, so that they lie under remarks such as "fails at k = 5".
    cursors_.clear();
    for (const ChartRect* chart : charts()) {
        if (!showsTrace(chart->chart()))
            continue;
        const Cursor& cursor = cursors_.emplace_back(
            Cursor{chart, chart->addItem<QCPItemRect>("overlay"), chart->addItem<QCPItemLine>("overlay")});
        cursor.veil->setPen(Qt::NoPen);
        cursor.veil->setBrush(veil);
        cursor.veil->setAntialiased(false);
        cursor.line->setPen(QPen(theme.color(Ink::accent), 2, Qt::SolidLine, Qt::FlatCap));
        cursor.line->setAntialiased(false);
    }
    Plot::addContents();
    hoverDot_ = charts().empty() ? nullptr : charts().front()->addItem<QCPItemTracer>("overlay");
    if (!hoverDot_)
        return;
    hoverDot_->position->setType(QCPItemPosition::ptAbsolute);
    hoverDot_->setStyle(QCPItemTracer::tsCircle);
    hoverDot_->setSize(10 * theme.scale);
    hoverDot_->setPen(QPen(theme.background(), 1.5 * theme.scale));
    hoverText_ = new TextItem(this, {});
}

void ScreenPlot::placeOverlay() {
    isOverlayDrawn_ = true;
    const double k = cursorAt_.value_or(qQNaN());
    for (const Cursor& cursor : cursors_) {
        const Range x = cursor.chart->x->shown();
        const Range y = cursor.chart->y->shown();
        cursor.line->setVisible(x.low <= k && k <= x.high);
        cursor.line->start->setCoords(k, y.high);
        cursor.line->end->setCoords(k, y.low);
        // The veil that dims later iterations leaves the axes clear, and covers the ends of the curves.
        const QRectF area = cursor.chart->area();
        const Point from = cursor.chart->point(area.topLeft() + QPointF(1, 0));
        const Point to = cursor.chart->point(area.bottomRight() + QPointF(3, -1));
        cursor.veil->setVisible(k <= x.high);
        cursor.veil->topLeft->setCoords(std::max(k, from.x), from.y);
        cursor.veil->bottomRight->setCoords(to.x, to.y);
    }
    if (!hoverDot_)
        return;
    const std::optional<Hover> near = hover();
    hoverDot_->setVisible(near.has_value());
    hoverText_->setVisible(near.has_value());
    if (near) {
        hoverDot_->position->setCoords(near->pixel);
        hoverDot_->setBrush(settings.theme.color(near->ink));
        hoverText_->label = hoverLabel(*near, rect(), settings.theme);
    }
}

void ScreenPlot::paintEvent(QPaintEvent* event) {
    // A replot calls update(), which must not queue a second paint event.
    setAttribute(Qt::WA_UpdatesDisabled);
    updateLayout();
    if (!isDrawn_) {
        replot();
    } else if (!isOverlayDrawn_) {
        placeOverlay();
        layer("overlay")->replot();
    }
    setAttribute(Qt::WA_UpdatesDisabled, false);
    QCustomPlot::paintEvent(event);
    if (isFocusShown_) {
        QPainter painter(this);
        painter.setPen(QPen(settings.theme.color(Ink::x), 2));
        painter.drawRect(rect().adjusted(1, 1, -1, -1));
    }
}

} // namespace admm::ui
