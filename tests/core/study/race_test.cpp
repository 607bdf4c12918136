#include "core/method/method.h"
#include "core/run/run.h"
#include "core/study/race.h"
#include "core/study/step_search.h"
#include "core/views/studies.h"
#include "tests/support/runs.h"

namespace admm::test {

class RaceTest : public QObject {
    Q_OBJECT

    static RaceResult race(const Scenario& scenario, RaceRules rules = {}) {
        return runRace(scenario, *sharedCache(), rules);
    }

    static const Entrant& named(const RaceResult& race, const std::string& name) {
        return race.entrants.at(std::ranges::find(race.entrants, name, &Entrant::name) -
                                race.entrants.begin());
    }

    static double workOf(const Entrant& entrant) {
        return entrant.finished ? entrant.laps.back().work : infinity;
    }

    /// By the program's own stop rule, which the race does not use.
    static double iterationsOf(const Scenario& scenario) {
        const RunState run = solved(scenario.with("stop.rule", "kkt"));
        return run.snapshot.status == Status::converged ? run.trace.size() : infinity;
    }

    /// The fewest over a fine grid of β from 0.001 to 1000.
    static double fewestOfAdmm(const Scenario& scenario) {
        double fewest = infinity;
        for (int i = -30; i <= 30; ++i)
            fewest =
                std::min(fewest, iterationsOf(scenario.with("H.schedule.value", std::pow(10, i / 10.0))));
        return fewest;
    }

private slots:
    void everyMethodEntersOrIsLeftOutWithItsReason() {
        const RaceResult result = race(Scenario::ofKind("total_variation").with("problem.size", 40));
        const auto twoBlocks = std::ranges::count(methods(), "method", &MethodKind::key);
        QCOMPARE(std::ssize(result.entrants), twoBlocks + 1);
        QVERIFY(named(result, "VM-PADMM").finished &&
                named(result, "Alternating minimization").laps.size() > 1);
        for (const char* name : {"FISTA", "FISTA with restart", "Proximal gradient"}) {
            QVERIFY(named(result, name).laps.empty());
            VERIFY_CONTAINS(named(result, name).remark.c_str(), "needs the constraint x − y = 0");
        }
        QVERIFY(named(race({}), "Dual ascent").diverged);
    }

    void aResultIsThatOfItsScenario() {
        int checked = 0;
        for (const Entrant& entrant : race({}).entrants) {
            if (!entrant.finished)
                continue;
            ++checked;
            const RunState run = solved(entrant.scenario.with("stop.rule", "none")
                                            .with("stop.iterations", double(entrant.laps.size())));
            QCOMPARE(run.snapshot.accuracy.residual, entrant.laps.back().error);
            QCOMPARE(lastOf(run).work, entrant.laps.back().work);
            QVERIFY(!run.snapshot.advice || run.snapshot.advice->allows(entrant.beta));
            QVERIFY(entrant.setupSeconds >= 0 && entrant.laps.back().seconds > entrant.laps.front().seconds);
        }
        QCOMPARE(checked, 9); // dual ascent diverges, and alternating minimization is too slow
    }

    /// With nearly orthogonal columns, one gradient step is almost the exact solve.
    void fistaWinsWhereItIsFaster() {
        const Scenario easy = scenarioOf(
            R"("problem": {"kind": "elastic_net", "rows": 1500, "unknowns": 10, "ridge": 1, "lambda_ratio": 0.5})");
        const RaceResult result = race(easy);
        const Entrant& fista = named(result, "FISTA with restart");
        QVERIFY(workOf(fista) < workOf(named(result, "VM-PADMM")));
        QVERIFY(double(fista.laps.size()) < fewestOfAdmm(easy));
    }

    /// The diabetes columns are correlated, and a small λ leaves them all in the fit.
    void admmWinsWhereItIsFaster() {
        const Scenario hard = Scenario().with("problem.lambda_ratio", 0.001);
        const RaceResult result = race(hard);
        const Entrant& admm = named(result, "VM-PADMM");
        for (const char* name : {"FISTA", "FISTA with restart", "Proximal gradient", "Method of multipliers"})
            QVERIFY2(workOf(admm) < workOf(named(result, name)), name);
        QVERIFY(double(admm.laps.size()) <= 1.2 * fewestOfAdmm(hard));
    }

