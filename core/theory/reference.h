#pragma once

#include "core/base/progress.h"
#include "core/theory/kkt.h"
#include "core/theory/record.h"
#include "core/theory/status.h"

namespace admm {

/// A solution z*, which gives d₀. It depends on the problem alone, so one serves all its runs.
struct Reference {
    /// The largest strict KKT residual of a point that counts as a solution.
    static constexpr double verifiedResidual = 1e-12;

    /// The share of the entries around it by which round-off can move an entry.
    static constexpr double roundOff = 1e-15;

    /// `converged` if z is verified. Nothing may rest on any other z.
    Status status = Status::iterationLimit;
    Iterate z;
    double objective = absent; ///< f + g, which is minimized
    double residual = infinity;
    double noiseOfObjective = 0; ///< by how much round-off can falsify the objective
    bool hasZeroOptimum = false; ///< as far as that and the residual can tell
    bool isOneOfMany = false;    ///< proven by a singular subproblem; false proves nothing
    /// Points ever further out were ever closer to optimal, as when the optimum is not attained.
    bool runsOff = false;
    std::shared_ptr<const NaturalUnits> units; ///< of the problem, if the search has found them

    /// The point z, verified if it meets the optimality conditions.
    static Reference at(Iterate z, const Problem& problem, KktMeter& meter);

    bool isVerified() const { return status == Status::converged; }

    /// ‖(x, y) − (x*, y*)‖₂.
    double distanceTo(const Vector& x, const Vector& y) const;
};

/// The effort is counted in operations and not in time, so the result is the same on every machine.
Reference findReference(const Problem& problem, const Progress& progress = {});

/// A solution near z, which is nearly one, after at most about so many iterations. `meter` is the problem's.
Reference findReferenceNear(const Problem& problem, KktMeter& meter, const Iterate& z, int iterations,
                            const Progress& progress = {});

} // namespace admm
