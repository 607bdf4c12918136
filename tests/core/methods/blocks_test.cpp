#include "core/data/arrays.h"
#include "core/linalg/dense.h"
#include "core/linalg/random.h"
#include "core/method/method.h"
#include "core/run/pins.h"
#include "core/run/run.h"
#include "core/views/comparison.h"
#include "core/views/summary.h"
#include "tests/core/methods/iterates.h"

namespace admm::test {

class BlocksTest : public QObject {
    Q_OBJECT

    static constexpr std::array orders{"cyclic", "random", "back_substitution", "jacobi"};

    static Scenario example(const char* order) { return Scenario::ofKind("blocks").with("order", order); }
    static Scenario ofBlocks(const std::string& members) {
        return scenarioOf(R"("problem": {"kind": "blocks", )" + members + "}");
    }
    static Scenario threeQuadratics() { return io::loadScenario(dataPath("reference/methods/blocks.json")); }
    static QString headlineOf(const Scenario& scenario) {
        return QString::fromStdString(
            verdictOf(solved(scenario.with("stop.iterations", 5)).snapshot).headline);
    }

    /// Of a step that is linear, as on the example.
    static Matrix matrixOfStep(const Scenario& scenario) {
        const auto model = sharedCache()->model(scenario["problem"]);
        const Run run(scenario, model, nullptr);
        Step& map = run.engine().step();
        const Index size = map.state().size();
        Matrix T(size, size);
        for (Index j = 0; j < size; ++j) {
            map.setState(Vector::Unit(size, j));
            map.advance();
            T.col(j) = map.state();
        }
        return T;
    }

    /// Gelfand's formula, for the power 2⁴⁰.
    static double spectralRadius(Matrix T) {
        double logarithm = 0;
        for (int i = 0; i <= 40; ++i) {
            logarithm += std::ldexp(std::log(T.norm()), -i);
            T = product(T.normalized(), T.normalized());
        }
        return std::exp(logarithm);
    }

private slots:
    void theCyclicOrderMatchesItsReference() { QCOMPARE(mismatchWithReference("blocks"), ""); }

    // The first is the published rate of Chen, He, Ye and Yuan. tests/data/optima/beyond.py gives the last.
    void theStepsHaveTheKnownRates() {
        for (const double beta : {0.01, 1.0, 30.0})
            VERIFY_NEAR(spectralRadius(matrixOfStep(example("cyclic").with("H.schedule.value", beta))),
                        1.027839, 1e-6);
        VERIFY_NEAR(spectralRadius(matrixOfStep(example("back_substitution"))), 0.97269, 1e-5);
        VERIFY_NEAR(spectralRadius(matrixOfStep(example("jacobi"))), 0.99400545, 1e-8);
    }

    void theExampleDivergesOnlyInCyclicOrder() {
        const RunState run = solved(Scenario::ofKind("blocks"));
        QCOMPARE(run.snapshot.status, Status::diverged);
        VERIFY_CONTAINS(QString::fromStdString(run.snapshot.picture.note), "$1.0278$ times");
        for (const char* order : {"random", "back_substitution", "jacobi"}) {
            const RunState mended = solved(example(order));
            QCOMPARE(mended.snapshot.status, Status::converged);
            QVERIFY(mended.trace.size() > 100 && lastOf(mended).distance < 1e-4);
            QVERIFY(mended.snapshot.z.y.size() == 0 && !mended.snapshot.guarantee.isCertified());
        }
    }

    void theVerdictNamesATheoremOnlyWhereItHolds() {
        VERIFY_CONTAINS(headlineOf(example("cyclic")), "No guarantee: with more than two blocks");
        VERIFY_CONTAINS(headlineOf(example("random")), "No guarantee: for this linear system");
        VERIFY_CONTAINS(headlineOf(threeQuadratics().with("order", "random")), "needs a linear system");
        VERIFY_CONTAINS(headlineOf(example("random").with("problem.blocks.2.A", rowsOf(Matrix::Ones(3, 1)))),
                        "needs a linear system");
        QVERIFY(headlineOf(example("back_substitution")).startsWith("He, Tao and Yuan"));
        QVERIFY(headlineOf(example("back_substitution").with("correction", 1)).startsWith("No guarantee"));
        VERIFY_CONTAINS(
            headlineOf(example("back_substitution").with("problem.blocks.1.A", rowsOf(Matrix::Ones(3, 2)))),
            "independent columns in $A_{2}$");
        QVERIFY(headlineOf(example("jacobi")).startsWith("Deng, Lai, Peng and Yin"));
        const RunState rash = solved(example("jacobi").with("tau", 0.6));
        QVERIFY(rash.snapshot.status == Status::diverged && rash.snapshot.guarantee.brokenAt == 1);
        VERIFY_CONTAINS(headlineOf(example("jacobi").with("H.schedule.kind", "geometric")),
                        "changed at $k = 2$");
    }

