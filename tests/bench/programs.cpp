#include "tests/support/programs.h"

#include "core/io/file_source.h"
#include "core/run/experiment.h"
#include "core/run/presets.h"
#include "core/run/run.h"
#include "tests/bench/bench.h"
#include "tests/bench/peer.h"

#include <cstdio>

namespace admm::bench {
namespace {

using test::PublishedProgram;

class GeometricMean {
public:
    void add(double ratio) {
        logarithms_ += std::log(ratio);
        ++count_;
    }
    double value() const { return std::exp(logarithms_ / count_); }
    std::string count() const { return std::to_string(count_); }

private:
    double logarithms_ = 0;
    int count_ = 0;
};

/// A program that has been read, so that both solvers start from the same arrays.
struct Contest {
    explicit Contest(const PublishedProgram& published)
        : scenario(published.scenario().with("reference", false)),
          program(source->program(published.path, {})), peer(*program) {}

    std::shared_ptr<const Model> build() const {
        Context context{source.get()};
        return std::make_shared<const Model>(scenario.kind().build(scenario["problem"], context));
    }

    /// With the checks of the data, the set-up and every trace column.
    std::pair<Status, Record> solve() const {
        Run run(scenario, build(), nullptr);
        Record last;
        while (run.status() == Status::running)
            last = run.step();
        return {run.status(), last};
    }

    std::shared_ptr<DataSource> source = io::makeFileSource();
    Scenario scenario;
    std::shared_ptr<const QuadraticProgram> program;
    Peer peer;
};

/// The least time of each, in turns, for at least three turns and a tenth of a second.
std::pair<double, double> sideBySide(const std::function<void()>& ours, const std::function<void()>& theirs) {
    std::pair least{infinity, infinity};
    double spent = 0;
    for (int turn = 0; (turn < 3 && spent < 2) || spent < 0.1; ++turn) {
        const std::pair times{processorSecondsOf(ours), processorSecondsOf(theirs)};
        // On a virtual machine the thread's clock can stand still, and one zero would win any comparison.
        if (times.first <= 0 || times.second <= 0) {
            --turn;
            continue;
        }
        least = {std::min(least.first, times.first), std::min(least.second, times.second)};
        spent += times.first + times.second;
    }
    return least;
}

bool hasPrograms() {
    if (test::publishedPrograms().empty())
        std::puts("  skipped: the Maros–Mészáros programs are not there; see docs/performance.md");
    else if (!Peer::isInstalled())
        std::puts("  CMake did not find OSQP 1.0, so nothing is compared with it");
    return !test::publishedPrograms().empty();
}

void measureSolving() {
    if (!hasPrograms())
        return;
    int solved = 0;
    int wrong = 0;
    int solvedByPeer = 0;
    GeometricMean time;
    for (const PublishedProgram& published : test::publishedPrograms()) {
        Contest contest(published);
        const auto [status, last] = contest.solve();
        const bool isSolved = status == Status::converged && published.isOptimal(last.objective);
        solved += isSolved;
        wrong += !isSolved && status != Status::iterationLimit;
        std::printf("  %-10s %5d iterations %-8s", published.name.c_str(), last.k,
                    isSolved ? "" : "unsolved");
        const Peer::Outcome other = Peer::isInstalled() ? contest.peer.solve() : Peer::Outcome();
        const bool peerSolves = other.solved && published.isOptimal(other.objective);
        solvedByPeer += peerSolves;
        if (isSolved && peerSolves) {
            const auto [ours, theirs] = sideBySide([&] { contest.solve(); }, [&] { contest.peer.solve(); });
            time.add(ours / theirs);
            std::printf(" %9.3f ms; OSQP %5d in %9.3f ms; ratio %.2f", 1e3 * ours, other.iterations,
                        1e3 * theirs, ours / theirs);
        }
        std::puts("");
    }
    atLeast("solved", solved, 38, Peer::isInstalled() ? "(OSQP: " + std::to_string(solvedByPeer) + ")" : "");
    atMost("wrong outcomes", wrong, 0, "");
    if (Peer::isInstalled())
        atMost("time with set-up on the " + time.count() + " that both solve", time.value(), 1, "× OSQP");
}

void measureIterating() {
    if (!hasPrograms() || !Peer::isInstalled())
        return;
    constexpr int batch = 200;
    GeometricMean time;
    for (const PublishedProgram& published : test::publishedPrograms()) {
        Contest contest(published);
        if (contest.program->q.size() < 100)
            continue;
        const Scenario steady = contest.scenario.with("H.schedule.until", 0).with("stop.rule", "none");
        const auto model = contest.build();
        // With z*, the bound columns are filled too.
        Run run(steady, model, std::make_shared<const Reference>(findReference(model->problem)));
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
    atMost("geometric mean of " + time.count(), time.value(), 1, "× OSQP");
}

void measureLarge() {
    if (!hasPrograms())
        return;
    for (const auto& [name, optimum] : {std::pair<std::string, double>{"AUG2DC", 1.8183681e6},
                                        {"CONT-050", -4.5638509},
                                        {"CONT-100", -4.6443979}}) {
        const PublishedProgram published{name, test::sharedPath("qp/large/" + name + ".mat"), optimum};
        Contest contest(published);
        std::pair<Status, Record> end;
        double seconds = 0;
        const double ours =
            peakBytesOf([&] { seconds = processorSecondsOf([&] { end = contest.solve(); }); });
        std::printf("  %s: %d iterations, %.2f s, %.1f MB\n", name.c_str(), end.second.k, seconds,
                    ours / 1e6);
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
    std::array<int, 3> qualities{};
    int wrong = 0;
    for (const PublishedProgram& published : test::publishedPrograms()) {
        const auto model = Contest(published).build();
        Reference found;
        times.push_back(1e3 * processorSecondsOf([&] { found = findReference(model->problem); }));
        ++qualities.at(static_cast<std::size_t>(found.quality));
        wrong += hasNoSolution(found.status) ||
                 (found.quality == Reference::Quality::exact && !published.isOptimal(found.objective));
        std::printf("  %-10s %9.1f ms, residual %.0e\n", published.name.c_str(), times.back(),
                    found.residual);
    }
    std::printf("  %d exact, %d estimated, %d not found; median %.1f ms\n", qualities[0], qualities[1],
                qualities[2], median(times));
    atMost("wrong outcomes", wrong, 0, "");
}

const bool programsAdded =
    add("qp-solve", {"the Maros–Mészáros programs to 1e-6", measureSolving}) &&
    add("qp-iteration", {"one iteration with all trace columns and a constant metric", measureIterating}) &&
    add("qp-large", {"three large programs", measureLarge}) &&
    add("qp-reference", {"the search for z* on the Maros–Mészáros programs", measureSearch});

} // namespace
} // namespace admm::bench
