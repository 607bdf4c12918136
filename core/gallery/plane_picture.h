#pragma once

#include "core/figure/plane.h"
#include "core/gallery/model.h"

namespace admm {

/// The model of a problem whose x has two entries, pictured as a path in the plane.
Model planeModel(const Problem& problem, std::optional<PlaneWindow> window = std::nullopt);

PlaneWindow windowOf(const Plane& plane, const Frame& frame);
/// The functions, the solution and the paths up to iteration `upTo`, which is k or k − 1.
Chart planeChart(const Plane& plane, const Frame& frame, const PlaneWindow& window, int upTo,
                 bool withContours);
/// The penalty of ADMM, between the x and the y of `z`.
void addSpring(Chart& chart, const Plane& plane, const Frame& frame, const PlaneWindow& window,
               const Iterate& z);
/// Aᵀγ, which is a subgradient of f at a solution. `index` is mathematics. The label gives any other scale
/// than 1.
Series multiplierArrow(const std::string& index, const Plane& plane, const Frame& frame,
                       const PlaneWindow& window, Point tail, const Vector& gamma);

/// Whether the plane can show this problem, and quickly.
inline bool fitsPlane(const Problem& problem) {
    return problem.A.columns() == 2 && problem.b.size() <= 100 && problem.B.columns() <= 100;
}

} // namespace admm
