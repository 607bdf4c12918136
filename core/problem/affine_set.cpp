#include "core/problem/affine_set.h"

#include "core/linalg/dense.h"
#include "core/linalg/kernels.h"
#include "core/linalg/linear_solver.h"

namespace admm {
namespace {

/// For a Q that is a multiple of I.
class AffineProjection : public Subproblem {
public:
    AffineProjection(const AffineSet& set, const QuadraticForm& Q, DiagonalForm form)
        : set_(set), Q_(Q), form_(std::move(form)) {}

    void solve(const Vector& v, Vector& u) override {
        u = v / form_.entries(Q_)[0];
        set_.project(u);
    }

private:
    const AffineSet& set_;
    const QuadraticForm& Q_;
    DiagonalForm form_;
};

/// For any Q ≻ 0, through the Schur complement VᵀQ⁻¹V.
class ObliqueProjection : public Subproblem {
public:
    ObliqueProjection(const AffineSet& set, const QuadraticForm& Q)
        : set_(set), Q_(Q), zero_(Operator::identity(Q.size, 0)), nothing_{set.V().cols()},
          inverseQ_(LinearSolver::make(zero_, Q)) {
        factor();
    }

    bool isSingular() const { return inverseQ_->isSingular(); }
    int factorizations() const override { return inverseQ_->factorizations(); }

    void solve(const Vector& v, Vector& u) override {
        if (Q_.coefficients != factored_)
            factor();
        inverseQ_->solve(v, u);
        Vector multipliers(nothing_.size);
        inverseSchur_->solve(set_.violation(u), multipliers);
        u -= directions_ * multipliers;
        set_.project(u); // the round-off of an ill-conditioned Q must not leave the set
    }

private:
    void factor() {
        const Matrix& V = set_.V();
        directions_.resize(V.rows(), V.cols());
        Vector solved(V.rows());
        for (Index j = 0; j < V.cols(); ++j) {
            inverseQ_->solve(V.col(j), solved);
            directions_.col(j) = solved;
        }
        const Matrix schur = product(V.transpose(), directions_);
        schur_.emplace(Operator::of(Matrix(0.5 * (schur + schur.transpose()))));
        inverseSchur_ = LinearSolver::make(*schur_, nothing_);
        factored_ = Q_.coefficients;
    }

    const AffineSet& set_;
    const QuadraticForm& Q_;
    Hessian zero_;
    QuadraticForm nothing_;
    std::unique_ptr<LinearSolver> inverseQ_;
    Matrix directions_; ///< Q⁻¹V
    std::optional<Hessian> schur_;
    std::unique_ptr<LinearSolver> inverseSchur_;
    Coefficients factored_;
};

} // namespace

// Gram–Schmidt with pivoting on the equations. Unlike XXᵀ it keeps all digits, and it can be cancelled.
std::shared_ptr<const AffineSet> AffineSet::of(const Matrix& X, const Vector& w, const Progress& progress) {
    Matrix normals = X.transpose();
    Vector right = w;
    Vector lengths = Vector::Zero(X.rows());
    for (Index i = 0; i < X.rows(); ++i) {
        const double length = stableNorm(normals.col(i));
        if (length == 0)
            continue;
        normals.col(i) /= length;
        right[i] /= length;
        lengths[i] = 1;
    }
    const Index most = std::min(X.rows(), X.cols());
    Matrix V(X.cols(), most);
    Vector c(most);
    Index rank = 0;
    for (Index pivot = 0; rank < most && lengths.maxCoeff(&pivot) > 1e-12; ++rank) {
        progress.report("Factoring the equations", static_cast<double>(rank) / static_cast<double>(most));
        const Vector left = V.leftCols(rank).transpose() * normals.col(pivot);
        const Vector normal = normals.col(pivot) - V.leftCols(rank) * left;
        V.col(rank) = normal / normal.norm();
        c[rank] = (right[pivot] - left.dot(c.head(rank))) / normal.norm();
        for (Index i = 0; i < X.rows(); ++i) {
            if (lengths[i] == 0)
                continue;
            const double along = V.col(rank).dot(normals.col(i));
            normals.col(i) -= along * V.col(rank);
            right[i] -= along * c[rank];
            lengths[i] = i == pivot ? 0 : normals.col(i).norm();
        }
    }
    if (!(largest(right) <= 1e-9 * c.head(rank).norm()))
        return nullptr;
    return std::make_shared<const AffineSet>(V.leftCols(rank), c.head(rank));
}

Vector AffineSet::violation(const Vector& u) const {
    Vector along(c_.size());
    kernels::multiplyTransposed(V_, u, along);
    return along - c_;
}

void AffineSet::project(Vector& u) const {
    Vector move(u.size());
    for (int pass = 0; pass < 3; ++pass) {
        kernels::multiply(V_, violation(u), move);
        u -= move;
        if (largest(move) <= 10 * largest(u)) // a longer move cancels digits
            break;
    }
}

Vector AffineSet::normalPart(const Vector& v) const {
    Vector part = Vector::Zero(v.size());
    kernels::addSandwich(V_, Vector::Ones(c_.size()), v, part);
    return part;
}

double AffineSet::value(const Vector& u) const {
    return largest(violation(u)) <= 1e-12 * u.norm() + 1e-150 ? 0 : infinity;
}

std::unique_ptr<Subproblem> AffineSet::subproblem(const QuadraticForm& Q) const {
    std::optional<DiagonalForm> form = DiagonalForm::of(Q);
    if (form && form->isUniform() && form->entries(Q)[0] > 0)
        return std::make_unique<AffineProjection>(*this, Q, std::move(*form));
    auto oblique = std::make_unique<ObliqueProjection>(*this, Q);
    return oblique->isSingular() ? nullptr : std::move(oblique);
}

void AffineSet::nearestSubgradient(const Vector& /*u*/, const Vector& v, const Vector& /*weights*/,
                                   Vector& out) const {
    out = normalPart(v);
}

NearCone AffineSet::recession(const Vector& direction) const {
    return {0, normalPart(direction)};
}

NearCone AffineSet::domainSupport(const Vector& v) const {
    return {c_.dot(V_.transpose() * v), v - normalPart(v)};
}

std::optional<Piece> AffineSet::pieceAt(const Vector& u) const {
    if (V_.size() > 200'000) // a sparse factorization of that many dense entries costs more than it saves
        return std::nullopt;
    return Piece{SparseMatrix(u.size(), u.size()), Vector::Zero(u.size()),
                 Eigen::ArrayX<bool>::Constant(u.size(), false), Matrix(V_.transpose()).sparseView(),
                 -violation(u)};
}

} // namespace admm
