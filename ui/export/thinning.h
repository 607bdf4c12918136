#pragma once

#include "core/figure/chart.h"
#include "ui/plots/view_state.h"

namespace admm::ui {

/// The points of a series that make a difference on paper, when the axes show those ranges. TeX holds only a
/// few thousand. Every spike and outlier stays, and NaN stands for a gap.
std::vector<Point> thinnedForPrint(const Series& series, const Chart& chart, const Zoom& shown);

} // namespace admm::ui
