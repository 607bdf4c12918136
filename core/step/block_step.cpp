#include "core/step/block_step.h"

#include "core/base/error.h"

#include <algorithm>

namespace admm {

Block Block::at(const Vector& u, const Operator& K) {
    const Vector image = K * u;
    return {u, u, image, image, Vector::Zero(image.size())};
}

BlockStep BlockStep::ofX(const Problem& problem, const Metric& metric) {
    return {*problem.f, problem.A, metric.x(), true};
}

BlockStep BlockStep::ofY(const Problem& problem, const Metric& metric) {
    return {*problem.g, problem.B, metric.y(), false};
}

BlockStep::BlockStep(const ConvexFunction& h, const Operator& K, const BlockMetric& metric, bool isX)
    : h_(h), K_(K), metric_(metric), subproblem_(h.subproblem(metric.Q)), v_(K.columns()),
      direct_(K.columns()) {
    if (subproblem_)
        return;
    const std::string R = isX ? "R" : "S";
    const std::string Q = isX ? "AᵀHA + R" : "BᵀHB + S";
    const std::string needs = DiagonalForm::of(metric.Q) ? " has unequal weights, and the prox of "
                                                         : " is not diagonal, and the prox of ";
    throw NoClosedForm(R, std::string("the ") + (isX ? "x" : "y") + "-subproblem has no closed form: " + Q +
                              needs + (isX ? "f" : "g") + " cannot take that. Give " + R +
                              " the linearized shape, which makes it a multiple of I");
}

// The subproblem is argmin h(u) + ½uᵀQu − vᵀu, with Q = KᵀHK + R and v = Kᵀ·multiplier + R·u_previous.
void BlockStep::minimize(Block& block, const ShiftedMultiplier& multiplier) {
    // A linearized R has the part −KᵀHK. Adding Ku to the violation applies it without another product.
    multiplier.evaluate(block.pull, metric_.isLinearized() ? &block.image : nullptr);
    K_.applyTransposed(block.pull, v_);
    if (!metric_.isZero()) {
        metric_.Q.applyDirect(block.u, direct_);
        v_ += direct_;
    }
    std::copy_n(block.u.data(), block.u.size(), block.previous.data());
    block.previousImage.swap(block.image);
    subproblem_->solve(v_, block.u);
    K_.apply(block.u, block.image);
}

double BlockStep::value(const Vector& u) const {
    const std::optional<double> known = subproblem_->value(u);
    return known ? *known : h_.value(u);
}

} // namespace admm
