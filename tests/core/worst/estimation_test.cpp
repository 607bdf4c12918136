#include "core/linalg/random.h"
#include "core/problem/max_affine.h"
#include "core/run/instances.h"
#include "core/run/presets.h"
#include "core/views/studies.h"
#include "core/views/worst_plot.h"
#include "tests/support/runs.h"

namespace admm::test {

class WorstCaseTest : public QObject {
    Q_OBJECT

    static constexpr std::array measures{WorstMeasure::step, WorstMeasure::ergodic, WorstMeasure::epsilon};

    static Scenario lassoWith(const std::string& members) {
        return scenarioOf(R"("problem": {"kind": "lasso"}, "stop": {"rule": "none", "iterations": 12}, )" +
                          members);
    }

    static WorstSetting settingOf(const Scenario& scenario, int k) {
        return worstSettingOf(scenario, *sharedCache(), k);
    }

    /// For d₀ = 1.
    static double measured(const RunState& run, int k, WorstMeasure measure) {
        const Record record = run.trace.at(k);
        const double d0 = run.snapshot.lastGuarantee.d0;
        return measure == WorstMeasure::step      ? record.resStep / d0
               : measure == WorstMeasure::ergodic ? record.ergLargest / d0
                                                  : record.epsSum / d0 / d0;
    }

    static void addSettings() {
        QTest::addColumn<QString>("members");
        for (
            const char* members :
            {R"("theta": 1)", R"("theta": 1.9, "H": {"schedule": {"kind": "constant", "value": 250}})",
             R"("theta": 0.4, "H": {"schedule": {"kind": "oscillating", "amplitude": 1}})",
             R"("theta": 1.3, "H": {"schedule": {"kind": "balancing", "value": 0.01}})",
             R"("H": {"schedule": {"kind": "spectral", "value": 30}}, "S": {"schedule": {"kind": "rule"}})",
             R"("H": {"shape": "diagonal", "weights": [1, 2, 3, 4, 5, 6, 7, 8, 9, 10], "schedule": {"kind": "geometric"}})",
             R"("H": {"schedule": {"kind": "geometric", "to": 3}}, "R": {"shape": "linearized"}, "S": {"shape": "identity"})",
             R"("theta": 1.2, "R": {"schedule": {"kind": "geometric"}}, "moves": [{"k": 3, "metric": "H", "schedule": {"kind": "constant", "value": 9}}])"})
            QTest::newRow(members) << members;
    }

private slots:
    // From CVXOPT, for the same program in another basis.
    void matchesAnotherSolver_data() {
        QTest::addColumn<int>("k");
        QTest::addColumn<QList<double>>("values");
        const auto add = [](const char* members, int k, const QList<double>& values) {
            QTest::newRow(members) << k << values;
        };
        add(R"("theta": 1)", 5, {0.32476, 0.30965, 0.19314});
        add(R"("theta": 1.0)", 10, {0.20810, 0.16860, 0.10864});
        add(R"("theta": 0.5)", 10, {0.16555, 0.15335, 0.05974});
        add(R"("theta": 1.6)", 5, {1.28636, 0.43878, 0.44027});
        add(R"("theta": 1.60)", 10, {0.61367, 0.23073, 0.25602});
        add(R"("theta": 1.8)", 10, {2.44519, 0.36602, 0.64833});
        add(R"("theta": 2)", 10, {12.040, 0.84754, 4.4980});
        add(R"("H": {"schedule": {"kind": "geometric", "from": 0.25, "to": 1, "rate": 0.9}})", 5,
            {0.35353, 0.37522, 0.21374});
        add(R"("theta": 1.2, "R": {"schedule": {"kind": "constant", "value": 2}}, "S": {"shape": "identity"})",
            5, {0.34205, 0.30730, 0.07006});
    }

