#pragma once

#include "core/base/progress.h"
#include "core/linalg/types.h"

#include <optional>
#include <vector>

namespace admm {

/// Maximize ⟨objective, G⟩ over a positive semidefinite G and numbers f ≥ 0. The matrices are symmetric.
struct SemidefiniteProgram {
    /// ⟨matrix, G⟩ + f[plus] − f[minus] ≤ bound. An index of −1 stands for no number.
    struct Inequality {
        SparseMatrix matrix;
        Index plus = -1;
        Index minus = -1;
        double bound = 0;
    };

    Matrix objective;
    Index numbers = 0;
    std::vector<Inequality> inequalities;
};

struct SemidefiniteSolution {
    double upperBound = 0; ///< the value of a feasible point of the dual program
    double gap = 0;        ///< by which the maximum may be less
    Matrix G;
    Vector f;
};

/// False in a build without DSDP.
extern const bool solvesSemidefinitePrograms;

/// Nothing if it found no feasible point of the dual. Threads take turns. Throws Cancelled.
std::optional<SemidefiniteSolution> maximize(const SemidefiniteProgram& program,
                                             const Progress& progress = {});

} // namespace admm
