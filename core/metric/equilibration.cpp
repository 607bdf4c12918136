#include "core/metric/equilibration.h"

#include "core/linalg/entries.h"
#include "core/linalg/kernels.h"
#include "core/problem/quadratic.h"

namespace admm {
namespace {

/// Raises each column's entry to the largest |K_ij|·left_i, and with `rows`, each row's to the largest
/// |K_ij|·right_j.
void raiseToLargest(const Operator& K, const Vector& left, const Vector& right, Vector& columns,
                    Vector* rows) {
    constexpr Index fewestToVectorize = 16;
    if (K.form() == Operator::Form::dense && K.rows() >= fewestToVectorize)
        return kernels::raiseToLargest(K.dense(), left, right, columns, rows);
    if (K.form() != Operator::Form::sparse)
        return forEachEntry(K, [&](Index i, Index j, double value) {
            columns[j] = std::max(columns[j], std::abs(value) * left[i]);
            if (rows)
                (*rows)[i] = std::max((*rows)[i], std::abs(value) * right[j]);
        });
    for (Index j = 0; j < K.columns(); ++j) {
        double most = columns[j];
        const double scale = right[j];
        for (SparseMatrix::InnerIterator entry(K.sparse(), j); entry; ++entry) {
            most = std::max(most, std::abs(entry.value()) * left[entry.row()]);
            if (rows)
                (*rows)[entry.row()] = std::max((*rows)[entry.row()], std::abs(entry.value()) * scale);
        }
        columns[j] = most;
    }
}

/// What is all but zero is left as it is, and no single pass goes too far.
ADMM_VECTORIZED void divideByRoots(Vector& scales, const Vector& norms) {
    double* scale = scales.data();
    const double* unscaled = norms.data();
    const Index size = scales.size();
#pragma omp simd
    for (Index i = 0; i < size; ++i) {
        const double norm = unscaled[i] * scale[i];
        scale[i] /= std::sqrt(norm < 1e-8 ? 1 : norm > 1e8 ? 1e8 : norm);
    }
}

} // namespace

Equilibration::Equilibration(const Problem& problem) {
    const auto* quadratic = problem.f->quadratic();
    const Index n = problem.A.columns();
    const Operator P =
        quadratic && !quadratic->P().isWide() ? quadratic->P().stored() : Operator::identity(n, 0);
    Vector D = Vector::Ones(n);
    Vector E = Vector::Ones(problem.b.size());
    double cost = 1;
    Vector columns(n);
    Vector rows(E.size());
    constexpr int passes = 10;
    for (int pass = 0; pass < passes; ++pass) {
        columns.setZero();
        rows.setZero();
        raiseToLargest(P, D, D, columns, nullptr);
        if (quadratic && pass > 0) {
            const double size =
                std::max(columns.dot(D) / static_cast<double>(n), largest(quadratic->q().cwiseProduct(D)));
            cost = size > 0 ? 1 / size : 1;
        }
        columns *= cost;
        raiseToLargest(problem.A, E, D, columns, &rows);
        divideByRoots(D, columns);
        divideByRoots(E, rows);
    }
    H = E.cwiseAbs2() / cost;
    R = D.cwiseAbs2().cwiseInverse() / cost;
    S = Vector::Zero(problem.B.columns());
    forEachEntry(problem.B, [&](Index i, Index j, double value) { S[j] += value * value * H[i]; });
}

} // namespace admm
