#include "core/gallery/plane_picture.h"

#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/linalg/dense.h"

namespace admm {
namespace {

/// The unit ball of a metric, at a scale at which β = 1 is a modest ring.
void addMetric(Chart& chart, const char* label, Ink ink, const Matrix& M, Point centre,
               const PlaneWindow& window) {
    if (!M.allFinite() || !(largest(M) > 0))
        return;
    // A faint metric would put the whole ring outside the picture.
    const double radius = window.size() * std::min(0.13, 0.3 * std::sqrt(eigenvalues(M)[1]));
    chart.series.push_back({label, ink, Stroke::dashed, Weight::thin, Reach::any,
                            ellipseOf(M / (radius * radius), centre, window)});
}

/// The value of every second level set, where it runs highest in the window.
void tagLevels(Chart& chart, const Series& contours, const PlaneFunction& h, const PlaneWindow& window) {
    std::optional<Point> best;
    int count = 0;
    for (const Point& point : contours.points) {
        const bool isInside = std::abs(point.x - window.centre().x) < 0.4 * (window.x.high - window.x.low) &&
                              std::abs(point.y - window.centre().y) < 0.45 * (window.y.high - window.y.low);
        if (isInside && (!best || point.y > best->y) == (contours.ink == Ink::x || !best))
            best = point;
        if (!std::isnan(point.x))
            continue;
        if (const double level = best ? h(*best) : absent; count++ % 2 == 0 && std::isfinite(level))
            chart.tags.push_back({*best,
                                  (contours.ink == Ink::x ? "$f = " : "$g = ") +
                                      markup::number(std::abs(level) < 1e-9 ? 0 : level, 3) + "$",
                                  contours.ink});
        best.reset();
    }
}

/// If the sets lie on two sides of a line that is normal to `across`.
void addSeparatingLine(Chart& chart, Point across, const PlaneWindow& window) {
    const double length = std::hypot(across.x, across.y);
    const Point normal{across.x / length, across.y / length};
    Extent ofF;
    Extent ofG;
    for (const Series& series : chart.series)
        for (const Point& point : series.points)
            if (series.stroke == Stroke::region)
                (series.ink == Ink::x ? ofF : ofG).add(normal.x * point.x + normal.y * point.y);
    if (ofF.empty() || ofG.empty() || ofF.low <= ofG.high)
        return;
    const double offset = (ofF.low + ofG.high) / 2;
    const double far = 10 * window.size() + std::hypot(window.centre().x, window.centre().y);
    chart.series.push_back({"separating line",
                            Ink::strong,
                            Stroke::dashed,
                            Weight::normal,
                            Reach::any,
                            {{offset * normal.x - far * normal.y, offset * normal.y + far * normal.x},
                             {offset * normal.x + far * normal.y, offset * normal.y - far * normal.x}}});
}

Figure pathFigure(const Plane& plane, const Frame& frame) {
    const PlaneWindow window = windowOf(plane, frame);
    Chart chart = planeChart(plane, frame, window, frame.k, true);
    const Point x = Plane::pointOf(frame.z.x);
    if (frame.k > 1 && frame.step.meanX.size() > 0)
        chart.series.push_back({.label = "mean",
                                .ink = Ink::accent,
                                .stroke = Stroke::crosses,
                                .weight = Weight::bold,
                                .points = {Plane::pointOf(frame.step.meanX)}});
    chart.series.push_back(multiplierArrow("k", plane, frame, window, x, frame.z.gamma));
    addSpring(chart, plane, frame, window, frame.z);
    const Matrix A = plane.problem().A.toDense();
    const double unit = std::max(1e-300, eigenvalues(gramOf(A))[1]);
    addMetric(chart, "$H_k$", Ink::gamma, product(A.transpose(), product(frame.step.H, A)) / unit, x, window);
    addMetric(chart, "$R_k$", Ink::x, frame.step.R / unit, x, window);
    if (const std::optional<Point> y = plane.placeOf(frame.z.y); y && plane.slope().size() > 0)
        addMetric(chart, "$S_k$", Ink::y,
                  product(plane.slope().transpose(), product(frame.step.S, plane.slope())) / unit, *y,
                  window);
    chart.handle = Plane::pointOf(frame.trail[0].x);
    return {"The path in the plane", {std::move(chart)}};
}

} // namespace

PlaneWindow windowOf(const Plane& plane, const Frame& frame) {
    return plane.windowAround({Plane::pointOf(frame.trail[0].x),
                               Plane::pointOf(frame.reference ? frame.reference->z.x : Vector::Zero(2))});
}

Chart planeChart(const Plane& plane, const Frame& frame, const PlaneWindow& window, int upTo,
                 bool withContours) {
    Chart chart{.x = {.label = "first entry", .range = window.x},
                .y = {.label = "second entry", .range = window.y},
                .series = plane.pictureOfF(window, withContours),
                .equalScales = true};
    for (Series& series : plane.pictureOfG(window, withContours))
        chart.series.push_back(std::move(series));
    for (const Series& series : chart.series)
        if (series.weight == Weight::ghost)
            tagLevels(chart, series, series.ink == Ink::x ? plane.f() : plane.g(), window);
    if (const std::optional<Point> y = plane.placeOf(frame.z.y); y && !frame.reference)
        addSeparatingLine(chart, {frame.z.x[0] - y->x, frame.z.x[1] - y->y}, window);
    // Any point of two sets that meet is a solution, so a star on one would mislead.
    const auto sets = std::count_if(chart.series.begin(), chart.series.end(),
                                    [](const Series& s) { return s.stroke == Stroke::region; });

    Series x{"$x_k$", Ink::x, Stroke::path};
    Series y{"$y_k$", Ink::y, Stroke::path};
    const auto extend = [&](const Iterate& z) {
        x.points.push_back(Plane::pointOf(z.x));
        if (const std::optional<Point> place = plane.placeOf(z.y))
            y.points.push_back(*place);
    };
    for (int k = 0; k <= upTo && k < static_cast<int>(frame.trail.size()); ++k)
        extend(frame.trail[k]);
    if (upTo >= Frame::trailLength) {
        x.points.push_back({absent, absent});
        y.points.push_back({absent, absent});
        extend(upTo == frame.k ? frame.z : frame.step.before);
    }
    chart.series.push_back(std::move(x));
    if (plane.placeOf(frame.z.y))
        chart.series.push_back(std::move(y));
    if (frame.reference && sets < 2)
        chart.series.push_back(
            {.label = "$x^*$", .stroke = Stroke::star, .points = {Plane::pointOf(frame.reference->z.x)}});
    return chart;
}

void addSpring(Chart& chart, const Plane& plane, const Frame& frame, const PlaneWindow& window,
               const Iterate& z) {
    const Point from = Plane::pointOf(z.x);
    const Point to = plane.placeOf(z.y).value_or(from);
    const double length = std::hypot(to.x - from.x, to.y - from.y);
    if (!frame.step.alternates || !(length > 0.02 * window.size()))
        return;
    constexpr int bends = 12;
    const double width = std::min(0.25, 0.014 * window.size() / length);
    Series spring{"penalty", Ink::accent, Stroke::line, Weight::thin, Reach::any, {from}};
    for (int i = 0; i <= bends; ++i) {
        const double along = 0.14 + 0.72 * i / bends;
        const double aside = i % bends == 0 ? 0 : i % 2 == 0 ? width : -width;
        spring.points.push_back({from.x + along * (to.x - from.x) - aside * (to.y - from.y),
                                 from.y + along * (to.y - from.y) + aside * (to.x - from.x)});
    }
    spring.points.push_back(to);
    chart.series.push_back(std::move(spring));
}

Series multiplierArrow(const std::string& index, const Plane& plane, const Frame& frame,
                       const PlaneWindow& window, Point tail, const Vector& gamma) {
    // One scale serves the whole run, so the arrow is seen to grow.
    const Operator& A = plane.problem().A;
    const double share =
        frame.reference ? A.transposedTimes(frame.reference->z.gamma).norm() / window.size() : 0;
    const double scale = share < 1e-6 || (share > 0.04 && share < 0.55)
                             ? 1
                             : parseNumber(shortText(0.25 / share, 1)).value_or(1);
    const Vector arrow = scale * A.transposedTimes(gamma);
    const std::string factor = (scale == 1 ? "" : markup::number(scale)) +
                               (A.form() == Operator::Form::identity && A.scale() == 1 ? "" : "A^{\"T\"}");
    return {markup::byNotation("$" + factor + "γ_" + index + "$", "$−" + factor + "y_" + index + "$",
                               "$−" + factor + "Hu_" + index + "$"),
            Ink::gamma,
            Stroke::arrows,
            Weight::normal,
            Reach::any,
            {tail, {tail.x + arrow[0], tail.y + arrow[1]}}};
}

Model planeModel(const Problem& problem, std::optional<PlaneWindow> window) {
    const auto plane = std::make_shared<const Plane>(problem, window);
    Model model{problem, [plane](const Frame& frame) { return pathFigure(*plane, frame); }};
    model.display.needsTrail = true;
    model.display.plane = plane;
    return model;
}

} // namespace admm
