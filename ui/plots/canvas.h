#pragma once

#include <qcustomplot.h>

#include <functional>

namespace admm::ui {

/// A QCustomPlot that keeps the figure in its buffer, so that what follows the pointer is drawn over it at
/// little cost. Its own axes and legend go unused: they show plain text only, and cannot leave the window's
/// thread.
class Canvas : public QCustomPlot {
public:
    using Paint = std::function<void(QPainter&)>;

    Canvas(QWidget* parent, Paint figure, Paint overlay);

    void redraw(RefreshPriority priority);
    /// Any number of these, and of changes of size, share one redraw.
    void redrawSoon();
    void redrawOverlay() { update(); }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    Paint overlay_;
    bool isStale_ = false;
};

} // namespace admm::ui
