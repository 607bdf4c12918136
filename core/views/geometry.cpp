#include "core/views/geometry.h"

#include "core/base/markup.h"
#include "core/base/text.h"
#include "core/data/arrays.h"
#include "core/gallery/plane_picture.h"

namespace admm {
namespace {

std::string tupleText(const Vector& values) {
    constexpr Index mostShown = 4;
    std::vector<std::string> entries;
    for (Index i = 0; i < std::min(values.size(), mostShown); ++i)
        entries.push_back(markup::number(std::abs(values[i]) < 1e-12 * largest(values) ? 0 : values[i], 3));
    return "(" + joined(entries) + (values.size() > mostShown ? ", …)" : ")");
}

/// One iteration in dense matrices.
class StepView {
public:
    StepView(const Plane& plane, const Frame& frame)
        : plane_(plane), frame_(frame), problem_(plane.problem()), step_(frame.step),
          window_(windowOf(plane, frame)), chart_(planeChart(plane, frame, window_, frame.k - 1, false)),
          now_("_{" + std::to_string(frame.k) + "}"), last_("_{" + std::to_string(frame.k - 1) + "}") {}

    Figure xStep() {
        const PlaneFunction f = plane_.f();
        const Vector rest = problem_.B * step_.before.y - problem_.b;
        addContours(Ink::x, [&, isSet = hasSet(Ink::x)](Point p) {
            const Vector x{{p.x, p.y}};
            return (isSet ? 0 : f(p)) + coupling(problem_.A * x + rest) +
                   proximity(step_.R, x - step_.before.x);
        });
        addMove(Ink::x, Plane::pointOf(step_.before.x), Plane::pointOf(frame_.z.x));
        return figure("the $x$-step",
                      "$x" + now_ + " = \"argmin\"$ $f(x) − ⟨γ" + last_ + ", Ax⟩$ $+ ½‖Ax + By" + last_ +
                          " − b‖^2_H$" + (largest(step_.R) > 0 ? " $+ ½‖x − x" + last_ + "‖^2_R$" : ""),
                      "$y" + last_ + " = " + tupleText(step_.before.y) + "$ and $γ" + last_ + " = " +
                          tupleText(step_.before.gamma) + "$ give $x" + now_ + " = " + tupleText(frame_.z.x) +
                          "$");
    }

    Figure yStep() {
        const std::optional<Point> from = plane_.placeOf(step_.before.y);
        const std::optional<Point> to = plane_.placeOf(frame_.z.y);
        const Vector rest = problem_.A * frame_.z.x - problem_.b;
        if (const PlaneFunction g = plane_.g(); g && to) {
            addContours(Ink::y, [&, isSet = hasSet(Ink::y)](Point p) {
                const Vector y = *plane_.partnerOf(p);
                return (isSet ? 0 : g(p)) + coupling(problem_.B * y + rest) +
                       proximity(step_.S, y - step_.before.y);
            });
        }
        extendPath(Ink::x, Plane::pointOf(frame_.z.x));
        if (from && to)
            addMove(Ink::y, *from, *to);
        return figure("the $y$-step",
                      "$y" + now_ + " = \"argmin\"$ $g(y) − ⟨γ" + last_ + ", By⟩$ $+ ½‖Ax" + now_ +
                          " + By − b‖^2_H$" + (largest(step_.S) > 0 ? " $+ ½‖y − y" + last_ + "‖^2_S$" : ""),
                      "$x" + now_ + " = " + tupleText(frame_.z.x) + "$ and $γ" + last_ + " = " +
                          tupleText(step_.before.gamma) + "$ give $y" + now_ + " = " + tupleText(frame_.z.y) +
                          "$" + (to ? "" : ", which is not a point of this plane"));
    }

    Figure multiplierStep() {
        const Point x = Plane::pointOf(frame_.z.x);
        extendPath(Ink::x, x);
        // From the origin, since at x they would cover the violation, to which their change is often
        // parallel.
        chart_.series.push_back(
            multiplierArrow("$γ" + now_ + "$", plane_, frame_, window_, {}, frame_.z.gamma));
        chart_.series.back().weight = Weight::bold;
        chart_.series.push_back(
            multiplierArrow("$γ" + last_ + "$", plane_, frame_, window_, {}, step_.before.gamma));
        chart_.series.back().ink = Ink::bound;
        if (const std::optional<Point> y = plane_.placeOf(frame_.z.y)) {
            extendPath(Ink::y, *y);
            chart_.series.push_back(
                {"violation", Ink::warning, Stroke::line, Weight::bold, Reach::any, {x, *y}});
        }
        return figure(
            "the multiplier step",
            "$γ" + now_ + " = γ" + last_ + " − θH" + now_ + "(Ax" + now_ + " + By" + now_ + " − b)$",
            "The violation $" + tupleText(problem_.A * frame_.z.x + problem_.B * frame_.z.y - problem_.b) +
                "$ moves $γ$ from $" + tupleText(step_.before.gamma) + "$ to $" + tupleText(frame_.z.gamma) +
                "$");
    }

private:
    static double proximity(const Matrix& M, const Vector& offset) {
        return 0.5 * offset.dot(M.lazyProduct(offset));
    }
    double coupling(const Vector& violation) const {
        return proximity(step_.H, violation) - step_.before.gamma.dot(violation);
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

    void addMove(Ink ink, Point from, Point to) {
        chart_.series.push_back({"", ink, Stroke::arrows, Weight::bold, Reach::any, {from, to}});
        chart_.series.push_back({"minimizer", ink, Stroke::rings, Weight::bold, Reach::any, {to}});
    }

    Figure figure(const std::string& part, const std::string& formula, const std::string& numbers) {
        chart_.handle = Plane::pointOf(frame_.trail[0].x);
        return {"Iteration " + std::to_string(frame_.k) + ": " + part,
                {std::move(chart_)},
                formula + "\n" + numbers};
    }

    const Plane& plane_;
    const Frame& frame_;
    const Problem& problem_;
    const StepDetail& step_;
    PlaneWindow window_;
    Chart chart_;
    std::string now_;
    std::string last_;
};

} // namespace

bool hasPlane(const Snapshot& snapshot) {
    return snapshot.model && snapshot.model->plane;
}

Figure substepFigure(const Snapshot& snapshot, Substep substep) {
    if (!hasPlane(snapshot) || snapshot.k == 0 || substep == Substep::whole)
        return snapshot.picture;
    StepView view(*snapshot.model->plane, *snapshot.frame);
    return substep == Substep::x   ? view.xStep()
           : substep == Substep::y ? view.yStep()
                                   : view.multiplierStep();
}

Scenario startedAt(const Scenario& scenario, const Model& model, Point point) {
    const auto rounded = [](double value) { return parseNumber(shortText(value, 3)).value_or(0); };
    point = {rounded(point.x), rounded(point.y)};
    if (model.inclusion)
        return scenario.with("start.z", valueOf(Vector{{point.x, point.y}}));
    const Scenario moved = scenario.with("start.x", valueOf(Vector{{point.x, point.y}}));
    const std::optional<Vector> y = model.plane->partnerOf(point);
    return y ? moved.with("start.y", valueOf(*y)) : moved;
}

} // namespace admm
