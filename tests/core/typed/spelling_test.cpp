#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/io/files.h"
#include "core/io/scenario_file.h"
#include "core/typed/names.h"
#include "core/typed/tree_math.h"
#include "tests/core/typed/models.h"

namespace admm::test {

class TypedSpellingTest : public QObject {
    Q_OBJECT

    static const Value& stored() {
        static const Value all =
            io::parseJson(io::readBytes(dataPath("optima/spellings.json")).toStdString(), "spellings.json");
        return all;
    }

    static Scenario caseFile(const std::string& name) {
        return io::loadScenario(dataPath("cases/spelling/" + name));
    }

    /// At the reference solution, so that it does not hang on how fast a run is.
    static typed::Result solutionOf(const Scenario& scenario) {
        const Value& spec = scenario["problem"];
        const auto model = sharedCache()->model(spec);
        return model->typedResult(sharedCache()->reference(spec)->z);
    }

    static QString refusalOf(const Scenario& scenario) {
        return errorOf([&] { sharedCache()->model(scenario["problem"]); });
    }

    static QString typeset(const std::string& text, const char* data) {
        return markup::toPlain(joined(typed::modelLines(typed::resolve(text, dataOf(data)).syntax), " | "))
            .c_str();
    }

private slots:
    void aSpellingIsReadAsMeantOrRefused_data() {
        QTest::addColumn<int>("index");
        const Value::List& cases = stored()["cases"].items();
        QVERIFY(cases.size() >= 200);
        for (int i = 0; i < std::ssize(cases); ++i)
            QTest::newRow(qUtf8Printable(
                QString("%1: %2").arg(i).arg(cases[i]["model"].text().c_str()).replace('\n', "; ")))
                << i;
    }

    /// tests/data/optima/spellings.py made the values.
    void aSpellingIsReadAsMeantOrRefused() {
        QFETCH(int, index);
        const Value& entry = stored()["cases"].items()[index];
        Value data = Value::object({});
        for (const Value& name : entry["data"].items())
            data = data.with(name.text(), stored()["data"][name.text()]);
        const Scenario scenario = typedScenario(entry["model"].text(), data);
        if (entry["cause"].isText()) {
            VERIFY_CONTAINS(refusalOf(scenario), entry["cause"].text().c_str());
            return;
        }
        QCOMPARE(refusalOf(scenario), "");
        const double expected = entry["optimum"].number();
        VERIFY_NEAR(solutionOf(scenario).objective, expected, 1e-6 * (1 + std::abs(expected)));
    }

    /// The values are closed forms.
    void theFilesGiveTheirValues() {
        for (const auto& [name, optimum] : {std::pair("ones.json", 4.0 / 7),
                                            {"subscript.json", 135.0 / 14},
                                            {"subscripts-and-vector.json", 16},
                                            {"for-all.json", 1},
                                            {"computed-index.json", 4},
                                            {"python-slice.json", 15},
                                            {"axis.admm", 29},
                                            {"product.json", -3},
                                            {"plain-t.json", 1.0 / 14},
                                            {"outer.admm", 4.5}})
            QVERIFY2(std::abs(solutionOf(caseFile(name)).objective - optimum) < 1e-6, name);
        VERIFY_NEAR(solutionOf(caseFile("power-t.admm")).variables.at(0).second[0], 133.1, 1e-6);
        VERIFY_NEAR(solutionOf(caseFile("tower.admm")).variables.at(0).second[0], 512, 1e-6);
    }

    void theAmbiguousFilesAreRefused() {
        VERIFY_CONTAINS(refusalOf(caseFile("missing-matrix.json")), "\"D\" has no value");
        VERIFY_CONTAINS(refusalOf(caseFile("one-over-2n.json")), "write 1/(2*n) or (1/2)*n");
        VERIFY_CONTAINS(errorOf([] { solutionOf(caseFile("index-after-bracket.admm")); }),
                        "has two readings");
        QString text = io::readBytes(dataPath("cases/spelling/index-after-bracket.admm"));
        VERIFY_NEAR(
            solutionOf(typedScenario(text.replace("sum_squares", "cp.sum_squares").toStdString())).objective,
            841, 1e-6);
    }

    /// The line through these points leaves the residuals 0.3, 0.1, −1.1 and 0.7.
    void bothReadingsOfARaisedSumCanBeWritten() {
        const auto fit = [](const std::string& objective) {
            return typedScenario("t = [1;2;3;4]\nd = [2;4;5;9]\nvariable a\nvariable b\nmin " + objective);
        };
        VERIFY_CONTAINS(refusalOf(fit("sum (a*t + b - d)^2")), "two readings");
        VERIFY_NEAR(solutionOf(fit("sum((a*t + b - d)^2)")).objective, 1.8, 1e-6);
        VERIFY_NEAR(solutionOf(fit("(sum(a*t + b - d))^2")).objective, 0, 1e-6);
        VERIFY_NEAR(solutionOf(fit("norm (a*t + b - d)^2")).objective, 1.8, 1e-6);
    }

    void aNameThatLacksItsValueIsOfferedAsData() {
        const typed::Names names = typed::resolve("min ||Ax - b||^2", {});
        QCOMPARE(joined(names.orderedVariables()), "A, b, x");
    }

    void theTypesetModelShowsTheReadingAndTheSizes() {
        QCOMPARE(typeset("min cp.norm1(X@w + v - y) s.t. 1'w = 1, w[-1] >= 0",
                         R"({"X": [[1, 2], [3, 4], [5, 7]], "y": [1, 2, 3]})"),
                 "minimize ‖Xw + v − y‖₁ | over w ∈ ℝ² and v ∈ ℝ | subject to sum(w) = 1 | w[end] ≥ 0");
        const auto large = sharedCache()->model(typedScenario("min sum_squares(x - ones(20000))")["problem"]);
        VERIFY_CONTAINS(markup::toPlain(joined(large->notes)).c_str(), "x ∈ ℝ²⁰⁰⁰⁰");
    }
};

ADMM_SUITE(TypedSpellingTest)

} // namespace admm::test

#include "spelling_test.moc"
