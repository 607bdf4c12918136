#include "core/linalg/kernels.h"

#include <array>
#include <bit>
#include <cstdint>
#include <numbers>
#include <vector>

namespace admm::kernels {
namespace {

constexpr auto inverseFactorials = [] {
    std::array<double, 14> terms{1};
    for (std::size_t n = 1; n < terms.size(); ++n)
        terms[n] = terms[n - 1] / static_cast<double>(n);
    return terms;
}();

// Four columns at a time share each load of the vector.
using Four = std::array<double, 4>;

[[gnu::always_inline]] inline Four dotFour(const double* w, Index n, const double* v, Index first = 0) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
#pragma omp simd reduction(+ : a, b, c, d)
    for (Index i = first; i < n; ++i) {
        a += w[i] * v[i];
        b += w[n + i] * v[i];
        c += w[2 * n + i] * v[i];
        d += w[3 * n + i] * v[i];
    }
    return {a, b, c, d};
}

[[gnu::always_inline]] inline void addFour(const double* w, Index n, Four t, double* out, Index first = 0) {
#pragma omp simd
    for (Index i = first; i < n; ++i)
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

ADMM_VECTORIZED void scale(double factor, const Vector& v, Vector& out) {
    const double* in = v.data();
    double* scaled = out.data();
    const Index size = v.size();
#pragma omp simd
    for (Index i = 0; i < size; ++i)
        scaled[i] = factor * in[i];
}

ADMM_VECTORIZED void clipQuotient(const Vector& v, const Vector& w, const Vector& lower, const Vector& upper,
                                  Vector& out) {
    const double* numerator = v.data();
    const double* denominator = w.data();
    const double* low = lower.data();
    const double* high = upper.data();
    double* clipped = out.data();
    const Index size = v.size();
#pragma omp simd
    for (Index i = 0; i < size; ++i) {
        const double quotient = numerator[i] / denominator[i];
        const double least = low[i];
        const double most = high[i];
        const double raised = quotient < least ? least : quotient;
        clipped[i] = raised > most ? most : raised;
    }
}

ADMM_VECTORIZED bool isWithin(const Vector& v, const Vector& lower, const Vector& upper) {
    const double* entry = v.data();
    const double* low = lower.data();
    const double* high = upper.data();
    const Index size = v.size();
    Index held = 0;
#pragma omp simd reduction(+ : held)
    for (Index i = 0; i < size; ++i)
        held += Index{low[i] <= entry[i]} + Index{entry[i] <= high[i]};
    return held == 2 * size;
}

ADMM_VECTORIZED double squaredDistance(const Vector& a, const Vector& b) {
    const double* first = a.data();
    const double* second = b.data();
    const Index size = a.size();
    double sum = 0;
#pragma omp simd simdlen(8) reduction(+ : sum)
    for (Index i = 0; i < size; ++i)
        sum += (first[i] - second[i]) * (first[i] - second[i]);
    return sum;
}

// exp(x) = 2ⁿ·exp(r) with |r| ≤ ½ log 2. Eigen's own is compiled for the oldest processor only.
ADMM_VECTORIZED void exponentiate(Vector& v) {
    constexpr double rounder = 0x1.8p52; // adding it leaves the nearest integer in the lowest bits
    constexpr double logTwoHead = 0x1.62e42feep-1;
    constexpr double logTwoTail = 0x1.a39ef35793c76p-33;
    double* entry = v.data();
    const Index size = v.size();
#pragma omp simd
    for (Index i = 0; i < size; ++i) {
        const double shifted = entry[i] * std::numbers::log2e + rounder;
        const double n = shifted - rounder;
        const double r = entry[i] - n * logTwoHead - n * logTwoTail;
        double series = inverseFactorials.back();
#pragma GCC unroll 13
        for (int power = 12; power >= 0; --power)
            series = series * r + inverseFactorials[power];
        entry[i] = series * std::bit_cast<double>((std::bit_cast<std::uint64_t>(shifted) + 1023U) << 52U);
    }
}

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

ADMM_VECTORIZED void addSandwich(const Matrix& W, const Vector& d, const Vector& v, Vector& out,
                                 double* middle) {
    const Index n = W.rows();
    Index j = 0;
    for (; j + 4 <= W.cols(); j += 4) {
        const Four t = dotFour(W.data() + j * n, n, v.data());
        if (middle)
            std::copy(t.begin(), t.end(), middle + j);
        addFour(W.data() + j * n, n, {t[0] * d[j], t[1] * d[j + 1], t[2] * d[j + 2], t[3] * d[j + 3]},
                out.data());
    }
    for (; j < W.cols(); ++j) {
        const double t = dotOne(W.data() + j * n, n, v.data());
        if (middle)
            middle[j] = t;
        addOne(W.data() + j * n, n, d[j] * t, out.data());
    }
}

ADMM_VECTORIZED void raiseToLargest(const Matrix& W, const Vector& left, const Vector& right, Vector& columns,
                                    Vector* rows) {
    const Index n = W.rows();
    const double* scales = left.data();
    for (Index j = 0; j < W.cols(); ++j) {
        const double* w = W.data() + j * n;
        double most = columns[j];
#pragma omp simd reduction(max : most)
        for (Index i = 0; i < n; ++i)
            most = most > std::abs(w[i]) * scales[i] ? most : std::abs(w[i]) * scales[i];
        columns[j] = most;
        if (!rows)
            continue;
        double* out = rows->data();
        const double scale = right[j];
#pragma omp simd
        for (Index i = 0; i < n; ++i)
            out[i] = out[i] > std::abs(w[i]) * scale ? out[i] : std::abs(w[i]) * scale;
    }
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

// Left-looking. Pairs of columns share each load of the four that update them.
ADMM_VECTORIZED void factorLdl(Matrix& lower) {
    const Index n = lower.rows();
    double* L = lower.data();
    const auto pull = [&](Index row, Index j) { return -L[j * n + row] * L[j * n + j]; };
    for (Index k = 0; k < n; k += 2) {
        const Index end = std::min(k + 2, n);
        double* first = L + k * n;
        double* second = first + n;
        Index j = 0;
        for (; j + 4 <= k && end == k + 2; j += 4) {
            const double* w = L + j * n;
            const Four s{pull(k, j), pull(k, j + 1), pull(k, j + 2), pull(k, j + 3)};
            const Four t{pull(k + 1, j), pull(k + 1, j + 1), pull(k + 1, j + 2), pull(k + 1, j + 3)};
            first[k] += s[0] * w[k] + s[1] * w[n + k] + s[2] * w[2 * n + k] + s[3] * w[3 * n + k];
#pragma omp simd
            for (Index i = k + 1; i < n; ++i) {
                const double a = w[i];
                const double b = w[n + i];
                const double c = w[2 * n + i];
                const double d = w[3 * n + i];
                first[i] += s[0] * a + s[1] * b + s[2] * c + s[3] * d;
                second[i] += t[0] * a + t[1] * b + t[2] * c + t[3] * d;
            }
        }
        for (Index column = k; column < end; ++column) {
            double* out = L + column * n + column;
            for (Index rest = j; rest < column; ++rest)
                addOne(L + rest * n + column, n - column, pull(column, rest), out);
            const double inverse = 1 / out[0];
#pragma omp simd
            for (Index i = 1; i < n - column; ++i)
                out[i] *= inverse;
        }
    }
}

ADMM_VECTORIZED void solveLdl(const Matrix& factors, double* v) {
    const Index n = factors.rows();
    const double* L = factors.data();
    const Index whole = n - n % 4;
    for (Index j = 0; j < n; j += 4) {
        const Index end = std::min(j + 4, n);
        for (Index column = j; column < end; ++column)
            for (Index i = column + 1; i < end; ++i)
                v[i] -= L[column * n + i] * v[column];
        if (j < whole)
            addFour(L + j * n, n, {-v[j], -v[j + 1], -v[j + 2], -v[j + 3]}, v, end);
    }
    for (Index j = whole; j >= 0; j -= 4) {
        const Index end = std::min(j + 4, n);
        const Four dots = j < whole ? dotFour(L + j * n, n, v, end) : Four{};
        for (Index column = end - 1; column >= j; --column) {
            double sum = v[column] / L[column * n + column] - dots[column - j];
            for (Index i = end - 1; i > column; --i)
                sum -= L[column * n + i] * v[i];
            v[column] = sum;
        }
    }
}

} // namespace admm::kernels
