#pragma once

#include "ui/plots/line_names.h"

namespace admm::ui {

/// Adds a chart's title, rules, round-off band and handle, the names of its lines, and the remarks on curves
/// that are out of sight. A remark that would cover a line is left out.
void addRemarks(const ChartRect& rect, const std::vector<PlottedSeries>& plotted, LineNames& names);

/// The pixel of the point that the user can drag, if it is in sight.
std::optional<QPointF> handleOf(const ChartRect& rect);

} // namespace admm::ui
