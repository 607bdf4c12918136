#include "core/method/vm_padmm.h"

#include "core/base/error.h"
#include "core/linalg/kernels.h"

namespace admm {
namespace {

Block blockAt(const Vector& u, const Operator& K) {
    const Vector image = K * u;
    return {u, u, image, image, Vector::Zero(image.size())};
}

// Two lines of the method again, each as one pass over the rows of a diagonal H.

template <class Entries>
ADMM_VECTORIZED void setPull(Vector& pull, const Vector& gamma, const Vector& otherImage, Entries h,
                             Entries b) {
    double* out = pull.data();
    const double* multiplier = gamma.data();
    const double* other = otherImage.data();
    const Index size = gamma.size();
#pragma omp simd
    for (Index i = 0; i < size; ++i)
        out[i] = multiplier[i] - h[i] * (other[i] - b[i]);
}

template <class Entries>
ADMM_VECTORIZED void moveMultiplier(VmPadmm::State& now, double theta, Entries h, Entries b) {
    const double* Ax = now.x.image.data();
    const double* By = now.y.image.data();
    double* residual = now.residual.data();
    double* weighted = now.weighted.data();
    double* gamma = now.gamma.data();
    const Index size = now.gamma.size();
#pragma omp simd
    for (Index i = 0; i < size; ++i) {
        residual[i] = Ax[i] + By[i] - b[i];
        weighted[i] = h[i] * residual[i];
        gamma[i] -= theta * weighted[i];
    }
}

} // namespace

VmPadmm::VmPadmm(const Problem& problem, const Metric& metric, double theta, const Iterate& start)
    : problem_(problem), metric_(metric), theta_(theta), bIsZero_(problem.b.isZero(0)),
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

template <class Pass>
void VmPadmm::overRows(const Pass& pass) const {
    if (bIsZero_ && metric_.isUniformH())
        pass(kernels::Uniform{metric_.diagonalH()[0]}, kernels::Uniform{0});
    else
        pass(metric_.diagonalH().data(), problem_.b.data());
}

void VmPadmm::step() {
    auto& [x, y, gamma, residual, weighted] = state_;
    minimize(x, x_, y.image);
    minimize(y, y_, x.image);
    if (metric_.baseH().isDiagonal())
        return overRows([this](auto h, auto b) { moveMultiplier(state_, theta_, h, b); });
    residual = x.image + y.image - problem_.b;
    metric_.applyH(residual, weighted);
    gamma -= theta_ * weighted;
}

double VmPadmm::objective() const {
    const auto valueOf = [](const ConvexFunction& h, const Side& side, const Vector& u) {
        const std::optional<double> known = side.subproblem->value(u);
        return known ? *known : h.value(u);
    };
    return valueOf(*problem_.f, x_, state_.x.u) + valueOf(*problem_.g, y_, state_.y.u);
}

// u = argmin h(u) − ⟨γ, Ku⟩ + ½‖Ku + other − b‖²_H + ½‖u − u_previous‖²_R = argmin h(u) + ½uᵀQu − vᵀu.
void VmPadmm::minimize(Block& block, Side& side, const Vector& otherImage) {
    if (metric_.baseH().isDiagonal() && !side.metric.isLinearized()) {
        overRows([&](auto h, auto b) { setPull(block.pull, state_.gamma, otherImage, h, b); });
    } else {
        Vector& offset = state_.residual;
        offset = otherImage - problem_.b;
        if (side.metric.isLinearized())
            offset += block.image; // the part −KᵀHK of R, which so needs no product of its own
        metric_.applyH(offset, block.pull);
        block.pull = state_.gamma - block.pull;
    }
    side.K.applyTransposed(block.pull, side.v);
    if (!side.metric.isZero()) {
        side.metric.Q.applyDirect(block.u, side.direct);
        side.v += side.direct;
    }
    std::copy_n(block.u.data(), block.u.size(), block.previous.data());
    block.previousImage.swap(block.image);
    side.subproblem->solve(side.v, block.u);
    side.K.apply(block.u, block.image);
}

} // namespace admm
