#pragma once

#include "core/views/plots.h"

namespace admm {

/// The weight of each row of H_k against k, as a heat map.
Figure rowWeightsFigure(const RunState& run, const PlotOptions& options);

} // namespace admm
