#pragma once

#include "core/views/plots.h"
#include "ui/export/figure_export.h"

/// From a run to an exported figure.
namespace admm::ui {

/// Those plots of the run, under its title and over its caption. A cursor before the end is a line.
Sheet sheetOf(const RunState& run, const std::vector<std::string>& plotNames,
              const PlotOptions& options = {});

} // namespace admm::ui
