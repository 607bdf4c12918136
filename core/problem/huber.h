#pragma once

#include "core/problem/separable.h"

namespace admm {

/// The sum of ½u_i² where |u_i| ≤ threshold, continued by straight lines beyond.
class Huber : public SeparableFunction {
public:
    explicit Huber(double threshold) : threshold_(threshold) {}

    double value(const Vector& u) const override;
    void prox(const Vector& v, const Vector& w, Vector& u) const override;
    Local local(Index i, double u) const override;
    NearCone recession(const Vector& direction) const override {
        return {threshold_ * direction.lpNorm<1>()};
    }
    Curvature curvature() const override { return {0, 1}; }
    Scales scales(Index size) const override;

private:
    double threshold_;
};

} // namespace admm
