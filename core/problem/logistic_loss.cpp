#include "core/problem/logistic_loss.h"

#include "core/linalg/dense.h"
#include "core/linalg/kernels.h"
#include "core/linalg/spectrum.h"

namespace admm {
namespace {

/// A replay must repeat a run bit for bit, so all that is kept between solves is a function of its key. To
/// reuse a factor all the same, the Hessian is taken at the nearest point of a fine grid.
class LogisticNewton : public Subproblem {
public:
    LogisticNewton(const LogisticLoss& loss, const QuadraticForm& Q)
        : loss_(loss), form_(Q),
          typicalEntries_(
              (loss.Z().colwise().norm().transpose() / std::sqrt(loss.Z().rows())).cwiseMax(1e-100)) {}

    int factorizations() const override { return factorizations_; }
    int work() const override { return steps_; }

    void solve(const Vector& v, Vector& u) override {
        if (Q_.size() == 0 || form_.coefficients != coefficients_) {
            coefficients_ = form_.coefficients;
            Q_ = form_.toDense();
            isFactored_ = false;
        }
        moveTo(u);
        double error = infinity;
        double shift = infinity;
        Vector Qu(u.size());
        for (int step = 0; step < mostSteps; ++step) {
            steps_ = step + 1;
            kernels::multiply(Q_, u, Qu);
            Vector direction = v - Qu - slope_.gradient;
            if (!direction.allFinite())
                return static_cast<void>(u = direction); // the run has diverged
            const double before = std::exchange(error, largest(direction));
            if (error <= 4e-16 * (largest(v) + largest(Qu) + slope_.misses.sum() * largest(typicalEntries_)))
                return;
            if (step == 0 || error > 0.03 * before) {
                const bool isNew = factorNear(u);
                if (step > 0 && !isNew && shift < 1e-8 && error > 0.5 * before)
                    return; // so short a step fails to halve the error only through round-off
            }
            cholesky_.solveInPlace(direction);
            shift = advance(v, direction, u);
        }
    }

private:
    static constexpr int mostSteps = 1000;
    static constexpr double gridSpacing = 2e-3; ///< in units of the margins

    void moveTo(const Vector& u) {
        if (at_.size() > 0 && at_ == u)
            return;
        at_ = u;
        loss_.slopeAt(u, slope_);
    }

    /// Returns whether the factor changed.
    bool factorNear(const Vector& u) {
        const Vector spacing = gridSpacing * typicalEntries_.cwiseInverse();
        const Vector anchor = (u.array() / spacing.array()).round() * spacing.array();
        if (anchor_.size() == 0 || anchor != anchor_) {
            anchor_ = anchor;
            hessian_ = loss_.hessianAt(anchor);
        } else if (isFactored_) {
            return false;
        }
        // Damping a singular system shortens the steps, and leaves the point that they lead to.
        Matrix system = hessian_ + Q_;
        double damping = 1e-13 * largest(system.diagonal()) + 1e-100;
        for (int trial = 0; trial < 20 && !cholesky_.factor(system); ++trial, damping *= 10)
            system.diagonal().array() += damping;
        isFactored_ = true;
        ++factorizations_;
        return true;
    }

    /// Steps along `direction`, and returns by how much the full step moves a margin.
    double advance(const Vector& v, const Vector& direction, Vector& u) {
        const Vector start = u;
        const Vector margins = slope_.margins;
        u += direction;
        moveTo(u);
        // The curvature changes by a factor of at most e^shift, so a short step is sure to descend.
        const double shift = largest(slope_.margins - margins);
        if (shift <= 0.5)
            return shift;
        const Vector pull = Q_ * start - v;
        const double bend = direction.dot(Q_ * direction);
        const double loss = loss_.value(start);
        for (double t = 1; t * shift > 0.5; u = start + t * direction) {
            if (loss_.value(u) - loss + t * pull.dot(direction) + 0.5 * t * t * bend <= -1e-4 * t * bend)
                break;
            t /= 2;
        }
        moveTo(u);
        return shift;
    }

