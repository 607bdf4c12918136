#pragma once

#include "core/metric/metric.h"

namespace admm {

/// One of x and y, with what its last step computed. K is A or B.
struct Block {
    Vector u;
    Vector previous;
    Vector image; ///< Ku
    Vector previousImage;
    Vector pull; ///< the multiplier that acts on u through Kᵀ in its subproblem
};

/// The steps of the variable metric proximal ADMM. It measures nothing and allocates nothing.
class VmPadmm {
public:
    struct State {
        Block x;
        Block y;
        Vector gamma;
        Vector residual; ///< Ax_k + By_k − b
        Vector weighted; ///< H_k · residual
    };

    /// The problem and the metric must outlive it. Throws NoClosedForm.
    VmPadmm(const Problem& problem, const Metric& metric, double theta, const Iterate& start);

    /// From k − 1 to k, in the metric as it now is.
    void step();

    const State& state() const { return state_; }
    void restore(const State& state) { state_ = state; }
    Iterate iterate() const { return {state_.x.u, state_.y.u, state_.gamma}; }

    /// f(x_k) + g(y_k). Call it only after a step.
    double objective() const;

    /// Whether a subproblem has turned out to have that many minimizers.
    bool meets(Subproblem::Minimizers count) const {
        return x_.subproblem->minimizers() == count || y_.subproblem->minimizers() == count;
    }
    int factorizations() const { return x_.subproblem->factorizations() + y_.subproblem->factorizations(); }

private:
    struct Side {
        const Operator& K;
        const BlockMetric& metric;
        std::unique_ptr<Subproblem> subproblem;
        Vector v;
        Vector direct;
    };

    static Side makeSide(const ConvexFunction& h, const Operator& K, const BlockMetric& metric, bool isX);
    void minimize(Block& block, Side& side, const Vector& otherImage);
    /// Calls `pass` with the entries of a diagonal H and of b.
    template <class Pass>
    void overRows(const Pass& pass) const;

    const Problem& problem_;
    const Metric& metric_;
    double theta_;
    bool bIsZero_;
    Side x_;
    Side y_;
    State state_;
};

} // namespace admm
