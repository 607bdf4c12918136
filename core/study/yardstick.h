#pragma once

#include "core/theory/kkt.h"
#include "core/theory/reference.h"

namespace admm {

enum class Measure { kkt, objective, distance };

/// The relative error of an iterate. It knows no method and no metric, so it treats all alike.
class Yardstick {
public:
    /// Both must outlive it. `solution` may be null for the KKT residual.
    Yardstick(const Problem& problem, const Reference* solution, Measure measure);

    /// Infinite after an overflow.
    double operator()(const Iterate& z);

private:
    double objectiveError(const Iterate& z);

    const Problem& problem_;
    const Reference* solution_;
    Measure measure_;
    KktMeter kkt_;
    double sizeOfObjective_ = 1;
    double sizeOfPoint_ = 1;
};

} // namespace admm
