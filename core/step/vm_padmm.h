#pragma once

#include "core/step/block_step.h"

namespace admm {

/// The steps of the variable metric proximal ADMM. It measures nothing and allocates nothing.
class VmPadmm {
public:
    struct State {
        Block x;
        Block y;
        Vector gamma;
        Vector residual; ///< Ax_k + By_k − b, with the relaxed Ax_k
        Vector weighted; ///< H_k · residual
    };

    /// The problem and the metric must outlive it. Throws NoClosedForm.
    VmPadmm(const Problem& problem, const Metric& metric, double theta, const Iterate& start,
            double alpha = 1);

    /// From k − 1 to k, in the metric as it now is.
    void step();

    /// Goes on from z.
    void moveTo(const Iterate& z);
    /// Goes on from x, and from the y and γ of a step with S = 0 that has ended with γ + HBy = s.
    void moveTo(const Vector& x, const Vector& s);

    double alpha() const { return alpha_; }
    const State& state() const { return state_; }
    void restore(const State& state) { state_ = state; }
    Iterate iterate() const { return {state_.x.u, state_.y.u, state_.gamma}; }

    /// f(x_k) + g(y_k). Call it only after a step.
    double objective() const;

    /// Whether a subproblem has turned out to have that many minimizers.
    bool meets(Subproblem::Minimizers count) const {
        return f_.subproblem().minimizers() == count || g_.subproblem().minimizers() == count;
    }
    int factorizations() const { return f_.subproblem().factorizations() + g_.subproblem().factorizations(); }
    /// Of the last step: the subproblems that it solved, inner iterations included.
    int work() const { return f_.subproblem().work() + g_.subproblem().work(); }

private:
    /// Ax_k, or with over-relaxation αAx_k − (1 − α)(By_{k−1} − b).
    const Vector& relaxedImageOfX();

    const Problem& problem_;
    const Metric& metric_;
    double theta_;
    double alpha_;
    RightSide b_;
    BlockStep f_;
    BlockStep g_;
    State state_;
    Vector relaxed_;
};

} // namespace admm
