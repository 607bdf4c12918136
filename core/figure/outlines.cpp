#include "core/figure/outlines.h"

#include "core/base/text.h"
#include "core/linalg/dense.h"

#include <algorithm>
#include <numbers>

namespace admm {
namespace {

/// In sizes of the window. A panel can be wider than the window, and the user can zoom out a little.
constexpr double farAway = 4;
constexpr double fullTurn = 2 * std::numbers::pi;

Point along(Point from, Point to, double t) {
    return {from.x + t * (to.x - from.x), from.y + t * (to.y - from.y)};
}

void closePolygon(std::vector<Point>& points, std::size_t first = 0) {
    if (points.size() == first)
        return;
    points.push_back(points[first]);
    points.push_back({std::nan(""), std::nan("")});
}

/// A level set of a convex function is star-shaped around any point inside, so rays from one find its edge.
class LevelTracer {
public:
    LevelTracer(const PlaneFunction& h, Point inside, double level, double size)
        : h_(h), inside_(inside), level_(level), size_(size) {}

    void trace(std::vector<Point>& points) const {
        constexpr int rays = 12;
        const std::size_t first = points.size();
        Point from = edgeAt(0);
        for (int i = 0; i < rays; ++i) {
            const Point to = edgeAt(fullTurn * (i + 1) / rays);
            refine(fullTurn * i / rays, fullTurn / rays, from, to, points);
            from = to;
        }
        closePolygon(points, first);
    }

private:
    Point edgeAt(double angle) const {
        Point in = inside_;
        Point out{in.x + farAway * size_ * std::cos(angle), in.y + farAway * size_ * std::sin(angle)};
        if (h_(out) <= level_)
            return out;
        for (int halving = 0; halving < 14; ++halving) {
            const Point middle = along(in, out, 0.5);
            (h_(middle) <= level_ ? in : out) = middle;
        }
        return along(in, out, 0.5);
    }

    void refine(double angle, double width, Point from, Point to, std::vector<Point>& points) const {
        const Point middle = edgeAt(angle + width / 2);
        const double area = (to.x - from.x) * (middle.y - from.y) - (to.y - from.y) * (middle.x - from.x);
        const double reach = std::max(size_, std::hypot(middle.x - inside_.x, middle.y - inside_.y));
        if (width < 1e-3 || std::abs(area) <= 8e-4 * reach * std::hypot(to.x - from.x, to.y - from.y)) {
            points.insert(points.end(), {from, middle});
            return;
        }
        refine(angle, width / 2, from, middle, points);
        refine(angle + width / 2, width / 2, middle, to, points);
    }

    const PlaneFunction& h_;
    Point inside_;
    double level_;
    double size_;
};

struct Sample {
    double value;
    Point point;
};

constexpr int samplesPerSide = 33;

/// The finite values on a grid, from the least.
std::vector<Sample> samplesOf(const PlaneFunction& h, const PlaneWindow& window) {
    std::vector<Sample> samples;
    for (int i = 0; i < samplesPerSide; ++i) {
        for (int j = 0; j < samplesPerSide; ++j) {
            const Point point{std::lerp(window.x.low, window.x.high, i / (samplesPerSide - 1.0)),
                              std::lerp(window.y.low, window.y.high, j / (samplesPerSide - 1.0))};
            if (const double value = h(point); std::isfinite(value))
                samples.push_back({value, point});
        }
    }
    std::sort(samples.begin(), samples.end(),
              [](const Sample& a, const Sample& b) { return a.value < b.value; });
    return samples;
}

/// Keeps the part of a polygon where normal·p ≤ limit.
std::vector<Point> cutPolygon(const std::vector<Point>& polygon, Point normal, double limit) {
    std::vector<Point> kept;
    const auto excess = [&](Point p) { return normal.x * p.x + normal.y * p.y - limit; };
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Point from = polygon[i];
        const Point to = polygon[(i + 1) % polygon.size()];
        if (excess(from) <= 0)
            kept.push_back(from);
        if ((excess(from) <= 0) != (excess(to) <= 0))
            kept.push_back(along(from, to, excess(from) / (excess(from) - excess(to))));
    }
    return kept;
}

} // namespace

std::vector<Point> contoursOf(const PlaneFunction& h, const PlaneWindow& window, int count) {
    const std::vector<Sample> samples = samplesOf(h, window);
    std::vector<Point> points;
    for (int i = 1; i <= count && !samples.empty(); ++i) {
        // Areas that grow almost as squares space the rings of a bowl evenly, and a slope's lines well
        // enough.
        const double exact =
            samples[static_cast<std::size_t>(std::pow(i / (count + 0.5), 1.7) * samples.size())].value;
        // A round level makes a better label, if it is near enough.
        const double round = shortNumber(exact, 2);
        const double level = std::abs(round - exact) < 0.1 * (exact - samples[0].value) ? round : exact;
        if (level > samples[0].value)
            LevelTracer(h, samples[0].point, level, window.size()).trace(points);
    }
    return points;
}

std::vector<Point> domainOf(const PlaneFunction& h, const PlaneWindow& window) {
    const std::vector<Sample> samples = samplesOf(h, window);
    std::vector<Point> points;
    if (samples.empty() || samples.size() == std::size_t{samplesPerSide} * samplesPerSide)
        return points;
    Point centre;
    for (std::size_t i = 0; i < samples.size(); ++i)
        centre = along(centre, samples[i].point, 1.0 / static_cast<double>(i + 1));
    LevelTracer(h, centre, std::numeric_limits<double>::max(), window.size()).trace(points);
    return points;
}

std::vector<Point> polygonOf(const Matrix& A, const Vector& lower, const Vector& upper,
                             const PlaneWindow& window) {
    const auto [x, y] = window.centre();
    const double far = farAway * window.size();
    std::vector<Point> polygon{
        {x - far, y - far}, {x + far, y - far}, {x + far, y + far}, {x - far, y + far}};
    for (Index i = 0; i < A.rows(); ++i) {
        const double margin = 1e-9 * far * A.row(i).norm(); // so that an equality leaves its line
        polygon = cutPolygon(cutPolygon(polygon, {A(i, 0), A(i, 1)}, upper[i] + margin), {-A(i, 0), -A(i, 1)},
                             margin - lower[i]);
    }
    closePolygon(polygon);
    return polygon;
}

std::vector<Point> ellipseOf(const Matrix& M, Point centre, const PlaneWindow& window) {
    const auto [axes, values] = eigensystem(M);
    const Vector middle{{centre.x, centre.y}};
    if (values[0] <= rankThreshold(values)) {
        const Vector at = Vector::Constant(1, axes.col(1).dot(middle));
        const double half = 1 / std::sqrt(values[1]);
        return polygonOf(axes.col(1).transpose(), at.array() - half, at.array() + half, window);
    }
    constexpr int corners = 96;
    std::vector<Point> points(corners);
    for (int i = 0; i < corners; ++i) {
        const Vector p = middle + axes.col(0) * (std::cos(fullTurn * i / corners) / std::sqrt(values[0])) +
                         axes.col(1) * (std::sin(fullTurn * i / corners) / std::sqrt(values[1]));
        points[i] = {p[0], p[1]};
    }
    closePolygon(points);
    return points;
}

} // namespace admm
