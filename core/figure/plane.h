#pragma once

#include "core/figure/outlines.h"
#include "core/problem/problem.h"

#include <mutex>

namespace admm {

/// A problem whose x has two entries, as the plane of x shows it.
class Plane {
public:
    /// Without a window, one is fitted to each run.
    explicit Plane(Problem problem, std::optional<PlaneWindow> window = std::nullopt);

    static Point pointOf(const Vector& x) { return {x[0], x[1]}; }
    /// The x that meets the constraint with this y, when A is square and regular.
    std::optional<Point> placeOf(const Vector& y) const;
    /// The y that meets the constraint with this x, when B is diagonal and regular.
    std::optional<Vector> partnerOf(Point x) const;

    /// It holds `points`, and the feasible polygon if that is bounded.
    PlaneWindow windowAround(std::vector<Point> points) const;
    /// The set where f is finite, and with `withContours` its level sets. Likewise for g.
    std::vector<Series> pictureOfF(const PlaneWindow& window, bool withContours = true) const;
    std::vector<Series> pictureOfG(const PlaneWindow& window, bool withContours = true) const;

    PlaneFunction f() const;
    /// g at the partner of a point. Empty when there are no partners.
    PlaneFunction g() const;
    /// How the partner moves with x. Empty when there are no partners.
    const Matrix& slope() const { return slope_; }
    const Problem& problem() const { return problem_; }

private:
    std::optional<std::vector<Point>> polygonOfG(const PlaneWindow& window) const;

    /// The last picture without contours and the last with them. The window stands still while a slider of
    /// the method is dragged, and tracing takes about as long as the run. Any thread may ask.
    class Memo {
    public:
        std::vector<Series> of(const PlaneWindow& window, bool withContours,
                               const std::function<std::vector<Series>()>& draw);

    private:
        std::mutex mutex_;
        std::array<std::optional<std::pair<PlaneWindow, std::vector<Series>>>, 2> last_;
    };

    Problem problem_;
    std::optional<PlaneWindow> window_;
    Matrix inverseA_; ///< empty when there is none
    Matrix slope_;    ///< y = slope·x + offset; empty when there are no partners
    Vector offset_;
    mutable Memo memoOfF_;
    mutable Memo memoOfG_;
};

} // namespace admm
