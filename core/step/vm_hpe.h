#pragma once

#include "core/step/affine_solver.h"
#include "core/step/hpe_metric.h"
#include "core/theory/reference.h"

namespace admm {

/// Steps for the VM-HPE framework. Each gives z̃_k and z_k with M_k(z_{k−1} − z_k) ∈ T(z̃_k).
class VmHpe {
public:
    enum class Step {
        proximalPoint, ///< in a coupled metric, this is the method of Chambolle and Pock
        extragradient,
        forward, ///< it has z̃_k = z_{k−1}, so no σ < 1 can cover it
    };
    struct State {
        Vector z;
        Vector previous;
        Vector tilde;
    };

    /// The inclusion and the metric must outlive it.
    VmHpe(const Inclusion& inclusion, const HpeMetric& metric, Step step, const Vector& start);

    /// From k − 1 to k, in the metric of level v. False if the subproblem had no solution.
    bool step(double v);
    /// The σ that the step is sure to meet at that level. The framework needs it below 1.
    double sigma(double v) const;

    const State& state() const { return state_; }
    void restore(const State& state) { state_ = state; }

private:
    const Inclusion& inclusion_;
    const HpeMetric& metric_;
    Step step_;
    AffineSolver solver_;
    double level_ = 0;
    Matrix M_;
    State state_;
};

/// By proximal steps that grow ever longer.
Reference findReference(const Inclusion& inclusion, const Progress& progress = {});

} // namespace admm
