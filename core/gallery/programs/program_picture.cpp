#include "core/gallery/programs/program_picture.h"

#include "core/formula/notation.h"
#include "core/gallery/pictures.h"
#include "core/gallery/plane_picture.h"

namespace admm {
namespace {

Figure activityFigure(const EntryBounds& box, const Frame& frame) {
    const Vector& y = frame.z.y;
    Vector slack = (y - box.lower).cwiseMin(box.upper - y).cwiseMax(0);
    Series active{"active", Ink::warning, Stroke::dots};
    for (Index i = 0; i < y.size(); ++i) {
        if (slack[i] == 0)
            active.points.push_back({static_cast<double>(i + 1), 0});
        if (std::isinf(slack[i]))
            slack[i] = absent;
    }
    const std::string count = std::to_string(active.points.size()) + " of " + std::to_string(y.size());
    const Axis rows{.label = "constraint", .whole = true};
    Chart left{.x = rows,
               .y = {.label = "distance to a bound"},
               .series = {entriesNow("slack of $y_k$", Ink::y, slack), std::move(active)}};
    Chart right{
        .x = rows,
        .y = {.label = "multiplier"},
        .series = {entriesNow(markup::byNotation("$γ_k$", "$−y_k$", "$−Hu_k$"), Ink::gamma, frame.z.gamma)}};
    if (frame.reference)
        right.series.push_back(entriesSought("solution", frame.reference->z.gamma));
    return {
        "Constraints and activity", {std::move(left), std::move(right)}, count + " constraints are active."};
}

} // namespace

Model programModel(const Problem& problem) {
    if (fitsPlane(problem))
        return planeModel(problem);
    const EntryBounds* box = problem.g->bounds();
    if (box->lower.array().isInf().all() && box->upper.array().isInf().all())
        return {problem, iterateFigure};
    return {problem, [g = problem.g](const Frame& frame) { return activityFigure(*g->bounds(), frame); }};
}

} // namespace admm
