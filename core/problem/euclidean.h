#pragma once

#include "core/problem/convex_function.h"

namespace admm {

/// weight · Σ ‖u_G‖₂ over consecutive groups G of one size, but for a shorter last one. A single group
/// gives the ℓ2 norm.
class GroupNorm : public ProxFunction {
public:
    GroupNorm(double weight, Index groupSize) : weight_(weight), groupSize_(groupSize) {}

    double value(const Vector& u) const override;
    void prox(const Vector& v, const Vector& w, Vector& u) const override;
    bool accepts(const Vector& w) const override;
    NearCone recession(const Vector& direction) const override { return {value(direction)}; }
    Scales scales(Index size) const override;

private:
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

private:
    Vector centre_;
    double radius_;
};

} // namespace admm
