#include "core/linalg/kernels.h"

#include <array>
#include <vector>

namespace admm::kernels {
namespace {

// Four columns at a time share each load of the vector.
using Four = std::array<double, 4>;

[[gnu::always_inline]] inline Four dotFour(const double* w, Index n, const double* v) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
#pragma omp simd reduction(+ : a, b, c, d)
    for (Index i = 0; i < n; ++i) {
        a += w[i] * v[i];
        b += w[n + i] * v[i];
        c += w[2 * n + i] * v[i];
        d += w[3 * n + i] * v[i];
    }
    return {a, b, c, d};
}

[[gnu::always_inline]] inline void addFour(const double* w, Index n, Four t, double* out) {
#pragma omp simd
    for (Index i = 0; i < n; ++i)
        out[i] += t[0] * w[i] + t[1] * w[n + i] + t[2] * w[2 * n + i] + t[3] * w[3 * n + i];
}

[[gnu::always_inline]] inline double dotOne(const double* w, Index n, const double* v) {
    double sum = 0;
#pragma omp simd reduction(+ : sum)
    for (Index i = 0; i < n; ++i)
        sum += w[i] * v[i];
    return sum;
}

[[gnu::always_inline]] inline void addOne(const double* w, Index n, double t, double* out) {
#pragma omp simd
    for (Index i = 0; i < n; ++i)
        out[i] += t * w[i];
}

} // namespace

ADMM_VECTORIZED void multiply(const Matrix& W, const Vector& v, Vector& out) {
    const Index n = W.rows();
    out.setZero();
    Index j = 0;
    for (; j + 4 <= W.cols(); j += 4)
        addFour(W.data() + j * n, n, {v[j], v[j + 1], v[j + 2], v[j + 3]}, out.data());
    for (; j < W.cols(); ++j)
        addOne(W.data() + j * n, n, v[j], out.data());
}

ADMM_VECTORIZED void multiplyTransposed(const Matrix& W, const Vector& v, Vector& out) {
    const Index n = W.rows();
    Index j = 0;
    for (; j + 4 <= W.cols(); j += 4) {
        const Four dots = dotFour(W.data() + j * n, n, v.data());
        std::copy(dots.begin(), dots.end(), out.data() + j);
    }
    for (; j < W.cols(); ++j)
        out[j] = dotOne(W.data() + j * n, n, v.data());
}

void multiplyTransposed(const SparseMatrix& W, const Vector& v, Vector& out) {
    const int* starts = W.outerIndexPtr();
    const int* rows = W.innerIndexPtr();
    const double* values = W.valuePtr();
    const double* in = v.data();
    for (Index j = 0; j < W.cols(); ++j) {
        double sum = 0;
        for (int p = starts[j]; p < starts[j + 1]; ++p)
            sum += values[p] * in[rows[p]];
        out[j] = sum;
    }
}

ADMM_VECTORIZED double quadratic(const Matrix& W, const Vector& v) {
    const Index n = W.rows();
    double sum = 0;
    Index j = 0;
    for (; j + 4 <= n; j += 4) {
        const Four t = dotFour(W.data() + j * n, n, v.data());
        sum += t[0] * v[j] + t[1] * v[j + 1] + t[2] * v[j + 2] + t[3] * v[j + 3];
    }
    for (; j < n; ++j)
        sum += v[j] * dotOne(W.data() + j * n, n, v.data());
    return sum;
}

double quadratic(const SparseMatrix& W, const Vector& v) {
    double sum = 0;
    for (Index j = 0; j < W.cols(); ++j)
        sum += v[j] * W.col(j).dot(v);
    return sum;
}

ADMM_VECTORIZED void addSandwich(const Matrix& W, const Vector& d, const Vector& v, Vector& out) {
    const Index n = W.rows();
    Index j = 0;
    for (; j + 4 <= W.cols(); j += 4) {
        const Four t = dotFour(W.data() + j * n, n, v.data());
        addFour(W.data() + j * n, n, {t[0] * d[j], t[1] * d[j + 1], t[2] * d[j + 2], t[3] * d[j + 3]},
                out.data());
    }
    for (; j < W.cols(); ++j)
        addOne(W.data() + j * n, n, d[j] * dotOne(W.data() + j * n, n, v.data()), out.data());
}

ADMM_VECTORIZED void weightedGram(const Matrix& W, const Vector& d, Matrix& out) {
    const Index n = W.rows();
    std::vector<double> weighted(n);
    for (Index j = 0; j < W.cols(); ++j) {
#pragma omp simd
        for (Index row = 0; row < n; ++row)
            weighted[row] = d[row] * W(row, j);
        Index i = j;
        for (; i + 4 <= W.cols(); i += 4) {
            const Four dots = dotFour(W.data() + i * n, n, weighted.data());
            std::copy(dots.begin(), dots.end(), &out(i, j));
        }
        for (; i < W.cols(); ++i)
            out(i, j) = dotOne(W.data() + i * n, n, weighted.data());
        for (i = 0; i < j; ++i)
            out(i, j) = out(j, i);
    }
}

} // namespace admm::kernels
