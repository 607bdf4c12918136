#include "tests/core/lessons/claims.h"

namespace admm::test {

/// The lessons on the bounds and on their proof.
class TheoryClaims : public QObject {
    Q_OBJECT

    static int peakOf(const RunState& run, Quantity quantity) {
        int peak = 1;
        for (int k = 2; k <= run.trace.size(); ++k)
            if (run.trace.at(k).*quantity > run.trace.at(peak).*quantity)
                peak = k;
        return peak;
    }

    /// Whether each step on the rotation multiplies the distance to the solution by `factor`.
    static bool spiralsBy(const RunState& run, double factor) {
        for (int k = 1; k <= 10; ++k)
            if (std::abs(iterateAt(run.snapshot.scenario, k).x.norm() / std::pow(factor, k) - 1) > 1e-9)
                return false;
        return true;
    }

private slots:
    void rates() {
        const Taught best("rates", 1);
        for (const Quantity block : {&Record::resY, &Record::resGamma})
            QVERIFY(!always(
                best.run, [&](const Record& r) { return r.*block <= best.run.trace.at(r.k - 1).*block; },
                10));
        for (const double beta : logSpaced(1e-3, 1e3, 7)) {
            const RunState run = best.tried(betaPath, beta);
            QVERIFY(isCertified(run));
            VERIFY_NEAR(slopeOf(run, &Record::boundPointwise, 1, 100), -0.5, 1e-12);
        }

        const Taught mean("rates", 2);
        VERIFY_NEAR(slopeOf(mean.run, &Record::ergLargest, 100, 1000), -1, 1e-3);
        VERIFY_NEAR(lastOf(mean.run).ergLargest / lastOf(mean.tried("stop.iterations", 10'000)).ergLargest,
                    10, 0.01);

        const Taught point("rates", 3);
        const Race race = raceOf(point.run);
        QVERIFY(race.pointwisePromised > 1e8 && race.ergodicPromised < 1e6);
        VERIFY_QUOTED(point, point.run);
        const RunState sooner = point.tried("stop.rule", "pointwise");
        QVERIFY(stopsShort(sooner) && point.quotes(sooner.trace.size()));
        VERIFY_NEAR(sooner.snapshot.accuracy.residual, 5e-4, 5e-5);
        QVERIFY(race.pointwise < race.ergodic / 50);

        const Taught tight("rates", 4);
        VERIFY_NEAR(slopeOf(tight.run, &Record::shareErgodic, 50, 100), 0, 0.1);
        VERIFY_NEAR(slopeOf(tight.run, &Record::shareEps, 50, 100), 0, 0.1);
        QVERIFY(lastOf(tight.run).sharePointwise < 1e-6);
        for (const double theta : {0.01, 0.5, 1.0, 1.6})
            for (const double beta : logSpaced(1e-3, 1e3, 7))
                QVERIFY(isCertified(solved(tight.changed("theta", theta).with(betaPath, beta))));
    }

    void epsilon() {
        const Taught price("epsilon", 1);
        QVERIFY(always(
            price.run, [](const Record& r) { return r.epsX > 0 && r.epsY > 0; }, 2));
        QCOMPARE(lastOf(price.tried("stop.iterations", 1)).epsSum, 0.0);

        const Taught spread("epsilon", 2);
        Matrix path(2, 20);
        for (int k = 1; k <= path.cols(); ++k)
            path.col(k - 1) = iterateAt(spread.step.scenario, k).x;
        const Vector centre = path.rowwise().mean();
        double variance = 0;
        for (int i = 0; i < path.cols(); ++i) {
            const Vector offset = path.col(i) - centre;
            variance +=
                (offset.squaredNorm() + 5 * std::pow(offset.dot(Vector{{-std::sqrt(0.75), 0.5}}), 2)) / 20;
        }
        VERIFY_NEAR(spread.run.trace.at(20).epsX, variance, 1e-10);
        VERIFY_NEAR(slopeOf(spread.run, &Record::epsX, 500, 1000), -1, 0.05);
        QVERIFY(peakOf(spread.run, &Record::epsX) > 2 * peakOf(spread.tried(betaPath, 3), &Record::epsX));

        const Taught flat("epsilon", 3);
        QVERIFY(lastOf(flat.run).epsY > 1e-3);
        for (int seed = 1; seed <= 50; ++seed)
            QVERIFY(always(flat.tried("problem.seed", seed),
                           [](const Record& r) { return std::abs(r.epsX) < 1e-13; }));

        const Taught both("epsilon", 4);
        const RunState loose = both.tried("stop.epsilon", 1);
        VERIFY_NEAR(countOf(both.run), 6000, 300);
        VERIFY_NEAR(countOf(loose), 1000, 50);
        QVERIFY(loose.trace.at(countOf(loose) - 1).ergLargest > 0.01);
    }

    void assumption() {
        const Taught jump("assumption", 1);
        QCOMPARE(jump.run.snapshot.lastGuarantee.brokenAt, 10);
        VERIFY_NEAR(jump.run.trace.at(10).c, 9, 1e-12);
        QVERIFY(converges(jump.run) && hasNoBound(jump.run));
        QVERIFY(isCertified(jump.tried(
            "H.schedule.at", io::parseJson("[[0, 0.1], [10, 0.2], [11, 0.4], [12, 0.8]]", "test"))));

        const Taught swings("assumption", 2);
        QVERIFY(always(swings.run, [](const Record& r) { return std::abs(r.c - 0.82) < 0.005; }));
        QCOMPARE(swings.run.snapshot.lastGuarantee.summable, Summable::no);
        QVERIFY(converges(swings.run) && isCertified(swings.run));
        QVERIFY(lastOf(swings.run).boundPointwise > 100 * swings.run.trace.at(1).boundPointwise);
        const RunState damped = swings.tried("H.schedule.power", 2);
        QCOMPARE(damped.snapshot.lastGuarantee.summable, Summable::yes);
        VERIFY_NEAR(slopeOf(damped, &Record::boundPointwise, 10, 25), -0.5, 0.05);

        const Taught frozen("assumption", 3);
        QVERIFY(always(frozen.run, [](const Record& r) { return r.c == 1; }));
        QCOMPARE(frozen.run.snapshot.lastGuarantee.brokenAt, 0);
        QVERIFY(always(
            frozen.run, [](const Record& r) { return std::abs(r.objectiveGap - 0.11) < 0.005; }, 10));
        VERIFY_NEAR(frozen.run.snapshot.z.x[0], 1, 1e-9);
        QVERIFY(distanceToSolution(frozen.run) > 0.3);
        QVERIFY(distanceToSolution(frozen.tried("H.schedule.expression", "min(2^k, 8)")) < 1e-4);

        const Taught falling("assumption", 4);
        const Failures& failures = falling.run.snapshot.lastGuarantee.failures;
        QCOMPARE(lastOf(falling.run).CP, 16.0);
        QCOMPARE(failures.assumption, 0);
        QCOMPARE(failures.paper, 5);
        QCOMPARE(failures.inequality, 0);
        QVERIFY(isCertified(falling.run));
        const RunState unit = falling.tried("theta", 1);
        QCOMPARE(unit.snapshot.lastGuarantee.failures.paper, 0);
        VERIFY_NEAR(lastOf(unit).sigma, 0.5, 1e-12);
        QVERIFY(hasNoBound(falling.tried("theta", 1.6)));
    }

    void noSolution() {
        const Taught meet("no-solution", 1);
        VERIFY_QUOTED(meet, meet.run);
        QVERIFY(isCertified(meet.run) && lastOf(meet.run).primal < 1e-12);
        for (const double overlap : logSpaced(0.01, 1, 8))
            QVERIFY(converges(meet.tried("problem.overlap", overlap)));

        const Taught apart("no-solution", 2);
        const Iterate& z = apart.run.snapshot.z;
        QVERIFY(hasNoBound(apart.run));
        QVERIFY(z.x.norm() < 1e-4 && (z.y - Vector{{0.3, 0}}).norm() < 1e-4);
        QVERIFY(lastOf(apart.run).dual < 1e-4);
        VERIFY_NEAR(lastOf(apart.run).primal, 0.3, 1e-6);
        VERIFY_NEAR(lastOf(apart.tried("problem.overlap", -0.5)).primal, 0.5, 1e-6);

        const Taught proof("no-solution", 3);
        for (const double beta : {1, 100}) {
            const Scenario scenario = proof.changed(betaPath, beta);
            QCOMPARE(solved(scenario).snapshot.status, Status::infeasible);
            const Vector step = iterateAt(scenario, 19).gamma - iterateAt(scenario, 18).gamma;
            QVERIFY((step / beta - Vector{{0.3, 0}}).norm() < 1e-3);
        }

        const Taught ray("no-solution", 4);
        const RunState stiff = ray.tried(betaPath, 10);
        const auto stride = [](const Scenario& of) {
            return (iterateAt(of, 10).x - iterateAt(of, 9).x).norm();
        };
        QCOMPARE(ray.run.snapshot.status, Status::unbounded);
        QCOMPARE(stiff.snapshot.status, Status::unbounded);
        QVERIFY(always(ray.run, [](const Record& r) { return r.primal < 1e-12 && r.dual > 1; }));
        VERIFY_NEAR(stride(ray.step.scenario) / stride(stiff.snapshot.scenario), 10, 1e-6);
    }

    void hpe() {
        const char* level = "M.schedule.value";
        const Taught forward("hpe", 1);
        QVERIFY(hasNoBound(forward.run));
        for (const double m : {6, 100, 1000})
            QVERIFY(spiralsBy(forward.tried(level, m), std::hypot(1, 1 / m)));

        const Taught implicit("hpe", 2);
        for (const double m : {100.0, 2.0, 0.1})
            QVERIFY(spiralsBy(implicit.tried(level, m), 1 / std::hypot(1, 1 / m)));

        const Taught extra("hpe", 3);
        VERIFY_NEAR(lastOf(extra.run).sigma, 0.25, 1e-12);
        QVERIFY(isCertified(extra.run) && spiralsBy(extra.run, std::sqrt(13) / 4));
        const RunState circling = extra.tried(level, 1);
        QVERIFY(hasNoBound(circling) && spiralsBy(circling, 1));

        const Taught coupled("hpe", 4);
        QCOMPARE(lastOf(coupled.run).sigma, 0.0);
        QVERIFY(isCertified(coupled.run) && isCertified(coupled.tried(level, 1)));

        const Taught admm("hpe", 5);
        for (const double theta : {0.01, 0.5, 1.0, 1.6})
            for (const double beta : logSpaced(1e-3, 1e3, 7)) {
                const RunState run = solved(admm.changed("theta", theta).with(betaPath, beta));
                const Failures& failures = run.snapshot.lastGuarantee.failures;
                QVERIFY(isCertified(run) && failures.inequality == 0 && failures.decrease == 0);
            }
    }
};

ADMM_SUITE(TheoryClaims)

} // namespace admm::test

#include "theory_claims_test.moc"