    void matchesAnotherSolver() {
        QFETCH(int, k);
        QFETCH(QList<double>, values);
        const ScalarMethod method = settingOf(lassoWith(QTest::currentDataTag()), k).method;
        for (const WorstMeasure measure : measures) {
            const double expected = values[int(measure)];
            VERIFY_NEAR(worstCase(method, measure).value_or(WorstCase()).value, expected, 1e-4 * expected);
        }
    }

    void isTheSharpBoundOfGuAndYang() {
        for (const int k : {2, 3, 7, 13}) {
            const double value = worstCase({1, std::vector(k + 1, Levels{1, 0, 0})}, WorstMeasure::step)
                                     .value_or(WorstCase())
                                     .value;
            QVERIFY(value >= sharpFactor(k));
            VERIFY_NEAR(value, sharpFactor(k), 1e-5);
        }
    }

    void theWorstProblemTouchesIt_data() { addSettings(); }

    void theWorstProblemTouchesIt() {
        constexpr int k = 7;
        const Scenario scenario = lassoWith(QTest::currentDataTag());
        const WorstSetting setting = settingOf(scenario, k);
        for (const WorstMeasure measure : measures) {
            const RunState run = solved(worstScenario(scenario, setting, measure));
            const double value = worstCase(setting.method, measure).value_or(WorstCase()).value;
            VERIFY_NEAR(run.snapshot.lastGuarantee.d0, 1, 1e-4);
            VERIFY_NEAR(measured(run, k, measure), value, 1e-3 * value);
            // The plots of the new run draw the same line.
            VERIFY_NEAR(worstCase(worstSettingOf(run, k).method, measure).value_or(WorstCase()).value, value,
                        1e-4 * value);
        }
    }

    void noRunPassesIt_data() { addSettings(); }

    void noRunPassesIt() {
        const Scenario scenario = lassoWith(QTest::currentDataTag()).with("instances.count", 4);
        WorstCache cache;
        for (int instance = 0; instance < 4; ++instance) {
            const RunState run =
                solved(withStartOf(scenario, instance, sharedCache()->solved(scenario.problem(), true)));
            for (const int k : {1, 2, 5})
                for (const WorstMeasure measure : measures)
                    QVERIFY(measured(run, k, measure) <=
                            cache.find(worstSettingOf(run, k).method, measure) + 1e-12);
        }
    }

    void saysWhyThereIsNone() {
        for (const auto& [scenario, reason] :
             {std::pair(Scenario().with("alpha", 1.5), "α = 1"),
              {Scenario().withMethod("fista"), "VM-PADMM only"},
              {Scenario().with("acceleration.kind", "halpern"), "without acceleration"},
              {Scenario().with("R.shape", "equilibrated"), "the shapes identity"},
              {Scenario::ofKind("total_variation").with("R.shape", "identity"), "x − y = 0"},
              {Scenario().with("H.schedule.kind", "active_set").with("H.schedule.every", 3), "row by row at"},
              {Scenario::ofKind("cardinality"), "convex"}})
            VERIFY_CONTAINS(settingOf(scenario, 15).reason.c_str(), reason);
        QVERIFY(settingOf(Scenario::ofKind("total_variation"), 15).reason.empty());
        // R and S change from the start, but the rows only at k = 11.
        const Scenario adaptive =
            presetNamed("variable-metric").apply(Scenario()).with("H.schedule.kind", "adaptive");
        QVERIFY(settingOf(adaptive, 10).reason.empty() &&
                worstSettingOf(solved(adaptive), 20).method.k() == 10);
        QVERIFY(!worstCase({1, {{1, 0, 0}, {1e300, 0, 0}}}, WorstMeasure::step));
    }

