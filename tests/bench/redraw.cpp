#include "tests/bench/bench.h"
#include "tests/bench/watched_window.h"
#include "ui/window/plot_grid.h"

namespace admm::bench {
namespace {

void measureRedraw() {
    WatchedWindow app;
    // With a β that swings for ever, the residuals are rough at every scale.
    const Scenario rough = Scenario::ofKind("lad")
                               .with("H.schedule.kind", "oscillating")
                               .with("H.schedule.power", 0)
                               .with("theta", 1.5);
    app.window.plots().setPlots({"pointwise", "ergodic", "epsilon", "classical"});
    app.load(lasting(rough, 1'000'000));
    if (app.run.k() != 1'000'000)
        throw std::runtime_error("The run ended early.");
    for (const bool semilog : {false, true}) {
        app.window.plots().setLogK(!semilog);
        app.settle();
        std::vector<double> times(31);
        for (double& time : times)
            time = millisecondsOf([&] { app.redraw(); });
        atMost(semilog ? "median, semilog" : "median, log-log", median(times), 16, "ms");
    }
}

[[maybe_unused]] const bool redrawAdded =
    add("redraw",
        {"four plots of a million oscillating iterations, from the records to the pixels", measureRedraw});

} // namespace
} // namespace admm::bench
