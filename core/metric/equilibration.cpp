#include "core/metric/equilibration.h"

#include "core/problem/quadratic.h"

namespace admm {
namespace {

template <class Visit>
void forEachEntry(const Operator& K, const Visit& visit) {
    if (K.isDiagonal()) {
        for (Index i = 0; i < K.rows(); ++i)
            visit(i, i, K.form() == Operator::Form::identity ? K.scale() : K.entries()[i]);
    } else if (K.form() == Operator::Form::dense) {
        for (Index j = 0; j < K.columns(); ++j)
            for (Index i = 0; i < K.rows(); ++i)
                visit(i, j, K.dense()(i, j));
    } else {
        for (Index j = 0; j < K.columns(); ++j)
            for (SparseMatrix::InnerIterator entry(K.sparse(), j); entry; ++entry)
                visit(entry.row(), j, entry.value());
    }
}

/// What is all but zero is left as it is, and no single pass goes too far.
double usableNorm(double norm) {
    return norm < 1e-8 ? 1 : std::min(norm, 1e8);
}

} // namespace

Equilibration::Equilibration(const Problem& problem) {
    const auto* quadratic = dynamic_cast<const Quadratic*>(problem.f.get());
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
        forEachEntry(P, [&](Index i, Index j, double value) {
            columns[j] = std::max(columns[j], std::abs(value) * D[i]);
        });
        if (quadratic && pass > 0) {
            const double size =
                std::max(columns.dot(D) / static_cast<double>(n), largest(quadratic->q().cwiseProduct(D)));
            cost = size > 0 ? 1 / size : 1;
        }
        columns *= cost;
        forEachEntry(problem.A, [&](Index i, Index j, double value) {
            columns[j] = std::max(columns[j], std::abs(value) * E[i]);
            rows[i] = std::max(rows[i], std::abs(value) * D[j]);
        });
        D.array() /= columns.cwiseProduct(D).unaryExpr(&usableNorm).array().sqrt();
        E.array() /= rows.cwiseProduct(E).unaryExpr(&usableNorm).array().sqrt();
    }
    H = E.cwiseAbs2() / cost;
    R = D.cwiseAbs2().cwiseInverse() / cost;
    S = Vector::Zero(problem.B.columns());
    forEachEntry(problem.B, [&](Index i, Index j, double value) { S[j] += value * value * H[i]; });
}

} // namespace admm
