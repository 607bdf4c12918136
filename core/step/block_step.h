#pragma once

#include "core/step/penalty.h"

namespace admm {

/// One of x and y, with what its last step computed. K is A or B.
struct Block {
    Vector u;
    Vector previous;
    Vector image; ///< Ku
    Vector previousImage;
    Vector pull; ///< the multiplier that acts on u through Kᵀ in its subproblem

    static Block at(const Vector& u, const Operator& K);
};

/// The subproblem of x or of y in the augmented Lagrangian. For x, h is f and K is A.
class BlockStep {
public:
    /// The problem and the metric must outlive it. Throws NoClosedForm.
    static BlockStep ofX(const Problem& problem, const Metric& metric);
    static BlockStep ofY(const Problem& problem, const Metric& metric);

    /// u ← argmin h(u) − ⟨multiplier, Ku⟩ + ½‖Ku‖²_H + ½‖u − u_previous‖²_R.
    void minimize(Block& block, const ShiftedMultiplier& multiplier);

    /// h(u) of the minimizer just found.
    double value(const Vector& u) const;
    const Subproblem& subproblem() const { return *subproblem_; }

private:
    BlockStep(const ConvexFunction& h, const Operator& K, const BlockMetric& metric, bool isX);

    const ConvexFunction& h_;
    const Operator& K_;
    const BlockMetric& metric_;
    std::unique_ptr<Subproblem> subproblem_;
    Vector v_;
    Vector direct_;
};

} // namespace admm
