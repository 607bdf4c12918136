#pragma once

#include "core/figure/chart.h"
#include "core/linalg/types.h"

#include <functional>

/// Convex sets and functions of two variables as polygons. Each polygon is closed, and ends with a NaN point.
namespace admm {

using PlaneFunction = std::function<double(Point)>;

struct PlaneWindow {
    Range x;
    Range y;

    Point centre() const { return {(x.low + x.high) / 2, (y.low + y.high) / 2}; }
    double size() const { return std::max(x.high - x.low, y.high - y.low); }
    bool operator==(const PlaneWindow&) const = default;
};

/// Level sets of a convex function, evenly spaced in the window. None if it is constant where it is finite.
std::vector<Point> contoursOf(const PlaneFunction& h, const PlaneWindow& window, int count = 8);
/// Where a convex function is finite. Nothing if that is everywhere, or has no interior in the window.
std::vector<Point> domainOf(const PlaneFunction& h, const PlaneWindow& window);
/// The points p with lower ≤ Ap ≤ upper, cut off far outside the window.
std::vector<Point> polygonOf(const Matrix& A, const Vector& lower, const Vector& upper,
                             const PlaneWindow& window);
/// The points p with (p − centre)ᵀM(p − centre) ≤ 1 for M ⪰ 0: an ellipse, or a strip when M is singular.
std::vector<Point> ellipseOf(const Matrix& M, Point centre, const PlaneWindow& window);

} // namespace admm
