#include "core/problem/matrix_functions.h"

#include "core/linalg/dense.h"
#include "core/linalg/singular.h"

namespace admm {
namespace {

class Shrinkage : public Subproblem {
public:
    Shrinkage(const NuclearNorm& h, const QuadraticForm& Q, DiagonalForm form)
        : h_(h), Q_(Q), form_(std::move(form)) {}

    void solve(const Vector& v, Vector& u) override {
        value_ = h_.shrink(v, form_.entries(Q_)[0], u);
        last_ = u;
    }

    std::optional<double> value(const Vector& u) const override {
        return u.size() == last_.size() && u == last_ ? std::optional(value_) : std::nullopt;
    }

private:
    const NuclearNorm& h_;
    const QuadraticForm& Q_;
    DiagonalForm form_;
    Vector last_;
    double value_ = 0;
};

} // namespace

Matrix NuclearNorm::upright(const Vector& u) const {
    const Eigen::Map<const Matrix> U(u.data(), rows_, columns_);
    return rows_ >= columns_ ? Matrix(U) : Matrix(U.transpose());
}

double NuclearNorm::value(const Vector& u) const {
    return weight_ * singularSystem(upright(u)).values.sum();
}

void NuclearNorm::prox(const Vector& v, const Vector& w, Vector& u) const {
    shrink(v, w[0], u);
}

std::unique_ptr<Subproblem> NuclearNorm::subproblem(const QuadraticForm& Q) const {
    std::optional<DiagonalForm> form = DiagonalForm::of(Q);
    if (!form || !form->isUniform() || !(form->entries(Q)[0] > 0))
        return ProxFunction::subproblem(Q);
    return std::make_unique<Shrinkage>(*this, Q, std::move(*form));
}

// A subgradient has at most min(rows, columns) singular values, each up to the weight.
Scales NuclearNorm::scales(Index size) const {
    Scales scales = ProxFunction::scales(size);
    scales.slope.setConstant(weight_ / std::sqrt(std::max(rows_, columns_)));
    return scales;
}

double NuclearNorm::shrink(const Vector& v, double w, Vector& u) const {
    SingularSystem system = singularSystem(upright(v));
    for (Index j = 0; j < system.values.size(); ++j)
        system.right.col(j) *= system.values[j] > weight_ ? (1 - weight_ / system.values[j]) / w : 0;
    Matrix shrunk = product(system.scaledLeft, system.right.transpose());
    if (rows_ < columns_)
        shrunk = Matrix(shrunk.transpose());
    u = Eigen::Map<const Vector>(shrunk.data(), shrunk.size());
    return weight_ * (system.values.array() - weight_).max(0).sum() / w;
}

double GaussianLoss::value(const Vector& u) const {
    const Eigen::Map<const Matrix> U(u.data(), C_.rows(), C_.rows());
    Cholesky cholesky;
    if (largest(U - U.transpose()) > 1e-12 * largest(u) || !cholesky.factor(U))
        return infinity;
    return C_.cwiseProduct(U).sum() - cholesky.logDeterminant();
}

// wU − U⁻¹ equals the symmetric part of V − C, so both have the same eigenvectors.
void GaussianLoss::prox(const Vector& v, const Vector& w, Vector& u) const {
    const Eigen::Map<const Matrix> V(v.data(), C_.rows(), C_.rows());
    Eigensystem system = eigensystem(0.5 * (V + V.transpose()) - C_);
    for (Index j = 0; j < system.values.size(); ++j) {
        const double d = system.values[j];
        const double root = std::hypot(d, 2 * std::sqrt(w[0]));
        system.vectors.col(j) *= std::sqrt(d > 0 ? (d + root) / (2 * w[0]) : 2 / (root - d));
    }
    const Matrix U = gramOf(system.vectors.transpose());
    u = Eigen::Map<const Vector>(U.data(), U.size());
}

// The Hessian is U⁻¹ ⊗ U⁻¹, and U⁻¹ is about C.
Scales GaussianLoss::scales(Index size) const {
    Scales scales = ProxFunction::scales(size);
    scales.curvature.setConstant(std::pow(C_.diagonal().mean(), 2));
    return scales;
}

double OffDiagonalL1::value(const Vector& u) const {
    Vector off = u;
    for (Index i = 0; i < u.size(); i += side_ + 1)
        off[i] = 0;
    return l1_.value(off);
}

void OffDiagonalL1::prox(const Vector& v, const Vector& w, Vector& u) const {
    l1_.prox(v, w, u);
    for (Index i = 0; i < u.size(); i += side_ + 1)
        u[i] = v[i] / w[i];
}

} // namespace admm
