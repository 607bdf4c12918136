#include "core/run/pins.h"
#include "core/study/race.h"
#include "core/views/map.h"
#include "core/views/studies.h"
#include "tests/support/runs.h"

#include <set>

namespace admm::test {

class InstancesTest : public QObject {
    Q_OBJECT

    static Scenario many(const char* kind, int count, const char* varied) {
        return Scenario::ofKind(kind).with("instances.count", count).with("instances.vary", varied);
    }

    static Scenario instanceOf(const Scenario& scenario, int instance) {
        const Scenario seeded = withSeedsOf(scenario, instance);
        return withStartOf(seeded, instance, sharedCache()->solved(seeded.problem(), true));
    }

private slots:
    void quartilesAndProfilesCountAFailureAsInfinite() {
        const Quartiles quartiles = Quartiles::of({7, infinity, 1, 3, 5, infinity, infinity, 2});
        QVERIFY(quartiles.low == 2 && quartiles.median == 5 && quartiles.high == infinity);
        const auto ratios = ratiosToBest({{10, 30, infinity, 8}, {20, 10, infinity, 8}});
        QVERIFY((ratios == std::vector<std::vector<double>>{{1, 3, infinity, 1}, {2, 1, infinity, 1}}));
        QVERIFY(shareWithin(ratios[0], 1) == 0.5 && shareWithin(ratios[1], 2) == 0.75);
    }

    void eachStartIsAsFarAwayAndTheSameForEveryMethod() {
        const Scenario scenario =
            many("lasso", 3, "both").with("H.shape", "natural").with("R.shape", "natural");
        const SolvedProblem problem = sharedCache()->solved(scenario.problem(), true);
        QVERIFY(instanceOf(scenario, 0) == scenario);
        // With these metrics, and since BᵀHB is the natural S, d₀ is the natural distance.
        const double usual = solved(scenario).snapshot.guarantee.d0;
        VERIFY_NEAR(solved(instanceOf(scenario, 1)).snapshot.guarantee.d0, usual, 1e-9 * usual);
        QVERIFY(instanceOf(scenario, 1)["start"] != instanceOf(scenario, 2)["start"]);
        QVERIFY(instanceOf(scenario, 1)["start"] == instanceOf(scenario.withMethod("pdhg"), 1)["start"]);
        QCOMPARE(instancesText(scenario), "3 starts");
    }

    void everyFormOfProblemHasInstances() {
        for (const char* kind : {"rotation", "blocks", "plane", "cardinality", "typed", "network"}) {
            const Scenario scenario = many(kind, 2, "both").with("stop.iterations", 3);
            QVERIFY2(lastOf(solved(instanceOf(scenario, 1))).resStep != lastOf(solved(scenario)).resStep,
                     kind);
        }
        const Scenario typed =
            scenarioOf(R"j("instances": {"count": 5, "vary": "seeds"}, "problem": {"kind": "typed",
            "model": "min norm1(x - randn(3, 1, seed))", "data": {"seed": 7}})j");
        QCOMPARE(withSeedsOf(typed, 4)["problem.data.seed"].number(), 11);
        VERIFY_CONTAINS(errorOf([] { withSeedsOf(many("plane", 2, "seeds"), 0); }), "has no seed");
    }

    void aSweepHasTheMedianOfItsSingleRuns() {
        const Scenario scenario =
            many("basis_pursuit", 5, "seeds").with("stop.rule", "kkt").with("stop.iterations", 400);
        const MapState map = computeMap(scenario, *sharedCache(), {{"theta", 0.2, 1.4, 4}});
        QVERIFY(map.result.isComplete());
        for (int cell = 0; cell < 4; ++cell) {
            std::vector<double> costs;
            for (int seed = 1; seed <= 5; ++seed) {
                const RunState run = solved(map.sweep->cellScenario(cell).with("problem.seed", seed));
                costs.push_back(run.snapshot.status == Status::converged ? run.trace.size() : infinity);
            }
            QVERIFY(map.result.costsOf(cell) == costs);
            std::ranges::sort(costs);
            QCOMPARE(map.result.cells[cell].cost(), costs[2]);
        }
        const Figure figure = mapFigure(solved(scenario), {.map = &map});
        QCOMPARE(figure.charts.at(0).series.at(0).label, "middle half");
        VERIFY_CONTAINS(figure.note.c_str(), "the median of 5 instances");
        VERIFY_CONTAINS(errorOf([&] {
                            Sweep(scenario.with("instances.count", 1000), {{"theta", 0.2, 1.4, 251}});
                        }),
                        "251000 runs");
    }

