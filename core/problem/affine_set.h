#pragma once

#include "core/base/progress.h"
#include "core/problem/convex_function.h"

namespace admm {

/// The indicator of Vᵀu = c, where V has orthonormal columns. Its subproblem takes any Q ≻ 0.
class AffineSet : public ConvexFunction {
public:
    AffineSet(Matrix V, Vector c) : V_(std::move(V)), c_(std::move(c)) {}

    /// The solutions of Xu = w, for an X of any rank. nullptr when there are none.
    static std::shared_ptr<const AffineSet> of(const Matrix& X, const Vector& w,
                                               const Progress& progress = {});

    const Matrix& V() const { return V_; }

    /// Vᵀu − c.
    Vector violation(const Vector& u) const;
    /// Moves `u` to the nearest point of the set.
    void project(Vector& u) const;

    double value(const Vector& u) const override;
    std::unique_ptr<Subproblem> subproblem(const QuadraticForm& Q) const override;
    void nearestSubgradient(const Vector& u, const Vector& v, const Vector& weights,
                            Vector& out) const override;
    NearCone recession(const Vector& direction) const override;
    NearCone domainSupport(const Vector& v) const override;
    std::optional<Piece> pieceAt(const Vector& u) const override;

    std::string proxName() const override { return "a projection"; }
    ProxForm proxForm(const ProxSymbols& of) const override { return projectionForm(of); }

private:
    Vector normalPart(const Vector& v) const;

    Matrix V_;
    Vector c_;
};

} // namespace admm