    void innerIterationsCountAsWork() {
        const RaceResult result = race({}, {.tunesIterations = true});
        QCOMPARE(ranking(result, Cost::iterations).front()->name, "Method of multipliers");
        QVERIFY(workOf(named(result, "Method of multipliers")) > workOf(named(result, "VM-PADMM")));
    }

    void theSearchTriesTenAllowedStepsAndClosesIn() {
        for (const auto& [advice, ideal, expected] :
             std::vector<std::tuple<StepAdvice, double, double>>{{{1}, 40, 40},
                                                                 {{4, 2, StepAdvice::Side::above}, 1, 2},
                                                                 {{4, 4, StepAdvice::Side::atLeast}, 1, 4},
                                                                 {{0.5, 1, StepAdvice::Side::below}, 9, 1}}) {
            std::vector<double> tried;
            double least = infinity;
            const double best = searchStep(advice, [&, goal = ideal](double beta) {
                tried.push_back(beta);
                const double before = std::exchange(least, std::min(least, std::abs(std::log(beta / goal))));
                return least < before;
            });
            QCOMPARE(std::ssize(tried), triedSteps);
            for (const double beta : tried)
                QVERIFY(advice.allows(beta));
            VERIFY_NEAR(best / expected, 1, 0.25);
        }
    }

    void theObjectiveIsTakenAtAFeasiblePoint() {
        const Scenario lasso;
        const Problem& problem = sharedCache()->model(lasso["problem"])->problem();
        const auto solution = sharedCache()->reference(lasso["problem"]);
        Yardstick error(problem, solution.get(), Measure::objective);
        QVERIFY(error({0 * solution->z.x, solution->z.y, solution->z.gamma}) < 1e-12);
        QVERIFY(error({solution->z.x, 0 * solution->z.y, solution->z.gamma}) > 0.1);
    }

    void splittingsAreRacedToOneLine() {
        for (const Measure measure : {Measure::kkt, Measure::objective, Measure::distance}) {
            const RaceResult result = race(Scenario().with("problem.splitting", "dual"),
                                           {.field = RaceRules::Field::splittings, .measure = measure});
            QCOMPARE(result.entrants.size(), 6U);
            for (const Entrant& entrant : result.entrants)
                QVERIFY2(entrant.finished && entrant.iterationSeconds > 0, entrant.name.c_str());
        }
    }

    void theTableRanksByTheChosenAxis() {
        const PlotKind& plot = plotKind("race");
        for (const auto& [axis, column] : {std::pair("iterations", 2), {"work", 3}}) {
            PlotOptions options{.choices = {{"race", {{"axis", axis}}}}};
            runStudies({&plot}, Scenario().with("stop.iterations", 500), *sharedCache(), options);
            const PlotTable table = plot.table({}, options);
            const Chart chart = plot.figure({}, options).charts.at(0);
            QCOMPARE(table.rows.size(), 10U);
            VERIFY_CONTAINS(table.rows.back().remark.c_str(), "diverged");
            VERIFY_CONTAINS(table.rows[8].remark.c_str(), "stopped at an error");
            for (std::size_t i = 0; i < 8; ++i) {
                QCOMPARE(std::stod(table.rows[i].cells.at(column)), chart.series.at(i).points.back().x);
                QVERIFY(i == 0 || chart.series[i - 1].points.back().x <= chart.series[i].points.back().x);
            }
        }
    }

    void aSliderOfTheMethodDoesNotRepeatIt() {
        QVERIFY(raceInputs({}, {}) == raceInputs(Scenario().with("theta", 1.5), {}));
        QVERIFY(raceInputs({}, {}) != raceInputs(Scenario().with("problem.lambda_ratio", 0.5), {}));
    }

    void someProblemsHaveNoRace() {
        VERIFY_CONTAINS(errorOf([] { race(Scenario::ofKind("rotation")); }), "problems with two blocks");
    }
};

ADMM_SUITE(RaceTest)

} // namespace admm::test

#include "race_test.moc"
