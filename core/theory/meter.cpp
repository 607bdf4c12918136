#include "core/theory/meter.h"

namespace admm {

Meter::Meter(const Problem& problem, const Metric& metric, const VmPadmm& method, double theta)
    : problem_(problem), metric_(metric), now_(method.state()), theta_(theta),
      xResiduals_(metric.x().proximal),
      yResiduals_(metric.y().Q), state_{{Comoment(problem.A.columns()), Comoment(problem.b.size()),
                                         xResiduals_.start()},
                                        {Comoment(problem.B.columns()), Comoment(problem.b.size()),
                                         yResiduals_.start()},
                                        Vector::Zero(problem.b.size())},
      x_{.direct = Vector::Zero(problem.A.columns())}, y_{.direct = Vector::Zero(problem.B.columns())},
      weightedDelta_(problem.b.size()), H_(metric.baseH()), none_{.size = problem.b.size()} {}

StepNorms Meter::measurePointwise(Record& record) {
    double xSquared = 0;
    if (!metric_.x().isZero()) {
        x_.delta = now_.x.previous - now_.x.u;
        if (metric_.x().isLinearized())
            x_.imageDelta = now_.x.previousImage - now_.x.image;
        xSquared = squaredNorm(metric_.x().proximal, x_.delta, x_.imageDelta);
    }
    y_.delta = now_.y.previous - now_.y.u;
    y_.imageDelta = now_.y.previousImage - now_.y.image;
    metric_.applyH(y_.imageDelta, weightedDelta_);
    problem_.A.applyTransposed(weightedDelta_, x_.direct);
    record.primal = now_.residual.norm();
    record.dual = x_.direct.norm();

    // With ρ = Ax_k + By_k − b and δ = BΔy_k: Δγ = θHρ, γ_{k−1} − γ̃ = H(ρ + δ) and γ_k − γ̃ = H((1−θ)ρ + δ).
    const double rhoRho = now_.residual.dot(now_.weighted);
    const double rhoDelta = now_.residual.dot(weightedDelta_);
    const double deltaDelta = y_.imageDelta.dot(weightedDelta_);
    const auto gammaPart = [&](double t) {
        return std::abs(t * t * rhoRho + 2 * t * rhoDelta + deltaDelta) / theta_;
    };
    const double proximalY = squaredNorm(metric_.y().proximal, y_.delta, y_.imageDelta);
    const double ySquared = deltaDelta + proximalY;
    record.resX = std::sqrt(xSquared);
    record.resY = std::sqrt(ySquared);
    record.resGamma = std::sqrt(theta_ * rhoRho);
    return {xSquared + ySquared + gammaPart(1), gammaPart(1 - theta_), theta_ * rhoRho, proximalY};
}

void Meter::measureErgodic(Record& record) {
    const int k = record.k;
    record.ergX = metric_.x().isZero() ? 0 : xResiduals_.add(state_.x.residuals, x_.delta, x_.imageDelta) / k;
    record.ergY = yResiduals_.add(state_.y.residuals, y_.delta, y_.imageDelta) / k;
    state_.residualSum += now_.residual;
    record.ergGamma = std::sqrt(theta_ * metric_.squaredNormH(state_.residualSum)) / k;
    record.ergLargest = std::max({record.ergX, record.ergY, record.ergGamma});

    multiplier_ = now_.gamma + (theta_ - 1) * now_.weighted; // γ̃_k + H_k BΔy_k
    record.epsY = epsilonOf(now_.y, metric_.y(), multiplier_, y_, state_.y, k);
    multiplier_ -= weightedDelta_; // γ̃_k
    record.epsX = epsilonOf(now_.x, metric_.x(), multiplier_, x_, state_.x, k);
    record.epsSum = record.epsX + record.epsY;
}

double Meter::epsilonOf(const Block& block, const BlockMetric& metric, const Vector& multiplier,
                        Scratch& scratch, BlockMeans& means, int k) {
    means.through.add(metric.isLinearized() ? block.pull : multiplier, block.image, k);
    if (metric.isZero()) {
        means.direct.meanB += (1.0 / k) * (block.u - means.direct.meanB);
    } else {
        metric.Q.applyDirect(scratch.delta, scratch.direct);
        means.direct.add(scratch.direct, block.u, k);
    }
    return (means.direct.sum + means.through.sum) / k;
}

double Meter::squaredDistanceTo(const Iterate& z) {
    const auto part = [](const QuadraticForm& M, const Vector& offset) {
        return squaredNorm(M, offset, M.K ? *M.K * offset : Vector());
    };
    const Vector offset = z.gamma - now_.gamma;
    Vector solved(offset.size());
    if (metric_.baseH().isDiagonal()) {
        solved = offset.cwiseQuotient(metric_.baseH().mainDiagonal());
    } else {
        if (!inverseH_)
            inverseH_ = LinearSolver::make(H_, none_);
        inverseH_->solve(offset, solved);
    }
    return part(metric_.x().proximal, z.x - now_.x.u) + part(metric_.y().Q, z.y - now_.y.u) +
           offset.dot(solved) / (theta_ * metric_.levels().H);
}

} // namespace admm
