#pragma once

#include "core/form/form.h"
#include "core/theory/reference.h"

namespace admm {

/// All that a run needs to know of a problem. It never changes, so runs on any thread may share it.
struct Task {
    Form form;
    /// Where a run begins if its scenario gives no part of a start. An empty part is zero.
    Iterate start;
    /// In place of the usual search for z*.
    std::function<Reference(const Progress&)> search;
    /// Markup: why no theorem covers any run of it, such as a set that is not convex. Empty if none.
    std::string beyondTheory;
    /// In place of "Converged", where a run that comes to rest need not have found a solution.
    std::string restingOutcome;
    /// The user's problem maximizes, so f + g is minus its objective.
    bool maximizes = false;
    /// For a problem that shows its objective at the user's own variables, which y only copies.
    std::function<double(const Iterate&)> ownObjective;

    const Problem& problem() const { return form.problem(); }
    bool isInclusion() const { return form.kind() == FormKind::inclusion; }
    /// A value of f + g as one of the user's objective, or back.
    double inOwnSense(double value) const { return maximizes ? 0 - value : value; }

    /// Whether z* is found by other means than ADMM on `problem`.
    bool hasOwnSearch() const {
        return search || form.kind() != FormKind::twoBlocks || problem().directSolution;
    }
    Reference findSolution(const Progress& progress = {}) const;
};

} // namespace admm
