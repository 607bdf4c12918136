#include "core/io/file_source.h"
#include "core/run/problem_cache.h"
#include "core/run/run.h"
#include "tests/bench/bench.h"

#include <QProcess>

#include <cstdio>

namespace admm::bench {
namespace {

/// Zero without NumPy and SciPy.
double numpySeconds(int rows, int columns) {
    QProcess python;
    python.start(qEnvironmentVariable("ADMM_PYTHON", "python3"),
                 {ADMM_SOURCE_DIR "/tests/bench/lasso.py", QString::number(rows), QString::number(columns)});
    python.waitForFinished(-1);
    return python.readAllStandardOutput().trimmed().toDouble();
}

double lassoSeconds(const Scenario& scenario, int batch) {
    ProblemCache cache(io::makeFileSource());
    Run run(scenario.with("stop.rule", "none").with("stop.iterations", batch + 1),
            cache.model(scenario["problem"]), cache.reference(scenario["problem"]));
    run.step();
    const Run::Checkpoint start = run.save();
    double least = infinity;
    for (int turn = 0; turn < 9; ++turn) {
        run.restore(start);
        least = std::min(least, millisecondsOf([&] {
                             while (run.status() == Status::running)
                                 run.step();
                         }));
    }
    return least / 1e3 / batch;
}

void measureLasso() {
    for (const auto& [rows, columns, target] : {std::array{442, 10, 20}, {500, 200, 3}, {1500, 5000, 1}}) {
        const double theirs = numpySeconds(rows, columns);
        if (theirs == 0)
            return void(std::puts("  skipped: python3, or ADMM_PYTHON, needs NumPy and SciPy"));
        const Scenario generated = Scenario::ofKind("elastic_net")
                                       .with("problem.ridge", 0)
                                       .with("problem.rows", rows)
                                       .with("problem.unknowns", columns);
        const double ours = lassoSeconds(columns == 10 ? Scenario() : generated,
                                         std::clamp(20'000'000 / (rows * columns), 5, 2000));
        std::printf("  %d × %d: %.2f µs; NumPy %.1f µs\n", rows, columns, 1e6 * ours, 1e6 * theirs);
        atLeast("speed", theirs / ours, target, "× NumPy");
    }
}

const bool lassoAdded =
    add("lasso", {"one lasso iteration with all trace columns, beside a NumPy loop", measureLasso});

} // namespace
} // namespace admm::bench
