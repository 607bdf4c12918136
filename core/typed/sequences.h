#pragma once

#include "core/typed/operand.h"

/// Linear maps along a vector. Each throws a Refusal.
namespace admm::typed {

/// Also down each column of a constant matrix. `name` is the function that asks, for the refusal.
Operand differencesOf(const Operand& a, Index times, const std::string& name);
Operand runningSumsOf(const Operand& a);
/// The full convolution of two vectors, of which at least one is a constant.
Operand convolutionOf(const Operand& a, const Operand& b);

} // namespace admm::typed
