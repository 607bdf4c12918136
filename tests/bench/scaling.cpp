#include "core/base/text.h"
#include "core/io/file_source.h"
#include "core/run/experiment.h"
#include "tests/bench/bench.h"

#include <malloc.h>

namespace admm::bench {
namespace {

struct Cost {
    double seconds = infinity;
    double bytes = 0;
};

/// Of everything from the data to the last record, the search for z* included.
Cost costOf(const Scenario& scenario) {
    const auto work = [&] {
        ProblemCache cache(io::makeFileSource());
        solve(scenario.with("stop.rule", "none"), cache);
    };
    Cost cost{.bytes = peakBytesOf(work)};
    for (int turn = 0; turn < 3; ++turn) {
        malloc_trim(0); // or only the smaller work would find its pages ready, left by other benchmarks
        cost.seconds = std::min(cost.seconds, processorSecondsOf(work));
    }
    return cost;
}

void compareTenfold(const std::string& what, const Scenario& scenario, const char* path, int value) {
    const Cost small = costOf(scenario.with(path, value));
    const Cost large = costOf(scenario.with(path, 10 * value));
    atMost(what + ", time", large.seconds / small.seconds, 12, "× " + shortText(small.seconds, 2) + " s");
    atMost(what + ", memory", large.bytes / small.bytes, 12, "×");
}

void measureScaling() {
    compareTenfold("lasso, 100,000 to a million iterations", Scenario(), "stop.iterations", 100'000);
    const Scenario signal = Scenario::ofKind("total_variation").with("stop.iterations", 200);
    compareTenfold("total variation, 1,000 to 10,000 samples", signal, "problem.size", 1000);
    compareTenfold("total variation, 10,000 to 100,000 samples", signal, "problem.size", 10'000);
}

const bool scalingAdded =
    add("scaling", {"ten times the iterations, and ten times the size", measureScaling});

} // namespace
} // namespace admm::bench
