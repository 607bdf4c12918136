#include "core/step/vm_padmm.h"

namespace admm {

VmPadmm::VmPadmm(const Problem& problem, const Metric& metric, double theta, const Iterate& start,
                 double alpha)
    : problem_(problem), metric_(metric), theta_(theta), alpha_(alpha), b_(problem.b),
      f_(BlockStep::ofX(problem, metric)),
      g_(BlockStep::ofY(problem, metric)), state_{Block::at(start.x, problem.A),
                                                  Block::at(start.y, problem.B), start.gamma} {
    state_.residual = state_.x.image + state_.y.image - problem.b;
    state_.weighted = Vector::Zero(problem.b.size());
}

// Equations (2) to (4) of arXiv:1702.06626, which its Section 3 repeats as (26) to (28).
void VmPadmm::step() {
    auto& [x, y, gamma, residual, weighted] = state_;
    const Vector& By = y.image;
    const RightSide& b = b_;
    const Penalty H{metric_, residual, weighted};

    // (2)  x_k = argmin f(x) − ⟨γ_{k−1}, Ax⟩ + ½‖Ax + By_{k−1} − b‖²_H + ½‖x − x_{k−1}‖²_R
    f_.minimize(x, gamma - H * (By - b));
    const Vector& Ax = relaxedImageOfX();

    // (3)  y_k = argmin g(y) − ⟨γ_{k−1}, By⟩ + ½‖Ax_k + By − b‖²_H + ½‖y − y_{k−1}‖²_S
    g_.minimize(y, gamma - H * (Ax - b));

    // (4)  γ_k = γ_{k−1} − θH(Ax_k + By_k − b)
    gamma -= theta_ * H * (Ax + By - b);
}

const Vector& VmPadmm::relaxedImageOfX() {
    if (alpha_ == 1)
        return state_.x.image;
    relaxed_ = alpha_ * state_.x.image - (1 - alpha_) * (state_.y.image - b_.entries);
    return relaxed_;
}

void VmPadmm::moveTo(const Iterate& z) {
    state_.x = Block::at(z.x, problem_.A);
    state_.y = Block::at(z.y, problem_.B);
    state_.gamma = z.gamma;
}

// By the optimality of y, it minimizes g(y) − ⟨s, By⟩ + ½‖By‖²_H. That is (3) with γ = s and Ax = b.
void VmPadmm::moveTo(const Vector& x, const Vector& s) {
    state_.x = Block::at(x, problem_.A);
    const Penalty H{metric_, state_.residual, state_.weighted};
    g_.minimize(state_.y, s - H * (b_.entries - b_));
    state_.gamma = s - metric_ * state_.y.image;
}

double VmPadmm::objective() const {
    return f_.value(state_.x.u) + g_.value(state_.y.u);
}

} // namespace admm
