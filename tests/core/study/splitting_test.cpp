#include "core/data/fit.h"
#include "core/gallery/gallery.h"
#include "core/gallery/splitting.h"
#include "tests/support/runs.h"

namespace admm::test {

class SplittingTest : public QObject {
    Q_OBJECT

    static Scenario precise(const Scenario& scenario) {
        return scenario.with("stop.rule", "kkt")
            .with("stop.tolerance", 1e-10)
            .with("stop.iterations", 50'000);
    }

    static const Series& seriesNamed(const RunState& run, const std::string& label) {
        const std::vector<Series>& all = run.snapshot.picture.charts.at(0).series;
        return all.at(std::ranges::find(all, label, &Series::label) - all.begin());
    }

private slots:
    void allSplittingsReachOneSolution_data() {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<QString>("splitting");
        QTest::addColumn<bool>("exchanged");
        QTest::addColumn<QString>("label");
        const auto add = [](const char* kind, const char* splitting, const char* label,
                            const char* exchanged) {
            QTest::addRow("%s", splitting) << kind << splitting << false << label;
            QTest::addRow("%s, exchanged", splitting) << kind << splitting << true << exchanged;
        };
        add("lasso", "copy", "$y_k$", "$x_k$");
        add("lasso", "residual", "$x_k$", "$y_k$");
        add("lasso", "dual", "$γ_k$", "$γ_k$");
        add("total_variation", "differences", "$x_k$", "$y_k$");
        add("total_variation", "pairs", "$x_k$", "$y_k$");
    }

    void allSplittingsReachOneSolution() {
        QFETCH(QString, kind);
        QFETCH(QString, splitting);
        QFETCH(bool, exchanged);
        QFETCH(QString, label);
        const Scenario usual = precise(Scenario::ofKind(kind.toStdString()));
        const RunState expected = solved(usual);
        const RunState run = solved(
            usual.with("problem.splitting", splitting.toStdString()).with("problem.exchanged", exchanged));
        QCOMPARE(run.snapshot.status, Status::converged);
        QVERIFY2(run.snapshot.guarantee.isCertified(), run.snapshot.guarantee.reason.c_str());
        QCOMPARE(contradiction(run), "");
        const double optimum = (splitting == "dual" ? -1 : 1) * lastOf(expected).objective;
        VERIFY_NEAR(lastOf(run).objective / optimum, 1, 1e-7);
        VERIFY_NEAR(run.snapshot.reference->objective / optimum, 1, 1e-7);
        QVERIFY(lastOf(run).distance < 1e-4);

        const std::vector<Point>& drawn = seriesNamed(run, label.toStdString()).points;
        const std::vector<Point>& sought = seriesNamed(expected, kind == "lasso" ? "$y_k$" : "$x_k$").points;
        QCOMPARE(drawn.size(), sought.size());
        for (std::size_t i = 0; i < drawn.size(); ++i)
            VERIFY_NEAR(drawn[i].y, sought[i].y, 1e-5);
        if (kind != "lasso")
            return;
        const Fit fit = run.snapshot.model->fit(run.snapshot.z);
        const Fit usualFit = expected.snapshot.model->fit(expected.snapshot.z);
        QVERIFY(fit.coefficients.isApprox(usualFit.coefficients, 1e-7));
        QVERIFY(((fit.coefficients.array() == 0) == (usualFit.coefficients.array() == 0)).all());
    }

    void everyProblemCanBeExchanged_data() {
        QTest::addColumn<QString>("kind");
        for (const ProblemKind& entry : gallery())
            if (entry.form == FormKind::twoBlocks)
                QTest::newRow(entry.kind.name.c_str()) << QString::fromStdString(entry.kind.name);
    }

    void everyProblemCanBeExchanged() {
        QFETCH(QString, kind);
        const Scenario usual = Scenario::ofKind(kind.toStdString());
        const Scenario exchanged = usual.with("problem.exchanged", true);
        QVERIFY(exchanged.with("problem.exchanged", false) == usual);
        const RunState run = solved(exchanged.with("stop.iterations", 50'000));
        QVERIFY(!run.snapshot.picture.charts.empty());
        if (!run.snapshot.model->beyondTheory.empty())
            return;
        QCOMPARE(run.snapshot.status, Status::converged);
        QCOMPARE(contradiction(run), "");
        const double optimum = solved(usual).snapshot.reference->objective;
        VERIFY_NEAR(lastOf(run).objective, optimum, 1e-3 * std::max(1.0, std::abs(optimum)));
    }

    void anExchangeTakesTheUsersSettingsAlong() {
        const Scenario own =
            Scenario().with("R", linearizedMetric()).with("start.x", 2).with("H.schedule.value", 7);
        const Scenario exchanged = own.with("problem.exchanged", true);
        QVERIFY(exchanged["S"] == own["R"] && exchanged["R"] == own["S"] && exchanged["H"] == own["H"]);
        QVERIFY(exchanged["start.y"] == 2 && exchanged["start.x"].isNull());
        QVERIFY(own.with("problem.splitting", "dual")["start.x"].isNull());
    }

    void aFileNeedsOnlyTheSplittingsName() {
        const Scenario given = scenarioOf(R"("problem": {"kind": "lasso", "splitting": "residual"})");
        QCOMPARE(solved(given).snapshot.status, Status::converged);
        VERIFY_CONTAINS(errorOf([] { Scenario().with("problem.splitting", "other"); }),
                        "copy, residual, dual");
        VERIFY_CONTAINS(errorOf([] { Scenario::ofKind("rotation").with("problem.exchanged", true); }),
                        "problem.exchanged");
    }
};

ADMM_SUITE(SplittingTest)

} // namespace admm::test

#include "splitting_test.moc"
