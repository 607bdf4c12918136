#pragma once

#include "ui/plots/chart_rect.h"

namespace admm::ui {

/// A series as it was drawn.
struct PlottedSeries {
    const Series* series = nullptr;
    std::vector<Point> points; ///< NaN where there is nothing to show
    double reach = 0;          ///< of its ink from those points, in pixels
    QPen pen;
};

/// Adds the graphs, curves, bars and colour map of one chart of `figure`, once it is laid out. The plot owns
/// them.
std::vector<PlottedSeries> plotSeries(const ChartRect& rect, const Figure& figure);

} // namespace admm::ui
