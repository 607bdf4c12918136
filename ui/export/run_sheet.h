#pragma once

#include "core/views/plots.h"
#include "ui/export/figure_export.h"

/// From a run to an exported figure.
namespace admm::ui {

/// "all", or no name, stands for the default plots. Throws an InputError for an unknown name.
std::vector<const PlotKind*> plotsNamed(const std::vector<std::string>& plotNames);

/// Whether it plots records against k.
bool showsTrace(const Chart& chart);

/// Those plots of the run, under its title and over its caption. A cursor before the end is a line.
Sheet sheetOf(const RunState& run, const std::vector<std::string>& plotNames,
              const PlotOptions& options = {});

} // namespace admm::ui
