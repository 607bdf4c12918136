#include "core/views/map.h"

#include "core/io/file_source.h"
#include "tests/bench/bench.h"

#include <QElapsedTimer>

#include <cstdio>
#include <ctime>

namespace admm::bench {
namespace {

std::vector<double> timeMap() {
    std::vector<double> times(5);
    long long iterations = 0;
    const std::clock_t start = std::clock();
    for (double& time : times) {
        QElapsedTimer timer;
        timer.start();
        ProblemCache cache(io::makeFileSource());
        const MapState map = computeMap(Scenario().with("stop.iterations", 1000), cache);
        time = static_cast<double>(timer.nsecsElapsed()) / 1e6;
        for (const SweepCell& cell : map.result.cells)
            iterations += cell.iterations;
    }
    const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    std::printf("one map makes %lld iterations in %.0f ms of processor time\n",
                iterations / std::ssize(times), 1000 * seconds / static_cast<double>(times.size()));
    return times;
}

const bool mapAdded =
    add("map", {"a map of 40 × 40 on the default lasso, at up to 1,000 iterations each", 1000, timeMap});

} // namespace
} // namespace admm::bench
