#pragma once

#include "core/method/method.h"

/// Wraps any method whose step is a map T on one vector. Each iteration applies T to a state that was
/// extrapolated from the earlier ones, and reports what T gives.
namespace admm {

/// The engine itself, unless the scenario asks for acceleration. Throws an InputError.
std::unique_ptr<Engine> accelerated(std::unique_ptr<Engine> engine, const RunSetup& setup);

} // namespace admm
