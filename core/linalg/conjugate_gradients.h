#pragma once

#include "core/linalg/types.h"

#include <utility>

namespace admm {

/// The recurrence of conjugate gradients for Mu = v. Its owner multiplies by M, and decides when to stop.
class ConjugateDirections {
public:
    /// From the residual v − Mu. The preconditioner is a diagonal matrix.
    ConjugateDirections(Vector residual, Vector preconditioner)
        : residual_(std::move(residual)), preconditioner_(std::move(preconditioner)),
          direction_(preconditioner_.cwiseProduct(residual_)), energy_(residual_.dot(direction_)) {}

    const Vector& residual() const { return residual_; }
    const Vector& direction() const { return direction_; }

    /// `image` is M times the direction. It returns false, and leaves u, unless the curvature exceeds `flat`.
    bool step(const Vector& image, double flat, Vector& u) {
        const double curvature = direction_.dot(image);
        if (!(curvature > flat))
            return false;
        u += energy_ / curvature * direction_;
        residual_ -= energy_ / curvature * image;
        const double before = std::exchange(energy_, residual_.dot(preconditioner_.cwiseProduct(residual_)));
        direction_ = preconditioner_.cwiseProduct(residual_) + energy_ / before * direction_;
        return true;
    }

private:
    Vector residual_;
    Vector preconditioner_;
    Vector direction_;
    double energy_;
};

} // namespace admm
