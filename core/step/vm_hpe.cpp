#include "core/step/vm_hpe.h"

namespace admm {

VmHpe::VmHpe(const Inclusion& inclusion, const HpeMetric& metric, Step step, const Vector& start)
    : inclusion_(inclusion), metric_(metric), step_(step), solver_(inclusion.C), state_{start, start, start} {
}

bool VmHpe::step(double v) {
    if (v != std::exchange(level_, v)) {
        M_ = metric_.at(v);
        solver_.setMatrix(step_ == Step::proximalPoint ? Matrix(M_ + inclusion_.F) : M_);
    }
    auto& [z, previous, tilde] = state_;
    previous = z;
    // Either M(z − z̃) ∈ T(z̃), or z̃ = P_C(z − M⁻¹(Fz + q)) with the projection in the metric M.
    const Vector pull = step_ == Step::proximalPoint ? inclusion_.q : inclusion_.field(z);
    if (step_ == Step::forward)
        tilde = z;
    const bool solved = solver_.solve(pull - M_.lazyProduct(z), tilde);
    z = tilde;
    if (step_ == Step::extragradient)
        z -= metric_.solve(v, inclusion_.F.lazyProduct(tilde - previous));
    if (step_ == Step::forward)
        tilde = previous;
    return solved;
}

double VmHpe::sigma(double v) const {
    return step_ == Step::proximalPoint ? 0
           : step_ == Step::forward     ? 1
                                        : std::pow(metric_.lipschitz() / v, 2);
}

Reference findReference(const Inclusion& inclusion, const Progress& progress) {
    const HpeMetric metric(inclusion, Matrix::Identity(inclusion.size(), inclusion.size()), false);
    VmHpe method(inclusion, metric, VmHpe::Step::proximalPoint, inclusion.start);
    constexpr int steps = 60;
    Reference best;
    for (int k = 0; k < steps && best.residual > 1e-15; ++k) {
        progress.report("Finding the solution z*", static_cast<double>(k) / steps);
        if (!method.step((1 + metric.lipschitz()) * std::max(1e-6, std::pow(0.3, k))))
            break;
        if (const double residual = inclusion.relativeResidual(method.state().z); residual < best.residual)
            best = {.z = {method.state().z}, .objective = 0, .residual = residual};
    }
    if (best.residual <= Reference::verifiedResidual)
        best.status = Status::converged;
    return best;
}

} // namespace admm
