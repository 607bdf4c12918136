#pragma once

#include "core/figure/chart.h"
#include "core/linalg/operator.h"

namespace admm {

/// The matrix whose columns follow one another in `entries`, without axes or a colour bar.
Chart matrixChart(std::string title, const Vector& entries, Grid shape, Shading shading, Range shaded);

} // namespace admm
