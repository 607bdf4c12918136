#include "core/study/best_step.h"

#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/method/method.h"
#include "core/run/run.h"
#include "core/study/local_rate.h"

namespace admm {
namespace {

struct Candidate {
    double level = absent;
    double alpha = absent;
    StepSpectrum spectrum;
    double rho = infinity;
    bool isCovered = false; ///< by a theorem
};

/// With α, an eigenvalue λ becomes 1 − α + αλ. A spectrum that is not whole may hide a zero.
void relax(Candidate& candidate) {
    const StepSpectrum& spectrum = candidate.spectrum;
    for (int hundredths = 50; hundredths <= 198; ++hundredths) {
        const double alpha = hundredths / 100.0;
        double rho = spectrum.isWhole ? 0 : std::abs(1 - alpha);
        for (const std::complex<double> lambda : spectrum.eigenvalues)
            rho = std::max(rho, std::abs(1 - alpha + alpha * lambda));
        if (hundredths == 50 || rho < candidate.rho) {
            candidate.rho = rho;
            candidate.alpha = alpha;
        }
    }
}

class LevelSearch {
public:
    LevelSearch(const Scenario& scenario, const SolvedProblem& problem, bool withAlpha,
                const Progress& progress)
        : base_(withAlpha ? scenario.with("alpha", 1) : scenario), problem_(problem), withAlpha_(withAlpha),
          progress_(progress) {}

    BestStep run() {
        const int perDecade = unknownsOfStep(*problem_.model) <= searchedWholeSize ? 4 : 1;
        const double centre = std::log10(usualLevel(base_, problem_));
        expected_ = 8 * perDecade + 1 + refinements;
        for (int i = -4 * perDecade; i <= 4 * perDecade; ++i)
            grid_.push_back(at(std::pow(10, centre + double(i) / perDecade)));
        for (const Candidate& candidate : grid_)
            if (candidate.spectrum.hasRate()) {
                anyCovered_ = anyCovered_ || candidate.isCovered;
                fewestOnes_ = std::min(fewestOnes_, candidate.spectrum.ones);
            }
        // Among equal rates, the level nearest the present one.
        const auto best = std::ranges::min_element(grid_, {}, [&](const Candidate& candidate) {
            return score(candidate) + 1e-8 * std::abs(std::log10(candidate.level) - centre);
        });
        if (std::isinf(score(*best)))
            return {.reason = grid_[grid_.size() / 2].spectrum.reason};
        const bool isAtEdge = best == grid_.begin() || best + 1 == grid_.end();
        const Candidate found =
            isAtEdge ? bestThatArrives(*best) : refined(*best, (best - 1)->level, (best + 1)->level);
        return {found.level, found.alpha, found.rho, isAtEdge};
    }

private:
    static constexpr int refinements = 16;

    /// At three digits, as a user would type it.
    Candidate at(double level) {
        const double share = double(done_++) / expected_;
        const Progress progress(
            [&](std::string_view, double) { progress_.report("Trying penalties", share); });
        Candidate candidate{shortNumber(level, 3)};
        Run run(withConstantLevel(base_, candidate.level), problem_.model, problem_.reference,
                problem_.source, Detail::pointwise);
        run.step();
        candidate.isCovered = run.guarantee().brokenAt == 0;
        candidate.spectrum = spectrumAtSolution(run, *problem_.reference, progress, searchedWholeSize);
        candidate.rho = candidate.spectrum.rho;
        if (withAlpha_ && candidate.spectrum.hasRate())
            relax(candidate);
        return candidate;
    }

    /// At an extreme level, an eigenvalue may come so near 1 that it is left out, and ρ would look small.
    double score(const Candidate& candidate) const {
        const bool counts = candidate.spectrum.hasRate() && (candidate.isCovered || !anyCovered_) &&
                            (candidate.spectrum.ones <= fewestOnes_ || !candidate.spectrum.isWhole);
        return counts ? candidate.rho : infinity;
    }

    /// Where ρ falls all the way to the edge, the linear phase begins ever later. This takes the least ρ
    /// among the levels whose run is at most twice as long as the shortest.
    Candidate bestThatArrives(const Candidate& atEdge) const {
        std::vector<double> lengths;
        lengths.reserve(grid_.size());
        for (const Candidate& candidate : grid_)
            lengths.push_back(score(candidate) < 1 ? lengthOfRun(candidate) : infinity);
        const double shortest = std::ranges::min(lengths);
        const Candidate* best = nullptr;
        for (std::size_t i = 0; i < grid_.size(); ++i)
            if (std::isfinite(shortest) && lengths[i] <= 2 * shortest && (!best || grid_[i].rho < best->rho))
                best = &grid_[i];
        return best ? *best : atEdge;
    }

