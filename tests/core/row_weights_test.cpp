#include "core/data/arrays.h"
#include "core/linalg/random.h"
#include "core/run/presets.h"
#include "core/run/run.h"
#include "core/run/steering.h"
#include "core/views/plots.h"
#include "tests/support/programs.h"
#include "tests/support/runs.h"

namespace admm::test {

class RowWeightsTest : public QObject {
    Q_OBJECT

    /// Feasible and bounded, in wild units, with an equality in row 0. Past 20 variables it is sparse.
    static Scenario randomProgram(int seed) {
        Random random(seed);
        const Index n = seed % 2 == 0 ? 2 + random.below(6) : 30 + random.below(20);
        const Index m = n + random.below(static_cast<int>(n));
        Matrix A = Matrix::Identity(m, n);
        Vector curvatures(n);
        for (Index i = 0; i < m; ++i) {
            for (int entry = 0; entry < (i % 7 == 0 ? 6 : 2); ++entry)
                A(i, random.below(static_cast<int>(n))) += random.normal();
            A.row(i) *= std::exp(2 * random.normal());
            curvatures[i % n] = std::exp(random.normal());
        }
        const Vector inside = A * random.normals(n);
        Vector room = A.rowwise().norm();
        room[0] = 0;
        const Value problem = Value::object({{"kind", "qp"},
                                             {"P", rowsOf(Matrix(curvatures.asDiagonal()))},
                                             {"q", valueOf(5 * random.normals(n))},
                                             {"A", rowsOf(A)},
                                             {"l", valueOf(inside - room)},
                                             {"u", valueOf(inside + room)}});
        return Scenario(Value()
                            .with("format", "admm-lab/1")
                            .with("problem", problem)
                            .with("theta", random.uniform(0.5, 1.45)))
            .readyToSet("H")
            .with("H.schedule.every", 1 + seed % 5)
            .with("R.schedule.value", 1e-3);
    }

private slots:
    void everyColumnFollowsItsDefinition() {
        for (int seed = 1; seed <= 12; ++seed) {
            const Scenario scenario = randomProgram(seed).with("stop.rule", "none");
            const auto model = sharedCache()->model(scenario["problem"]);
            const Matrix A = model->problem().A.toDense();
            const double theta = scenario["theta"].number();
            Run run(scenario, model, nullptr);
            Vector lastH = run.engine().stepDetail().H.diagonal();
            Vector sumX = Vector::Zero(A.cols());
            Vector sumY = Vector::Zero(A.rows());
            Vector sumGamma = sumY;
            std::vector<std::pair<Vector, Vector>> pairs;
            while (run.k() < 12) {
                const Iterate before = run.engine().iterate();
                const Record r = run.step();
                const auto [x, y, gamma] = run.engine().iterate();
                const Vector H = run.engine().stepDetail().H.diagonal();
                const Vector R = run.engine().stepDetail().R.diagonal();
                const Vector ratios = H.cwiseQuotient(std::exchange(lastH, H));
                VERIFY_NEAR(r.c, std::max(ratios.maxCoeff(), 1 / ratios.minCoeff()) - 1, 1e-14);
                const Vector tilde = before.gamma - H.cwiseProduct(A * x - before.y);
                const Vector rx = R.cwiseProduct(before.x - x);
                Vector gradient(x.size());
                model->problem().f->nearestSubgradient(x, x, {}, gradient);
                const double terms = (A.transpose() * H.cwiseProduct(before.y)).norm() + gradient.norm();
                VERIFY_NEAR((rx + A.transpose() * tilde - gradient).norm(), 0, 1e-10 * terms);
                sumX += rx;
                sumY += H.cwiseProduct(before.y - y);
                sumGamma += A * x - y;
                pairs.emplace_back(gradient, x);
                const Vector meanX = run.engine().stepDetail().meanX;
                double epsX = 0;
                for (const auto& [slope, point] : pairs)
                    epsX += slope.dot(point - meanX) / r.k;
                for (const auto& [found, defined] :
                     {std::pair{r.resX, std::sqrt(rx.dot(before.x - x))},
                      {r.resY, std::sqrt((before.y - y).cwiseAbs2().dot(H))},
                      {r.resGamma, std::sqrt(theta * (A * x - y).cwiseAbs2().dot(H))},
                      {r.ergX, std::sqrt(sumX.cwiseAbs2().cwiseQuotient(R).sum()) / r.k},
                      {r.ergY, std::sqrt(sumY.cwiseAbs2().cwiseQuotient(H).sum()) / r.k},
                      {r.ergGamma, std::sqrt(theta * sumGamma.cwiseAbs2().dot(H)) / r.k},
                      {r.epsX, epsX}})
                    VERIFY_NEAR(found, defined, 1e-7 * (1 + defined));
            }
        }
    }

