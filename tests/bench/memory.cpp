#include "core/io/file_source.h"
#include "core/run/experiment.h"
#include "tests/bench/bench.h"

#include <QElapsedTimer>
#include <malloc.h>
#include <unistd.h>

#include <fstream>

namespace admm::bench {
namespace {

constexpr int longRunLength = 1'000'000;

double residentBytes() {
    double pages = 0;
    double resident = 0;
    if (!(std::ifstream("/proc/self/statm") >> pages >> resident))
        throw std::runtime_error("The resident memory cannot be read.");
    return resident * static_cast<double>(sysconf(_SC_PAGESIZE));
}

/// The default problem, kept as the window keeps it.
struct LongRun {
    void goTo(int k) {
        experiment.show(scenario, k, [this](Update update) { run.apply(std::move(update)); });
    }

    Scenario scenario = Scenario().with("stop.rule", "none").with("stop.iterations", longRunLength);
    Experiment experiment{std::make_shared<ProblemCache>(io::makeFileSource())};
    RunState run;
};

std::vector<double> timeRewinding() {
    LongRun lasso;
    lasso.goTo(Experiment::end);
    std::vector<double> times;
    for (int k = longRunLength - 1; k > 0; k -= 47'111) {
        QElapsedTimer clock;
        clock.start();
        lasso.goTo(k);
        times.push_back(static_cast<double>(clock.nsecsElapsed()) / 1e6);
    }
    return times;
}

bool longRunFitsMemory() {
    LongRun lasso;
    lasso.goTo(1);
    malloc_trim(0); // or the run would reuse the pages of the earlier one unseen
    const double before = residentBytes();
    lasso.goTo(Experiment::end);
    const double growth = (residentBytes() - before) / lasso.run.trace.size();
    std::printf("  memory grew by %.0f bytes an iteration, checkpoints included; target 400 %s\n", growth,
                growth <= 400 ? "met" : "MISSED");
    return growth <= 400;
}

const bool memoryAdded =
    add("memory", {"rewinding a run of a million iterations", 50, timeRewinding, longRunFitsMemory});

} // namespace
} // namespace admm::bench
