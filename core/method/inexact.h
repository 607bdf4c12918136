#pragma once

#include "core/method/settings.h"
#include "core/problem/problem.h"

/// x-steps that stop conjugate gradients early, in place of solving their linear system.
namespace admm {

/// The problem, with an f whose subproblem is solved as the completed field asks. `k` is the iteration under
/// way, and must outlive the result. Throws an InputError.
Problem withInexactStep(Problem problem, const InexactSettings& inexact, const int& k);

/// Markup: why no theorem of the lab covers such a run. Empty for exact steps.
std::string inexactReason(const InexactSettings& inexact);

} // namespace admm
