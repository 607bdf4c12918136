#pragma once

#include "core/problem/convex_function.h"

namespace admm {

/// A sum of piecewise quadratic functions of single entries. Its prox takes any weights.
class SeparableFunction : public ProxFunction {
public:
    /// The function of one entry around a point. Away from a kink or bound, its slope is one number.
    struct Local {
        double leftSlope = 0;
        double rightSlope = 0;
        double curvature = 0;

        bool isPinned() const { return leftSlope < rightSlope; }
    };

    virtual Local local(Index i, double u) const = 0;

    const SeparableFunction* entrywise() const override { return this; }
    bool accepts(const Vector& /*w*/) const override { return true; }
    void nearestSubgradient(const Vector& u, const Vector& v, const Vector& weights,
                            Vector& out) const override;
    std::optional<Piece> pieceAt(const Vector& u) const override;
    Scales scales(Index size) const override { return Scales(size); }
};

/// Σ max(left·u_i, right·u_i) + ½ridge·‖u‖², with left ≤ 0 ≤ right: the ℓ1 norm, the elastic net or the
/// hinge.
class Kink : public SeparableFunction {
public:
    Kink(double left, double right, double ridge = 0) : left_(left), right_(right), ridge_(ridge) {}

    static std::shared_ptr<const Kink> l1(double weight) {
        return std::make_shared<const Kink>(-weight, weight);
    }

    double value(const Vector& u) const override;
    void prox(const Vector& v, const Vector& w, Vector& u) const override;
    Local local(Index i, double u) const override;
    NearCone recession(const Vector& direction) const override;
    void snapToPiece(const Vector& from, Vector& to) const override {
        to = (from.array() * to.array() < 0).select(0, to);
    }
    bool hasFullDomain() const override { return true; }
    Curvature curvature() const override { return {ridge_, left_ == right_ ? ridge_ : infinity}; }
    Scales scales(Index size) const override;

private:
    double left_;
    double right_;
    double ridge_;
};

/// The indicator of lower ≤ u ≤ upper. A bound may be infinite.
class Box : public SeparableFunction {
public:
    Box(Vector lower, Vector upper) : bounds_{std::move(lower), std::move(upper)} {}

    const Vector& lower() const { return bounds_.lower; }
    const Vector& upper() const { return bounds_.upper; }

    const EntryBounds* bounds() const override { return &bounds_; }
    double value(const Vector& u) const override;
    void prox(const Vector& v, const Vector& w, Vector& u) const override;
    Local local(Index i, double u) const override;
    NearCone recession(const Vector& direction) const override;
    NearCone domainSupport(const Vector& v) const override;
    void snapToPiece(const Vector& /*from*/, Vector& to) const override {
        to = to.cwiseMax(bounds_.lower).cwiseMin(bounds_.upper);
    }
    Scales scales(Index size) const override;

private:
    EntryBounds bounds_;
};

} // namespace admm
