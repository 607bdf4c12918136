#include "core/method/vm_padmm.h"

#include "core/base/error.h"

namespace admm {
namespace {

Block blockAt(const Vector& u, const Operator& K) {
    const Vector image = K * u;
    return {u, u, image, image, Vector::Zero(image.size())};
}

} // namespace

VmPadmm::VmPadmm(const Problem& problem, const Metric& metric, double theta, const Iterate& start)
    : problem_(problem), metric_(metric), theta_(theta),
      x_(makeSide(*problem.f, problem.A, metric.x(), true)),
      y_(makeSide(*problem.g, problem.B, metric.y(), false)), state_{blockAt(start.x, problem.A),
                                                                     blockAt(start.y, problem.B),
                                                                     start.gamma} {
    state_.residual = state_.x.image + state_.y.image - problem.b;
    state_.weighted = Vector::Zero(problem.b.size());
}

VmPadmm::Side VmPadmm::makeSide(const ConvexFunction& h, const Operator& K, const BlockMetric& metric,
                                bool isX) {
    std::unique_ptr<Subproblem> subproblem = h.subproblem(metric.Q);
    if (!subproblem) {
        const std::string R = isX ? "R" : "S";
        const std::string Q = isX ? "AᵀHA + R" : "BᵀHB + S";
        const std::string needs = DiagonalForm::of(metric.Q) ? " has unequal weights, and the prox of "
                                                             : " is not diagonal, and the prox of ";
        throw NoClosedForm(R, std::string("the ") + (isX ? "x" : "y") + "-subproblem has no closed form: " +
                                  Q + needs + (isX ? "f" : "g") + " cannot take that. Give " + R +
                                  " the linearized shape, which makes it a multiple of I");
    }
    return {K, metric, std::move(subproblem), Vector(K.columns()), Vector(K.columns())};
}

void VmPadmm::step() {
    auto& [x, y, gamma, residual, weighted] = state_;
    minimize(x, x_, y.image);
    minimize(y, y_, x.image);
    residual = x.image + y.image - problem_.b;
    metric_.applyH(residual, weighted);
    gamma -= theta_ * weighted;
}

// u = argmin h(u) − ⟨γ, Ku⟩ + ½‖Ku + other − b‖²_H + ½‖u − u_previous‖²_R = argmin h(u) + ½uᵀQu − vᵀu.
void VmPadmm::minimize(Block& block, Side& side, const Vector& otherImage) {
    Vector& offset = state_.residual;
    offset = otherImage - problem_.b;
    if (side.metric.isLinearized())
        offset += block.image; // the part −KᵀHK of R, which so needs no product of its own
    metric_.applyH(offset, block.pull);
    block.pull = state_.gamma - block.pull;
    side.K.applyTransposed(block.pull, side.v);
    if (!side.metric.isZero()) {
        side.metric.Q.applyDirect(block.u, side.direct);
        side.v += side.direct;
    }
    block.previous = block.u;
    block.previousImage.swap(block.image);
    side.subproblem->solve(side.v, block.u);
    side.K.apply(block.u, block.image);
}

} // namespace admm
