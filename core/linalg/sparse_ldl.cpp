#include "core/linalg/sparse_ldl.h"

#include <Eigen/SparseCholesky>

namespace admm {

struct SparseLdl::Factors {
    Eigen::SimplicialLDLT<SparseMatrix, Eigen::Upper> ldl;
    Vector inversePivots;
    Vector work;
};

SparseLdl::SparseLdl(const SparseMatrix& upper) : factors_(std::make_unique<Factors>()) {
    factors_->ldl.analyzePattern(upper);
    factors_->work.resize(upper.rows());
}

SparseLdl::~SparseLdl() = default;

bool SparseLdl::factor(const SparseMatrix& upper) {
    factors_->ldl.factorize(upper);
    if (factors_->ldl.info() != Eigen::Success)
        return false;
    factors_->inversePivots = factors_->ldl.vectorD().cwiseInverse();
    return factors_->inversePivots.allFinite();
}

Vector SparseLdl::pivots() const {
    return factors_->ldl.permutationPinv() * factors_->ldl.vectorD();
}

// Eigen's own solve allocates and copies D each time.
void SparseLdl::solveInPlace(Vector& v) {
    const SparseMatrix& L = factors_->ldl.matrixL().nestedExpression();
    const int* order = factors_->ldl.permutationPinv().indices().data();
    const int* starts = L.outerIndexPtr();
    const int* rows = L.innerIndexPtr();
    const double* values = L.valuePtr();
    double* work = factors_->work.data();
    for (Index j = 0; j < v.size(); ++j)
        work[j] = v[order[j]];
    for (Index j = 0; j < v.size(); ++j) {
        const double known = work[j];
        for (int p = starts[j]; p < starts[j + 1]; ++p)
            work[rows[p]] -= values[p] * known;
    }
    for (Index j = v.size() - 1; j >= 0; --j) {
        double sum = work[j] * factors_->inversePivots[j];
        for (int p = starts[j]; p < starts[j + 1]; ++p)
            sum -= values[p] * work[rows[p]];
        v[order[j]] = work[j] = sum;
    }
}

} // namespace admm
