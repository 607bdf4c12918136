#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/io/files.h"
#include "core/io/scenario_file.h"
#include "core/linalg/random.h"
#include "core/method/method.h"
#include "core/problem/quadratic.h"
#include "core/run/sweep_runner.h"
#include "core/study/local_rate.h"
#include "core/study/race.h"
#include "core/typed/examples.h"
#include "core/views/plots.h"
#include "tests/core/typed/models.h"
#include "tests/support/scratch.h"

namespace admm::test {

class TypedSolvingTest : public QObject {
    Q_OBJECT

    static const Value& stored() {
        static const Value all =
            io::parseJson(io::readBytes(dataPath("optima/typed.json")).toStdString(), "typed.json");
        return all;
    }

    static std::string pageOf(const RunState& run, const char* plot) {
        std::string text;
        for (const Passage& passage : plotKind(plot).figure(run, {}).page)
            text += markup::toPlain(passage.text) + "\n";
        return text;
    }

    /// A random term in u and v, with its value worked out here.
    static std::pair<std::string, double> randomTerm(Random& random, const Vector& u, double v) {
        const Eigen::ArrayXd a = (4 * random.normals(3)).array().round() + 0.5;
        const double c = std::round(3 * random.normal());
        const double w = 0.5 + double(random.below(4));
        const std::string e = "[" + exactText(a[0]) + "; " + exactText(a[1]) + "; " + exactText(a[2]) +
                              "].*u + (" + exactText(c) + ")*v - 1";
        const Eigen::ArrayXd at = a * u.array() + c * v - 1;
        const std::vector<std::pair<std::string, double>> terms{
            {"norm1(" + e + ")", at.abs().sum()},
            {"norm2(" + e + ")", at.matrix().norm()},
            {"||" + e + "||^2", at.square().sum()},
            {"norm_inf(" + e + ")", at.abs().maxCoeff()},
            {"norm(" + e + ", 3)", std::cbrt(at.abs().cube().sum())},
            {"sum(pos(" + e + "))", at.max(0).sum()},
            {"max(" + e + ")", at.maxCoeff()},
            {"(-min(" + e + "))", -at.minCoeff()},
            {"sum(huber(" + e + ", 2))", (at.abs() <= 2).select(at.square(), 4 * at.abs() - 4).sum()},
            {"sum(logistic(" + e + "))", (1 + at.exp()).log().sum()},
            {"quad_form(" + e + ", [2 1 0; 1 2 0; 0 0 1])",
             2 * (at[0] * at[0] + at[0] * at[1] + at[1] * at[1]) + at[2] * at[2]},
            {"sum(" + e + ")", at.sum()},
            {"norm1(u)", u.lpNorm<1>()},
            {"(v - 2)^4", std::pow(v - 2, 4)}};
        const auto& [text, value] = terms[random.below(std::ssize(terms))];
        return {exactText(w) + "*" + text, w * value};
    }

private slots:
    void optimum_data() {
        QTest::addColumn<int>("index");
        QVERIFY(stored()["models"].items().size() >= 40);
        for (int i = 0; i < std::ssize(stored()["models"].items()); ++i)
            QTest::newRow(stored()["models"].items()[i]["name"].text().c_str()) << i;
    }

    /// tests/data/optima/typed.py made the values.
    void optimum() {
        QFETCH(int, index);
        const Value& entry = stored()["models"].items()[index];
        const Scenario scenario = typedScenario(entry["model"].text(), stored()["data"]);
        const double expected = entry["optimum"].number();
        const double size = std::max(1.0, std::abs(expected));
        const RunState run = solved(scenario);
        QCOMPARE(run.snapshot.status, Status::converged);
        VERIFY_NEAR(typedResultOf(run).objective, expected, 1e-4 * size);
        QVERIFY2(run.snapshot.guarantee.isCertified(), run.snapshot.guarantee.reason.c_str());
        QCOMPARE(contradiction(run), "");
        for (const typed::Account::Offer& offer : run.snapshot.model->account->offers) {
            const Value spec = scenario.with("problem.splitting", offer.name)["problem"];
            const auto reference = sharedCache()->reference(spec);
            QVERIFY2(reference->isVerified(), offer.name.c_str());
            VERIFY_NEAR(sharedCache()->model(spec)->typedResult(reference->z).objective, expected,
                        1e-7 * size);
        }
    }

