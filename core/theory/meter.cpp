#include "core/theory/meter.h"

#include "core/theory/fused_meter.h"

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
      weightedDelta_(problem.b.size()), H_(metric.baseH()), none_{.size = problem.b.size()} {
    const bool isPlainSplit = metric.baseH().isDiagonal() && metric.y().isZero() && problem.B.isDiagonal() &&
                              (problem.B.mainDiagonal().array() != 0).all();
    if (isPlainSplit && !metric.x().isLinearized())
        fusedR_ = DiagonalForm::of(metric.x().proximal);
    if (fusedR_) { // S = 0, so y has no direct part
        state_.y.direct = Comoment(0);
        y_ = {};
    }
}

StepNorms Meter::measure(Record& record, bool withErgodic) {
    if (fusedR_)
        return measureFused(record);
    const StepNorms norms = measurePointwise(record);
    if (withErgodic)
        measureErgodic(record);
    return norms;
}

StepNorms Meter::measureFused(Record& record) {
    const int k = record.k;
    const fused::RowSums rows = fused::measureRows(now_, metric_, theta_, k, state_, weightedDelta_);
    fused::ColumnSums columns;
    if (metric_.x().isZero())
        state_.x.direct.addToB(now_.x.u, k);
    else
        columns = fused::measureColumns(now_.x, fusedR_->entries(metric_.x().proximal), k, state_.x);
    record.primal = std::sqrt(rows.primal);
    record.ergX = std::sqrt(columns.ergodic) / k;
    record.ergY = std::sqrt(rows.ergodicY) / k;
    record.ergGamma = std::sqrt(theta_ * rows.ergodicRho) / k;
    record.ergLargest = std::max({record.ergX, record.ergY, record.ergGamma});
    record.epsX = (state_.x.direct.sum + state_.x.through.sum) / k;
    record.epsY = state_.y.through.sum / k;
    record.epsSum = record.epsX + record.epsY;
    return normsOf(record, columns.step, 0, rows.rhoRho, rows.rhoDelta, rows.deltaDelta);
}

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
    record.primal = now_.residual.norm();
    return normsOf(record, xSquared, squaredNorm(metric_.y().proximal, y_.delta, y_.imageDelta),
                   now_.residual.dot(now_.weighted), now_.residual.dot(weightedDelta_),
                   y_.imageDelta.dot(weightedDelta_));
}

StepNorms Meter::normsOf(Record& record, double xSquared, double proximalY, double rhoRho, double rhoDelta,
                         double deltaDelta) {
    problem_.A.applyTransposed(weightedDelta_, x_.direct);
    record.dual = x_.direct.norm();
    // Δγ = θHρ, γ_{k−1} − γ̃ = H(ρ + δ) and γ_k − γ̃ = H((1−θ)ρ + δ).
    const auto gammaPart = [&](double t) {
        return std::abs(t * t * rhoRho + 2 * t * rhoDelta + deltaDelta) / theta_;
    };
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
        means.direct.addToB(block.u, k);
    } else {
        metric.Q.applyDirect(scratch.delta, scratch.direct);
        means.direct.add(scratch.direct, block.u, k);
    }
    return (means.direct.sum + means.through.sum) / k;
}

double Meter::squaredDistanceTo(const Iterate& z) {
    if (fusedR_) {
        const Operator& B = problem_.B;
        const auto deltaY = z.y - now_.y.u;
        const double yPart = B.form() == Operator::Form::identity
                                 ? (B.scale() * deltaY).cwiseAbs2().dot(metric_.diagonalH())
                                 : B.entries().cwiseProduct(deltaY).cwiseAbs2().dot(metric_.diagonalH());
        return (z.x - now_.x.u).cwiseAbs2().dot(fusedR_->entries(metric_.x().proximal)) + yPart +
               (z.gamma - now_.gamma).cwiseAbs2().dot(metric_.inverseH()) / theta_;
    }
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