    const LogisticLoss& loss_;
    const QuadraticForm& form_;
    Vector typicalEntries_; ///< of each column of Z
    Coefficients coefficients_;
    Matrix Q_;
    Vector at_;
    LogisticLoss::Slope slope_;
    Vector anchor_;
    Matrix hessian_;
    Cholesky cholesky_;
    bool isFactored_ = false;
    int factorizations_ = 0;
    int steps_ = 0;
};

} // namespace

// The second derivative of log(1 + exp(−m)) is at most ¼.
Curvature LogisticLoss::curvature() const {
    return {0, gramSpectrum(Operator::of(Z_), Operator::identity(Z_.rows())).greatest / 4};
}

Vector LogisticLoss::marginsAt(const Vector& u) const {
    Vector margins(Z_.rows());
    kernels::multiply(Z_, u, margins);
    return margins;
}

void LogisticLoss::slopeAt(const Vector& u, Slope& slope) const {
    slope.margins = marginsAt(u);
    slope.misses = slope.margins.cwiseMin(300).cwiseMax(-300);
    kernels::exponentiate(slope.misses);
    slope.misses = (1 + slope.misses.array()).inverse();
    slope.gradient.resize(u.size());
    kernels::multiplyTransposed(Z_, slope.misses, slope.gradient);
    slope.gradient = -slope.gradient;
}

Matrix LogisticLoss::hessianAt(const Vector& u) const {
    // Past a margin of 40 the curvature is below round-off. The cap keeps a Newton step finite.
    Vector root = -0.5 * marginsAt(u).cwiseAbs().cwiseMin(40);
    kernels::exponentiate(root);
    const Vector weights = root.array() / (1 + root.array().square());
    if (Z_.size() > 50'000)
        return gramOf(weights.asDiagonal() * Z_);
    Matrix hessian(u.size(), u.size());
    kernels::weightedGram(Z_, weights.cwiseAbs2(), hessian);
    return hessian;
}

double LogisticLoss::value(const Vector& u) const {
    const Vector margins = marginsAt(u);
    Vector powers = -margins.cwiseAbs().cwiseMin(300);
    kernels::exponentiate(powers);
    auto odds = powers.array();
    // log(1 + a) + log(1 + b) = log(1 + (a + b + ab)) saves most of the logarithms, and loses no digit.
    Index count = odds.size();
    for (int fold = 0; fold < 4; ++fold) {
        const Index half = count / 2;
        count -= half;
        odds.head(half) += odds.segment(count, half) * (1 + odds.head(half));
    }
    return odds.head(count).log1p().sum() - margins.cwiseMin(0).sum();
}

std::unique_ptr<Subproblem> LogisticLoss::subproblem(const QuadraticForm& Q) const {
    return std::make_unique<LogisticNewton>(*this, Q);
}

void LogisticLoss::nearestSubgradient(const Vector& u, const Vector& /*v*/, const Vector& /*weights*/,
                                      Vector& out) const {
    Slope slope;
    slopeAt(u, slope);
    out = slope.gradient;
}

NearCone LogisticLoss::recession(const Vector& direction) const {
    return {-marginsAt(direction).cwiseMin(0).sum()};
}

std::optional<Piece> LogisticLoss::pieceAt(const Vector& u) const {
    Slope slope;
    slopeAt(u, slope);
    return Piece{hessianAt(u).sparseView(), slope.gradient, Eigen::ArrayX<bool>::Constant(u.size(), false)};
}

// Near a good fit few samples are in doubt, so the curvature is far below its bound of ¼ for each.
Scales LogisticLoss::scales(Index size) const {
    Scales scales = ConvexFunction::scales(size);
    scales.curvature = 0.01 * Z_.colwise().squaredNorm();
    return scales;
}

} // namespace admm