    void aModelInXAndYRunsAsWritten() {
        const Scenario homework = typedScenario("minimize (x-3)^2 + 2*abs(y) subject to x - y = 0");
        for (const auto& [k, x, y] : {std::tuple(1, 2.0, 0.0), {2, 4.0 / 3, 4.0 / 3}}) {
            const Iterate z = solved(homework.with("stop.iterations", k)).snapshot.z;
            VERIFY_NEAR(std::hypot(z.x[0] - x, z.y[0] - y, z.gamma[0] + 2), 0, 1e-14);
        }
        QCOMPARE(lastOf(solved(homework)).CS, 0);
        const Problem problem =
            solved(typedScenario("min x^2 + z^2 s.t. 3 = 2x - 5z + 1")).snapshot.model->problem();
        QVERIFY(problem.A.scale() == -2 && problem.B.scale() == 5 && problem.b[0] == -2);
    }

    /// The x-step of |x₁| + 2|x₂| + ½(x₁ + x₂ − 2)² is x = (1, 0), and then y minimizes y² + ½(y − 1)².
    void aStepWithoutAClosedFormIsStillTheWrittenOne() {
        const Iterate z =
            solved(typedScenario("min |x1| + 2|x2| + y^2 s.t. x1 + x2 + y = 2").with("stop.iterations", 1))
                .snapshot.z;
        VERIFY_NEAR(std::hypot(z.x[0] - 1, z.x[1], z.y[0] - 1.0 / 3), 0, 1e-10);
    }

    void theSplitProblemHasTheTypedValue() {
        Random random(14);
        for (int trial = 0; trial < 120; ++trial) {
            const Vector point = 0.5 * random.normals(4);
            std::string text = "variables u(3), v\nminimize 7";
            double expected = 7;
            for (Index count = 1 + random.below(4); count > 0; --count) {
                const auto [term, value] = randomTerm(random, point.head(3), point[3]);
                text += " + " + term;
                expected += value;
            }
            for (const char* splitting : {"quadratic", "separate", "proximal"}) {
                const Problem problem =
                    sharedCache()
                        ->model(typedScenario(text).with("problem.splitting", splitting)["problem"])
                        ->problem();
                const double value =
                    problem.f->value(point) + problem.g->value(problem.A * point - problem.b);
                QVERIFY2(std::abs(value - expected) <= 1e-11 * (1 + std::abs(expected)), text.c_str());
            }
        }
    }

    void noSolutionGetsItsVerdict_data() {
        QTest::addColumn<bool>("isInfeasible");
        for (const char* model :
             {"min x s.t. x >= 1, x <= 0", "min x^2 + y^2 s.t. x + y = 1, x >= 2, y >= 0",
              "min u s.t. u + v = 1, u + v = 2", "min u s.t. u^2 + v^2 <= 1, u + v >= 3",
              "min u^2 s.t. abs(u) <= -1", "min u^2 s.t. 2 <= 1", "min x^2 + y^2 s.t. x = y, x >= 1, x <= 0"})
            QTest::newRow(model) << true;
        for (const char* model :
             {"min x", "max u + v s.t. u - v <= 1, v >= 0", "min abs(u) - 2u",
              "min x + y^2 s.t. x + 0*y <= 1", "min x + y s.t. x - y = 0", "min norm([u; v]) - 2u"})
            QTest::newRow(model) << false;
    }

    void noSolutionGetsItsVerdict() {
        QFETCH(bool, isInfeasible);
        const RunState run = solved(typedScenario(QTest::currentDataTag()));
        QCOMPARE(nameOf(run.snapshot.status), nameOf(isInfeasible ? Status::infeasible : Status::unbounded));
        QVERIFY(!run.snapshot.guarantee.isCertified());
    }

