#pragma once

#include "core/gallery/model.h"
#include "core/plane/plane.h"

namespace admm {

/// The model of a problem whose x has two entries, pictured as a path in the plane.
Model planeModel(const Problem& problem, std::optional<PlaneWindow> window = std::nullopt);

/// Whether the plane can show this problem, and quickly.
inline bool fitsPlane(const Problem& problem) {
    return problem.A.columns() == 2 && problem.b.size() <= 200 && problem.B.columns() <= 200;
}

} // namespace admm
