#pragma once

#include "core/metric/inverse_h.h"
#include "core/step/vm_padmm.h"
#include "core/theory/columns.h"
#include "core/theory/ergodic.h"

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
        Comoment linearized{
            0}; ///< of the part −HKΔu that a linearized R or S adds to the multiplier, with Ku
    };

    struct State {
        BlockMeans x;
        BlockMeans y;
        Vector residualSum;
        Vector weightedDeltaSum; ///< of the H_k BΔy_k
    };

    /// All three must outlive it.
    Meter(const Problem& problem, const Metric& metric, const VmPadmm& method, double theta);

    /// Fills the classical residuals and the seminorms. `withErgodic` adds the ergodic ones and ε, and must
    /// be the same at every k.
    StepNorms measure(Record& record, bool withErgodic);

    /// ‖z − z_k‖² in M_k.
    double squaredDistanceTo(const Iterate& z);

    const State& state() const { return state_; }
    void restore(const State& state) { state_ = state; }

private:
    /// Squared: the length of a block's step in R or S, and the dual seminorm of the sum of its residuals.
    struct BlockSums {
        double step = 0;
        double ergodic = 0;
    };
    struct Scratch {
        Vector delta;
        Vector imageDelta;
        Vector direct;
        Vector weighted;
    };

    double dualResidual(int k);
    BlockSums sumsOfX(int k, bool withErgodic);
    BlockSums sumsOf(const Block& block, const BlockMetric& metric, ResidualSum* residuals, BlockMeans& means,
                     Scratch& scratch, int k) const;

    const Problem& problem_;
    const Metric& metric_;
    const VmPadmm::State& now_;
    double theta_;
    double kappa_; ///< 1 − 1/α
    ResidualSum xResiduals_;
    ResidualSum yResiduals_;
    Scratch x_;
    Scratch y_;
    Vector weightedDelta_;               ///< H_k BΔy_k
    Vector dual_;                        ///< Aᵀ times that
    std::optional<Operator> movingRows_; ///< A without the rows in which y cannot move
    std::optional<DiagonalForm> diagonalR_;
    /// With a diagonal H, a regular diagonal B and S = 0, the pass over the rows measures y as well.
    bool rowsMeasureY_;
    State state_;
    InverseH inverseH_;
};

} // namespace admm
