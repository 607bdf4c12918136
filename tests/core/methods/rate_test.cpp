#include "core/data/arrays.h"
#include "core/linalg/dense.h"
#include "core/linalg/random.h"
#include "core/study/best_step.h"
#include "core/study/local_rate.h"
#include "core/study/rate_curve.h"
#include "core/views/plots.h"
#include "core/views/rate_text.h"
#include "tests/support/runs.h"

#include <numbers>

namespace admm::test {

/// The values of ρ on the lasso come from a dense implementation in NumPy, and the others from closed forms.
class RateTest : public QObject {
    Q_OBJECT

    static SolvedProblem problemOf(const Scenario& scenario) {
        return sharedCache()->solved(scenario["problem"], true);
    }

    static StepSpectrum spectrumOf(const Scenario& scenario, Index wholeUpTo = wholeSpectrumSize) {
        return findSpectrum(scenario, problemOf(scenario), {}, wholeUpTo);
    }

    static RunState withRate(const Scenario& scenario) {
        RunState run = solved(scenario);
        run.snapshot.rate = std::make_shared<const LocalRate>(findLocalRate(scenario, problemOf(scenario)));
        return run;
    }

    static Value steady(double level) {
        return Value()
            .with("shape", "identity")
            .with("schedule.kind", "constant")
            .with("schedule.value", level);
    }

    static Scenario twoLines(double phi) {
        return scenarioOf(R"("problem": {"kind": "custom", "f": {"kind": "zero"}, "g": {"kind": "zero"},
            "A": [[1], [0]], "B": [[0], [-1]]}, "start": {"gamma": [0.3, 1]})")
            .with("problem.B", rowsOf(Matrix{{-std::cos(phi)}, {-std::sin(phi)}}));
    }

    /// Least squares in x, and a norm or a box in y. `A` is I if `isSquare`.
    static Scenario randomScenario(Random& random, bool isSquare) {
        const Index n = 2 + random.below(4);
        const Index m = isSquare ? n : 2 + random.below(5);
        const Matrix root = random.normals(n + 1, n);
        const Value g = random.uniform() < 0.5
                            ? Value().with("kind", "l1").with("weight", random.uniform(0.1, 2))
                            : Value().with("kind", "box").with("lower", -0.5).with("upper", 1);
        const Value f = Value()
                            .with("kind", "quadratic")
                            .with("P", rowsOf(gramOf(root)))
                            .with("q", valueOf(random.normals(n)));
        const Value problem = Value()
                                  .with("kind", "custom")
                                  .with("f", f)
                                  .with("g", g)
                                  .with("A", isSquare ? Value(1) : rowsOf(random.normals(m, n)));
        const Value start = Value()
                                .with("x", valueOf(3 * random.normals(n)))
                                .with("y", valueOf(3 * random.normals(m)))
                                .with("gamma", valueOf(3 * random.normals(m)));
        return Scenario(Value().with("format", "admm-lab/1").with("problem", problem).with("start", start))
            .with("H", steady(std::exp(random.uniform(-3, 3))))
            .with("stop.rule", "none")
            .with("stop.iterations", 40);
    }

    /// The largest share of the bound that a step takes, and absent if the bound is missing from `from` on.
    static double largestShare(const RunState& run, Quantity bound, int from, int to) {
        double largest = 0;
        for (int k = from; k <= to; ++k) {
            const Record record = run.trace.at(k);
            if (std::isnan(record.*bound))
                return absent;
            if (record.resStep > 1e-7)
                largest = std::max(largest, record.resStep / record.*bound);
        }
        return largest;
    }

private slots:
    void theLassoHasItsKnownRates() {
        const Scenario lasso;
        for (const auto& [beta, rho] :
             {std::pair(0.01, 0.994394), {0.1, 0.946537}, {1, 0.691425}, {10, 0.960252}})
            VERIFY_NEAR(spectrumOf(lasso.with("H.schedule.value", beta)).rho, rho, 1e-5);
        VERIFY_NEAR(spectrumOf(lasso.with("theta", 1.5)).rho, 0.700456, 1e-5);
        VERIFY_NEAR(spectrumOf(lasso.with("theta", 1.8)).rho, 0.8, 1e-5);
        VERIFY_NEAR(spectrumOf(lasso.with("R", steady(2)).with("S", steady(1))).rho, 0.904755, 1e-5);
    }

    void twoLinesMeetTheClosedForm() {
        for (const double phi : {0.2, 0.7, 1.3})
            for (const double beta : {0.1, 7.0}) {
                const Scenario lines = twoLines(phi).readyToSet("H").with("H.schedule.value", beta);
                VERIFY_NEAR(spectrumOf(lines).rho, std::cos(phi), 1e-7);
                VERIFY_NEAR(spectrumOf(lines).period(), 2 * std::numbers::pi / phi, 1e-5);
                for (const double alpha : {0.5, 1.6})
                    VERIFY_NEAR(
                        spectrumOf(lines.with("alpha", alpha)).rho,
                        std::sqrt(alpha * (2 - alpha) * std::pow(std::cos(phi), 2) + std::pow(1 - alpha, 2)),
                        1e-7);
            }
    }

