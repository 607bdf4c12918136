#include "core/linalg/sparse_ldl.h"

#include "core/linalg/kernels.h"
#include "core/linalg/packed_rows.h"

namespace admm {

struct SparseLdl::Factors {
    Elimination plan;
    std::vector<double> values; ///< of the head's columns
    Matrix tail;
    Vector inversePivots;
    Vector work;
    std::vector<int> placeOfRow; ///< among the pivots

    /// Two more copies of the head, where they pay: while they fit the cache, and the levels are not narrow.
    bool isPacked;
    PackedRows forward;
    PackedRows backward;
    std::vector<int> places; ///< in `values`, of the entries row by row

    Factors(const SparseMatrix& upper, Ordering ordering)
        : plan(upper, ordering), values(plan.rows.size()),
          tail(upper.rows() - plan.head, upper.rows() - plan.head), inversePivots(upper.rows()),
          work(upper.rows()), placeOfRow(upper.rows()),
          isPacked(values.size() < 200'000 && values.size() > 12 * plan.levels.size()) {
        for (int k = 0; k < upper.rows(); ++k)
            placeOfRow[plan.order[k]] = k;
        if (isPacked)
            pack();
    }

    void pack() {
        const std::vector<int>& levels = plan.levels;
        for (std::size_t level = 1; level < levels.size(); ++level) {
            forward.addRows(plan.rowBegins.data(), plan.columns.data(), levels[level - 1], levels[level]);
            const std::size_t fromEnd = levels.size() - level;
            backward.addRows(plan.columnBegins.data(), plan.rows.data(), levels[fromEnd - 1],
                             levels[fromEnd]);
        }
        forward.addRows(plan.rowBegins.data(), plan.columns.data(), plan.head, static_cast<int>(work.size()));
        std::vector<int> next = plan.columnBegins;
        places.reserve(plan.columns.size());
        for (const int j : plan.columns)
            places.push_back(next[j]++);
    }

    /// Row by row. A row of the tail leaves its part of the Schur complement in `work`.
    void factorHead(const double* entries) {
        std::vector<int> ends(plan.columnBegins.begin(), plan.columnBegins.end() - 1);
        work.setZero();
        double* row = work.data();
        for (int k = 0; k < work.size(); ++k) {
            for (int p = plan.upperBegins[k]; p < plan.upperBegins[k + 1]; ++p)
                row[plan.upperRows[p]] = entries[plan.upperPlaces[p]];
            double pivot = std::exchange(row[k], 0);
            for (int entry = plan.rowBegins[k]; entry < plan.rowBegins[k + 1]; ++entry) {
                const int j = plan.columns[entry];
                const double known = std::exchange(row[j], 0);
                const int end = ends[j]++;
                for (int p = plan.columnBegins[j]; p < end; ++p)
                    row[plan.rows[p]] -= values[p] * known;
                values[end] = known * inversePivots[j];
                pivot -= known * values[end];
            }
            if (k < plan.head) {
                inversePivots[k] = 1 / pivot;
                continue;
            }
            for (int j = plan.head; j < k; ++j)
                tail(k - plan.head, j - plan.head) = std::exchange(row[j], 0);
            tail(k - plan.head, k - plan.head) = pivot;
        }
    }

    void solveForward(double* v) const {
        if (isPacked)
            return forward.addProduct(v, v, -1);
        for (int j = 0; j < plan.head; ++j) {
            const double known = v[j];
            for (int p = plan.columnBegins[j]; p < plan.columnBegins[j + 1]; ++p)
                v[plan.rows[p]] -= values[p] * known;
        }
    }

    void solveBackward(double* v) const {
        if (isPacked)
            return backward.addProduct(v, v, -1);
        for (int j = plan.head - 1; j >= 0; --j) {
            const int begin = plan.columnBegins[j];
            const int end = plan.columnBegins[j + 1];
            double sum = 0;
            // Setting up a vector loop costs more than the columns of a narrow band.
            if (end - begin <= 2) {
                for (int p = begin; p < end; ++p)
                    sum += values[p] * v[plan.rows[p]];
            } else {
#pragma omp simd reduction(+ : sum)
                for (int p = begin; p < end; ++p)
                    sum += values[p] * v[plan.rows[p]];
            }
            v[j] -= sum;
        }
    }
};

SparseLdl::SparseLdl(const SparseMatrix& upper, Ordering ordering)
    : factors_(std::make_unique<Factors>(upper, ordering)) {}

SparseLdl::~SparseLdl() = default;

bool SparseLdl::factor(const SparseMatrix& upper) {
    Factors& f = *factors_;
    f.factorHead(upper.valuePtr());
    kernels::factorLdl(f.tail);
    f.inversePivots.tail(f.tail.rows()) = f.tail.diagonal().cwiseInverse();
    if (f.isPacked) {
        f.forward.setValues(f.values.data(), f.places.data());
        f.backward.setValues(f.values.data());
    }
    return f.inversePivots.allFinite() && (f.inversePivots.array() != 0).all();
}

Vector SparseLdl::pivots() const {
    Vector pivots(factors_->work.size());
    for (Index k = 0; k < pivots.size(); ++k)
        pivots[factors_->plan.order[k]] = 1 / factors_->inversePivots[k];
    return pivots;
}

void SparseLdl::solve(const Vector& v, Vector& u) {
    Factors& f = *factors_;
    const int* place = f.placeOfRow.data();
    const Index size = v.size();
    double* work = f.work.data();
    if (size < f.work.size())
        f.work.setZero();
    for (Index i = 0; i < size; ++i)
        work[place[i]] = v[i];
    f.solveForward(work);
    f.work.head(f.plan.head).array() *= f.inversePivots.head(f.plan.head).array();
    kernels::solveLdl(f.tail, work + f.plan.head);
    f.solveBackward(work);
    for (Index i = 0; i < size; ++i)
        u[i] = work[place[i]];
}

} // namespace admm
