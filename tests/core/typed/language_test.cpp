#include "core/formula/markup.h"
#include "core/typed/syntax.h"
#include "core/views/iterate_table.h"
#include "tests/core/typed/models.h"

namespace admm::test {

class TypedLanguageTest : public QObject {
    Q_OBJECT

    static Value sheet() {
        return dataOf(
            R"({"A": [[1, 2], [3, 4], [5, 6]], "b": [1, 2, 3], "lambda": 0.5, "P": [[1, 2], [2, 1]]})");
    }

    static std::shared_ptr<const Model> modelOf(const std::string& text) {
        return sharedCache()->model(typedScenario(text, sheet())["problem"]);
    }

private slots:
    void whatPeoplePasteMeansTheSame_data() {
        QTest::addColumn<bool>("unused");
        for (const char* text :
             {"minimize 0.5*sum_squares(A*x - b) + lambda*norm1(x)",
              "min (1/2)||A*x - b||_2^2 + lambda ||x||_1", "min ½‖Ax − b‖₂² + λ‖x‖₁",
              "Minimize: 0.5*cp.sum_squares(A @ x - b) + lambda*cp.norm(x, 1)",
              "min_x .5*sum((A*x-b).^2) + λ*sum(|x|)",
              "minimise norm(A*x-b)**2/2 + lambda*sum(abs(x))  # lasso",
              "min 0.5(A*x - b)'*(A*x - b)\n  + lambda*norm(x, p=1)",
              "min 0.5x'*A'*A*x - b'*A*x + 7 + λ(|x[1]| + |x(2)|)", "min ½‖Ax − b‖² + λ‖x‖₁ s.t. x ≤ ∞"})
            QTest::newRow(text) << true;
    }

    /// At x = (1, −2), Ax − b is (−4, −7, −10).
    void whatPeoplePasteMeansTheSame() {
        const Problem problem = modelOf(QTest::currentDataTag())->problem();
        const Vector x{{1, -2}};
        VERIFY_NEAR(problem.f->value(x) + problem.g->value(problem.A * x - problem.b), 84, 1e-12);
    }

    void aSizeFollowsFromWhatAVariableMeets() {
        for (const auto& [text, size] : {std::pair("min u^2", 1),
                                         {"variable u(5)\nmin norm(u)", 5},
                                         {"min norm(A*u)", 2},
                                         {"min norm(u'*A)", 3},
                                         {"min norm(u - b)", 3},
                                         {"min b*u", 3},
                                         {"min u s.t. b <= u", 1},
                                         {"min norm(diff(u) - b)", 4},
                                         {"min u[4]^2", 4},
                                         {"min norm(b*u - b)", 1},
                                         {"min norm(A*u - b*v)", 3},
                                         {"min norm(A*u + c - b)", 3},
                                         {"min norm(u) s.t. u = v, A*v = b", 4}})
            QVERIFY2(modelOf(text)->problem().A.columns() == size, text);
        VERIFY_CONTAINS(modelOf("min norm(u - b) + lambda + sum(P) + sum(A)")->notes.back().c_str(),
                        "\"u\" has 3 entries");
    }

