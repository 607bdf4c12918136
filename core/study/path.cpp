#include "core/study/path.h"

#include "core/base/error.h"
#include "core/data/fit.h"
#include "core/gallery/splitting.h"
#include "core/problem/quadratic.h"
#include "core/problem/separable.h"
#include "core/run/run.h"
#include "core/run/start.h"

namespace admm {
namespace {

constexpr int pathStops = 46;
constexpr double pathDecades = 3;

/// The iterations that it took, or absent.
double runToEnd(Run& run, const Progress& progress, double fraction) {
    while (run.status() == Status::running) {
        progress.report("Following the path", fraction);
        run.step(progress);
    }
    return run.status() == Status::converged ? run.k() : absent;
}

} // namespace

RegularizationPath followPath(const Scenario& scenario, ProblemCache& cache, const Progress& progress) {
    const Value& spec = scenario.problem();
    const std::string& key = scenario.kind().pathKey;
    if (key.empty())
        throw InputError("", "The lasso and the elastic net have a regularization path. Choose one of them");
    // Only g changes along the path, so all runs share one f and its factorization.
    Model usual = *cache.model(inUsualSplitting(spec).with(key, 1), progress);
    const double lambdaMax = largest(usual.problem().f->quadratic()->q());
    const double ridge = usual.problem().g->curvature().least;
    const Scenario cold = withUsualStart(Scenario(scenario.value().without("pins"))).with("stop.rule", "kkt");

    RegularizationPath path{.tolerance = scenario.stop().tolerance};
    if (usual.fit)
        path.names = usual.fit(Iterate::zero(usual.problem())).names;
    Scenario warm = cold;
    for (int i = 0; i < pathStops; ++i) {
        RegularizationPath::Stop stop{std::pow(10, -pathDecades * i / (pathStops - 1))};
        const double lambda = stop.ratio * lambdaMax;
        Problem atStop = usual.problem();
        atStop.g = std::make_shared<const Kink>(-lambda, lambda, ridge);
        usual.form = atStop;
        const SplitModel split = inSplitting(usual, spec, cache.source(), progress);
        const auto model = std::make_shared<const Model>(split.model);
        Run fromLast(warm, model, nullptr, cache.source(), Detail::pointwise);
        Run fromZero(cold, model, nullptr, cache.source(), Detail::pointwise);
        stop.warm = runToEnd(fromLast, progress, double(i) / pathStops);
        stop.cold = runToEnd(fromZero, progress, (i + 0.5) / pathStops);
        if (stop.warm > 0 || stop.cold > 0)
            stop.coefficients = split.toUsual((stop.warm > 0 ? fromLast : fromZero).engine().iterate()).y;
        warm = fromLast.status() == Status::diverged ? cold : startedFrom(cold, fromLast.engine().iterate());
        path.stops.push_back(std::move(stop));
    }
    return path;
}

Value pathInputs(const Scenario& scenario) {
    const Value rest = scenario.value().without("pins").without("start").without("reference");
    return rest.with("problem", scenario.problem().without(scenario.kind().pathKey))
        .with("stop", Value::list({scenario.stop().tolerance, scenario.stop().iterations}));
}

} // namespace admm