    void runsAreCertifiedAndObeyTheBounds() {
        for (int seed = 1; seed <= 40; ++seed) {
            const RunState run = solved(randomProgram(seed));
            QVERIFY2(run.snapshot.status == Status::converged && run.snapshot.guarantee.isCertified(),
                     qPrintable(QString::number(seed)));
            QCOMPARE(contradiction(run), "");
        }
    }

    /// Solved to ten digits, the x-steps of these leave a KKT residual above 1e-6 for good.
    void heavyRowsDoNotStallTheRun() {
        for (const int seed : {141, 235, 555, 561, 1057})
            QVERIFY2(solved(randomProgram(seed).with("stop.iterations", 1000)).snapshot.status ==
                         Status::converged,
                     qPrintable(QString::number(seed)));
    }

    void theUnitsOfTheRowsHardlyMatter() {
        const Scenario even =
            presetNamed("row-wise").apply(Scenario::ofKind("quadratic_program")).with("stop.rule", "kkt");
        const RunState wild = solved(even.with("problem.scaling", 3));
        QVERIFY(wild.snapshot.status == Status::converged &&
                wild.trace.size() < 3 * solved(even).trace.size());
    }

    void steeringADenseProblemToRowWeightsReplaysExactly() {
        const Scenario scalar = Scenario().with("stop.rule", "none").with("stop.iterations", 30);
        const Scenario moved = steered(scalar, scalar.with("H.schedule.kind", "active_set"), {10}).value();
        Experiment experiment(sharedCache());
        RunState run;
        for (const Scenario& scenario : {scalar, moved, scalar}) {
            experiment.show(scenario, Experiment::end, [&](Update update) { run.apply(std::move(update)); });
            QVERIFY(identical(run.trace, solved(scenario).trace));
        }
    }

    void rewindingAndSteeringReplayTheWeights() {
        const Scenario scalar =
            Scenario::ofKind("quadratic_program").with("stop.rule", "none").with("stop.iterations", 90);
        const Scenario moved = steered(scalar, scalar.with("H.schedule.kind", "active_set"), {25}).value();
        Experiment experiment(sharedCache());
        RunState run;
        const auto show = [&](const Scenario& scenario, int k) {
            experiment.show(scenario, k, [&](Update update) { run.apply(std::move(update)); });
        };
        show(scalar, 90);
        QVERIFY(plotKind("weights").figure(run, {}).charts.empty());
        show(moved, 90);
        const RunState whole = solved(moved);
        QVERIFY(identical(run.trace, whole.trace) && lastOf(run).CP == 64);
        const HeatMap map = plotKind("weights").figure(run, {}).charts.at(0).heatMap.value();
        QVERIFY(map.rows == 24 && map.columns == 90);
        QCOMPARE(map.values[29], lastOf(run).levelH);
        QCOMPARE(std::abs(std::log2(map.values[30] / map.values[29])), 1.0);
        for (const int k : {70, 10, 45}) {
            show(moved, k);
            QVERIFY(run.snapshot.z.gamma == solved(moved.with("stop.iterations", k)).snapshot.z.gamma);
        }
        show(scalar, 90);
        QVERIFY(identical(run.trace, solved(scalar).trace) && run.snapshot.rowHistory.rows() == 0);
    }

    void saysWhereItCannotWork() {
        const auto refusal = [](const Scenario& scenario) {
            return errorOf([&] { solved(scenario.with("H.schedule.kind", "active_set")); });
        };
        VERIFY_CONTAINS(refusal(Scenario::ofKind("group_lasso")), "H.schedule.kind: the active set needs");
        VERIFY_CONTAINS(refusal(presetNamed("linearized").apply({})), "linearized R or S");
        VERIFY_CONTAINS(errorOf([] { solved(presetNamed("fastest").apply({})); }),
                        "H.schedule.kind: margins need bounds");
    }

    void theFastestPresetReachesTheCertifiedOptimumSooner() {
        int usualSteps = 0;
        int fastestSteps = 0;
        for (int seed = 1; seed <= 40; ++seed) {
            const Scenario scenario = randomProgram(seed).with("theta", 1).with("H.schedule.every", 10);
            const RunState usual = solved(scenario);
            const RunState fastest = solved(presetNamed("fastest").apply(scenario));
            QVERIFY2(fastest.snapshot.status == Status::converged, qPrintable(QString::number(seed)));
            const double optimum = usual.snapshot.reference->objective;
            VERIFY_NEAR(lastOf(fastest).objective, optimum, 1e-5 * std::max(1.0, std::abs(optimum)));
            usualSteps += usual.trace.size();
            fastestSteps += fastest.trace.size();
        }
        QVERIFY2(fastestSteps < 0.75 * usualSteps,
                 qPrintable(QString("%1, %2").arg(fastestSteps).arg(usualSteps)));
    }

