#include "core/linalg/sparse_solver.h"

#include "core/linalg/random.h"
#include "core/linalg/sparse.h"
#include "core/linalg/sparse_ldl.h"

#include <algorithm>
#include <numeric>

namespace admm {
namespace {

constexpr Index longestFoldedRow = 4;

/// The upper triangle of [P + Q_short, K_longᵀ; K_long, −1/weights]. Each entry is a sum of terms, and each
/// term is a number times one of a list of weights, so new weights need no new pattern.
class SystemAssembly {
public:
    SystemAssembly(const Operator& P, const QuadraticForm& Q) : Q_(Q) {
        const Index usualTerms = P.storedEntries() + 2 * Q.size + (Q.K ? 2 * Q.K->storedEntries() : 0);
        terms_.reserve(usualTerms);
        rows_.reserve(usualTerms);
        addUpper(P, one);
        if (Q.R)
            addUpper(*Q.R, proximal);
        addUpper(Operator::identity(Q.size), shift);
        if (Q.K && Q.H->isDiagonal()) {
            addRows(Q.K->form() == Operator::Form::sparse ? SparseMatrix(Q.K->sparse().transpose())
                                                          : SparseMatrix(Q.K->toSparse().transpose()));
        } else if (Q.K) {
            const SparseMatrix K = Q.K->toSparse();
            addUpper(productOfSparse(K.transpose(), productOfSparse(Q.H->toSparse(), K)), gram);
        }
        placeTerms(static_cast<int>(Q.size + std::ssize(longRows_)));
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

    /// Until placeTerms, the place of a term is its column.
    void add(Index row, Index column, double factor, int weight) {
        rows_.push_back(static_cast<int>(row));
        terms_.push_back({factor, weight, static_cast<int>(column)});
    }

    /// Going through the terms row by row meets the entries of each column in their order.
    void placeTerms(int size) {
        std::vector<int> next(size + 1);
        for (const int row : rows_)
            ++next[row + 1];
        std::partial_sum(next.begin(), next.end(), next.begin());
        std::vector<int> byRow(terms_.size());
        for (int t = 0; t < std::ssize(terms_); ++t)
            byRow[next[rows_[t]]++] = t;

        upper_.resize(size, size);
        int* begins = upper_.outerIndexPtr();
        std::vector<int> lastRow(size, -1);
        for (const int t : byRow)
            begins[terms_[t].place + 1] +=
                std::exchange(lastRow[terms_[t].place], rows_[t]) != rows_[t] ? 1 : 0;
        std::partial_sum(begins, begins + size + 1, begins);
        upper_.resizeNonZeros(begins[size]);
        upper_.coeffs().setZero();
        std::copy_n(begins, size, next.begin());
        std::ranges::fill(lastRow, -1);
        for (const int t : byRow) {
            const int column = terms_[t].place;
            if (std::exchange(lastRow[column], rows_[t]) != rows_[t])
                upper_.innerIndexPtr()[next[column]++] = rows_[t];
            terms_[t].place = next[column] - 1;
        }
        rows_ = std::vector<int>(); // gives its memory back
    }

    void addUpper(const Operator& symmetric, int weight) {
        if (symmetric.form() == Operator::Form::sparse)
            return addUpper(symmetric.sparse(), weight);
        if (!symmetric.isDiagonal())
            return addUpper(symmetric.toSparse(), weight);
        const Vector diagonal = symmetric.mainDiagonal();
        for (Index j = 0; j < diagonal.size(); ++j)
            if (diagonal[j] != 0)
                add(j, j, diagonal[j], weight);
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
    std::vector<int> rows_; ///< of the terms
    std::vector<Term> terms_;
    std::vector<int> longRows_;
    SparseMatrix upper_;
};

class SparseSolver : public LinearSolver {
public:
    SparseSolver(const Operator& P, const QuadraticForm& Q)
        : LinearSolver(Q), P_(P), assembly_(P, Q), ldl_(assembly_.pattern(), Ordering::hubsLast),
          leak_(Q.size), probe_(Q.size) {
        Random random(1);
        for (double& entry : probe_)
            entry = random.uniform(-1, 1);
        probeGradient_ = std::max(1.0, largest(P_ * probe_));
    }

private:
    bool factor() override {
        refinements_ = 0;
        shift_ = 0;
        if (factorWith(0)) {
            // Without pivoting, a quasi-definite factorization can lose digits that refinement wins back.
            if (!assembly_.hasLongRows())
                return true;
            const Vector image = times(probe_);
            while (refinements_ < 3 && probeError(image) > allowedError(image))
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
        Vector diagonal(upper.cols());
        for (Index j = 0; j < diagonal.size(); ++j)
            diagonal[j] = upper.valuePtr()[upper.outerIndexPtr()[j + 1] - 1];
        return (pivots.array() * diagonal.array() > 1e-13 * diagonal.array().square()).head(Q().size).all() ||
               (assembly_.hasLongRows() && (pivots.head(Q().size).array() > 0).all() &&
                probeError(times(probe_)) < 1e-10);
    }

    /// Heavy rows swell the right-hand side, but the stop rule still measures what is left over against the
    /// gradient. So the more they outweigh P, the more digits are needed.
    double allowedError(const Vector& image) const {
        constexpr double usualTolerance = 1e-6;
        const double gradientShare = probeGradient_ / largest(image);
        return std::clamp(usualTolerance * gradientShare, 1e-12, 1e-10);
    }

    /// For the product v of the matrix and the probe.
    double probeError(const Vector& v) {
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
    double probeGradient_;
    int refinements_ = 0;
    double shift_ = 0;
};

} // namespace

std::unique_ptr<LinearSolver> makeSparseSolver(const Operator& P, const QuadraticForm& Q) {
    return std::make_unique<SparseSolver>(P, Q);
}

} // namespace admm
