#include "core/study/local_rate.h"
#include "core/study/path.h"
#include "core/views/summary.h"
#include "tests/core/lessons/claims.h"

namespace admm::test {

/// The lessons on applications, other methods, rates and failures.
class PracticeClaims : public QObject {
    Q_OBJECT

    static LocalRate rateOf(const Scenario& scenario) {
        return findLocalRate(scenario, sharedCache()->solved(scenario["problem"], true));
    }

    static Index jumpsOf(const RunState& run) { return (run.snapshot.z.y.array() != 0).count(); }

private slots:
    void sparseRegression() {
        const Taught sparse("sparse-regression", 2);
        const Iterate third = iterateAt(sparse.step.scenario, 3);
        QVERIFY((third.x.array() != 0).all() && (third.y.array() == 0).any());
        QCOMPARE(rateOf(sparse.step.scenario).active.lastChange, 10);
        double saved = 0;
        for (const RegularizationPath::Stop& stop :
             followPath(Taught("sparse-regression", 3).step.scenario, *sharedCache()).stops)
            saved += std::isnan(stop.cold) ? 0 : stop.cold - stop.warm;
        QVERIFY(saved > 0);
    }

    void denoising() {
        const Taught signal("denoising", 1);
        const RunState flat =
            signal.tried("problem.lambda_ratio", 10 * signal.step.scenario["problem.lambda_ratio"].number());
        const auto spread = [](const RunState& run) {
            return run.snapshot.z.x.maxCoeff() - run.snapshot.z.x.minCoeff();
        };
        QVERIFY(jumpsOf(flat) < jumpsOf(signal.run) &&
                4 * jumpsOf(signal.run) < signal.run.snapshot.z.y.size());
        QVERIFY(spread(flat) < spread(signal.run));
        QCOMPARE(Taught("denoising", 2).rightOption(), 'C');
        const Taught image("denoising", 3);
        QVERIFY(!converges(image.run));
        QVERIFY(
            (image.tried("stop.iterations", 100).snapshot.z.x - image.run.snapshot.z.x).cwiseAbs().mean() <
            0.01);
    }

    void manyAgents() {
        const Taught copies("many-agents", 1);
        QVERIFY(isCertified(copies.run) && lastOf(copies.run).primal < 1e-3 * copies.run.trace.at(1).primal);
        QCOMPARE(Taught("many-agents", 2).rightOption(), 'B');
        const Taught ring("many-agents", 3);
        QVERIFY(countRatio(ring.run, solved(ring.step.scenario.with("problem.nodes", 16))) > 5);
    }

    void splitting() {
        const auto withMore = [](const Taught& taught, const char* more) {
            return taught.tried("problem.model", taught.step.scenario["problem.model"].text() + more)
                .snapshot.model->problem();
        };
        const Problem bounded = withMore(Taught("splitting", 1), " subject to x >= 0");
        QVERIFY(bounded.A.isDiagonal() && std::isinf(bounded.g->value(-Vector::Ones(3))));
        const Taught inside("splitting", 2);
        QCOMPARE(inside.run.snapshot.model->problem().f->value(Vector::Ones(2)), 0);
        const Problem ridge = withMore(inside, " + sum_squares(x)");
        VERIFY_NEAR(ridge.f->value(Vector::Ones(2)), 2, 1e-14);
        QVERIFY(ridge.b == inside.run.snapshot.model->problem().b);
        const Taught cheap("splitting", 3);
        QVERIFY(cheap.rightOption() == 'A' && cheap.step.scenario["R.shape"] == "linearized");
    }

    void fista() {
        const Taught plain("fista", 1);
        QVERIFY(always(plain.run, [](const Record& r) { return r.gap <= r.boundGap; }));
        QCOMPARE(plain.tried(betaPath, 1).snapshot.status, Status::diverged);
        const Taught momentum("fista", 2);
        const RunState restarted = momentum.tried("restart", true);
        QVERIFY(countOf(momentum.run) < countOf(momentum.pin(0)) &&
                countOf(restarted) < countOf(momentum.run));
        QVERIFY(std::isnan(lastOf(restarted).boundGap) && lastOf(momentum.run).boundGap > 0);
        const Taught duel("fista", 3);
        QVERIFY(duel.rightOption() == 'A' && countOf(duel.tried(betaPath, 0.1)) < countOf(duel.pin(0)));
        QVERIFY(countOf(duel.run) < countOf(duel.pin(0)) &&
                countOf(duel.tried(betaPath, 10)) > countOf(duel.pin(0)));
    }

