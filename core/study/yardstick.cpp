#include "core/study/yardstick.h"

namespace admm {
namespace {

/// Whether the constraint can be solved for this block, wherever that puts it.
bool canAbsorbViolation(const ConvexFunction& h, const Operator& K) {
    return K.form() == Operator::Form::identity && !K.isZero() && h.hasFullDomain();
}

} // namespace

Yardstick::Yardstick(const Problem& problem, const Reference* solution, Measure measure)
    : problem_(problem), solution_(solution), measure_(measure),
      kkt_(problem, solution ? solution->units : nullptr) {
    const Iterate start = Iterate::zero(problem);
    if (!solution)
        return;
    // Where the solution has no size of its own, an error counts against that at zero, or as it is.
    const auto firstSize = [](std::initializer_list<double> sizes) {
        return *std::ranges::find_if(sizes, [](double size) { return std::isnormal(size); });
    };
    const double ofStart = std::abs(problem.f->value(start.x) + problem.g->value(start.y));
    sizeOfObjective_ = firstSize({solution->hasZeroOptimum ? 0 : std::abs(solution->objective), ofStart, 1});
    sizeOfPoint_ = firstSize({solution->distanceTo(start.x, start.y), 1});
}

double Yardstick::operator()(const Iterate& z) {
    const double error = measure_ == Measure::kkt         ? kkt_.measure(z).worst()
                         : measure_ == Measure::objective ? objectiveError(z)
                                                          : solution_->distanceTo(z.x, z.y) / sizeOfPoint_;
    return std::isnan(error) ? infinity : error;
}

// The gradient methods keep the constraint, and off it f(x) + g(y) may pass through the optimum by chance. So
// the objective is taken at a feasible point, and where none is at hand the violation counts as well.
double Yardstick::objectiveError(const Iterate& z) {
    const Problem& p = problem_;
    const auto errorAt = [&](const Vector& x, const Vector& y) {
        return std::abs(p.f->value(x) + p.g->value(y) - solution_->objective) / sizeOfObjective_;
    };
    if (canAbsorbViolation(*p.f, p.A))
        return errorAt((p.b - p.B * z.y) / p.A.scale(), z.y);
    if (canAbsorbViolation(*p.g, p.B))
        return errorAt(z.x, (p.b - p.A * z.x) / p.B.scale());
    return std::max(errorAt(z.x, z.y), kkt_.measure(z).primal);
}

} // namespace admm
