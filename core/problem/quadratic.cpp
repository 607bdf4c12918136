#include "core/problem/quadratic.h"

#include "core/formula/writer.h"
#include "core/linalg/entries.h"
#include "core/linalg/linear_solver.h"
#include "core/linalg/range.h"

namespace admm {
namespace {

/// A sum that is this small beside its terms has lost too many digits.
constexpr double cancelledShare = 1e-6;

class QuadraticSubproblem : public Subproblem {
public:
    QuadraticSubproblem(const Quadratic& h, const QuadraticForm& Q)
        : h_(h), Q_(Q), solver_(LinearSolver::make(h.P(), Q)) {}

    void solve(const Vector& v, Vector& u) override {
        right_ = v - h_.q();
        solver_->solve(right_, u);
        if (solver_->factorizations() == 1 && solver_->isSingular() && minimizers_ == Minimizers::one)
            minimizers_ = isConsistent() ? Minimizers::many : Minimizers::none;
        isRefined_ = !solver_->isSingular() && refine(v, u);
    }

    std::optional<double> value(const Vector& u) const override {
        const std::optional<double> curvature =
            solver_->isSingular() || isRefined_ ? std::nullopt : solver_->curvature();
        return curvature ? std::optional(h_.valueWith(u, *curvature)) : std::nullopt;
    }

    Minimizers minimizers() const override { return minimizers_; }
    int factorizations() const override { return solver_->factorizations(); }

private:
    /// Wins back the digits that forming P has cost, if any. (v − q)ᵀu is at least uᵀPu, and comes cheaply.
    bool refine(const Vector& v, Vector& u) {
        constexpr int mostRounds = 4;
        const double curvature = right_.dot(u);
        for (int round = 0; round < mostRounds; ++round) {
            const std::optional<Vector> gradient = h_.betterGradient(u, curvature);
            if (!gradient)
                return round > 0;
            solver_->solve(v - *gradient - Q_ * u, right_);
            u += right_;
            if (largest(right_) <= 1e-9 * largest(u))
                break;
        }
        return true;
    }

    /// Every v lies in the range of Q, so only q can leave that of P + Q.
    bool isConsistent() const {
        const Vector& q = h_.slopeWhereFlat();
        Vector u(Q_.size);
        solver_->solve(q, u);
        const Vector left = q - h_.P() * u - Q_ * u;
        const double tolerance = 1e-6 * largest(q);
        // The solution of least norm passes over columns that are tiny beside others.
        return largest(left) <= tolerance || isInRange(h_.P(), Q_, left, tolerance);
    }