    void threeBlocksLeaveTheCircle() {
        VERIFY_NEAR(spectrumOf(Scenario::ofKind("blocks")).rho, 1.027839, 1e-5);
        VERIFY_NEAR(spectrumOf(Scenario::ofKind("blocks").with("order", "back_substitution")).rho, 0.97269,
                    1e-5);
    }

    void anEigenvalueLeavesTheCircleWhenTheRunDiverges() {
        for (const double theta : {1.9, 1.98, 2.02, 2.2}) {
            const Scenario scenario = Scenario().with("theta", theta).with("stop.iterations", 5000);
            QCOMPARE(spectrumOf(scenario).rho < 1, theta < 2);
            QCOMPARE(solved(scenario).snapshot.status == Status::converged, theta < 2);
        }
    }

    void arnoldiAgreesWithTheWholeSpectrum() {
        const Scenario scenario = Scenario::ofKind("total_variation").with("problem.size", 60);
        const StepSpectrum whole = spectrumOf(scenario);
        const StepSpectrum leading = spectrumOf(scenario, 0);
        QVERIFY(whole.isWhole && !leading.isWhole);
        VERIFY_NEAR(leading.rho, whole.rho, 1e-6);
    }

    void otherMethodsHaveTheRateOfTheirOwnStep() {
        // With g = 0 the gradient step is I − P/β.
        const Scenario bowl = scenarioOf(R"("problem": {"kind": "custom", "A": 1, "g": {"kind": "zero"},
            "f": {"kind": "quadratic", "P": [[1, 0], [0, 4]], "q": [1, 1]}})");
        VERIFY_NEAR(spectrumOf(bowl.with("method", "proximal_gradient").with("H", steady(5))).rho, 0.8, 1e-7);
        for (const char* method : {"ama", "multipliers", "douglas_rachford"}) {
            const Scenario scenario = Scenario::ofKind("plane").with("method", method);
            VERIFY_NEAR(spectrumOf(scenario).rho, measureRate(scenario, problemOf(scenario)), 0.02);
        }
    }

    void whereThereIsNoSingleRateItSaysWhy() {
        const auto reasonOf = [](const Scenario& scenario) {
            return QString(spectrumOf(scenario).reason.c_str());
        };
        // The minimizer of 1.5u² − u + |u| sits where the threshold begins.
        VERIFY_CONTAINS(reasonOf(scenarioOf(R"("problem": {"kind": "custom", "A": 1,
            "f": {"kind": "quadratic", "P": 3, "q": [-1]}, "g": {"kind": "l1", "weight": 1}}, "H": {})")),
                        "kink");
        VERIFY_CONTAINS(reasonOf(Scenario::ofKind("intersection").with("problem.overlap", -0.2)),
                        "no solution");
        VERIFY_CONTAINS(reasonOf(Scenario().with("H.schedule.kind", "oscillating")), "still changing");
        VERIFY_CONTAINS(reasonOf(Scenario().with("method", "fista")), "another map");
        VERIFY_CONTAINS(reasonOf(Scenario().with("acceleration.kind", "anderson")), "accelerated");
        const RunState run = withRate(Scenario().with("H.schedule.kind", "oscillating"));
        QVERIFY(plotKind("spectrum").figure(run, {}).charts.empty());
        QVERIFY(!run.snapshot.rate->predictsCurve());
    }

    void theSuggestedPenaltyHasTheLeastRate() {
        for (const auto& [ratio, beta] : {std::pair(0.1, 0.877), {0.01, 0.218}, {0.001, 0.003}}) {
            const Scenario scenario = Scenario().with("problem.lambda_ratio", ratio);
            const BestStep best = findBestStep(scenario, problemOf(scenario), false);
            // With the smallest λ no coefficient is zero, and ρ falls with β without end.
            QCOMPARE(best.isAtEdge, ratio == 0.001);
            QVERIFY(best.isAtEdge || best.rho <= spectrumOf(withConstantLevel(scenario, beta)).rho + 1e-4);
            const RunState suggested = solved(withBestStep(scenario, best));
            QCOMPARE(suggested.snapshot.status, Status::converged);
            // The default β = 1 is all but the best for the default λ.
            QVERIFY(ratio == 0.1 || 3 * suggested.trace.size() < solved(scenario).trace.size());
            QVERIFY(best.isAtEdge ? best.level < 0.01 : std::abs(std::log(best.level / beta)) < 0.2);
            VERIFY_NEAR(spectrumOf(withBestStep(scenario, best)).rho, best.rho, 1e-6);
            const BestStep both = findBestStep(scenario, problemOf(scenario), true);
            QVERIFY(best.isAtEdge || both.rho < best.rho);
            VERIFY_NEAR(spectrumOf(withBestStep(scenario, both)).rho, both.rho, 1e-5);
        }
    }

    void theWorstCaseTouchesTheSharpBound() {
        VERIFY_NEAR(std::pow(solved(Scenario::ofKind("worst_case")).trace.at(11).resStep, 2), 0.0387420489,
                    1e-12);
        for (const int k : {3, 11, 40}) {
            const RunState run = solved(Scenario::ofKind("worst_case").with("problem.k", k));
            VERIFY_NEAR(largestShare(run, &Record::boundSharp, k, k), 1, 1e-9);
            QVERIFY(largestShare(run, &Record::boundSharp, k + 1, run.trace.size()) < 1 - 1e-5);
            QVERIFY(std::isnan(run.trace.at(1).boundSharp));
        }
    }

    void theSharpBoundHoldsOnRandomProblems() {
        Random random(13);
        double closest = 0;
        for (int trial = 0; trial < 90; ++trial) {
            Scenario scenario = randomScenario(random, false);
            if (trial % 3 == 1)
                scenario = scenario.with("R", steady(random.uniform(0.1, 5)))
                               .with("S", steady(random.uniform(0.1, 5)));
            if (trial % 3 == 2)
                scenario = scenario.with("alpha", random.uniform(0.1, 1.95));
            const double share = largestShare(solved(scenario), &Record::boundSharp, 2, 40);
            QVERIFY2(share <= 1 + 1e-7, qPrintable(QString("trial %1: %2").arg(trial).arg(share)));
            closest = std::max(closest, share);
        }
        QVERIFY(closest > 0.5);
    }

    void theSharpBoundStartsAgainWhenTheMetricRests() {
        Random random(14);
        const Value steps = io::parseJson(R"({"kind": "steps", "at": [[0, 1], [5, 1.9]]})", "test");
        for (int trial = 0; trial < 20; ++trial) {
            const RunState run = solved(randomScenario(random, false).with("H.schedule", steps));
            QVERIFY(std::isnan(run.trace.at(5).boundSharp));
            QVERIFY(largestShare(run, &Record::boundSharp, 6, 40) <= 1 + 1e-7);
        }
    }

    void theLinearBoundHoldsOnRandomProblems() {
        Random random(15);
        for (int trial = 0; trial < 40; ++trial) {
            const RunState run = solved(randomScenario(random, true).with("alpha", random.uniform(0.3, 1.9)));
            QVERIFY(largestShare(run, &Record::boundLinear, 2, 8) <= 1 + 1e-7);
        }
    }

    void noBoundIsDrawnOutsideItsConditions() {
        const Record plain = solved(Scenario()).trace.at(5);
        QVERIFY(plain.boundSharp > 0 && plain.boundLinear > 0);
        for (const Scenario& scenario :
             {Scenario().with("theta", 1.2), Scenario().with("alpha", 1.5).with("R", steady(1)),
              Scenario().with("acceleration.kind", "halpern"), Scenario().with("inexact.kind", "steps"),
              Scenario::ofKind("cardinality")}) {
            const Record record = solved(scenario).trace.at(3);
            QVERIFY(std::isnan(record.boundSharp) && std::isnan(record.boundLinear));
        }
    }

    void theActiveSetSettlesWhereTheSupportDoes() {
        const Scenario lasso;
        const auto signsAt = [&](int k) {
            return Vector(solved(lasso.with("stop.iterations", k)).snapshot.z.y.cwiseSign());
        };
        const ActiveHistory active = withRate(lasso).snapshot.rate->active;
        QVERIFY(active.hasSettled && active.lastChange > 1);
        QVERIFY(signsAt(active.lastChange) == signsAt(1000) &&
                signsAt(active.lastChange - 1) != signsAt(1000));
    }

    void thePredictedCountIsNearTheRealOne() {
        const RunState run = withRate(Scenario());
        const IterationCounts counts = countsOf(run);
        QCOMPARE(counts.taken, 44);
        QCOMPARE(counts.predicted, 51); // NumPy has the line at 1.2e-6 for k = 50
        QVERIFY(counts.promised > 1e19);
        const std::vector<Series> lines = plotKind("pointwise").figure(run, {}).charts.at(0).series;
        for (const char* label : {"sharp bound", "linear bound", "prediction $ρ^k$"})
            QCOMPARE(std::ranges::count(lines, label, &Series::label), 1);
    }

    void theMeasuredDotsLieOnTheRateCurve() {
        const RateCurve curve = findRateCurve({}, problemOf({}), "beta");
        int dots = 0;
        for (const RateCurve::Sample& sample : curve.samples)
            if (sample.value > 0.05 && sample.value < 20 && !std::isnan(sample.measured)) {
                ++dots;
                // A fast run ends before a mode that its start hardly excites can show.
                QVERIFY(sample.measured <= sample.rho + 0.01);
                QVERIFY(sample.rho < 0.8 || sample.measured >= sample.rho - 0.01);
            }
        QVERIFY(dots >= 4);
    }

    void aPredictedCellCountsPowersOfTheRate() {
        QCOMPARE(predictedCell({}, problemOf({}), {}).iterations,
                 int(std::ceil(std::log(1e-6) / std::log(0.691425))));
        QCOMPARE(predictedCell(Scenario().with("theta", 2.2), problemOf({}), {}).status, Status::diverged);
    }
};

ADMM_SUITE(RateTest)

} // namespace admm::test

#include "rate_test.moc"
