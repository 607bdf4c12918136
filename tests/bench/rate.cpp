#include "core/data/arrays.h"
#include "core/gallery/gallery.h"
#include "core/io/file_source.h"
#include "core/linalg/random.h"
#include "core/run/problem_cache.h"
#include "core/study/local_rate.h"
#include "tests/bench/bench.h"
#include "tests/bench/watched_window.h"
#include "ui/window/plot_grid.h"

#include <cstdio>

namespace admm::bench {
namespace {

void measureSpectrum() {
    WatchedWindow app;
    app.window.plots().setPlots({"pointwise", "spectrum", "active", "solution"});
    app.settle();
    std::vector<double> times;
    for (int move = 1; move <= 41; ++move)
        times.push_back(millisecondsOf([&] {
            app.editor.editField("theta", 1 + 0.01 * move);
            app.waitForCurves(true);
            if (!app.run.state().snapshot.rate)
                throw std::runtime_error("The spectrum came later than the curves.");
        }));
    atMost("the default lasso", median(times), 16, "ms");
}

/// z* with each entry moved by about a thousandth of the typical one.
Scenario startedNear(const Scenario& scenario, const Iterate& solution) {
    Random random(1);
    const auto near = [&](const Vector& part) {
        const double size = 1e-3 * (0.01 + part.norm() / std::sqrt(std::max(1.0, double(part.size()))));
        return valueOf(part + size * random.normals(part.size()));
    };
    if (scenario.kind().form == FormKind::inclusion)
        return scenario.with("start.z", near(solution.x));
    const Scenario moved =
        scenario.with("start.x", near(solution.x)).with("start.gamma", near(solution.gamma));
    return solution.y.size() > 0 ? moved.with("start.y", near(solution.y)) : moved;
}

void compareRates() {
    ProblemCache cache(io::makeFileSource());
    for (const ProblemKind& kind : gallery()) {
        const Scenario scenario = Scenario::ofKind(kind.kind.name).with("stop.iterations", 3000);
        const SolvedProblem problem = cache.solved(scenario["problem"], true);
        const StepSpectrum spectrum = findSpectrum(scenario, problem);
        if (spectrum.hasRate())
            std::printf("  %-20s predicted %.4f, measured %.4f\n", kind.kind.name.c_str(), spectrum.rho,
                        measureRate(startedNear(scenario, problem.reference->z), problem));
        else
            std::printf("  %-20s %s\n", kind.kind.name.c_str(), spectrum.reason.c_str());
    }
}

[[maybe_unused]] const bool ratesAdded =
    add("spectrum", {"from a move of θ to four repainted plots, the spectrum among them", measureSpectrum}) &&
    add("rates",
        {"the local rate of each default, beside the slope from a random start near z*", compareRates});

} // namespace
} // namespace admm::bench