    void everyExampleRunsInEverySplitting() {
        QCOMPARE(typed::examples().size(), 10U);
        for (const typed::Example& example : typed::examples()) {
            const Scenario scenario = typedScenario(example.model, example.data);
            const RunState usual = solved(scenario);
            QVERIFY2(usual.snapshot.status == Status::converged && usual.snapshot.notes.size() <= 1,
                     example.title.c_str());
            const double optimum = typedResultOf(usual).objective;
            for (const Kind& splitting : typed::splittingKinds()) {
                const RunState run =
                    solved(scenario.with("problem.splitting", splitting.name).with("stop.iterations", 50000));
                VERIFY_NEAR(typedResultOf(run).objective, optimum, 1e-4 * (1 + std::abs(optimum)));
                QCOMPARE(contradiction(run), "");
            }
        }
    }

    void theOtherMethodsAndTheSpectrumTakeIt() {
        const Scenario lasso = Scenario::ofKind("typed");
        const double optimum = typedResultOf(solved(lasso)).objective;
        for (const char* method : {"ama", "multipliers", "proximal_gradient", "fista", "douglas_rachford"})
            VERIFY_NEAR(typedResultOf(solved(lasso.with("method", method))).objective, optimum, 1e-5);
        VERIFY_NEAR(typedResultOf(solved(lasso.with("problem.exchanged", true))).objective, optimum, 1e-5);
        const SolvedProblem problem = sharedCache()->solved(lasso["problem"], true);
        VERIFY_NEAR(findSpectrum(lasso, problem).rho, measureRate(lasso, problem), 0.02);
        const RaceResult race = runRace(
            lasso, *sharedCache(), {.field = RaceRules::Field::splittings, .measure = Measure::objective});
        QCOMPARE(race.entrants.size(), 6U);
        QVERIFY(race.entrants[0].finished && race.entrants[2].finished && race.entrants[4].finished);
        QCOMPARE(markup::toPlain(sweptField(lasso, "problem.data.lambda").label), "λ");
        QVERIFY(sweptField(lasso, "problem.data.lambda").slider.log);
    }

    void aMovedTermGetsAVariableOfItsOwn() {
        const Scenario moved = Scenario::ofKind("typed").with("problem.in_g", Value::list({1}));
        const RunState run = solved(moved);
        QCOMPARE(run.snapshot.z.y.size(), 7);
        VERIFY_NEAR(typedResultOf(run).objective, typedResultOf(solved(Scenario::ofKind("typed"))).objective,
                    1e-5);
        const std::string page = pageOf(run, "splitting");
        for (const char* line : {"f(x) = 0", "g(y) = ½‖y₁‖₂² + λ", "I(y₂ ≥ 0)",
                                 "y₂ = x, whose step is a soft threshold and a clip", "B = −I"})
            VERIFY_CONTAINS(page.c_str(), line);
    }

    void sparseDataStaysSparse() {
        const auto model = sharedCache()->model(typedScenario(
            "c = randn(50000, 1, 1)\nmin sum_squares(x - c) + sum_squares(diff(x)) + norm1(diff(x, 2))")
                                                    ["problem"]);
        QCOMPARE(model->problem().A.storedEntries(), 3 * 49998);
        QVERIFY(model->problem().f->quadratic()->P().stored().storedEntries() < 150000);
    }

    void filesHoldTheDataOrTheWholeModel() {
        Scratch folder;
        folder.write("design.csv", "u,v\n1,0\n0,2\n");
        const std::string scenario =
            folder.write("s.json", R"({"format": "admm-lab/1", "problem": {"kind": "typed",
            "model": "minimize sum_squares(A*w - [1; 1]) + 0", "data": {"A": "design.csv"}}})");
        VERIFY_NEAR(typedResultOf(solved(io::loadScenario(scenario))).variables.at(0).second[1], 0.5, 1e-5);
        const std::string model = folder.write(
            "m.ADMM", "\xEF\xBB\xBF# sheet 3\r\nc = 3\r\nminimize (u - c)^2\r\nsubject to u <= 1\r\n");
        VERIFY_NEAR(typedResultOf(solved(io::loadScenario(model))).objective, 4, 1e-5);
        VERIFY_CONTAINS(errorOf([&] { io::loadScenario(folder.write("bad.admm", "minimize\n (u")); }),
                        "bad.admm: line 2, column 2");
    }
};

ADMM_SUITE(TypedSolvingTest)

} // namespace admm::test

#include "solving_test.moc"
