#include "core/views/geometry.h"

#include "core/base/text.h"
#include "core/data/arrays.h"
#include "core/gallery/plane_picture.h"
#include "core/method/method.h"

namespace admm {
namespace {

/// One part of an iteration, drawn over the paths up to the iteration before.
class StepView {
public:
    StepView(const Plane& plane, const Frame& frame)
        : plane_(plane), frame_(frame), window_(windowOf(plane, frame)),
          chart_(planeChart(plane, frame, window_, frame.k - 1, false)) {}

    Figure figure(std::size_t index) {
        const StepPart& part = frame_.step.parts.at(index);
        std::string remark;
        if (part.moves == StepPart::Moves::x)
            drawX(part);
        else if (part.moves == StepPart::Moves::y)
            remark = drawY(part) ? "" : ", which is not a point of this plane";
        else if (part.moves == StepPart::Moves::multiplier)
            drawMultiplier();
        drawRoute(part);
        chart_.handle = Plane::pointOf(frame_.trail[0].x);
        return {"Iteration " + std::to_string(frame_.k) + ": " + part.title,
                {std::move(chart_)},
                part.formula + "\n" + part.numbers + remark};
    }

private:
    static double quadraticOf(const StepPart& part, const Vector& u) {
        return 0.5 * u.dot(part.Q.lazyProduct(u)) - part.v.dot(u);
    }

    void drawX(const StepPart& part) {
        const PlaneFunction f = plane_.f();
        addContours(Ink::x, [&, isSet = hasSet(Ink::x)](Point p) {
            return (isSet ? 0 : f(p)) + quadraticOf(part, Vector{{p.x, p.y}});
        });
        addSpring(chart_, plane_, frame_, window_, {frame_.z.x, frame_.step.before.y, {}});
        addMove(part, Ink::x, Plane::pointOf(frame_.step.before.x), Plane::pointOf(frame_.z.x));
    }

    /// False if y has no place in the plane.
    bool drawY(const StepPart& part) {
        const std::optional<Point> from = plane_.placeOf(frame_.step.before.y);
        const std::optional<Point> to = plane_.placeOf(frame_.z.y);
        if (const PlaneFunction g = plane_.g(); g && to)
            addContours(Ink::y, [&, isSet = hasSet(Ink::y)](Point p) {
                return (isSet ? 0 : g(p)) + quadraticOf(part, *plane_.partnerOf(p));
            });
        if (frame_.step.parts.front().moves == StepPart::Moves::x)
            extendPath(Ink::x, Plane::pointOf(frame_.z.x));
        addSpring(chart_, plane_, frame_, window_, frame_.z);
        if (from && to)
            addMove(part, Ink::y, *from, *to);
        return to.has_value();
    }

    void drawMultiplier() {
        const Point x = Plane::pointOf(frame_.z.x);
        extendPath(Ink::x, x);
        // The arrows start at the origin. At x they would cover the violation, which is often parallel to
        // them.
        const auto addArrow = [&](int k, const Vector& gamma) -> Series& {
            return chart_.series.emplace_back(
                multiplierArrow("{" + std::to_string(k) + "}", plane_, frame_, window_, {}, gamma));
        };
        addArrow(frame_.k, frame_.z.gamma).weight = Weight::bold;
        addArrow(frame_.k - 1, frame_.step.before.gamma).ink = Ink::bound;
        const std::optional<Point> y = plane_.placeOf(frame_.z.y);
        if (y)
            extendPath(Ink::y, *y);
        if (y && (y->x != x.x || y->y != x.y))
            chart_.series.push_back(
                {"violation", Ink::warning, Stroke::line, Weight::bold, Reach::any, {x, *y}});
    }

    void drawRoute(const StepPart& part) {
        Series arrows{"", Ink::accent, Stroke::arrows, Weight::bold, Reach::any};
        constexpr std::array marks{Stroke::dots, Stroke::crosses, Stroke::rings};
        for (std::size_t i = 0; i < part.route.size(); ++i) {
            const auto& [label, point] = part.route[i];
            if (i > 0)
                arrows.points.insert(arrows.points.end(), {part.route[i - 1].second, point});
            if (!label.empty())
                chart_.series.push_back(
                    {label, Ink::accent, marks.at(i % marks.size()), Weight::bold, Reach::any, {point}});
        }
        if (!arrows.points.empty())
            chart_.series.push_back(std::move(arrows));
    }

    /// Of an indicator, the set is drawn, and the contours are those of the rest of the subproblem.
    bool hasSet(Ink ink) const {
        return std::any_of(chart_.series.begin(), chart_.series.end(),
                           [&](const Series& s) { return s.ink == ink && s.stroke == Stroke::region; });
    }

    void addContours(Ink ink, const PlaneFunction& objective) {
        chart_.series.push_back(
            {"", ink, Stroke::line, Weight::ghost, Reach::any, contoursOf(objective, window_)});
    }

    void extendPath(Ink ink, Point point) {
        for (Series& series : chart_.series)
            if (series.ink == ink && series.stroke == Stroke::path)
                series.points.push_back(point);
    }

    void addMove(const StepPart& part, Ink ink, Point from, Point to) {
        if (part.route.empty())
            chart_.series.push_back({"", ink, Stroke::arrows, Weight::bold, Reach::any, {from, to}});
        chart_.series.push_back({"minimizer", ink, Stroke::rings, Weight::bold, Reach::any, {to}});
    }

    const Plane& plane_;
    const Frame& frame_;
    PlaneWindow window_;
    Chart chart_;
};

} // namespace

bool hasPlane(const Snapshot& snapshot) {
    return snapshot.model && snapshot.model->display.plane;
}

bool hasSubsteps(const Snapshot& snapshot) {
    return snapshot.model && snapshot.model->showsSteps();
}

Figure substepFigure(const Snapshot& snapshot, Substep substep) {
    if (!hasPlane(snapshot) || snapshot.k == 0 || substep == Substep::whole)
        return snapshot.picture;
    if (snapshot.frame->step.parts.empty()) {
        Figure figure = snapshot.picture;
        figure.note = "A step of this iteration has no minimizer, so it has no sub-steps.";
        return figure;
    }
    return StepView(*snapshot.model->display.plane, *snapshot.frame).figure(std::size_t(substep) - 1);
}

Scenario grippedAt(const Scenario& scenario, const Grip& grip, Point point) {
    const auto rounded = [](double value) {
        return std::round(100 * std::clamp(value, -900.0, 900.0)) / 100 + 0.0;
    };
    return scenario.with("problem", grip.moved(scenario.problem(), {rounded(point.x), rounded(point.y)}));
}

Scenario startedAt(const Scenario& scenario, const Model& model, Point point) {
    const auto rounded = [](double value) { return parseNumber(shortText(value, 3)).value_or(0); };
    point = {rounded(point.x), rounded(point.y)};
    const std::string first = "start." + scenario.method().field("start")->fields.front().key;
    const Scenario moved = scenario.with(first, valueOf(Vector{{point.x, point.y}}));
    const std::optional<Vector> y =
        model.display.plane ? model.display.plane->partnerOf(point) : std::nullopt;
    return y ? moved.with("start.y", valueOf(*y)) : moved;
}

} // namespace admm
