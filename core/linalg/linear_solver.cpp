#include "core/linalg/linear_solver.h"

#include "core/linalg/cosine_solver.h"
#include "core/linalg/kernels.h"
#include "core/linalg/sparse_solver.h"

namespace admm {
namespace {

/// Past this size an eigendecomposition costs more than the many Cholesky factorizations that it saves.
constexpr Index largestSpectralSize = 400;

/// Returns whether every entry could be inverted. The others become 0, as in a pseudo-inverse.
bool invertAbove(double threshold, Vector& values) {
    const bool regular = (values.array() > threshold).all();
    values = (values.array() > threshold).select(values.cwiseInverse(), 0);
    return regular;
}

class DiagonalSolver : public LinearSolver {
public:
    DiagonalSolver(const Hessian& P, const QuadraticForm& Q, DiagonalForm form)
        : LinearSolver(Q), P_(P.stored().mainDiagonal()), form_(std::move(form)) {}

private:
    bool factor() override {
        inverse_ = P_ + form_.entries(Q());
        return invertAbove(0, inverse_);
    }
    void solveFactored(const Vector& v, Vector& u) override { u = inverse_.cwiseProduct(v); }

    Vector P_;
    DiagonalForm form_;
    Vector inverse_;
};

/// For a·G + b·I. One eigendecomposition of G serves every a and b, so a new β needs no factorization.
class SpectralSolver : public LinearSolver {
public:
    struct Pencil {
        double a = 1;
        double b = 0;
    };

    SpectralSolver(const QuadraticForm& Q, std::shared_ptr<const Hessian> owned, const Hessian& G,
                   std::function<Pencil()> pencil)
        : LinearSolver(Q), owned_(std::move(owned)), G_(G), pencil_(std::move(pencil)) {}

    std::optional<double> curvature() const override {
        if (owned_) // then G is not P
            return std::nullopt;
        return middle_.cwiseAbs2().dot(curvatures_);
    }

private:
    bool factor() override {
        const auto [a, b] = pencil_();
        const Vector& values = G_.spectrum().values;
        weights_ = a * values.array() + b;
        const bool regular = invertAbove(0, weights_);
        middle_.resize(values.size());
        curvatures_ = weights_.cwiseAbs2();
        if (!G_.isWide()) {
            curvatures_.array() *= values.array();
            return regular;
        }
        // The matrix inversion lemma, or for b = 0 the pseudo-inverse.
        identityWeight_ = b > 0 ? 1 / b : 0;
        weights_ = b > 0 ? Vector(-a / b * weights_) : Vector(a * weights_.cwiseAbs2());
        return b > 0;
    }

    void solveFactored(const Vector& v, Vector& u) override {
        u = identityWeight_ * v;
        kernels::addSandwich(G_.spectrum().vectors, weights_, v, u, middle_.data());
    }

    std::shared_ptr<const Hessian> owned_;
    const Hessian& G_;
    std::function<Pencil()> pencil_;
    Vector weights_;
    Vector middle_;
    Vector curvatures_; ///< uᵀGu = Σ curvatures·middle²
    double identityWeight_ = 0;
};

class DenseSolver : public LinearSolver {
public:
    DenseSolver(const Hessian& P, const QuadraticForm& Q) : LinearSolver(Q), P_(P.toDense()) {}

private:
    bool factor() override {
        const Coefficients& c = Q().coefficients;
        if (Q().K && revision_ != c.revision)
            gram_ = denseGram(*Q().K, *Q().H);
        revision_ = c.revision;
        inverse_ = {};
        Matrix sum = total();
        diagonal_ = sum.diagonal();
        if (cholesky_.factor(std::move(sum)))
            return true;
        // Rows of very different weights would push whole columns below the threshold, were they not evened
        // out.
        const Vector scale = Q().rowWise
                                 ? Vector((diagonal_.array() > 0).select(diagonal_.array().rsqrt(), 1))
                                 : Vector::Ones(diagonal_.size());
        inverse_ = eigensystem(scale.asDiagonal() * total() * scale.asDiagonal());
        inverse_.vectors = scale.asDiagonal() * inverse_.vectors;
        return invertAbove(rankThreshold(inverse_.values), inverse_.values);
    }

