#include "core/views/map.h"

#include "core/io/file_source.h"
#include "tests/bench/bench.h"

namespace admm::bench {
namespace {

void measureMap() {
    std::vector<double> times(5);
    for (double& time : times) {
        time = millisecondsOf([] {
            ProblemCache cache(io::makeFileSource());
            computeMap(Scenario().with("stop.iterations", 1000), cache);
        });
    }
    atMost("median", median(times), 1000, "ms");
}

const bool mapAdded =
    add("map", {"a map of 40 × 40 on the default lasso, at up to 1,000 iterations each", measureMap});

} // namespace
} // namespace admm::bench
