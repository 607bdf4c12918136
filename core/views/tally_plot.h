#pragma once

#include "core/study/race.h"
#include "core/views/plot_table.h"

/// A race that was repeated on many instances.
namespace admm {

/// `errors` with each entrant's median and band, and beside it their performance profile.
std::vector<Chart> tallyCharts(Chart errors, const RaceResult& race, Cost cost);
PlotTable tallyTable(const RaceResult& race, Cost cost);

/// Markup, with the two digits that a timing has.
std::string durationText(double seconds);

} // namespace admm