    Matrix total() const {
        const Coefficients& c = Q().coefficients;
        Matrix sum = Q().K ? Matrix(P_ + c.gram * gram_) : P_;
        sum.diagonal().array() += c.shift;
        if (Q().R && Q().R->isDiagonal())
            sum.diagonal() += c.proximal * Q().R->mainDiagonal();
        else if (Q().R)
            sum += c.proximal * Q().R->toDense();
        return sum;
    }

    /// Where the columns of K nearly cancel in Ku, forming KᵀHK has cost digits. Products with K win them
    /// back.
    void solveFactored(const Vector& v, Vector& u) override {
        solveOnce(v, u);
        const bool hasCancelled =
            Q().K && !Q().K->isDiagonal() && v.dot(u) < 1e-6 * diagonal_.dot(u.cwiseAbs2());
        for (int round = 0; round < 2 && hasCancelled; ++round) {
            Vector step(u.size());
            solveOnce(v - P_ * u - Q() * u, step);
            u += step;
        }
    }

    void solveOnce(const Vector& v, Vector& u) const {
        if (inverse_.values.size() == 0) {
            u = v;
            cholesky_.solveInPlace(u);
        } else {
            u.setZero();
            kernels::addSandwich(inverse_.vectors, inverse_.values, v, u);
        }
    }

    Matrix P_;
    Matrix gram_;
    Vector diagonal_; ///< of P + Q
    int revision_ = -1;
    Cholesky cholesky_;
    Eigensystem inverse_;
};

bool isDense(const Operator* part) {
    return part && part->form() == Operator::Form::dense;
}

bool isMultipleOfIdentity(const Operator* part) {
    return !part || part->form() == Operator::Form::identity;
}

/// Of the diagonal of a matrix. Its eigenvalues are only as exact as the largest entry, unlike its Cholesky
/// factor.
bool areAlike(const Vector& diagonal) {
    return (diagonal.array() == 0 || diagonal.array() > 1e-4 * largest(diagonal)).all();
}

} // namespace

std::unique_ptr<LinearSolver> LinearSolver::make(const Hessian& P, const QuadraticForm& Q) {
    using Pencil = SpectralSolver::Pencil;
    const Operator& stored = P.stored();
    if (Q.K && Q.K->grid().isImage() && !Q.rowWise && isMultipleOfIdentity(Q.H) &&
        isMultipleOfIdentity(Q.R) && isMultipleOfIdentity(&stored))
        return makeCosineSolver(stored.scale(), Q);

    std::optional<DiagonalForm> diagonal = DiagonalForm::of(Q);
    if (diagonal && stored.isDiagonal())
        return std::make_unique<DiagonalSolver>(P, Q, std::move(*diagonal));

    const bool small = Q.size <= largestSpectralSize;
    if (diagonal && diagonal->isUniform() &&
        (P.isWide() || (isDense(&stored) && small && areAlike(P.diagonal()))))
        return std::make_unique<SpectralSolver>(Q, nullptr, P, [&Q, form = std::move(*diagonal)]() mutable {
            return Pencil{1, form.entries(Q)[0]};
        });

    const bool wideK = isDense(Q.K) && Q.K->rows() < Q.size && Q.H->isDiagonal();
    if (isDense(Q.K) && !Q.rowWise && isMultipleOfIdentity(&stored) && isMultipleOfIdentity(Q.R) &&
        (small ? areAlike(Q.K->dense().colwise().squaredNorm()) : wideK)) {
        const auto G = wideK ? Hessian::ofData(Q.H->mainDiagonal().cwiseSqrt().asDiagonal() * Q.K->dense())
                             : std::make_shared<const Hessian>(Operator::of(denseGram(*Q.K, *Q.H)));
        return std::make_unique<SpectralSolver>(Q, G, *G, [&Q, p = stored.scale()] {
            const Coefficients& c = Q.coefficients;
            return Pencil{c.gram, p + c.shift + (Q.R ? c.proximal * Q.R->scale() : 0)};
        });
    }

    const bool fullGram = Q.K && (!Q.H->isDiagonal() || (isDense(Q.K) && 4 * Q.K->rows() > Q.size));
    const bool sparseH = Q.K && Q.H->form() == Operator::Form::sparse && !isDense(Q.K);
    if (P.isWide() || isDense(&stored) || isDense(Q.R) || (fullGram && !sparseH) || Q.size <= 20)
        return std::make_unique<DenseSolver>(P, Q);
    return makeSparseSolver(stored, Q);
}

} // namespace admm
