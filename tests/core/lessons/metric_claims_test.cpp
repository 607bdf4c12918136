#include "core/base/error.h"
#include "core/data/arrays.h"
#include "tests/core/lessons/claims.h"

namespace admm::test {

/// The lessons on choosing H and R.
class MetricClaims : public QObject {
    Q_OBJECT

    /// The farthest that the x_k of two runs are apart, for 1 ≤ k ≤ 10.
    static double pathGap(const Scenario& a, const Scenario& b) {
        double gap = 0;
        for (int k = 1; k <= 10; ++k)
            gap = std::max(gap, (iterateAt(a, k).x - iterateAt(b, k).x).norm());
        return gap;
    }

private slots:
    void proximal() {
        const char* level = "R.schedule.value";
        const Taught spring("proximal", 1);
        const auto firstStep = [](const Scenario& of) {
            return (iterateAt(of, 1).x - Vector{{-2, 1.8}}).norm();
        };
        QVERIFY(firstStep(spring.step.scenario) < firstStep(spring.step.scenario.with("R.shape", "zero")));
        QVERIFY(firstStep(spring.changed(level, 100)) < 0.25);
        QVERIFY(distanceToSolution(spring.run) < 1e-4);

        const Taught caution("proximal", 2);
        VERIFY_QUOTED(caution, caution.run);
        VERIFY_QUOTED(caution, caution.pin(0));
        const RunState heavy = caution.tried(level, 100);
        QVERIFY(isCertified(heavy));
        VERIFY_QUOTED(caution, heavy);

        const Taught cancel("proximal", 3);
        // With y_0 = γ_0 = 0 and ‖A‖ = 3, the gradient at x_0 is Aᵀ(Ax_0 − b) = (−8, −2.5).
        const double alpha = 1.05 * 9;
        const Vector moved = Vector{{-1, 1.5}} + Vector{{8, 2.5}} / alpha;
        const Vector thresholded = moved - moved.cwiseMin(1 / alpha).cwiseMax(-1 / alpha);
        QVERIFY((iterateAt(cancel.step.scenario, 1).x - thresholded).norm() < 1e-9);
        VERIFY_CONTAINS(errorOf([&] { cancel.tried("R.shape", "zero"); }), "no closed form");

        const Taught margin("proximal", 4);
        VERIFY_NEAR(countRatio(margin.pin(0), margin.run), 10, 1.5);
        QVERIFY(isCertified(margin.run) && isCertified(margin.pin(0)));
        VERIFY_NEAR(countRatio(margin.run, margin.tried(level, 0.001)), 1, 0.1);
    }

    void seminorms() {
        const Taught zeros("seminorms", 1);
        QVERIFY(always(zeros.run, [](const Record& r) { return r.resX == 0; }));
        QVERIFY(iterateAt(zeros.step.scenario, 1).x != iterateAt(zeros.step.scenario, 2).x);
        QVERIFY(always(zeros.tried("R.shape", "identity"), [](const Record& r) { return r.resX > 0; }));

        const Taught blind("seminorms", 2);
        for (const RunState& other : {blind.pin(0), blind.tried("start.x", valueOf(Vector{{7, -30}}))}) {
            QVERIFY(other.snapshot.scenario["start.x"] != blind.step.scenario["start.x"]);
            QVERIFY(pathGap(other.snapshot.scenario, blind.step.scenario) < 1e-12);
            QCOMPARE(other.snapshot.guarantee.d0, blind.run.snapshot.guarantee.d0);
            QCOMPARE(lastOf(other).boundPointwise, lastOf(blind.run).boundPointwise);
        }

        const Taught strip("seminorms", 3);
        const Scenario other = strip.pin(0).snapshot.scenario;
        QVERIFY(other["start.x"] != strip.step.scenario["start.x"]);
        QVERIFY(pathGap(other, strip.step.scenario) < 1e-12);
        QVERIFY(pathGap(other, strip.changed("start.x", valueOf(Vector{{0, 1.8}}))) > 0.1);
        VERIFY_NEAR(strip.run.trace.at(1).resX, std::sqrt(3) * std::abs(iterateAt(other, 1).x[0] + 2), 1e-12);

        const Taught longest("seminorms", 4);
        QVERIFY(isCertified(longest.run));
        QVERIFY(countOf(longest.run) < countOf(longest.pin(0)));
        QVERIFY(hasNoBound(longest.tried("M.schedule.value", 0.99)));
    }

