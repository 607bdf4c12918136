#pragma once

#include "core/run/scenario.h"

/// What the user has brought to a scenario, as opposed to what is built in. These do not look at its pins.
namespace admm::io {

/// Whether it holds a model, a vector or a matrix that was typed or pasted. A point in the plane is a
/// setting.
bool holdsOwnInput(const Scenario& scenario);
/// Whether it holds such input, or names a file that is not shipped.
bool holdsOwnData(const Scenario& scenario);

} // namespace admm::io