    void twoBlocksInTurnAreAdmm() {
        const std::string f = R"({"kind": "quadratic", "P": [[2, 1], [1, 3]], "q": [-4, 1]})";
        const std::string A = "[[1, 2], [0, 1], [3, -1]]";
        const Value H = io::parseJson(R"({"shape": "diagonal", "weights": [1, 2, 5], "schedule":
            {"kind": "steps", "at": [[0, 0.7], [9, 1.1]]}})",
                                      "test");
        const auto ran = [&](const Scenario& scenario) {
            return solved(scenario.with("H", H).with("stop.rule", "none").with("stop.iterations", 15))
                .snapshot.z;
        };
        const Scenario two = ofBlocks(R"("b": [1, 0, 2], "blocks": [{"f": )" + f + R"(, "A": )" + A +
                                      R"(}, {"f": {"kind": "l1"}, "A": -1}])");
        const Iterate admm = ran(scenarioOf(R"("problem": {"kind": "custom", "b": [1, 0, 2], "B": -1,
            "g": {"kind": "l1"}, "f": )" + f +
                                            R"(, "A": )" + A + "}"));
        const Iterate blocks = ran(two);
        QVERIFY((blocks.x.head(2) - admm.x).norm() + (blocks.x.tail(3) - admm.y).norm() < 1e-12);
        QVERIFY((blocks.gamma - admm.gamma).norm() < 1e-12);
        VERIFY_CONTAINS(headlineOf(two), "two blocks in turn are ADMM");
    }

    // min ½x₁² + |x₂| + [0 ≤ x₃ ≤ 1] + 2|x₄| with x₁ + x₂ + x₃ + x₄ = 5 has x = (1, 3, 1, 0) and γ = 1.
    void everyOrderSolvesAProblemWithKinksAndBounds() {
        const Scenario scenario =
            ofBlocks(R"("b": 5, "blocks": [{"f": {"kind": "quadratic"}}, {"f": {"kind": "l1"}},
            {"f": {"kind": "box", "lower": 0, "upper": 1}}, {"f": {"kind": "l2", "weight": 2}}])");
        const Vector expected{{1, 3, 1, 0}};
        for (const char* order : orders) {
            const RunState run = solved(scenario.with("order", order).with("stop.tolerance", 1e-9));
            QCOMPARE(run.snapshot.status, Status::converged);
            QVERIFY((run.snapshot.z.x - expected).norm() < 1e-7 &&
                    (run.snapshot.reference->z.x - expected).norm() < 1e-9);
            VERIFY_NEAR(run.snapshot.z.gamma[0], 1, 1e-7);
            VERIFY_NEAR(lastOf(run).objective, 3.5, 1e-7);
        }
    }

    void theCoveredOrdersConvergeOnRandomProblemsInAnyMetric() {
        Random random(3);
        for (int trial = 0; trial < 6; ++trial) {
            Value::List blocks;
            for (int i = 0; i < 3 + trial; ++i)
                blocks.push_back(Value()
                                     .with("A", rowsOf(random.normals(4, 2)))
                                     .with("f.kind", "quadratic")
                                     .with("f.q", valueOf(random.normals(2))));
            const Matrix W = gramOf(random.normals(8, 4)) / 8;
            const Scenario scenario =
                Scenario::ofKind("blocks")
                    .with("problem.blocks", Value::list(blocks))
                    .with("problem.b", valueOf(random.normals(4)))
                    .with("H", Value().with("shape", "matrix").with("matrix", rowsOf(W)));
            for (const char* order : {"back_substitution", "jacobi"}) {
                const RunState run = solved(scenario.with("order", order));
                QVERIFY(run.snapshot.status == Status::converged && run.snapshot.guarantee.brokenAt == 0);
                QVERIFY(lastOf(run).distance < 1e-4);
            }
        }
    }

    void aSolutionIsAFixedPoint() {
        for (const char* order : orders) {
            const Scenario scenario = threeQuadratics().with("order", order);
            const auto model = sharedCache()->model(scenario["problem"]);
            const Run run(scenario, model, nullptr);
            Step* map = &run.engine().step();
            QCOMPARE(map->isOneMap(), scenario["order"] != "random");
            if (!map->isOneMap())
                continue;
            const Vector solution = map->stateAt(sharedCache()->reference(scenario["problem"])->z);
            map->setState(solution);
            map->advance();
            QVERIFY(solution.norm() > 1 && (map->state() - solution).norm() < 1e-11);
        }
    }

    // The first step tells which of the six permutations was drawn.
    void theRandomOrderDrawsEveryPermutationAlike() {
        const Matrix A{{1, 1, 1}, {1, 1, 2}, {1, 2, 2}};
        std::vector<Vector> outcomes;
        std::array sequence{0, 1, 2};
        do {
            Vector x{{1, -2, 5}};
            for (const int i : sequence)
                x[i] -= A.col(i).dot(A * x) / A.col(i).squaredNorm();
            outcomes.push_back(x);
        } while (std::ranges::next_permutation(sequence).found);
        const Scenario scenario =
            example("random").with("start.x", Value::list({1, -2, 5})).with("stop.iterations", 1);
        std::array<int, 6> counts{};
        for (int seed = 0; seed < 300; ++seed) {
            const Vector x = solved(scenario.with("seed", seed)).snapshot.z.x;
            const auto found =
                std::ranges::find_if(outcomes, [&](const Vector& one) { return (one - x).norm() < 1e-12; });
            QVERIFY(found != outcomes.end());
            ++counts.at(found - outcomes.begin());
        }
        QVERIFY(std::ranges::min(counts) >= 30 && std::ranges::max(counts) <= 70);
    }

    void aRewoundRandomRunRepeatsItsShuffles() {
        const Scenario scenario = example("random");
        Experiment experiment(sharedCache());
        const auto shownAt = [&](int k) {
            Vector x;
            experiment.show(scenario, k, [&](const Update& update) { x = update.snapshot.z.x; });
            return x;
        };
        const Vector first = shownAt(77);
        QVERIFY(shownAt(200) != first && shownAt(77) == first);
    }

    void onlyAProblemThatZeroSolvesStartsElsewhere() {
        const auto startOf = [](const Scenario& scenario) {
            return Run(scenario, sharedCache()->model(scenario["problem"]), nullptr).engine().iterate().x;
        };
        QVERIFY(startOf(example("cyclic")) == Vector::Ones(3));
        QVERIFY(startOf(example("cyclic").with("start.gamma", 1)).isZero(0));
        QVERIFY(startOf(example("cyclic").with("problem.b", 1)).isZero(0));
    }

    void aProblemWithoutASolutionIsToldSo() {
        const auto statusOf = [](const std::string& members) {
            return solved(ofBlocks(members).with("order", "jacobi").with("stop.iterations", 50))
                .snapshot.status;
        };
        QCOMPARE(statusOf(R"("b": [1, 2], "blocks": [{"A": [1, 1]}, {"A": [2, 2]}, {"A": [3, 3]}])"),
                 Status::infeasible);
        QCOMPARE(statusOf(R"("blocks": [{"f": {"kind": "quadratic", "P": 0, "q": 1}}, {}, {}])"),
                 Status::unbounded);
    }

    void badBlocksAreNamed() {
        const auto refusal = [](const std::string& members) {
            return errorOf([&] { solved(ofBlocks(members)); });
        };
        VERIFY_CONTAINS(refusal(R"("blocks": [])"), "problem.blocks: needs at least one");
        VERIFY_CONTAINS(refusal(R"("blocks": [{"A": [1, 2]}, {"A": [1, 2, 3]}])"),
                        "problem.blocks.1.A: has 3 rows");
        VERIFY_CONTAINS(refusal(R"("b": [1, 2])"), "problem.b: has 2 entries");
        VERIFY_CONTAINS(refusal(R"("blocks": [{"f": {"kind": "quadratic", "P": -1}}])"),
                        "problem.blocks.0.f.P");
        const std::string coupled = R"("b": 1, "blocks": [{}, {"f": {"kind": "l1"}, "A": [[1, 2], [3, 4]]}])";
        VERIFY_CONTAINS(refusal(coupled), "problem.blocks.1.f: the step of this block has no closed form");
        QCOMPARE(solved(ofBlocks(coupled).with("order", "jacobi")).snapshot.status, Status::converged);
        VERIFY_CONTAINS(errorOf([] { example("cyclic").with("tau", 2); }), "tau: Cyclic order has no such");
    }

    void aFileMayNameAdmmBesideTheOrder() {
        QVERIFY(scenarioOf(R"("problem": {"kind": "blocks"}, "method": "vm_padmm", "order": "jacobi")") ==
                example("jacobi"));
        QVERIFY(scenarioOf(R"("problem": {"kind": "blocks"}, "method": "vm_padmm")") == example("cyclic"));
        VERIFY_CONTAINS(errorOf([] { example("cyclic").with("method", "proximal_gradient"); }),
                        "another form than blocks");
        VERIFY_CONTAINS(errorOf([] { Scenario().with("method", "jacobi"); }), "another form than lasso");
    }

    void aBlockIsEditedAndReadLikeAnyField() {
        const Scenario changed = example("cyclic")
                                     .with("problem.blocks.1.f.kind", "quadratic")
                                     .with("problem.blocks.1.f.kind", "l1");
        QVERIFY(changed["problem.blocks.1.f"] == Value().with("kind", "l1").with("weight", 1));
        const Scratch scratch;
        scratch.write("A.csv", "1\n2\n2\n");
        const Scenario loaded =
            io::loadScenario(scratch.write("s.json", R"({"format": "admm-lab/1", "problem": {"kind": "blocks",
            "blocks": [{"A": [1, 1, 1]}, {"A": [1, 1, 2]}, {"A": "A.csv"}]}})"));
        QVERIFY(identical(solved(loaded).trace, solved(example("cyclic")).trace));
    }

    void thePresetsPinTheFourOrders() {
        const std::vector<std::string> expected{"Cyclic order", "Random order", "Back substitution",
                                                "Jacobi (all at once)"};
        QCOMPARE(pinLabels(withPresetsPinned(example("cyclic"))), expected);
    }
};

ADMM_SUITE(BlocksTest)

} // namespace admm::test

#include "blocks_test.moc"
