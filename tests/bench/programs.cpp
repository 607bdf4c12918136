#include "tests/support/programs.h"

#include "core/io/file_source.h"
#include "core/run/experiment.h"
#include "core/run/presets.h"
#include "core/run/run.h"
#include "tests/bench/bench.h"
#include "tests/bench/contest.h"

#include <cstdio>

namespace admm::bench {
namespace {

using test::PublishedProgram;

Contest contestOf(const PublishedProgram& published) {
    return Contest(io::makeFileSource()->program(published.path, {}));
}

bool hasPrograms() {
    if (test::publishedPrograms().empty())
        std::puts("  skipped: the Maros–Mészáros programs are not there; see docs/developer/performance.md");
    else if (!Peer::isInstalled())
        std::puts("  CMake did not find OSQP 1.0, so nothing is compared with it");
    return !test::publishedPrograms().empty();
}

void measureIterating() {
    if (!hasPrograms() || !Peer::isInstalled())
        return;
    constexpr int batch = 200;
    GeometricMean time;
    for (const PublishedProgram& published : test::publishedPrograms()) {
        Contest contest = contestOf(published);
        if (contest.program->q.size() < 100)
            continue;
        const Scenario steady = contest.scenario.with("H.schedule.until", 0).with("stop.rule", "none");
        const auto model = contest.build();
        // With z*, the bound columns are filled too.
        Run run(steady, model, std::make_shared<const Reference>(findReference(model->problem())));
        run.step();
        const Run::Checkpoint start = run.save();
        contest.peer.prepare(batch);
        const auto iterate = [&] {
            run.restore(start);
            for (int k = 0; k < batch; ++k)
                run.step();
        };
        const auto [ours, theirs] = sideBySide(iterate, [&] { contest.peer.iterate(); });
        time.add(ours / theirs);
        std::printf("  %-10s %8.2f µs; OSQP %8.2f µs; ratio %.2f\n", published.name.c_str(),
                    1e6 * ours / batch, 1e6 * theirs / batch, ours / theirs);
    }
    atMost("geometric mean of " + time.count(), time.value(), 0.8, "× OSQP");
}

void measureLarge() {
    if (!hasPrograms())
        return;
    for (const auto& [name, optimum] : {std::pair<std::string, double>{"AUG2DC", 1.8183681e6},
                                        {"CONT-050", -4.5638509},
                                        {"CONT-100", -4.6443979}}) {
        const PublishedProgram published{name, test::sharedPath("qp/large/" + name + ".mat"), optimum};
        Contest contest = contestOf(published);
        std::pair<Status, Record> end;
        double seconds = 0;
        const double ours = peakBytesOf(
            [&] { seconds = processorSecondsOf([&] { end = contest.solve(contest.scenario); }); });
        std::printf("  %s: %d iterations, %.2f s, %.1f MB\n", name.c_str(), end.second.k, seconds,
                    ours / 1e6);
        atLeast("solved", end.first == Status::converged && published.isOptimal(end.second.objective), 1, "");
        seconds = processorSecondsOf([&] { end = contest.solve(contest.fastest); });
        std::printf("  fastest: %d iterations, %.2f s\n", end.second.k, seconds);
        atLeast("solved", end.first == Status::converged && published.isOptimal(end.second.objective), 1, "");
        if (!Peer::isInstalled())
            continue;
        const double theirs =
            peakBytesOf([&] { seconds = processorSecondsOf([&] { contest.peer.solve(); }); });
        std::printf("  OSQP: %.2f s, %.1f MB\n", seconds, theirs / 1e6);
        atMost("memory", ours / theirs, 2, "× OSQP");
    }
}

void measureSearch() {
    if (!hasPrograms())
        return;
    std::vector<double> times;
    int verified = 0;
    int wrong = 0;
    for (const PublishedProgram& published : test::publishedPrograms()) {
        const auto model = contestOf(published).build();
        Reference found;
        times.push_back(1e3 * processorSecondsOf([&] { found = findReference(model->problem()); }));
        verified += found.isVerified() ? 1 : 0;
        wrong += hasNoSolution(found.status) || (found.isVerified() && !published.isOptimal(found.objective));
        std::printf("  %-10s %9.1f ms, residual %.0e\n", published.name.c_str(), times.back(),
                    found.residual);
    }
    std::printf("  %d of %zu verified; median %.1f ms\n", verified, times.size(), median(times));
    atMost("wrong outcomes", wrong, 0, "");
}

const bool programsAdded =
    add("qp-iteration", {"one iteration with all trace columns and a constant metric", measureIterating}) &&
    add("qp-large", {"three large programs", measureLarge}) &&
    add("qp-reference", {"the search for z* on the Maros–Mészáros programs", measureSearch});

} // namespace
} // namespace admm::bench
