#include "core/base/text.h"
#include "core/io/files.h"
#include "tests/core/typed/models.h"

namespace admm::test {

class TextbookTest : public QObject {
    Q_OBJECT

    static const Value& stored() {
        static const Value all =
            io::parseJson(io::readBytes(dataPath("optima/textbook.json")).toStdString(), "textbook.json");
        return all;
    }

    static QString refusalOf(const std::string& model) {
        return errorOf([&] { sharedCache()->model(typedScenario(model)["problem"]); });
    }

private slots:
    void aFormHasTheOptimumOfCvxpy_data() {
        QTest::addColumn<QString>("model");
        QTest::addColumn<double>("optimum");
        QVERIFY(stored()["cases"].items().size() >= 30);
        for (const Value& entry : stored()["cases"].items()) {
            const QString model = entry["model"].text().c_str();
            QTest::newRow(qUtf8Printable(model.simplified())) << model << entry["optimum"].number();
        }
    }

    /// tests/data/optima/textbook.py made the values.
    void aFormHasTheOptimumOfCvxpy() {
        QFETCH(QString, model);
        QFETCH(double, optimum);
        Value data = Value::object({});
        for (const auto& [name, value] : stored()["data"].members())
            if (model.contains(QRegularExpression(QString(R"(\b%1\b)").arg(name.c_str()))))
                data = data.with(name, value);
        const RunState run = solved(typedScenario(model.toStdString(), data));
        QCOMPARE(nameOf(run.snapshot.status), nameOf(Status::converged));
        VERIFY_NEAR(typedResultOf(run).objective, optimum, 1e-4 * std::abs(optimum));
    }

    void aSignMustFollowFromAnAffineConstraint() {
        for (const auto& [model, cause] :
             {std::pair("min x + 1/x", "add the constraint x >= 0"),
              {"min x + 1/x s.t. x >= -1e-9", "add the constraint x >= 0"},
              {"min x + 1/x s.t. x <= 3", "add the constraint x >= 0"},
              {"min x s.t. 1/x <= 2", "add the constraint x >= 0"},
              {"min x + 1/(x - 2) s.t. x >= 1", "add the constraint x - 2 >= 0"},
              {"min x + y + 1/(x - y) s.t. x, y >= 0", "add the constraint x - y >= 0"},
              {"variable x(3)\nmin sum(x + 1./x) s.t. x(1:2) >= 0", "add the constraint x >= 0"},
              {"min x^3 - x s.t. x >= -1", "add the constraint x >= 0"},
              {"min (abs(x) - 1)^3 s.t. x >= 2", "write abs(e)^3"},
              {"min 1/x^2 + x s.t. x >= 0", "inv_pos(e)^2"},
              {"min y/x s.t. x >= 1, y >= 1", "one variable term by another"},
              {"min -4/x - x s.t. x <= 0", "is concave where x is positive"},
              {"min 600/2Q + Q s.t. Q >= 1", "write 600/(2*Q) or (600/2)*Q"},
              {"h = 2\nmin 100/hx + x s.t. x >= 1", "write 100/(h*x) or (100/h)*x"},
              {"max 1/x s.t. x >= 1", "is convex"}})
            VERIFY_CONTAINS(refusalOf(model), cause);
    }

    void whatOnlyResemblesAFormIsRefused() {
        for (const auto& [model, cause] :
             {std::pair("min sqrt(x)", "a sum of squares"),
              {"min sqrt(x^2 - 1)", "a sum of squares"},
              {"min sqrt(x^2 + y)", "a sum of squares"},
              {"min sqrt(abs(x) + 1)", "a sum of squares"},
              {"min sqrt(x^2 + 3*x*y + y^2)", "neither convex nor concave"},
              {"min log(2 + exp(x))", "only log(1 + exp(e))"},
              {"min log(1 - exp(x))", "only log(1 + exp(e))"},
              {"variables x(2) y(2)\nmin norm(conv(x, y))", "must be a constant"},
              {"variable x(3)\nmin tv(x) s.t. tv <= 1", "hides the function"},
              {"variable x(3)\nmin x'x s.t. cumsum(x)(end) >= 1", "square brackets"},
              {"X = [1 2; 2 1; 3 4]\nmin sum(logistic(X*w + b)) s.t. -5 <= b <= 5", "one number or a vector"},
              {"min tv(x)", "tv needs more than 1 entry"},
              {"variable x(6000)\nmin norm(cumsum(x))", "25 million"}})
            VERIFY_CONTAINS(refusalOf(model), cause);
    }

    /// With one b for each row the x-step is singular, and a log-likelihood is still at most 0.
    void columnsInOtherUnitsDoNotMakeAProblemUnbounded() {
        for (const char* rows : {"12", "60"})
            for (const char* unit : {"1", "6e3", "6e5", "6e7"}) {
                const std::string data = std::string("m = ") + rows +
                                         "\nvariable b(m)\nX = [40 + 9*randn(m, 1, 1), " + unit +
                                         "*(1 + rand(m, 1, 2))]\ny = (1 + sign(randn(m, 1, 3)))/2\n";
                const auto statusOf = [&](const char* objective) {
                    return solved(typedScenario(data + objective).with("stop.iterations", 300))
                        .snapshot.status;
                };
                QVERIFY2(statusOf("max y'*(X*w + b) - sum(logistic(X*w + b))") != Status::unbounded,
                         data.c_str());
            }
    }

    void aVariableMayHaveTheNameOfAMap() {
        for (const auto& [model, optimum] :
             {std::pair("max 30tv + 20radio s.t. tv + radio <= 4, 0 <= tv <= 1, radio >= 0", 90),
              {"max tv(1) + 2*tv(2) s.t. 0 <= tv <= 3", 9},
              {"t = 3\nmax v s.t. tv <= 6", 2}})
            VERIFY_NEAR(typedResultOf(solved(typedScenario(model))).objective, optimum, 1e-4 * optimum);
    }
};

ADMM_SUITE(TextbookTest)

} // namespace admm::test

#include "textbook_test.moc"
