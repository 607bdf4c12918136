#pragma once

#include "core/metric/natural_units.h"

namespace admm {

/// For piecewise quadratic f and g: the point near `z` that is optimal if `z` is on the right pieces. The
/// caller checks whether it is.
std::optional<Iterate> polished(const Problem& problem, const NaturalUnits& units, const Iterate& z);

} // namespace admm
