#pragma once

#include <QImage>
#include <QPolygonF>

#include <vector>

namespace admm::ui {

/// A transparent layer that draws antialiased lines along which x never decreases. Such a line covers one
/// interval in each column of pixels, so its cost does not depend on how often it turns. QPainter takes
/// about a hundred times as long over the oscillating residuals of ADMM.
class GraphRaster {
public:
    /// `ratio` is the device pixel ratio.
    GraphRaster(const QRectF& area, double ratio);

    /// With `dash` above 0, stretches of x of that length alternate with gaps.
    void draw(const QPolygonF& line, QColor color, double width, double dash);

    void paintOn(QPainter& painter) const;

private:
    struct Interval {
        float top;
        float bottom;
    };

    void followCentre(const QPolygonF& line, int first, int last);
    void fillColumn(int column, const Interval* strips, QRgb color);

    double ratio_;
    QPoint corner_; ///< in the device's pixels
    QImage image_;
    std::vector<Interval> centre_; ///< for each strip, where the middle of the line runs
};

} // namespace admm::ui
