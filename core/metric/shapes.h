#pragma once

#include "core/data/data_source.h"
#include "core/metric/metric.h"
#include "core/metric/metric_settings.h"
#include "core/metric/natural_units.h"

namespace admm {

/// For a shape that does not depend on the problem. `why` says where `size` comes from. Throws an InputError.
Shape shapeFrom(const MetricSettings& metric, Index size, const std::string& why, const Context& context);
/// Of H, R and S. Throws an InputError.
Shapes shapesFrom(const Metrics& metrics, const Problem& problem, const LazyUnits& units,
                  const Context& context);

} // namespace admm
