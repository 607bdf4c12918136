#pragma once

#include "core/problem/atom.h"

namespace admm {

/// Σ max(left·u_i, right·u_i) + ½ridge·‖u‖², with left ≤ 0 ≤ right: the ℓ1 norm, the elastic net or the
/// hinge.
class Kink final : public EntryAtom {
public:
    Kink(double left, double right, double ridge = 0);

    static std::shared_ptr<const Kink> l1(double weight) {
        return std::make_shared<const Kink>(-weight, weight);
    }

    double entryValue(double u) const override;
    Local entryLocal(double u) const override;
    double entryProx(double step, double v) const override;
    std::optional<Interval> entriesBelow(double level) const override;
    std::shared_ptr<const ConvexFunction> scaled(double weight, double slope, double ridge) const override;
    double value(const Vector& u) const override;
    void prox(const Vector& v, const Vector& w, Vector& u) const override;
    Curvature curvature() const override { return {ridge_, left_ == right_ ? ridge_ : infinity}; }

    std::string math(const std::string& argument, bool isSingle) const override;
    std::string proxName() const override;
    ProxForm proxForm(const ProxSymbols& of) const override;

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

    std::string proxName() const override { return "a projection"; }
    ProxForm proxForm(const ProxSymbols& of) const override;

private:
    EntryBounds bounds_;
};

} // namespace admm
