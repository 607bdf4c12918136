#pragma once

#include "core/gallery/problem_kind.h"

/// The keys of a scenario that differ from θ = 1, H = I, R = S = 0 and a zero start. Each function takes a
/// field `problem` that need not be completed or valid.
namespace admm {

/// Tuned to the problem's built-in data, in that splitting.
Value plainDefaultsOf(const ProblemKind& kind, const Value& spec);
/// With a metric and a stop rule that reach the answer in any units.
Value automaticDefaultsOf(const ProblemKind& kind, const Value& spec);
/// The automatic ones for the user's own numbers, and otherwise the plain ones.
Value defaultsOf(const ProblemKind& kind, const Value& spec);

} // namespace admm