    void douglasRachford() {
        QCOMPARE(Taught("douglas-rachford", 2).rightOption(), 'B');
        const Taught same("douglas-rachford", 3);
        for (const double beta : {3.0, 10.0})
            VERIFY_NEAR(rateOf(same.changed(betaPath, beta)).spectrum.rho,
                        rateOf(same.step.scenario.pins().at(0).scenario.with(betaPath, beta)).spectrum.rho,
                        1e-6);
        QVERIFY(countOf(same.tried(betaPath, 10)) > countOf(same.run));
    }

    void overRelaxation() {
        const Taught straight("over-relaxation", 1);
        VERIFY_NEAR(countRatio(straight.run, straight.tried("alpha", 1.8)), 1.8, 0.1);
        QCOMPARE(Taught("over-relaxation", 2).rightOption(), 'B');
        const Taught other("over-relaxation", 3);
        VERIFY_NEAR(countRatio(other.tried("alpha", 1), other.pin(0)), 1, 0.05);
    }

    void sharpBounds() {
        for (const double beta : logSpaced(1e-3, 1e3, 7))
            QVERIFY(always(
                Taught("sharp-bounds", 1).tried(betaPath, beta),
                [](const Record& r) { return r.resStep <= r.boundSharp && r.boundSharp < r.boundPointwise; },
                2));
        for (const int k : {11, 40}) {
            const Record touching = Taught("sharp-bounds", 2).tried("problem.k", k).trace.at(k);
            VERIFY_NEAR(touching.resStep / touching.boundSharp, 1, 1e-9);
        }
        QCOMPARE(Taught("sharp-bounds", 3).rightOption(), 'B');
    }

    void localRate() {
        const Taught phases("local-rate", 1);
        QVERIFY(phases.quotes(rateOf(phases.step.scenario).active.lastChange));
        const LocalRate flatter = rateOf(phases.changed(betaPath, 0.1));
        QVERIFY(flatter.spectrum.rho > 0.9);
        VERIFY_NEAR(flatter.measured, flatter.spectrum.rho, 0.005);
        VERIFY_NEAR(rateOf(Taught("local-rate", 2).changed("theta", 2)).spectrum.rho, 1, 1e-6);
    }

    void acceleration() {
        const Taught anderson("acceleration", 1);
        QVERIFY(countRatio(anderson.pin(0), anderson.run) > 5 &&
                countRatio(anderson.tried("acceleration.memory", 1), anderson.run) > 1.5);
        const Taught halpern("acceleration", 2);
        QVERIFY(halpern.rightOption() == 'C' && countOf(halpern.run) < countOf(halpern.pin(0)));
        const Taught price("acceleration", 3);
        const RunState plain = price.tried("acceleration.kind", "none");
        QVERIFY(hasNoBound(price.run) && isCertified(plain) && countOf(plain) > countOf(price.run));
    }

    void threeBlocks() {
        const Taught cyclic("three-blocks", 1);
        VERIFY_NEAR(rateOf(cyclic.step.scenario).spectrum.rho, 1.028, 5e-4);
        QCOMPARE(cyclic.rightOption(), 'B');
        for (const int seed : {1, 2, 3})
            QVERIFY(converges(Taught("three-blocks", 2).tried("seed", seed)));
        QCOMPARE(Taught("three-blocks", 3).rightOption(), 'A');
    }

    void nonconvex() {
        const Taught local("nonconvex", 1);
        QVERIFY(stopsShort(local.run) && lastOf(local.run).gap > 0.01);
        QVERIFY(local.quotes(qRound(100 * local.run.snapshot.accuracy.objective)));
        VERIFY_CONTAINS(outcomeOf(local.run).c_str(), "Came to rest after");
        const Taught cycle("nonconvex", 2);
        QVERIFY((iterateAt(cycle.step.scenario, 200).y - iterateAt(cycle.step.scenario, 197).y).norm() <
                    1e-6 &&
                cycle.run.snapshot.status == Status::iterationLimit);
        const RunState resting = cycle.tried(betaPath, 1);
        QVERIFY(stopsShort(resting) && lastOf(resting).gap > 0.01);
        const Taught frozen("nonconvex", 3);
        QVERIFY(stopsShort(frozen.run) && frozen.run.snapshot.z.y == iterateAt(frozen.step.scenario, 1).y);
        QVERIFY(lastOf(frozen.tried(betaPath, 1)).objective < lastOf(frozen.run).objective);
    }
};

ADMM_SUITE(PracticeClaims)

} // namespace admm::test

#include "practice_claims_test.moc"
