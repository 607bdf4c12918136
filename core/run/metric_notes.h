#pragma once

#include "core/figure/chart.h"
#include "core/run/scenario.h"

/// What the program chose for the metric, in markup.
namespace admm {

/// Such as "$H = 2I$", for a diagonal H with entries in this span. `symbol` is the markup for H.
std::string penaltyText(const std::string& symbol, Range span);

/// Nothing unless H follows the data. `start` is the span of H_0.
std::vector<std::string> metricNotesOf(const Scenario& scenario, const std::optional<Range>& start);

} // namespace admm
