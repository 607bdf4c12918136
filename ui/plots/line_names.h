#pragma once

#include "ui/plots/free_space.h"
#include "ui/plots/legend.h"

/// The labels of a chart that names its lines. A short one stands right of the axes, level with the end of
/// its line, and a longer one beside its line or, failing that, in a free corner.
namespace admm::ui {

/// The room that the short labels need right of the axes.
int marginForNames(const Chart& chart, const Theme& theme);

struct LineNames {
    std::set<std::string> inLegend; ///< they found no place in an earlier layout
    std::vector<Legend::Entry> placed;
    std::set<std::string> withoutPlace; ///< in this layout
};

/// Names each line that is in sight, and not yet among `names`.
void nameLines(const ChartRect& rect, const std::vector<PlottedSeries>& plotted, FreeSpace& space,
               LineNames& names);

} // namespace admm::ui
