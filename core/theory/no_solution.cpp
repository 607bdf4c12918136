#include "core/theory/no_solution.h"

namespace admm {
namespace {

/// A proof with a small defect only rules out solutions up to some size. It must reach this many times beyond
/// the iterate, and its defect must be this small beside its own length, in natural units.
constexpr double proofReach = 1e4;
constexpr double proofDefect = 1e-7;

/// Whether ⟨d, Ax + By − b⟩ < 0 wherever f and g are finite.
bool provesInfeasible(const Problem& problem, const VmPadmm& method, const Vector& d, KktMeter& meter) {
    const VmPadmm::State& now = method.state();
    const NaturalUnits& units = *meter.units();
    const NearCone g = problem.g->domainSupport(problem.B.transposedTimes(d));
    const NearCone f = problem.f->domainSupport(problem.A.transposedTimes(d));
    const double margin = d.dot(problem.b) - f.value - g.value;
    const double terms =
        d.cwiseAbs().dot(now.x.image.cwiseAbs() + now.y.image.cwiseAbs() + problem.b.cwiseAbs());
    if (!(margin > 1e-13 * terms))
        return false;
    const double defect =
        f.distance(units.R.cwiseSqrt().cwiseInverse()) + g.distance(units.S.cwiseSqrt().cwiseInverse());
    if (defect > proofDefect * d.cwiseQuotient(units.H.cwiseSqrt()).lpNorm<1>() ||
        !(meter.measure(method.iterate()).primal > 1e-12))
        return false;
    const KktMeter::Sizes sizes = meter.sizes();
    return margin > proofReach * (f.distance(sizes.x) + g.distance(sizes.y));
}

/// Whether the last step keeps the constraint and lowers the objective however far it is continued.
bool provesUnbounded(const Problem& problem, const VmPadmm::State& now, const NaturalUnits& units) {
    const Vector dx = now.x.u - now.x.previous;
    const Vector dy = now.y.u - now.y.previous;
    const Vector ofX = units.R.cwiseSqrt();
    const Vector ofY = units.S.cwiseSqrt();
    const double length = ofX.dot(dx.cwiseAbs()) + ofY.dot(dy.cwiseAbs());
    const NearCone g = problem.g->recession(dy);
    if (g.distance(ofY) > proofDefect * length ||
        length <= 1e-9 * (ofX.dot(now.x.u.cwiseAbs()) + ofY.dot(now.y.u.cwiseAbs())))
        return false;
    const NearCone f = problem.f->recession(dx);
    const Vector ofRows = units.H.cwiseSqrt();
    const double defect =
        ofRows.dot((problem.A * dx + problem.B * dy).cwiseAbs()) + f.distance(ofX) + g.distance(ofY);
    const double size = std::max(largest(units.sizeOfData), largest(now.gamma.cwiseQuotient(ofRows)));
    const double descent = -(f.value + g.value);
    return descent > 1e-9 * (std::abs(f.value) + std::abs(g.value)) && descent > proofReach * size * defect &&
           defect <= proofDefect * length;
}

} // namespace

Status detectNoSolution(const Problem& problem, const VmPadmm& method, KktMeter& meter) {
    // γ is the sum of all steps so far, and so has less round-off in its direction than the last.
    if (provesInfeasible(problem, method, -method.state().weighted, meter) ||
        provesInfeasible(problem, method, method.state().gamma, meter))
        return Status::infeasible;
    if (!method.meets(Subproblem::Minimizers::none) &&
        !provesUnbounded(problem, method.state(), *meter.units()))
        return Status::running;
    // A ray of descent makes the problem unbounded only if there is a feasible point to start it from.
    return std::isfinite(meter.measure(method.iterate()).primal) && meter.isFeasible() ? Status::unbounded
                                                                                       : Status::running;
}

std::string explainNoSolution(Status status) {
    const std::string cause = status == Status::infeasible ? "infeasible: no point meets its constraints"
                                                           : "unbounded: its objective improves without end";
    return "the problem is " + cause + ", and the theorems assume that a solution exists";
}

} // namespace admm
