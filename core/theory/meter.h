#pragma once

#include "core/method/vm_padmm.h"
#include "core/theory/ergodic.h"
#include "core/theory/record.h"

namespace admm {

/// The squared seminorms of one step that the HPE inequality is made of.
struct StepNorms {
    double before = 0;    ///< ‖z_{k−1} − z̃_k‖² in M_k
    double after = 0;     ///< ‖z_k − z̃_k‖² in M_k
    double gamma = 0;     ///< ‖Δγ_k‖² in θ⁻¹H_k⁻¹
    double proximalY = 0; ///< ‖Δy_k‖² in S_k
};

/// Measures the steps of VM-PADMM, from the products that they already made.
class Meter {
public:
    /// A subgradient of the block's function is (direct part of Q)·Δu + Kᵀ·multiplier. ε is the co-moment of
    /// that with u, which is the sum of these two, so Kᵀ is never applied.
    struct BlockMeans {
        Comoment direct;  ///< with u
        Comoment through; ///< with Ku
        ResidualSum::State residuals;
    };

    struct State {
        BlockMeans x;
        BlockMeans y;
        Vector residualSum;
    };

    /// All three must outlive it.
    Meter(const Problem& problem, const Metric& metric, const VmPadmm& method, double theta);

    /// Fills the classical residuals and the three seminorms.
    StepNorms measurePointwise(Record& record);

    /// Fills the ergodic seminorms and ε. Call it after measurePointwise, at every k or at none.
    void measureErgodic(Record& record);

    /// ‖z − z_k‖² in M_k.
    double squaredDistanceTo(const Iterate& z);

    const State& state() const { return state_; }
    void restore(const State& state) { state_ = state; }

private:
    struct Scratch {
        Vector delta;
        Vector imageDelta;
        Vector direct;
    };

    static double epsilonOf(const Block& block, const BlockMetric& metric, const Vector& multiplier,
                            Scratch& scratch, BlockMeans& means, int k);

    const Problem& problem_;
    const Metric& metric_;
    const VmPadmm::State& now_;
    double theta_;
    ResidualSum xResiduals_;
    ResidualSum yResiduals_;
    State state_;
    Scratch x_;
    Scratch y_;
    Vector weightedDelta_; ///< H_k BΔy_k
    Vector multiplier_;
    Hessian H_;
    QuadraticForm none_;
    std::unique_ptr<LinearSolver> inverseH_;
};

} // namespace admm
