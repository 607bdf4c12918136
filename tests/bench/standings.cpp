// Whole solves of a set of programs: the lab's two settings beside the other solvers.

#include "core/io/file_source.h"
#include "tests/bench/bench.h"
#include "tests/bench/contest.h"
#include "tests/bench/program_classes.h"
#include "tests/bench/rivals.h"
#include "tests/support/programs.h"

#include <cstdio>

namespace admm::bench {
namespace {

class Standings {
public:
    /// Without an `optimum`, an objective is right if it agrees with that of another program's solver.
    void enter(const std::string& name, std::shared_ptr<const QuadraticProgram> program,
               double optimum = absent) {
        Contest contest(std::move(program));
        std::vector<Rival> solvers{labOn(contest, "fastest", contest.fastest),
                                   labOn(contest, "default", contest.scenario)};
        if (Peer::isInstalled())
            solvers.push_back({"OSQP", [&] { return contest.peer.solve(); }});
        for (Rival& rival : rivalsFor(*contest.program))
            solvers.push_back(std::move(rival));
        std::vector<Peer::Outcome> outcomes(solvers.size());
        std::ranges::transform(solvers, outcomes.begin(), [](const Rival& solver) { return solver.solve(); });
        judge(outcomes, optimum);

        const bool isTimed = Peer::isInstalled() && outcomes[osqp].solved;
        std::vector<std::function<void()>> works;
        for (std::size_t i = 0; isTimed && i < solvers.size(); ++i)
            works.emplace_back([&, i] { solvers[i].solve(); });
        const std::vector<double> times = leastTimes(works);
        std::printf("  %-14s", name.c_str());
        scores_.resize(solvers.size());
        for (std::size_t i = 0; i < solvers.size(); ++i) {
            scores_[i].name = solvers[i].name;
            scores_[i].solved += outcomes[i].solved;
            std::printf(" | %s %5d%s", solvers[i].name.c_str(), outcomes[i].iterations,
                        outcomes[i].solved ? " " : "✗");
            if (isTimed && outcomes[i].solved)
                scores_[i].time.add(times[i] / times[osqp]);
            if (isTimed)
                std::printf(i == osqp ? " %8.3f ms" : " %5.2f×",
                            i == osqp ? 1e3 * times[i] : times[i] / times[osqp]);
        }
        std::puts("");
        ++programs_;
    }

    void report() const {
        for (const Score& score : scores_)
            std::printf("  %s solves %d of %d; on %s, %.2f × OSQP's time, and at worst %.2f ×\n",
                        score.name.c_str(), score.solved, programs_, score.time.count().c_str(),
                        score.time.value(), score.time.worst());
        atLeast("solved by fastest", scores_[0].solved, programs_, "");
        atMost("false verdicts of the lab", falseVerdicts_, 0, "");
        if (!Peer::isInstalled())
            return static_cast<void>(std::puts("  CMake did not find OSQP 1.0, so nothing was timed"));
        atMost("time of fastest, with set-up", scores_[0].time.value(), 0.5, "× OSQP");
        atMost("its slowest program", scores_[0].time.worst(), 1.5, "× OSQP");
    }

private:
    static constexpr std::size_t osqp = 2; ///< the first solver that is not the lab

    struct Score {
        std::string name;
        int solved = 0;
        GeometricMean time;
    };

    /// Every program has a solution, so any end but convergence or the limit counts as a wrong objective.
    static Rival labOn(const Contest& contest, const std::string& name, const Scenario& settings) {
        return {name, [&contest, &settings] {
                    const auto [status, last] = contest.solve(settings);
                    return Peer::Outcome{status != Status::iterationLimit, last.k,
                                         status == Status::converged ? last.objective : absent};
                }};
    }

    /// Leaves `solved` only where the objective is right. One that nothing can check stands.
    void judge(std::vector<Peer::Outcome>& outcomes, double optimum) {
        std::vector<double> witnesses;
        for (std::size_t i = osqp; i < outcomes.size(); ++i)
            if (outcomes[i].solved)
                witnesses.push_back(outcomes[i].objective);
        if (!std::isnan(optimum))
            witnesses = {optimum};
        for (std::size_t i = 0; i < outcomes.size(); ++i) {
            const double objective = outcomes[i].objective;
            const auto agrees = [&](double known) {
                return test::PublishedProgram{.optimum = known}.isOptimal(objective);
            };
            const bool isRight =
                witnesses.empty() ? !std::isnan(objective) : std::ranges::any_of(witnesses, agrees);
            falseVerdicts_ += i < osqp && outcomes[i].solved && !isRight;
            outcomes[i].solved = outcomes[i].solved && isRight;
        }
    }

    std::vector<Score> scores_;
    int programs_ = 0;
    int falseVerdicts_ = 0;
};

void rankOnPublished() {
    if (test::publishedPrograms().empty())
        return static_cast<void>(std::puts(
            "  skipped: the Maros–Mészáros programs are not there; see docs/developer/performance.md"));
    Standings standings;
    for (const test::PublishedProgram& published : test::publishedPrograms())
        standings.enter(published.name, io::makeFileSource()->program(published.path, {}), published.optimum);
    standings.report();
}

void rankOnGenerated() {
    // Settings may be tuned on the seeds below this one, which ADMM_SEED chooses.
    constexpr int reportedSeed = 101;
    const int seed =
        qEnvironmentVariableIsSet("ADMM_SEED") ? qEnvironmentVariableIntValue("ADMM_SEED") : reportedSeed;
    Standings standings;
    for (const GeneratedProgram& generated : generatedPrograms(seed))
        standings.enter(generated.name, generated.program);
    standings.report();
}

void rankOnFolder() {
    if (furtherPrograms().empty())
        return static_cast<void>(std::puts("  skipped: ADMM_PROGRAMS names no folder of .mat or .qps files"));
    Standings standings;
    for (const auto& [name, path] : furtherPrograms())
        standings.enter(name, io::makeFileSource()->program(path, {}));
    standings.report();
}

[[maybe_unused]] const bool standingsAdded =
    add("qp-solve", {"40 of the Maros–Mészáros programs to 1e-6", rankOnPublished}) &&
    add("qp-unseen", {"generated programs of eight classes and three sizes", rankOnGenerated}) &&
    add("qp-folder", {"the programs in the folder ADMM_PROGRAMS", rankOnFolder});

} // namespace
} // namespace admm::bench
