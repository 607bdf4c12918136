#pragma once

#include "core/step/vm_padmm.h"
#include "core/theory/kkt.h"
#include "core/theory/status.h"

namespace admm {

/// Without a solution, the steps of ADMM tend to a proof of that. This gives `infeasible` or `unbounded` when
/// the last step is such a proof, and otherwise `running`.
Status detectNoSolution(const Problem& problem, const VmPadmm& method, KktMeter& meter);

/// Markup: what the status means, and that the theorems assume a solution.
std::string explainNoSolution(Status status);

} // namespace admm