    void balancing() {
        const Taught guess("balancing", 1);
        VERIFY_NEAR(countOf(guess.run), 2750, 50);
        QVERIFY(always(guess.run, [](const Record& r) { return r.dual > 100 * r.primal; }));
        const RunState good = guess.tried(betaPath, 1);
        VERIFY_QUOTED(guess, good);
        VERIFY_NEAR(std::log10(lastOf(good).dual / lastOf(good).primal), 0, 1);

        const Taught choose("balancing", 2);
        VERIFY_QUOTED(choose, choose.run);
        QCOMPARE(lastOf(choose.run).levelH, 100.0 / 128);
        for (const double beta : logSpaced(1e-3, 1e3, 241))
            QVERIFY2(countOf(choose.tried(betaPath, beta)) <= 60, qPrintable(QString::number(beta)));

        const Taught price("balancing", 3);
        const Record last = lastOf(price.run);
        QCOMPARE(last.CP, 128.0);
        QVERIFY(isCertified(price.run));
        QVERIFY(price.quotes(qRound(countRatio(guess.run, price.run))));
        VERIFY_NEAR(last.boundPointwise / guess.run.trace.at(last.k).boundPointwise, 10, 0.5);
        const Record gentle = lastOf(price.tried("H.schedule.factor", 1.5));
        QVERIFY(gentle.CP > 50 && gentle.CS / 0.5 > last.CS);

        const Taught freeze("balancing", 4);
        VERIFY_QUOTED(freeze, freeze.run);
        QCOMPARE(lastOf(freeze.run).CP, 16.0);
        const RunState later = freeze.tried("H.schedule.until", 10);
        QVERIFY(lastOf(later).CP > 16 && countOf(later) < countOf(freeze.run));
    }

    void preconditioning() {
        const Taught even("preconditioning", 1);
        VERIFY_QUOTED(even, even.run);
        QVERIFY((even.run.snapshot.z.y - Vector{{4, 6}}).norm() < 1e-9);
        QVERIFY(always(
            even.run, [](const Record& r) { return r.dual == 0; }, 5));
        for (const double beta : logSpaced(0.3, 3, 30))
            QVERIFY(countOf(even.tried(betaPath, beta)) <= 25);

        const Taught units("preconditioning", 2);
        VERIFY_QUOTED(units, units.run);
        QVERIFY((units.run.snapshot.z.x - even.run.snapshot.z.x).norm() < 1e-3);
        for (const double beta : {0.1, 10.0})
            QVERIFY(countOf(units.tried(betaPath, beta)) > countOf(units.run));

        const Taught scalar("preconditioning", 3);
        int fewest = countOf(scalar.run);
        for (const std::vector<double>& betas : {logSpaced(1e-3, 1e3, 25), logSpaced(0.5, 2, 60)})
            for (const double beta : betas)
                fewest = std::min(fewest, countOf(scalar.tried(betaPath, beta)));
        QVERIFY(fewest > 500 && fewest > 0.95 * countOf(scalar.run));

        const Taught rows("preconditioning", 4);
        VERIFY_QUOTED(rows, rows.run);
        QVERIFY(isCertified(rows.run));
        QVERIFY(pathGap(rows.step.scenario, even.step.scenario) < 1e-10);
        QVERIFY(countOf(rows.tried("H.weights", valueOf(Vector{{0.03, 30}}))) < 50);
    }

    void activeSet() {
        const Taught scalar("active-set", 1);
        const Matrix A = scalar.run.snapshot.model->problem().A.toDense();
        QVERIFY(A.rows() == 24 && A.cols() == 10);
        const double spread = A.rowwise().norm().maxCoeff() / A.rowwise().norm().minCoeff();
        QVERIFY(spread > 300 && spread <= 1000);
        QVERIFY(converges(scalar.run) && countOf(scalar.run) > 10'000);
        for (const double beta : {1.0, 10.0})
            QVERIFY(!converges(scalar.tried(betaPath, beta)));
        for (const double beta : logSpaced(1, 10, 9))
            QVERIFY(countOf(scalar.tried(betaPath, beta)) > 0.7 * countOf(scalar.run));

        const Taught even("active-set", 2);
        VERIFY_QUOTED(even, even.run);
        QVERIFY(isCertified(even.run) && lastOf(even.run).CP == 1);
        QVERIFY(countRatio(even.tried(betaPath, 10), even.run) > 50);

        const Taught rows("active-set", 3);
        VERIFY_QUOTED(rows, rows.run);
        for (const double beta : logSpaced(1e-3, 1e3, 25))
            QVERIFY(countOf(rows.tried(betaPath, beta)) < 200);
        const RowHistory& history = rows.run.snapshot.rowHistory;
        for (Index i = 0; i < history.rows(); ++i)
            QCOMPARE(history.at(i, history.samples() - 1) > 1,
                     std::abs(rows.run.snapshot.reference->z.gamma[i]) > 1e-9);

        const Taught price("active-set", 4);
        QVERIFY(isCertified(price.run) &&
                always(price.run, [](const Record& r) { return r.c == (r.k > 1 && r.k % 10 == 1); }));
        const RunState hasty = price.tried("H.schedule.every", 1);
        QVERIFY(isCertified(hasty) && countOf(hasty) < 20 && lastOf(hasty).CP > 1000);
    }
};

ADMM_SUITE(MetricClaims)

} // namespace admm::test

#include "metric_claims_test.moc"
