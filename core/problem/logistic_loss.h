#pragma once

#include "core/problem/convex_function.h"

namespace admm {

/// Σ log(1 + exp(−m_i)) over the margins m = Zu. Newton's method solves its subproblem, for any Q.
class LogisticLoss : public ConvexFunction {
public:
    /// The loss to first order at a point.
    struct Slope {
        Vector margins;
        Vector misses; ///< the probability of the wrong class, for each row
        Vector gradient;
    };

    explicit LogisticLoss(Matrix Z) : Z_(std::move(Z)) {}

    const Matrix& Z() const { return Z_; }
    void slopeAt(const Vector& u, Slope& slope) const;
    Matrix hessianAt(const Vector& u) const;

    double value(const Vector& u) const override;
    std::unique_ptr<Subproblem> subproblem(const QuadraticForm& Q) const override;
    void nearestSubgradient(const Vector& u, const Vector& v, const Vector& weights,
                            Vector& out) const override;
    NearCone recession(const Vector& direction) const override;
    /// The Taylor model, which makes the last solve of the search for z* a Newton step.
    std::optional<Piece> pieceAt(const Vector& u) const override;
    Curvature curvature() const override;
    Scales scales(Index size) const override;
    std::string proxName() const override { return "Newton's method"; }

private:
    Vector marginsAt(const Vector& u) const;

    Matrix Z_;
};

} // namespace admm
