#pragma once

#include "core/problem/separable.h"

/// Functions of a matrix, whose entries stand in the vector u column by column.
namespace admm {

/// weight · the sum of the singular values.
class NuclearNorm : public ProxFunction {
public:
    NuclearNorm(double weight, Index rows, Index columns) : weight_(weight), rows_(rows), columns_(columns) {}

    double value(const Vector& u) const override;
    void prox(const Vector& v, const Vector& w, Vector& u) const override;
    std::unique_ptr<Subproblem> subproblem(const QuadraticForm& Q) const override;
    Scales scales(Index size) const override;
    std::string proxName() const override { return "a soft threshold of the singular values"; }

    /// The prox for equal weights `w`. Returns the value there, which would cost a second decomposition.
    double shrink(const Vector& v, double w, Vector& u) const;

private:
    /// The matrix or its transpose, whichever is the taller.
    Matrix upright(const Vector& u) const;

    double weight_;
    Index rows_;
    Index columns_;
};

/// tr(CU) − log det U where U is symmetric and positive definite, and otherwise infinite.
class GaussianLoss : public ProxFunction {
public:
    explicit GaussianLoss(Matrix C) : C_(std::move(C)) {}

    double value(const Vector& u) const override;
    void prox(const Vector& v, const Vector& w, Vector& u) const override;
    Scales scales(Index size) const override;
    std::string proxName() const override { return "a quadratic equation for each eigenvalue"; }

private:
    Matrix C_;
};

/// weight · Σ |U_ij| over i ≠ j, for a square U.
class OffDiagonalL1 : public SeparableFunction {
public:
    OffDiagonalL1(double weight, Index side) : l1_(-weight, weight), side_(side) {}

    double value(const Vector& u) const override;
    void prox(const Vector& v, const Vector& w, Vector& u) const override;
    Local local(Index i, double u) const override { return i % (side_ + 1) == 0 ? Local{} : l1_.local(i, u); }
    std::string proxName() const override { return "a soft threshold off the diagonal"; }

private:
    Kink l1_;
    Index side_;
};

} // namespace admm
