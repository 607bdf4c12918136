#pragma once

#include <qcustomplot.h>

#include <functional>

namespace admm::ui {

/// A QCustomPlot with two buffered layers, so that what follows the pointer is drawn without the figure under
/// it. Its own axes and legend go unused: they show plain text only, and cannot leave the window's thread.
class Canvas : public QCustomPlot {
public:
    using Paint = std::function<void(QPainter&)>;

    Canvas(QWidget* parent, Paint figure, Paint overlay);

    void redraw(RefreshPriority priority);
    /// Any number of these, and of changes of size, share one redraw.
    void redrawSoon();
    void redrawOverlay();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    bool isStale_ = false;
};

} // namespace admm::ui
