#pragma once

#include "core/form/inclusion.h"

#include <memory>

namespace admm {

/// Solves 0 ∈ Gz + h + N_C(z) exactly, for a G whose principal minors are positive. With a symmetric G that
/// is a projection in the metric G.
class AffineSolver {
public:
    explicit AffineSolver(Domain C);
    ~AffineSolver();

    void setMatrix(Matrix G);
    /// The entries of `z` that are positive are the first guess at those of the solution. False if none is
    /// found.
    bool solve(const Vector& h, Vector& z);

private:
    struct Factors;

    /// The solution with the entries outside `support` held at zero, and after it the simplices' multipliers.
    Vector solveOn(const std::vector<Index>& support, const Vector& h);

    Domain C_;
    std::vector<Index> simplexOf_;
    Matrix G_;
    std::unique_ptr<Factors> factors_;
};

} // namespace admm
