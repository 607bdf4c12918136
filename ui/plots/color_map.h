#pragma once

#include "ui/plots/chart_rect.h"

namespace admm::ui {

const QCPColorGradient& gradientOf(Shading shading);

/// Whether the values fill the rows and columns.
bool isComplete(const HeatMap& map);

/// Where the whole map lies, in pixels.
QRectF placeOf(const HeatMap& map, const ChartRect& rect);

/// The visible cells of a chart's heat map. It colours the values without copying them, gives special cells
/// their own colours, and averages cells that are smaller than a pixel.
class ColorMap : public QCPColorMap {
public:
    ColorMap(const ChartRect& rect, const HeatMap& map);

protected:
    void updateMapImage() override;
    void draw(QCPPainter* painter) override;

private:
    QImage coloredCells();

    QRectF area_;
    HeatMap map_;
    std::vector<QRgb> specialColors_;
    QRect window_; ///< the cells that can be seen
    QRectF place_; ///< of the window's cells, of which the outer ones may reach past the area
};

} // namespace admm::ui