    void itLiesBetweenTheCurvesAndThePapersBound() {
        const RunState run = solved(presetNamed("variable-metric").apply(Scenario()));
        WorstCache cache;
        const std::vector<const PlotKind*> plots = plotsNamed({"pointwise", "ergodic", "epsilon"});
        for (const WorstQuestion& question : worstQuestions(plots, run, 6))
            cache.find(question.method, question.measure);
        for (const PlotKind* plot : plots) {
            const Chart chart = plot->figure(run, {.worst = &cache}).charts.at(0);
            const Series& line = chart.series.back();
            QVERIFY(line.label == "worst case" && line.points.size() == 6);
            for (const Series& other : chart.series)
                for (int i = 0; i < 6 && other.column; ++i)
                    QVERIFY(other.reach == Reach::bound ? (*other.column)[i] > line.points[i].y
                                                        : (*other.column)[i] <= line.points[i].y + 1e-9);
        }
        const Figure relaxed = plots[0]->figure(solved(Scenario().with("alpha", 1.5)), {.worst = &cache});
        VERIFY_CONTAINS(relaxed.remarks.back().c_str(), "No exact worst case: it needs $α = 1$");
    }

    void againstThetaItOutlastsThePapersBound() {
        const RunState run = solved(Scenario().with("theta", 1.6).with("H.schedule.kind", "geometric"));
        PlotOptions options{.choices = {{"worst", {{"at", "5"}}}}};
        runStudies(plotsNamed({"worst"}), run.snapshot.scenario, *sharedCache(), options);
        const std::vector<Series> series = plotKind("worst").figure(run, options).charts.at(0).series;
        const Point paper = series.at(0).points.at(150);
        QCOMPARE(paper.x, 1.6);
        VERIFY_NEAR(paper.y, run.trace.at(5).boundPointwise / run.snapshot.lastGuarantee.d0, 1e-9 * paper.y);
        QVERIFY(series.at(1).points.back().x > 2 && series.at(1).points.back().y > 1);
        QVERIFY(series.at(2).points.at(0).y < series.at(1).points.at(15).y);
    }

    void aProgramCanBeCancelled() {
        const Progress cancelling([](std::string_view, double) { throw Cancelled(); });
        QCOMPARE(errorOf([&] {
                     worstCase({1, std::vector(6, Levels{1, 0, 0})}, WorstMeasure::step, cancelling);
                 }),
                 "cancelled");
    }

    // A point is the minimizer of a convex function if no direction leads down from it.
    void theProxOfPlanesIsExactAlsoWhereManyMeet() {
        Random random(25);
        for (int trial = 0; trial < 200; ++trial) {
            const Index size = 1 + random.below(4);
            Planes planes{random.normals(12, size), trial % 2 == 0 ? random.normals(12) : Vector::Zero(12)};
            planes.slopes.row(1) = planes.slopes.row(0);
            planes.slopes.row(2) = (planes.slopes.row(3) + planes.slopes.row(4)) / 2;
            const MaxAffine h(planes);
            const Vector w = random.normals(size).array().exp();
            const Vector v = 2 * random.normals(size);
            Vector u;
            h.prox(v, w, u);
            const auto cost = [&](const Vector& at) {
                return h.value(at) + w.dot(at.cwiseAbs2()) / 2 - v.dot(at);
            };
            for (int i = 0; i < 100; ++i)
                QVERIFY(cost(u + 1e-6 * random.normals(size)) >= cost(u) - 1e-13 * (1 + std::abs(cost(u))));
        }
    }

    // From SciPy's linprog.
    void theUsualPlanesHaveTheirOptimum() {
        const RunState run = solved(Scenario::ofKind("max_affine"));
        VERIFY_NEAR(run.snapshot.reference->objective, -0.1, 1e-10);
        VERIFY_NEAR(largest(run.snapshot.z.x - Vector{{0.2, -0.4}}), 0, 1e-5);
        VERIFY_CONTAINS(
            errorOf([] {
                solved(Scenario::ofKind("max_affine").with("problem.g", io::parseJson("[[1, 2]]", "")));
            }),
            "has 2 columns, but f has 3");
    }
};

ADMM_SUITE(WorstCaseTest)

} // namespace admm::test

#include "estimation_test.moc"
