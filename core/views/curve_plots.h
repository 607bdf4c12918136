#pragma once

#include "core/views/plots.h"

/// The plots of a run's records against k.
namespace admm {

Figure pointwiseFigure(const RunState& run, const PlotOptions& options);
Figure ergodicFigure(const RunState& run, const PlotOptions& options);
Figure epsilonFigure(const RunState& run, const PlotOptions& options);
Figure objectiveFigure(const RunState& run, const PlotOptions& options);
Figure classicalFigure(const RunState& run, const PlotOptions& options);
Figure metricFigure(const RunState& run, const PlotOptions& options);

} // namespace admm