    double lengthOfRun(const Candidate& candidate) const {
        Run run(withBestStep(base_, {candidate.level, candidate.alpha}).with("stop.rule", "kkt"),
                problem_.model, problem_.reference, problem_.source, Detail::pointwise);
        while (run.status() == Status::running) {
            progress_.report("Trying penalties", 1);
            run.step();
        }
        return run.status() == Status::converged ? run.k() : infinity;
    }

    /// Golden section, in the logarithm.
    Candidate refined(Candidate best, double low, double high) {
        for (int i = 0; i < refinements; ++i) {
            const bool above = high / best.level > best.level / low;
            Candidate next = at(best.level * std::pow((above ? high : low) / best.level, 0.382));
            if (next.level == best.level)
                break;
            if (score(next) < score(best) - 1e-9) {
                (above ? low : high) = best.level;
                best = std::move(next);
            } else {
                (above ? high : low) = next.level;
            }
        }
        return best;
    }

    Scenario base_;
    const SolvedProblem& problem_;
    bool withAlpha_;
    const Progress& progress_;
    std::vector<Candidate> grid_;
    bool anyCovered_ = false;
    int fewestOnes_ = std::numeric_limits<int>::max();
    int done_ = 0;
    int expected_ = 1;
};

} // namespace

std::string stepMetricOf(const Scenario& scenario) {
    return keyOf(scenario.metrics().ofStep().name);
}

double usualLevel(const Scenario& scenario, const SolvedProblem& problem) {
    if (const ScheduleSettings& schedule = scenario.metrics().ofStep().schedule; !schedule.isLeftToMethod)
        return schedule.level;
    const Run run(scenario, problem.model, problem.reference, problem.source, Detail::pointwise);
    return run.engine().step().advice() ? run.engine().step().advice()->suggested : 1;
}

std::string stepSymbolOf(const Scenario& scenario) {
    return levelSymbolOf(scenario.metrics().ofStep().name);
}

Scenario withConstantLevel(const Scenario& scenario, double level) {
    return Scenario(scenario.value().without("moves").with(stepMetricOf(scenario) + ".schedule",
                                                           constantSchedule(level)));
}

Scenario withBestStep(const Scenario& scenario, const BestStep& best) {
    const Scenario leveled = withConstantLevel(scenario, best.level);
    return std::isnan(best.alpha) ? leveled : leveled.with("alpha", best.alpha);
}

bool canSearchAlpha(const Scenario& scenario) {
    const Settings& settings = scenario.settings();
    return settings.hasAlpha && settings.theta == 1 && settings.metrics.R.isZero() &&
           settings.metrics.S.isZero();
}

BestStep findBestStep(const Scenario& scenario, const SolvedProblem& problem, bool withAlpha,
                      const Progress& progress) {
    if (std::string reason = whyNoRate(scenario, problem); !reason.empty())
        return {.reason = std::move(reason)};
    if (!hasConstantMetric(withConstantLevel(scenario, 1)))
        return {.reason = "$R$ or $S$ follows a schedule, and the search needs a metric that stands still"};
    const Scenario alone = scenario.with("pins", Value::list({}));
    BestStep best = LevelSearch(alone, problem, withAlpha && canSearchAlpha(scenario), progress).run();
    if (best.isFound() && !std::isnan(best.alpha))
        if (const StepSpectrum exact = findSpectrum(withBestStep(alone, best), problem, progress);
            exact.hasRate())
            best.rho = exact.rho;
    return best;
}

std::string describe(const BestStep& best, const Scenario& scenario) {
    if (!best.isFound())
        return "There is nothing to suggest: " + best.reason + ".";
    const std::string symbol = stepSymbolOf(scenario);
    const std::string place = "$" + symbol + " = " + markup::number(best.level) + "$" +
                              (std::isnan(best.alpha) ? "" : " and $α = " + markup::number(best.alpha) + "$");
    const std::string rate = "$" + markup::number(best.rho, 4) + "$";
    return (best.isAtEdge ? "The predicted rate is " + rate + " at " + place + ". At a more extreme $" +
                                symbol + "$ it is lower still, but the run is not shorter"
                          : "The least predicted rate is " + rate + ", at " + place) +
           ". This uses the solution $z^*$, so it explains the curve and is no practical rule for tuning.";
}

} // namespace admm
