#pragma once

#include "core/base/progress.h"
#include "core/problem/problem.h"
#include "core/theory/record.h"
#include "core/theory/status.h"

namespace admm {

/// A solution z*, which gives d₀. It depends on the problem alone, so one serves all its runs.
struct Reference {
    enum class Quality {
        exact,     ///< relative KKT residual at most 1e-9
        estimated, ///< at most 1e-4
        none,
    };

    Quality quality = Quality::none;
    Status status = Status::iterationLimit; ///< tells when the problem has no solution
    Iterate z;
    double objective = absent;
    double residual = infinity;
    bool isOneOfMany = false; ///< proven by a singular subproblem; false proves nothing

    bool isUsable() const { return quality != Quality::none; }

    /// ‖(x, y) − (x*, y*)‖₂.
    double distanceTo(const Vector& x, const Vector& y) const;

    /// Sets the quality from the residual.
    void grade();
};

/// The effort is counted in operations and not in time, so the result is the same on every machine.
Reference findReference(const Problem& problem, const Progress& progress = {});

} // namespace admm
