#include "core/io/file_source.h"
#include "core/run/experiment.h"
#include "tests/bench/bench.h"

namespace admm::bench {
namespace {

constexpr int longRunLength = 1'000'000;

/// The default problem, kept as the window keeps it.
struct LongRun {
    void goTo(int k) {
        experiment.show(scenario, k, [this](Update update) { run.apply(std::move(update)); });
    }

    Scenario scenario = Scenario().with("stop.rule", "none").with("stop.iterations", longRunLength);
    Experiment experiment{std::make_shared<ProblemCache>(io::makeFileSource())};
    RunState run;
};

void measureRewinding() {
    LongRun lasso;
    lasso.goTo(1);
    atMost("memory, checkpoints included", peakBytesOf([&] { lasso.goTo(Experiment::end); }) / longRunLength,
           400, "bytes an iteration");
    std::vector<double> times;
    for (int k = longRunLength - 1; k > 0; k -= 47'111)
        times.push_back(millisecondsOf([&] { lasso.goTo(k); }));
    atMost("median rewind", median(times), 50, "ms");
}

const bool memoryAdded =
    add("memory", {"keeping and rewinding a run of a million iterations", measureRewinding});

} // namespace
} // namespace admm::bench