    void aMistakeIsUnderlinedWithItsCause_data() {
        QTest::addColumn<QString>("marked");
        QTest::addColumn<QString>("cause");
        const auto add = [](const char* text, const char* marked, const char* cause) {
            QTest::newRow(text) << QString(marked) << QString(cause);
        };
        add("min x^2 - abs(x)", "- abs(x)", "is concave");
        add("max λ*norm1(x)", "λ*norm1(x)", "is convex, and every term that is maximized must be concave");
        add("min neg(abs(x))", "neg(abs(x))", "need a concave argument");
        add("min x*y", "x*y", "neither convex nor concave");
        add("min quad_form(x, P)", "quad_form(x, P)", "neither convex nor concave");
        add("min quad_form(x, [1 2; 0 1])", "quad_form(x, [1 2; 0 1])", "not symmetric");
        add("min abs(abs(x) - 1)", "abs(abs(x) - 1)", "convex and never negative");
        add("min (x^2 - 1)^2", "(x^2 - 1)^2", "convex and never negative");
        add("min pos(-x^2)", "pos(-x^2)", "a convex argument");
        add("min x^3", "x^3", "write abs(e)^3");
        add("min 1/x", "1/x", "division by a variable");
        add("min sqrt(x)", "sqrt(x)", "a sum of squares");
        add("min norm(x, 0.5)", "norm(x, 0.5)", "order 1 or more");
        add("min x s.t. x^2 = 1", "x^2", "not affine");
        add("min x\ns.t. abs(x) >= 1", "abs(x)", "not concave");
        add("min x s.t. x < 1", "<", "write <=");
        add("min nrom1(x)", "nrom1", "the nearest is \"norm1\"");
        add("variable x(3)\nmin norm(A*x)", "A*x", "a 3 × 2 matrix cannot multiply a vector of 3 entries");
        add("min norm(A*x - [1; 2])", "A*x - [1; 2]", "a vector of 3 entries meets a vector of 2 entries");
        add("min abs(A*x)", "abs(A*x)", "add its entries with sum");
        add("min (x + 1", "(", "is not closed");
        add("min x +", "+", "the model ends here");
        add("min 0,5*x^2", ",", "decimal point");
        add("min x s.t. x >= 1,000", ",", "write 1000 if it groups thousands, or 1.000 if");
        add("min x s.t. 12,500 <= x", ",", "write 12500 if it groups thousands, or 12.500 if");
        add("min x s.t. x >= 1,250,000.5", ",", "write 1250000.5");
        add("min x s.t. x >= 0,125", ",", "decimal point");
        add("min max(x, 1,000)", ",", "write 1000 if");
        add("min sum(x) s.t. ||x||2 <= 1", "2", "as in ||x||_2");
        add("min sum(x) s.t. ‖x‖1 <= 1", "1", "as in ||x||_1");
        add("min sum(x) s.t. |x|_1 <= 1", "_1", "as in ||x||_1");
        add("min ||x - b||22", "22", "as in ||x||_2^2");
        add("min sum (x - b)^2", "sum (x - b)^2", "sum((x - b)^2) to raise each entry, or (sum(x - b))^2");
        add("min 2 mean (x - b).^2", "mean (x - b).^2", "write mean((x - b).^2)");
        add("max -cp.sum (x - b)**2", "cp.sum (x - b)**2", "two readings");
        add("min max (x - b)²", "max (x - b)²", "write max((x - b)²)");
        add("min sum |x - b|^2", "sum", "write sum(e)");
        add("min Σ (x - b)^2", "Σ (x - b)^2", "write it for whole vectors");
        add("x^2", "x", "needs \"minimize\"");
        add("min x^2/0", "x^2/0", "divides by zero");
        add("min x(0)^2", "x(0)", "from 1");
        add("min x + log(-1)", "log(-1)", "not a finite number");
        add("min sum(b)", "sum(b)", "no variable");
        add("min x s.t. x >= inf", "x >= inf", "infinite");
        add("variable x(3000000)\nmin sum(x)", "3000000", "from 1 to 2000000");
        add("min norm(ones(100000, 100000)*x)", "ones(100000, 100000)", "50 million");
        add("variable x(100000)\nmin norm(x - mean(x))", "x - mean(x)", "too large");
    }

    void aMistakeIsUnderlinedWithItsCause() {
        QFETCH(QString, marked);
        QFETCH(QString, cause);
        const std::string text = QTest::currentDataTag();
        const QString message = errorOf([&] { modelOf(text); });
        VERIFY_CONTAINS(message, cause);
        const auto place = typed::placeOf(text, message.section(": ", 1).toStdString());
        QVERIFY(place && message.startsWith("problem.model: line "));
        QCOMPARE(text.substr(place->first.begin, place->first.end - place->first.begin).c_str(), marked);
    }

    void limitsAreRefused() {
        const auto refusalOf = [](const std::string& text) { return errorOf([&] { modelOf(text); }); };
        VERIFY_CONTAINS(refusalOf("min x" + std::string(20000, ' ')), "the limit is 20000");
        VERIFY_CONTAINS(refusalOf("min " + std::string(5000, '(')), "at most 32 deep");
        VERIFY_CONTAINS(refusalOf("min x" + std::string(5000, '\'')), "at most 200 deep");
        VERIFY_CONTAINS(errorOf([] { typedScenario("min x", dataOf(R"({"c": true})")); }),
                        "problem.data.c: must be");
    }

    void theIteratesCopyAsFractions() {
        const RunState run = solved(
            typedScenario("minimize (x-3)^2 + 2*abs(y) subject to x - y = 0").with("H.schedule.value", 1));
        const IterateTable table = iterateTableOf(run.snapshot, 3, Notation::paper, nullptr);
        QCOMPARE(csvOf(table, true),
                 "k,x1,y1,violation1,gamma1\n0,0,0,0,0\n1,2,0,2,-2\n2,4/3,4/3,0,-2\n3,16/9,16/9,0,-2\n");
        VERIFY_CONTAINS(csvOf(table, false).c_str(), "2,1.33333333333333");
        VERIFY_CONTAINS(latexOf(table, true, Notation::paper).c_str(),
                        "$k$ & $x$ & $y$ & $r$ & $\\gamma$ \\\\");
        const RunState stiff = solved(run.snapshot.scenario.with("H.schedule.value", 4));
        QCOMPARE(iterateTableOf(stiff.snapshot, 200, Notation::boyd, nullptr).rows.at(5).back(), 2.0);
        QCOMPARE(iterateTableOf(stiff.snapshot, 200, Notation::scaled, nullptr).rows.at(5).back(), 0.5);
        QVERIFY(!fractionOf(std::sqrt(2)) && !fractionOf(0.3333333333) && !fractionOf(1e-9) &&
                !fractionOf(absent));
        QCOMPARE(cellText(-0.1 - 0.2, true), "-3/10");
        VERIFY_CONTAINS(errorOf([] {
                            iterateTableOf(solved(Scenario::ofKind("total_variation")).snapshot, 1, {},
                                           nullptr);
                        }),
                        "at most 40");
    }
};

ADMM_SUITE(TypedLanguageTest)

} // namespace admm::test

#include "language_test.moc"
