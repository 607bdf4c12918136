#pragma once

#include "core/linalg/hessian.h"
#include "core/problem/convex_function.h"

namespace admm {

/// ½uᵀPu + qᵀu + r, with P ⪰ 0.
class Quadratic : public ConvexFunction {
public:
    /// The same function as Σ ½(Ku + d)ᵀW(Ku + d) + qᵀu + r. Multiplying that out is quicker to evaluate, but
    /// loses digits near a good fit, and with data that lie far from zero.
    struct Unexpanded {
        struct Square {
            Operator K;
            Vector d;
            Operator W;
        };

        std::vector<Square> squares;
        Vector q;
        double r = 0;

        double value(const Vector& u) const;
        Vector gradient(const Vector& u) const;
    };

    Quadratic(std::shared_ptr<const Hessian> P, Vector q, double r,
              std::optional<Unexpanded> unexpanded = std::nullopt);

    static std::shared_ptr<const Quadratic> of(Operator P, Vector q, double r = 0);
    static std::shared_ptr<const Quadratic> zero(Index size);

    /// ½‖Xu − w‖².
    static std::shared_ptr<const Quadratic> leastSquares(const Matrix& X, const Vector& w);

    const Hessian& P() const { return *P_; }
    const Vector& q() const { return q_; }

    double r() const { return r_; }

    /// It acts as q does along any direction in which P is zero. A square has no part in it.
    const Vector& slopeWhereFlat() const { return unexpanded_ ? unexpanded_->q : q_; }
    /// The value at u, given uᵀPu.
    double valueWith(const Vector& u, double curvature) const;
    /// The gradient from the unexpanded form, where Pu + q has lost digits, as when little of uᵀPu is left.
    std::optional<Vector> betterGradient(const Vector& u, double curvature) const;

    double value(const Vector& u) const override { return valueWith(u, P_->quadratic(u)); }
    double roundOffOfValue(const Vector& u) const override;
    std::unique_ptr<Subproblem> subproblem(const QuadraticForm& Q) const override;
    bool hasSubproblem(const QuadraticForm& /*Q*/) const override { return true; }
    const Quadratic* quadratic() const override { return this; }
    void nearestSubgradient(const Vector& u, const Vector& v, const Vector& weights,
                            Vector& out) const override;
    NearCone recession(const Vector& direction) const override;
    std::optional<Piece> pieceAt(const Vector& u) const override;
    Curvature curvature() const override;
    Scales scales(Index size) const override;

    std::string proxName() const override { return "a linear solve"; }
    ProxForm proxForm(const ProxSymbols& of) const override;

private:
    /// About the size of the products that uᵀPu adds up.
    double termsOfCurvature(const Vector& u) const { return P_->diagonal().dot(u.cwiseAbs2()); }

    std::shared_ptr<const Hessian> P_;
    Vector q_;
    double r_;
    std::optional<Unexpanded> unexpanded_;
    bool alwaysLosesDigits_;
};

} // namespace admm
