#pragma once

#include "core/views/plots.h"

/// The links of the proof on one run. Each has its inequality as its note, and both sides as its curves.
namespace admm {

Figure assumptionFigure(const RunState& run, const PlotOptions& options);
Figure inequalityFigure(const RunState& run, const PlotOptions& options);
Figure paperInequalityFigure(const RunState& run, const PlotOptions& options);
Figure decreaseFigure(const RunState& run, const PlotOptions& options);
Figure ratioFigure(const RunState& run, const PlotOptions& options);
/// σ and the factors of the bounds for a constant metric, against θ.
Figure constantsFigure(const RunState& run, const PlotOptions& options);

} // namespace admm