    void theFastestPresetClaimsNoBoundOnceHJumps() {
        const Scenario scenario = presetNamed("fastest").apply(Scenario::ofKind("quadratic_program"));
        QVERIFY(scenario["stop.rule"] == "kkt" && matchingPreset(scenario)->name == "fastest");
        const RunState run = solved(scenario);
        QCOMPARE(run.snapshot.guarantee.brokenAt, 6);
        QVERIFY(!run.snapshot.guarantee.isCertified() && run.trace.size() > 6);
        QVERIFY(run.trace.at(6).c > 1 && run.trace.at(5).boundPointwise > 0);
        for (int k = 6; k <= run.trace.size(); ++k)
            QVERIFY(std::isnan(run.trace.at(k).boundPointwise) && std::isnan(run.trace.at(k).boundErgodic));
        QCOMPARE(contradiction(run), "");
    }

    void marginsReplayAfterARewind() {
        const Scenario scenario = presetNamed("fastest")
                                      .apply(randomProgram(7))
                                      .with("stop.rule", "none")
                                      .with("stop.iterations", 120);
        Experiment experiment(sharedCache());
        RunState run;
        for (const int k : {120, 70, 10, 45}) {
            experiment.show(scenario, k, [&](Update update) { run.apply(std::move(update)); });
            QVERIFY(run.snapshot.z.gamma == solved(scenario.with("stop.iterations", k)).snapshot.z.gamma);
        }
    }

    void marginsKeepTheVerdictOnAProgramWithoutASolution() {
        const auto verdict = [](const std::string& fields) {
            return solved(presetNamed("fastest").apply(
                              scenarioOf(R"("reference": false, "problem": {"kind": "qp", )" + fields + "}")))
                .snapshot.status;
        };
        QCOMPARE(
            verdict(R"("q": [1, 1], "A": [[1, 1], [1, 0], [0, 1]], "l": [null, 1, 1], "u": [1, null, null])"),
            Status::infeasible);
        QCOMPARE(
            verdict(
                R"("q": [-1, -1], "A": [[1, -1], [1, 0], [0, 1]], "l": [-1, 0, 0], "u": [1, null, null])"),
            Status::unbounded);
    }

    void aLongRunLeavesEqualitiesOutOfTheDualResidual() {
        const Scenario scenario = randomProgram(9).with("stop.rule", "none").with("H.schedule.until", 0);
        const auto model = sharedCache()->model(scenario["problem"]);
        QVERIFY(model->problem().A.form() == Operator::Form::sparse);
        Run run(scenario, model, nullptr);
        while (run.k() < 60) {
            const Vector before = run.engine().iterate().y;
            const double dual = run.step().dual;
            const Vector pull =
                run.engine().stepDetail().H.diagonal().cwiseProduct(run.engine().iterate().y - before);
            VERIFY_NEAR(dual, model->problem().A.transposedTimes(pull).norm(), 1e-12 * dual);
        }
    }

    void aScalarPenaltyComesWithoutTheEquilibratedR() {
        QVERIFY(Scenario::ofKind("qp")["R.shape"] == "equilibrated");
        QVERIFY(scenarioOf(R"("problem": {"kind": "qp"}, "H": {"shape": "identity"})")["R.shape"] == "zero");
    }

    void solvesThePublishedPrograms() {
        NEEDS_MAT();
        if (publishedPrograms().empty())
            QSKIP("The Maros–Mészáros programs are not there.");
        int count = 0;
        for (const PublishedProgram& program : publishedPrograms()) {
            const RunState run = solved(program.scenario().with("reference", false));
            const bool converged = run.snapshot.status == Status::converged;
            QVERIFY2(converged ? program.isOptimal(lastOf(run).objective)
                               : run.snapshot.status == Status::iterationLimit,
                     program.name.c_str());
            count += converged;
            const RunState fastest =
                solved(presetNamed("fastest").apply(program.scenario().with("reference", false)));
            QVERIFY2(fastest.snapshot.status == Status::converged &&
                         program.isOptimal(lastOf(fastest).objective),
                     program.name.c_str());
        }
        QVERIFY2(count >= 38, qPrintable(QString::number(count)));
    }

    // QSC205 has many solutions, among which round-off once pushed the iterate along for ever.
    void doesNotDriftAmongManySolutions() {
        NEEDS_MAT();
        const auto programs = publishedPrograms();
        const auto program = std::ranges::find(programs, "QSC205", &PublishedProgram::name);
        if (program == programs.end())
            QSKIP("The Maros–Mészáros programs are not there.");
        const Scenario fastest = presetNamed("fastest").apply(program->scenario().with("reference", false));
        for (const double level : {0.97, 0.99, 1.01, 1.03}) {
            const RunState run = solved(fastest.with("H.schedule.value", level));
            QVERIFY2(run.snapshot.status == Status::converged && program->isOptimal(lastOf(run).objective),
                     qPrintable(QString::number(level)));
        }
    }
};

ADMM_SUITE(RowWeightsTest)

} // namespace admm::test

#include "row_weights_test.moc"
