#pragma once

#include "core/base/parameter.h"
#include "core/data/data_source.h"
#include "core/metric/metric.h"

namespace admm {

struct NaturalUnits;

/// The description of the field `key`, which is "H", "R", "S" or "M". Only R and S may be singular.
Parameter metricParameter(const std::string& key);
/// The same, with these schedules.
Parameter metricParameter(const std::string& key, const Parameter& schedule);

/// From the completed field `key` of `scenario`. `why` says where `size` comes from. Throws an InputError.
Shape shapeFrom(const Value& scenario, const std::string& key, Index size, const std::string& why,
                const Context& context);
/// From the completed fields H, R and S of `scenario`. It finds the problem's `units` if it needs them and
/// they are null. Throws an InputError.
Shapes shapesFrom(const Value& scenario, const Problem& problem, const Context& context,
                  const NaturalUnits* units = nullptr);

/// A field such as {"shape": "identity", "schedule": …}.
Value metricValue(const std::string& shape, const Value& schedule = {});
/// An R or S with which its subproblem is one prox.
Value linearizedMetric();
/// A completed scenario in which a level of H that was left to the method is `level`.
Value withLevelOfH(const Value& scenario, double level);
/// The fields H and R that suit a linear or quadratic program in any units.
Value rowWiseMetrics();

} // namespace admm
