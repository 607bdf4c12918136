#include "core/linalg/sparse_solver.h"

#include "core/linalg/random.h"
#include "core/linalg/sparse_ldl.h"

#include <algorithm>

namespace admm {
namespace {

constexpr Index longestFoldedRow = 4;

/// The upper triangle of [P + Q_short, K_longᵀ; K_long, −1/weights]. Each entry is a sum of terms, and each
/// term is a number times one of a list of weights, so new weights need no new pattern.
class SystemAssembly {
public:
    SystemAssembly(const Operator& P, const QuadraticForm& Q) : Q_(Q) {
        addUpper(P.toSparse(), one);
        if (Q.R)
            addUpper(Q.R->toSparse(), proximal);
        addUpper(Operator::identity(Q.size).toSparse(), shift);
        if (Q.K && Q.H->isDiagonal()) {
            addRows(Q.K->toSparse().transpose());
        } else if (Q.K) {
            const SparseMatrix K = Q.K->toSparse();
            addUpper(SparseMatrix(K.transpose()) * SparseMatrix(Q.H->toSparse() * K), gram);
        }
        const Index size = Q.size + static_cast<Index>(longRows_.size());
        upper_.resize(size, size);
        upper_.setFromTriplets(entries_.begin(), entries_.end());
        for (std::size_t t = 0; t < terms_.size(); ++t)
            terms_[t].place =
                static_cast<int>(&upper_.coeffRef(entries_[t].row(), entries_[t].col()) - upper_.valuePtr());
        entries_ = decltype(entries_)(); // gives its memory back
    }

    const SparseMatrix& pattern() const { return upper_; }
    bool hasLongRows() const { return !longRows_.empty(); }

    const SparseMatrix& assemble(double extraShift) {
        const Coefficients& c = Q_.coefficients;
        Vector weights(firstRow + (Q_.K ? Q_.K->rows() : 0));
        weights.head(firstRow) << 1, c.proximal, c.shift + extraShift, c.gram;
        if (Q_.K)
            weights.tail(Q_.K->rows()) = c.gram * Q_.H->mainDiagonal();
        for (const int row : longRows_)
            weights[firstRow + row] = -1 / weights[firstRow + row];
        upper_.coeffs().setZero();
        for (const Term& term : terms_)
            upper_.valuePtr()[term.place] += term.factor * weights[term.weight];
        return upper_;
    }

private:
    enum Weight { one, proximal, shift, gram, firstRow };

    struct Term {
        double factor;
        int weight;
        int place;
    };

    void add(Index row, Index column, double factor, int weight) {
        entries_.emplace_back(row, column, 1);
        terms_.push_back({factor, weight, 0});
    }

    void addUpper(const SparseMatrix& symmetric, int weight) {
        for (Index j = 0; j < symmetric.cols(); ++j)
            for (SparseMatrix::InnerIterator entry(symmetric, j); entry && entry.row() <= j; ++entry)
                add(entry.row(), j, entry.value(), weight);
    }

    void addRows(const SparseMatrix& rows) {
        for (int i = 0; i < rows.cols(); ++i) {
            if (rows.col(i).nonZeros() <= longestFoldedRow) {
                for (SparseMatrix::InnerIterator first(rows, i); first; ++first)
                    for (SparseMatrix::InnerIterator second = first; second; ++second)
                        add(first.row(), second.row(), first.value() * second.value(), firstRow + i);
                continue;
            }
            const Index column = Q_.size + static_cast<Index>(longRows_.size());
            for (SparseMatrix::InnerIterator entry(rows, i); entry; ++entry)
                add(entry.row(), column, entry.value(), one);
            add(column, column, 1, firstRow + i);
            longRows_.push_back(i);
        }
    }

    const QuadraticForm& Q_;
    std::vector<Eigen::Triplet<double>> entries_;
    std::vector<Term> terms_;
    std::vector<int> longRows_;
    SparseMatrix upper_;
};

class SparseSolver : public LinearSolver {
public:
    SparseSolver(const Operator& P, const QuadraticForm& Q)
        : LinearSolver(Q), P_(P), assembly_(P, Q), ldl_(assembly_.pattern()), leak_(Q.size), probe_(Q.size) {
        Random random(1);
        for (double& entry : probe_)
            entry = random.uniform(-1, 1);
    }

private:
    bool factor() override {
        refinements_ = 0;
        shift_ = 0;
        if (factorWith(0)) {
            // Without pivoting, a quasi-definite factorization can lose digits that refinement wins back.
            while (assembly_.hasLongRows() && refinements_ < 3 && probeError() > allowedError())
                ++refinements_;
            return true;
        }
        // Refining from zero with a shifted matrix tends to the solution of least norm.
        const double scale = largest(times(probe_)) / largest(probe_);
        shift_ = scale > 0 ? 1e-9 * scale : 1;
        factorWith(shift_);
        refinements_ = 20;
        Vector u(Q().size);
        solveFactored(times(probe_), u);
        return largest(u - probe_) < 1e-4;
    }

    /// Whether every pivot of the first block is positive and stands clear of round-off.
    bool factorWith(double extraShift) {
        const SparseMatrix& upper = assembly_.assemble(extraShift);
        if (!ldl_.factor(upper))
            return false;
        const Vector pivots = ldl_.pivots();
        const Vector diagonal = upper.diagonal();
        return (pivots.array() * diagonal.array() > 1e-13 * diagonal.array().square()).head(Q().size).all() ||
               (assembly_.hasLongRows() && (pivots.head(Q().size).array() > 0).all() && probeError() < 1e-10);
    }

    /// Heavy rows swell the right-hand side, but the stop rule still measures what is left over against the
    /// gradient. So the more they outweigh P, the more digits are needed.
    double allowedError() const {
        constexpr double usualTolerance = 1e-6;
        const double gradientShare = std::max(1.0, largest(P_ * probe_)) / largest(times(probe_));
        return std::clamp(usualTolerance * gradientShare, 1e-12, 1e-10);
    }

    double probeError() {
        const Vector v = times(probe_);
        Vector u(Q().size);
        solveFactored(v, u);
        return largest(times(u) - v) / largest(v);
    }

    Vector times(const Vector& u) const { return P_ * u + Q() * u; }

    void solveOnce(const Vector& v, Vector& u) {
        ldl_.solve(v, u);
        if (shift_ == 0)
            return;
        // Over the small shift, round-off leaks into the null space, where refining cannot see it.
        ldl_.solve(u, leak_);
        u -= shift_ * leak_;
    }

    void solveFactored(const Vector& v, Vector& u) override {
        solveOnce(v, u);
        double error = std::numeric_limits<double>::infinity();
        for (int step = 0; step < refinements_; ++step) {
            Vector residual = v - times(u);
            const double before = std::exchange(error, largest(residual));
            if (error <= 1e-15 * largest(v) || error > 0.9 * before)
                break;
            solveOnce(residual, residual);
            u += residual;
        }
    }

    const Operator& P_;
    SystemAssembly assembly_;
    SparseLdl ldl_;
    Vector leak_;
    Vector probe_;
    int refinements_ = 0;
    double shift_ = 0;
};

} // namespace

std::unique_ptr<LinearSolver> makeSparseSolver(const Operator& P, const QuadraticForm& Q) {
    return std::make_unique<SparseSolver>(P, Q);
}

} // namespace admm