    const Quadratic& h_;
    const QuadraticForm& Q_;
    std::unique_ptr<LinearSolver> solver_;
    Vector right_;
    bool isRefined_ = false;
    Minimizers minimizers_ = Minimizers::one;
};

/// Whether some columns of the data are nearly alike. Large data are not asked, since going back to them in
/// every step would cost too much.
bool isIllConditioned(const Hessian& P, const Quadratic::Unexpanded& data) {
    Index entries = 0;
    for (const Quadratic::Unexpanded::Square& square : data.squares)
        entries += square.K.storedEntries();
    if (P.isWide() || P.stored().isDiagonal() || P.size() > 50 || entries > 20'000)
        return false;
    Matrix lowered = P.toDense();
    lowered.diagonal() = (P.diagonal().array() > 0).select((1 - 0.1 * cancelledShare) * P.diagonal(), 1);
    return !Cholesky().factor(std::move(lowered));
}

} // namespace

Quadratic::Quadratic(std::shared_ptr<const Hessian> P, Vector q, double r,
                     std::optional<Unexpanded> unexpanded)
    : P_(std::move(P)), q_(std::move(q)), r_(r), unexpanded_(std::move(unexpanded)),
      alwaysLosesDigits_(unexpanded_ && isIllConditioned(*P_, *unexpanded_)) {}

double Quadratic::Unexpanded::value(const Vector& u) const {
    double sum = q.dot(u) + r;
    for (const auto& [K, d, W] : squares)
        sum += 0.5 * W.quadratic(K * u + d);
    return sum;
}

Vector Quadratic::Unexpanded::gradient(const Vector& u) const {
    Vector sum = q;
    for (const auto& [K, d, W] : squares)
        sum += K.transposedTimes(W * (K * u + d));
    return sum;
}

std::shared_ptr<const Quadratic> Quadratic::of(Operator P, Vector q, double r) {
    return std::make_shared<const Quadratic>(std::make_shared<const Hessian>(std::move(P)), std::move(q), r);
}

std::shared_ptr<const Quadratic> Quadratic::zero(Index size) {
    return of(Operator::identity(size, 0), Vector::Zero(size));
}

std::shared_ptr<const Quadratic> Quadratic::leastSquares(const Matrix& X, const Vector& w) {
    const std::shared_ptr<const Hessian> P = Hessian::ofData(X);
    const Operator K = P->isWide() ? P->stored() : Operator::of(X);
    return std::make_shared<const Quadratic>(
        P, -(X.transpose() * w), 0.5 * w.squaredNorm(),
        Unexpanded{{{K, -w, Operator::identity(w.size())}}, Vector::Zero(X.cols())});
}

double Quadratic::valueWith(const Vector& u, double curvature) const {
    const double expanded = 0.5 * curvature + q_.dot(u) + r_;
    return unexpanded_ && std::abs(expanded) < cancelledShare * (termsOfCurvature(u) + std::abs(r_))
               ? unexpanded_->value(u)
               : expanded;
}

std::optional<Vector> Quadratic::betterGradient(const Vector& u, double curvature) const {
    if (unexpanded_ && (alwaysLosesDigits_ || curvature < cancelledShare * termsOfCurvature(u)))
        return unexpanded_->gradient(u);
    return std::nullopt;
}

double Quadratic::roundOffOfValue(const Vector& u) const {
    return unexpanded_ ? 0 : 1e-15 * (termsOfCurvature(u) + q_.cwiseAbs().dot(u.cwiseAbs()) + std::abs(r_));
}

std::unique_ptr<Subproblem> Quadratic::subproblem(const QuadraticForm& Q) const {
    return std::make_unique<QuadraticSubproblem>(*this, Q);
}

void Quadratic::nearestSubgradient(const Vector& u, const Vector& /*v*/, const Vector& /*weights*/,
                                   Vector& out) const {
    P_->apply(u, out);
    if (std::optional<Vector> better = betterGradient(u, u.dot(out)))
        out = std::move(*better);
    else
        out += q_;
}

NearCone Quadratic::recession(const Vector& direction) const {
    const Vector bend = *P_ * direction;
    // Each entry of the bend over its own curvature is about how far the direction is from a flat one.
    const Vector& diagonal = P_->diagonal();
    Vector offset = (diagonal.array() > 0).select(bend.cwiseQuotient(diagonal), 0);
    // Where P bends at all, however little, the entries that it acts on must stand still.
    if (bend.dot(direction) > 1e-14 * termsOfCurvature(direction))
        offset = (diagonal.array() > 0).select(direction, 0);
    return {slopeWhereFlat().dot(direction), offset};
}

std::optional<Piece> Quadratic::pieceAt(const Vector& u) const {
    if (P_->isWide() && u.size() > 500)
        return std::nullopt;
    Vector gradient(u.size());
    nearestSubgradient(u, u, {}, gradient);
    return Piece{P_->isWide() ? P_->toDense().sparseView() : P_->stored().toSparse(), std::move(gradient),
                 Eigen::ArrayX<bool>::Constant(u.size(), false)};
}

Curvature Quadratic::curvature() const {
    const auto [least, greatest] = P_->extremes();
    return {least, greatest};
}

Scales Quadratic::scales(Index size) const {
    // With equal weights, the subproblem of wide data costs only as much as it has rows.
    constexpr Index mostFormed = 400;
    Scales scales(size);
    scales.curvature = P_->diagonal();
    scales.position = (scales.curvature.array() > 0).select(q_.cwiseAbs().cwiseQuotient(scales.curvature), 0);
    scales.slope = (scales.curvature.array() > 0).select(0, q_.cwiseAbs());
    if (P_->isWide() && size > mostFormed)
        scales.tie(0, size);
    else if (P_->isWide())
        scales.linked.joinStretch(0, size);
    else
        forEachEntry(P_->stored(), [&](Index i, Index j, double) { scales.linked.join(i, j); });
    return scales;
}

ProxForm Quadratic::proxForm(const ProxSymbols& of) const {
    using namespace formula;
    return {inverse(symbol("P") + of.weight * identity()) * (of.weight * of.point - symbol("q")),
            "$P$ and $q$ are those of $" + toMath(of.function) + "(v) = ½v^{\"T\"}Pv + q^{\"T\"}v$."};
}

} // namespace admm
