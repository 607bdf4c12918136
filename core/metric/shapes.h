#pragma once

#include "core/base/parameter.h"
#include "core/data/data_source.h"
#include "core/metric/metric.h"

namespace admm {

/// The description of the field `key`, which is "H", "R" or "S". Only R and S may be singular.
Parameter metricParameter(const std::string& key);

/// From the completed fields H, R and S of `scenario`. Throws an InputError.
Shapes shapesFrom(const Value& scenario, const Problem& problem, const Context& context);

/// A field such as {"shape": "identity", "schedule": …}.
Value metricValue(const std::string& shape, const Value& schedule = {});

} // namespace admm