    void aCancelledSweepKeepsItsWholeInstances() {
        const Sweep sweep(many("lasso", 50, "starts"), {{"theta", 0.5, 1.5, 3}});
        SweepResult seen;
        const Progress progress([&](std::string_view, double) {
            if (seen.instances.size() == 2)
                throw Cancelled();
        });
        QCOMPARE(errorOf([&] {
                     runSweep(sweep, *sharedCache(), progress,
                              {.sink = [&](const SweepResult& part) { seen = part; }});
                 }),
                 "cancelled");
        QVERIFY(seen.instances.size() == 2 && !seen.isComplete());
    }

    void thePinsRaceOnEachInstance() {
        const Scenario base = many("lasso", 6, "starts");
        const Scenario scenario = withPins(base, {{base.with("H.schedule.value", 3), "slow"},
                                                  {base.with("theta", 0.3), "hidden", true},
                                                  {base.with("theta", 2.4), "wild"}});
        PlotOptions options{.choices = {{"race", {{"entrants", "pins"}, {"axis", "iterations"}}}}};
        runStudies(plotsNamed({"race"}), scenario, *sharedCache(), options);
        const auto& race = *studyOf("race", options).as<RaceResult>();
        QVERIFY(race.entrants.size() == 3 && race.entrants[2].name == "wild" &&
                race.entrants[2].ink == runInk(2));
        const std::vector<double> costs = race.entrants[1].tally.costs(Cost::iterations);
        for (int instance = 0; instance < 6; ++instance) {
            const Scenario alone =
                instanceOf(scenario.pins()[0].scenario, instance).with("instances.count", 1);
            const RaceResult single = runRace(alone, *sharedCache(), {RaceRules::Field::pins});
            QCOMPARE(costs[instance], double(single.entrants.at(0).laps.size()));
        }
        const RunState run = solved(scenario);
        const PlotTable table = plotKind("race").table(run, options);
        QVERIFY((table.rows.at(0).cells[0] == "this run" && table.rows[0].cells[3] == "6 of 6"));
        QVERIFY((table.rows.at(2).cells == std::vector<std::string>{"wild", "–", "–", "0 of 6", "6 of 6"}));
        const std::vector<Chart> charts = plotKind("race").figure(run, options).charts;
        const Point end = charts.at(0).series.at(3).points.back();
        QVERIFY(end.x == Quartiles::of(costs).median && end.y == scenario.stop().tolerance);
        const std::vector<Point>& profile = charts.at(1).series.at(1).points;
        QVERIFY(profile.front().y == 0 && profile.back().y == 1);
    }

    void theMethodsRaceOnManySeeds() {
        const Scenario scenario = many("elastic_net", 2, "both").with("stop.tolerance", 1e-3);
        const RaceResult race = runRace(scenario, *sharedCache(), {});
        QVERIFY(race.entrants.at(0).tally.costs(Cost::work).size() == 2 &&
                race.entrants[0].tally.failures() == 0);
        std::set<Ink> inks;
        for (const Entrant& entrant : race.entrants)
            QVERIFY(inks.insert(entrant.ink).second);
        VERIFY_CONTAINS(errorOf([] {
                            runRace(many("plane", 2, "both"), *sharedCache(), {RaceRules::Field::splittings});
                        }),
                        "needs seeds");
    }
};

ADMM_SUITE(InstancesTest)

} // namespace admm::test

#include "instances_test.moc"
