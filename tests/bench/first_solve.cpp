// The first solve of a process also pays for page faults and cold caches.

#include "core/io/file_source.h"
#include "tests/bench/bench.h"
#include "tests/bench/contest.h"
#include "tests/support/programs.h"

#include <QCoreApplication>
#include <QProcess>

#include <cstdio>

namespace admm::bench {
namespace {

/// Set for the fresh process: the solver, a space, and the program's path.
constexpr const char* firstSolveVariable = "ADMM_FIRST_SOLVE";

double secondsToSolve(Contest& contest, const QString& solver) {
    const Scenario& settings = solver == "fastest" ? contest.fastest : contest.scenario;
    const bool isPeer = solver == "OSQP";
    threadSeconds(); // the clock's own first call is slow
    return processorSecondsOf([&] {
        isPeer ? static_cast<void>(contest.peer.solve()) : static_cast<void>(contest.solve(settings));
    });
}

double leastInFreshProcess(const QString& solver, const std::string& path) {
    double least = infinity;
    for (int turn = 0; turn < 5; ++turn) {
        QProcess process;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert(firstSolveVariable, solver + " " + QString::fromStdString(path));
        process.setProcessEnvironment(environment);
        process.start(QCoreApplication::applicationFilePath(), {"qp-first"});
        if (!process.waitForFinished() || process.exitCode() != 0)
            throw std::runtime_error("The fresh process failed on " + path);
        if (const double seconds = process.readAllStandardOutput().trimmed().split('\n').last().toDouble();
            seconds > 0)
            least = std::min(least, seconds);
    }
    return least;
}

void measureFirstSolve() {
    if (const QString order = qEnvironmentVariable(firstSolveVariable); !order.isEmpty()) {
        Contest contest(io::makeFileSource()->program(order.section(' ', 1).toStdString(), {}));
        std::printf("%.9f\n", secondsToSolve(contest, order.section(' ', 0, 0)));
        return;
    }
    if (test::publishedPrograms().empty() || !Peer::isInstalled()) {
        std::puts(
            "  skipped: it needs OSQP and the Maros–Mészáros programs; see docs/developer/performance.md");
        return;
    }
    GeometricMean fastest;
    GeometricMean usual;
    GeometricMean besideWarm;
    auto programs = furtherPrograms();
    for (const test::PublishedProgram& published : test::publishedPrograms())
        programs.emplace_back(published.name, published.path);
    for (const auto& [name, path] : programs) {
        Contest contest(io::makeFileSource()->program(path, {}));
        if (secondsToSolve(contest, "OSQP") > 0.02 || !contest.peer.solve().solved)
            continue;
        const double warm = leastTimes({[&] { contest.peer.solve(); }})[0];
        if (warm > 5e-3)
            continue;
        const double theirs = leastInFreshProcess("OSQP", path);
        const double ours = leastInFreshProcess("fastest", path);
        fastest.add(ours / theirs);
        usual.add(leastInFreshProcess("default", path) / theirs);
        besideWarm.add(ours / warm);
        std::printf("  %-10s fastest %6.3f ms; OSQP %6.3f ms, and %6.3f ms when warm\n", name.c_str(),
                    1e3 * ours, 1e3 * theirs, 1e3 * warm);
    }
    std::printf("  default: %.2f × OSQP's first solve; fastest: %.2f × a warm OSQP\n", usual.value(),
                besideWarm.value());
    atMost("fastest, on " + fastest.count() + " programs", fastest.value(), 1, "× OSQP's first solve");
}

[[maybe_unused]] const bool firstSolveAdded =
    add("qp-first", {"the first solve in a fresh process, where OSQP takes under 5 ms", measureFirstSolve});

} // namespace
} // namespace admm::bench
