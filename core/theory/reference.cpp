#include "core/theory/reference.h"

#include "core/linalg/kernels.h"
#include "core/method/vm_padmm.h"
#include "core/metric/equilibration.h"
#include "core/metric/row_weights.h"
#include "core/problem/quadratic.h"
#include "core/theory/kkt.h"
#include "core/theory/no_solution.h"
#include "core/theory/polish.h"

#include <algorithm>

namespace admm {
namespace {

/// The search goes on past "exact", so that the objective gap is right down to round-off.
constexpr double soughtResidual = 1e-13;

/// H = I with no proximal terms, except where a subproblem needs linearizing.
Shapes searchShapes(const Problem& problem) {
    Shapes shapes{Shape::scaled(Operator::identity(problem.b.size()))};
    const Metric trial(problem, shapes, {});
    if (!problem.f->subproblem(trial.x().Q))
        shapes.R = {Shape::Form::linearized};
    if (!problem.g->subproblem(trial.y().Q))
        shapes.S = {Shape::Form::linearized};
    return shapes;
}

bool isProgram(const Problem& problem) {
    const auto* f = dynamic_cast<const Quadratic*>(problem.f.get());
    return f && !f->P().isWide() && dynamic_cast<const Box*>(problem.g.get()) && RowWeights::suits(problem);
}

Shapes rowWiseShapes(const Problem& problem) {
    const Equilibration scaling(problem);
    return {
        Shape::scaled(Operator::diagonal(scaling.H)), Shape::scaled(Operator::diagonal(scaling.R)), {}, true};
}

/// How the search adapts its metric.
enum class Tactic { balancing, rowWise };

class ReferenceSearch {
public:
    ReferenceSearch(const Problem& problem, Tactic tactic, const Progress& progress)
        : problem_(problem), progress_(progress),
          metric_(problem, tactic == Tactic::rowWise ? rowWiseShapes(problem) : searchShapes(problem),
                  tactic == Tactic::rowWise ? Levels{RowRule().level, faintProximalLevel}
                                            : Levels{1, 0.01, 0.01}),
          method_(problem, metric_, 1, Iterate::zero(problem)), kkt_(problem),
          work_(problem.stepWork + static_cast<double>(problem.A.storedEntries() + problem.B.storedEntries() +
                                                       10 * (problem.A.columns() + problem.b.size()))) {
        if (tactic == Tactic::rowWise) {
            weights_ = rows_.emplace(RowRule(), problem).start();
            metric_.moveTo(metric_.levels(), &weights_);
        }
    }

    Reference run() {
        const int budget =
            static_cast<int>(std::clamp(2e9 / work_, 300.0, rows_ ? 2.0 * RowRule().until : 200'000.0));
        const int reportEvery = work_ > 1000 ? 1 : 10;
        int nextCheck = 10;
        for (int k = 1; k <= budget; ++k) {
            if (rows_ && rows_->update(weights_, k, metric_.levels().H, method_.state().y.u))
                metric_.moveTo(metric_.levels(), &weights_);
            method_.step();
            if (k % reportEvery == 0)
                progress_.report("Finding the solution z*", static_cast<double>(k) / budget);
            if (k < nextCheck && k < budget)
                continue;
            nextCheck = k + std::max(10, k / 10);
            if (check(k))
                break;
        }
        best_.grade();
        best_.isOneOfMany = method_.meets(Subproblem::Minimizers::many);
        if (best_.isUsable())
            best_.objective = problem_.f->value(best_.z.x) + problem_.g->value(best_.z.y);
        return best_;
    }

private:
    /// Returns whether the search is over.
    bool check(int k) {
        const double before = best_.residual;
        const Iterate z = method_.iterate();
        const KktMeter::Residuals residuals = consider(z);
        if (const Status status = detectNoSolution(problem_, method_); hasNoSolution(status)) {
            best_ = {.status = status};
            return true;
        }
        if (k >= nextPolish_ && work_ < 3e6 && best_.residual > soughtResidual) {
            nextPolish_ = 2 * k;
            if (const std::optional<Iterate> better = polished(problem_, z))
                consider(*better);
        }
        if (!rows_)
            balance(k, residuals);
        const bool stalled = best_.residual <= 1e-9 && before <= 1e-9 && best_.residual > 0.8 * before;
        return best_.residual <= soughtResidual || stalled;
    }

    KktMeter::Residuals consider(const Iterate& z) {
        const KktMeter::Residuals residuals = kkt_.measure(z);
        const bool solvable = !method_.meets(Subproblem::Minimizers::none);
        if (solvable && residuals.worst() < best_.residual &&
            std::isfinite(problem_.f->value(z.x) + problem_.g->value(z.y))) {
            best_.z = z;
            best_.residual = residuals.worst();
        }
        return residuals;
    }

    /// Moves β so that the residuals meet, ever more rarely, so that the method still converges.
    void balance(int k, const KktMeter::Residuals& residuals) {
        const double factor =
            std::clamp(std::sqrt((residuals.primal + 1e-16) / (residuals.dual + 1e-16)), 0.1, 10.0);
        if (k < nextBalance_ || !(factor > 2 || factor < 0.5))
            return;
        nextBalance_ = k + k / 3;
        Levels levels = metric_.levels();
        levels.H = std::clamp(levels.H * factor, 1e-8, 1e8);
        metric_.moveTo(levels);
    }

    const Problem& problem_;
    const Progress& progress_;
    Metric metric_;
    VmPadmm method_;
    KktMeter kkt_;
    double work_;
    std::optional<RowWeights> rows_;
    Vector weights_;
    int nextPolish_ = 20;
    int nextBalance_ = 0;
    Reference best_;
};

Reference directReference(const Problem& problem, const Progress& progress) {
    Reference direct{.z = problem.directSolution(progress)};
    direct.residual = KktMeter(problem).measure(direct.z).worst();
    direct.grade();
    if (direct.isUsable())
        direct.objective = problem.f->value(direct.z.x) + problem.g->value(direct.z.y);
    return direct;
}

} // namespace

double Reference::distanceTo(const Vector& x, const Vector& y) const {
    return std::sqrt(kernels::squaredDistance(x, z.x) + kernels::squaredDistance(y, z.y));
}

void Reference::grade() {
    quality = residual <= 1e-9 ? Quality::exact : residual <= 1e-4 ? Quality::estimated : Quality::none;
    if (quality == Quality::exact)
        status = Status::converged;
}

Reference findReference(const Problem& problem, const Progress& progress) {
    Reference best;
    const auto settles = [&](Reference found) {
        if (!(best.residual < found.residual) || hasNoSolution(found.status))
            best = std::move(found);
        return best.quality == Reference::Quality::exact || hasNoSolution(best.status);
    };
    if (problem.directSolution && settles(directReference(problem, progress)))
        return best;
    if (isProgram(problem) && settles(ReferenceSearch(problem, Tactic::rowWise, progress).run()))
        return best;
    settles(ReferenceSearch(problem, Tactic::balancing, progress).run());
    return best;
}

} // namespace admm
