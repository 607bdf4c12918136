#include "core/figure/plane.h"

namespace admm {
namespace {

std::vector<Series> pictureOf(const std::string& name, Ink ink, const PlaneFunction& h,
                              const std::optional<std::vector<Point>>& polygon, const PlaneWindow& window,
                              bool withContours) {
    std::vector<Series> series;
    if (std::vector<Point> set = polygon ? *polygon : domainOf(h, window); !set.empty())
        series.push_back(
            {"domain of $" + name + "$", ink, Stroke::region, Weight::thin, Reach::any, std::move(set)});
    else if (withContours && !polygon)
        series.push_back({"", ink, Stroke::line, Weight::ghost, Reach::any, contoursOf(h, window)});
    return series;
}

} // namespace

Plane::Plane(Problem problem, std::optional<PlaneWindow> window)
    : problem_(std::move(problem)), window_(window) {
    const Matrix A = problem_.A.toDense();
    const double determinant = A.rows() == 2 ? A(0, 0) * A(1, 1) - A(0, 1) * A(1, 0) : 0;
    if (std::abs(determinant) > 1e-12 * A.squaredNorm())
        inverseA_ = Matrix{{A(1, 1), -A(0, 1)}, {-A(1, 0), A(0, 0)}} / determinant;
    if (problem_.B.isDiagonal() && (problem_.B.mainDiagonal().array() != 0).all()) {
        const Vector inverseB = problem_.B.mainDiagonal().cwiseInverse();
        slope_ = inverseB.asDiagonal() * -A;
        offset_ = inverseB.cwiseProduct(problem_.b);
    }
}

std::optional<Point> Plane::placeOf(const Vector& y) const {
    if (inverseA_.size() == 0)
        return std::nullopt;
    return pointOf(inverseA_.lazyProduct(problem_.b - problem_.B * y));
}

std::optional<Vector> Plane::partnerOf(Point x) const {
    if (slope_.size() == 0)
        return std::nullopt;
    return slope_.col(0) * x.x + slope_.col(1) * x.y + offset_;
}

PlaneFunction Plane::f() const {
    return [this, x = Vector(2)](Point p) mutable {
        x << p.x, p.y;
        return problem_.f->value(x);
    };
}

PlaneFunction Plane::g() const {
    if (slope_.size() == 0)
        return {};
    return [this](Point p) { return problem_.g->value(*partnerOf(p)); };
}

std::optional<std::vector<Point>> Plane::polygonOfG(const PlaneWindow& window) const {
    const auto* box = problem_.g->bounds();
    if (!box || slope_.size() == 0)
        return std::nullopt;
    return polygonOf(slope_, box->lower - offset_, box->upper - offset_, window);
}

PlaneWindow Plane::windowAround(std::vector<Point> points) const {
    if (window_)
        points.insert(points.end(), {{window_->x.low, window_->y.low}, {window_->x.high, window_->y.high}});
    const auto fitted = [&](double margin) {
        Extent x;
        Extent y;
        for (const Point& point : points) {
            x.add(std::clamp(point.x, -1e100, 1e100));
            y.add(std::clamp(point.y, -1e100, 1e100));
        }
        const double size = std::max(x.high - x.low, y.high - y.low);
        const double pad =
            size > 1e-6 * (std::abs(x.high) + std::abs(y.high)) ? margin * size : 1 + std::abs(x.high);
        return PlaneWindow{{x.low - pad, x.high + pad}, {y.low - pad, y.high + pad}};
    };
    if (window_)
        return fitted(0.02);
    const PlaneWindow near = fitted(0.3);
    for (const Point& corner : polygonOfG(near).value_or(std::vector<Point>()))
        if (std::hypot(corner.x - near.centre().x, corner.y - near.centre().y) < 2 * near.size())
            points.push_back(corner);
    return fitted(0.25);
}

std::vector<Series> Plane::Memo::of(const PlaneWindow& window, bool withContours,
                                    const std::function<std::vector<Series>()>& draw) {
    const std::lock_guard lock(mutex_);
    auto& last = last_[withContours ? 1 : 0];
    if (!last || last->first != window)
        return last.emplace(window, draw()).second;
    return last->second;
}

std::vector<Series> Plane::pictureOfF(const PlaneWindow& window, bool withContours) const {
    return memoOfF_.of(window, withContours, [&] {
        const auto* box = problem_.f->bounds();
        return pictureOf(
            "f", Ink::x, f(),
            box ? std::optional(polygonOf(Matrix::Identity(2, 2), box->lower, box->upper, window))
                : std::nullopt,
            window, withContours);
    });
}

std::vector<Series> Plane::pictureOfG(const PlaneWindow& window, bool withContours) const {
    if (slope_.size() == 0)
        return {};
    return memoOfG_.of(window, withContours,
                       [&] { return pictureOf("g", Ink::y, g(), polygonOfG(window), window, withContours); });
}

} // namespace admm
