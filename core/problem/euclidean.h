#pragma once

#include "core/problem/atom.h"

namespace admm {

/// weight · Σ ‖u_G‖₂ over consecutive groups G of one size, but for a shorter last one. A single group
/// gives the ℓ2 norm.
class GroupNorm final : public Atom {
public:
    GroupNorm(double weight, Index groupSize)
        : Atom({.monotony = Monotony::risingWithSize, .isNonnegative = true}), weight_(weight),
          groupSize_(groupSize) {}

    double valueAt(const Entries& u) const override;
    std::shared_ptr<const ConvexFunction> scaled(double weight, double slope, double ridge) const override;
    void prox(const Vector& v, const Vector& w, Vector& u) const override;
    bool accepts(const Vector& w) const override;
    NearCone recession(const Vector& direction) const override { return {value(direction)}; }
    Scales scales(Index size) const override;

    std::string math(const std::string& argument, bool /*isSingle*/) const override {
        return "‖" + argument + "‖_2";
    }
    std::string proxName() const override { return "a soft threshold of the length"; }
    ProxForm proxForm(const ProxSymbols& of) const override;

private:
    void move(double factor, const Entries& w, Eigen::Ref<Vector> u) const override;

    double weight_;
    Index groupSize_;
};

/// The indicator of ‖u − centre‖₂ ≤ radius.
class Ball : public ProxFunction {
public:
    Ball(Vector centre, double radius) : centre_(std::move(centre)), radius_(radius) {}

    double value(const Vector& u) const override;
    void prox(const Vector& v, const Vector& w, Vector& u) const override;
    NearCone domainSupport(const Vector& v) const override { return {v.dot(centre_) + radius_ * v.norm()}; }
    Scales scales(Index size) const override;

    std::string proxName() const override { return "a projection"; }
    ProxForm proxForm(const ProxSymbols& of) const override { return projectionForm(of); }

private:
    Vector centre_;
    double radius_;
};

} // namespace admm
