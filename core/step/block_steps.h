#pragma once

#include "core/form/blocks.h"

namespace admm {

/// The subproblems of all blocks, in the penalty H = β·shape. The orders are made of these.
class BlockSteps {
public:
    /// With `linearization` τ > 0, each block has the proximal term τN‖A_iᵀHA_i‖I − A_iᵀHA_i. The blocks must
    /// outlive it. Throws an InputError if a subproblem has no closed form.
    BlockSteps(const Blocks& blocks, Operator shape, double linearization);
    BlockSteps(const BlockSteps&) = delete;
    BlockSteps& operator=(const BlockSteps&) = delete;

    void setLevel(double beta);

    std::size_t count() const { return blocks_.parts.size(); }
    const Blocks::Part& part(std::size_t i) const { return blocks_.parts[i]; }
    /// Σ A_i x_i − b.
    Vector violation(const Vector& x) const;
    Vector timesH(const Vector& v) const { return beta_ * (shape_ * v); }

    /// Minimizes over block i of x, where the violation is as given. Returns how far that moved A_i x_i.
    Vector minimize(std::size_t i, Vector& x, const Vector& gamma, const Vector& violation);
    /// The u of least norm that brings A_i u nearest to `image`, in the norm of H. Not with a linearization.
    Vector preimage(std::size_t i, const Vector& image);
    bool hasManyMinimizers() const;

    /// Mv for v = (x, γ), where M holds the quadratic of each subproblem, and H⁻¹.
    Vector inMetric(const Vector& v);

private:
    struct Step {
        QuadraticForm Q;
        double shift = 0; ///< of a linearized Q, for β = 1
        std::unique_ptr<Subproblem> minimizer;
        std::shared_ptr<const ConvexFunction> zero;
        std::unique_ptr<Subproblem> inverse; ///< of Q; made when first needed
    };

    const Blocks& blocks_;
    Operator shape_;
    double beta_ = 1;
    std::vector<Step> steps_; ///< never resized, since each subproblem refers to its Q
    Step penalty_;            ///< Q = H
};

} // namespace admm
