#pragma once

#include "core/formula/expr.h"
#include "core/run/run_state.h"

namespace admm {

struct UpdateLine {
    formula::Expr update;
    // These are markup.
    std::string general;
    std::string closed{};  ///< how an argmin is computed; empty if there is nothing to say
    std::string meaning{}; ///< of the symbols that `closed` brings in
};

/// The updates of the run's method, without the terms that this run does not have.
std::vector<UpdateLine> updateLinesOf(const Snapshot& snapshot);
/// Markup: the augmented Lagrangian, likewise. Empty unless the problem has two blocks.
std::string augmentedLagrangian(const Snapshot& snapshot);

} // namespace admm
