#pragma once

#include "core/views/plots.h"

namespace admm {

/// The method's updates for this problem: each in general, in closed form, and with this iteration's numbers.
PlotKind algorithmPlot();
/// f, g, A, B and b, the augmented Lagrangian, and how each update is computed.
PlotKind splittingPlot();

/// Markup that tells the names of a typed model from the lab's symbols, or nothing.
std::string typedNamesRemark(const Snapshot& snapshot);

} // namespace admm
