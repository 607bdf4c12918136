#include "core/theory/task.h"

#include "core/problem/separable.h"
#include "core/step/resolvent.h"

namespace admm {

namespace {

/// By proximal steps that grow ever longer.
Reference findReferenceOfInclusion(const Inclusion& inclusion, const Progress& progress) {
    const HpeMetric metric(inclusion, Matrix::Identity(inclusion.size(), inclusion.size()), false);
    Resolvent resolvent(inclusion, metric, Resolvent::Field::atResult);
    constexpr int steps = 60;
    Reference best;
    Vector z = inclusion.start;
    for (int k = 0; k < steps && best.residual > 1e-15; ++k) {
        progress.report("Finding the solution z*", static_cast<double>(k) / steps);
        if (!resolvent.solve((1 + metric.lipschitz()) * std::max(1e-6, std::pow(0.3, k)), Vector(z), z))
            break;
        if (const double residual = inclusion.relativeResidual(z); residual < best.residual)
            best = {.z = {z}, .objective = 0, .residual = residual};
    }
    if (best.residual <= Reference::verifiedResidual)
        best.status = Status::converged;
    return best;
}

// Ax − y = 0 with y held at b has two blocks, so ADMM solves it even where the cyclic order fails.
Reference findReferenceOfBlocks(const Problem& problem, const Progress& progress) {
    Reference reference = findReference(
        Problem::split(problem.f, std::make_shared<const Box>(problem.b, problem.b), problem.A), progress);
    reference.z.y = {};
    reference.units.reset();
    return reference;
}

} // namespace

Reference Task::findSolution(const Progress& progress) const {
    if (search)
        return search(progress);
    if (isInclusion())
        return findReferenceOfInclusion(form.inclusion(), progress);
    return form.kind() == FormKind::manyBlocks ? findReferenceOfBlocks(problem(), progress)
                                               : findReference(problem(), progress);
}

} // namespace admm
