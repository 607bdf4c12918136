#include "core/views/plots.h"
#include "tests/bench/bench.h"
#include "tests/bench/watched_window.h"
#include "ui/plots/figure_view.h"
#include "ui/study/worst_finder.h"
#include "ui/window/plot_grid.h"
#include "ui/window/plot_panel.h"

#include <cstdio>

namespace admm::bench {
namespace {

void waitForWorstCase(WatchedWindow& app, std::size_t k) {
    app.waitUntil([&] {
        const Series& last = app.window.plots().panel(2).view().figure().charts.at(0).series.back();
        return last.label == "worst case" && last.points.size() >= k;
    });
}

void measureWorstCase() {
    WatchedWindow app;
    std::vector<double> arrivals;
    std::vector<double> moves;
    for (const double theta : {0.6, 0.85, 1.15, 1.4, 1.7}) {
        arrivals.push_back(millisecondsOf([&] {
            app.editor.editField("theta", theta);
            app.waitForCurves(true);
            waitForWorstCase(app, 10);
        }));
        // The larger programs are under way now.
        for (int move = 1; move <= 10; ++move)
            moves.push_back(millisecondsOf([&] {
                app.editor.editField("H.schedule.value", 1 + 0.03 * move);
                app.waitForCurves(true);
            }));
    }
    atMost("from a move of θ to k ≤ 10 in three plots", median(arrivals), 1000, "ms");
    atMost("a move of β meanwhile", median(moves), 16, "ms");
    const double all = millisecondsOf([&] {
        app.editor.editField("theta", 1.3);
        app.waitForCurves(true);
        waitForWorstCase(app, lastWorstCase);
    });
    std::printf("  to k ≤ 20: %.1f s\n", all / 1000);
}

[[maybe_unused]] const bool worstAdded =
    add("worst", {"the exact worst case in the window", measureWorstCase});

} // namespace
} // namespace admm::bench
