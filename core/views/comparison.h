#pragma once

#include "core/run/pins.h"
#include "core/views/plots.h"

/// Runs side by side. Every text is markup.
namespace admm {

/// A label for each pin of `scenario`: its name, or else what sets it apart from the others and from the
/// current run. No two are alike.
std::vector<std::string> pinLabels(const Scenario& scenario);

/// The iterations to the tolerances ρ and ε of a run's `stop`. `absent` stands for not reached, or not
/// promised.
struct Race {
    double pointwise = absent;
    double pointwisePromised = absent;
    double ergodic = absent;
    double ergodicPromised = absent;
};
Race raceOf(const RunState& run);

/// The current run and then each pinned one, under a row of headings.
std::vector<std::vector<std::string>> comparisonTable(const RunState& run,
                                                      const std::vector<PinnedRun>& pinned);
/// The iterations to tolerance, measured beside promised.
Figure comparisonFigure(const RunState& run, const PlotOptions& options);

} // namespace admm
