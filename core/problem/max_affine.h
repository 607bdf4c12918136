#pragma once

#include "core/problem/convex_function.h"

namespace admm {

/// The planes u ↦ slopes.row(j)·u + heights[j].
struct Planes {
    Matrix slopes;
    Vector heights;
};

/// The highest of some planes. Its prox is a small quadratic program, which it solves exactly.
class MaxAffine : public ProxFunction {
public:
    explicit MaxAffine(Planes planes) : planes_(std::move(planes)) {}

    double value(const Vector& u) const override;
    void prox(const Vector& v, const Vector& w, Vector& u) const override;
    bool accepts(const Vector& /*w*/) const override { return true; }
    bool hasFullDomain() const override { return true; }
    NearCone recession(const Vector& direction) const override;
    Scales scales(Index size) const override;
    std::string proxName() const override { return "a small quadratic program"; }

private:
    Planes planes_;
};

} // namespace admm
