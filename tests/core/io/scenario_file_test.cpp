#include "core/base/error.h"
#include "core/io/file_source.h"
#include "core/io/files.h"
#include "core/io/json.h"
#include "core/io/scenario_file.h"
#include "core/run/experiment.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QStringEncoder>

using namespace admm;
using namespace admm::test;

namespace {

QByteArray lassoOn(const QByteArray& data) {
    return R"({"format": "admm-lab/1", "problem": {"kind": "lasso", "data": ")" + data + "\"}}";
}

QString dataOf(const std::string& scenarioPath) {
    return QString::fromStdString(io::loadScenario(scenarioPath)["problem.data"].text());
}

/// The first path at which `loaded` lost what was `given`, or nothing. File names may have gained a folder.
std::string firstLoss(const Value& given, const Value& loaded, const std::string& path = "") {
    for (const auto& [key, member] : given.members())
        if (std::string loss = firstLoss(member, loaded[key], joinPath(path, key)); !loss.empty())
            return loss;
    if (!given.items().empty() && given.items().size() == loaded.items().size()) {
        for (std::size_t i = 0; i < given.items().size(); ++i)
            if (std::string loss = firstLoss(given.items()[i], loaded.items()[i], path); !loss.empty())
                return loss;
        return "";
    }
    const bool sameFile = given.isText() && loaded.isText() &&
                          loaded.text().ends_with("/" + given.text().substr(given.text().rfind('/') + 1));
    return given.isObject() || given == loaded || sameFile ? "" : path;
}

} // namespace

class ScenarioFileTest : public QObject {
    Q_OBJECT

private slots:
    /// Between them, these files use every key of their format. They stay as they are for good.
    void storedFormatStillLoads_data() {
        QTest::addColumn<double>("optimum");
        QTest::newRow("lasso") << absent;
        QTest::newRow("custom") << 2.625; // ½‖x − (3, −½)‖² + ‖x‖₁ at (2, 0)
        QTest::newRow("box") << 10.0;     // 2‖(3, 4)‖
        QTest::newRow("zero") << 0.0;
        QTest::newRow("qp") << 8.371875; // at (0.7625, 0.475), on 2x₁ + x₂ = 2
        QTest::newRow("margins") << 8.371875;
        QTest::newRow("qp-file") << 8.371875;
        QTest::newRow("explored") << 4.0 / 3; // ½/(P⁻¹)₁₁, on the wall x₁ = 1
        QTest::newRow("inclusion") << 0.0;
        QTest::newRow("typed") << 5.0;     // at u = 2
        QTest::newRow("fista") << 4.0 / 3; // as "explored", moved by (1, 0)
    }
    void storedFormatStillLoads() {
        QFETCH(double, optimum);
        const std::string path = dataPath("formats/admm-lab-1/") + QTest::currentDataTag() + ".json";
        const Scenario scenario = io::loadScenario(path);
        const Value given = io::parseJson(io::readText(path), path);
        QCOMPARE(firstLoss(given, scenario.value()).c_str(), "");

        const Scratch scratch;
        io::saveScenario(scenario, scratch.path("copy.json"));
        QVERIFY(io::loadScenario(scratch.path("copy.json")) == scenario);

        ProblemCache cache(io::makeFileSource());
        const RunState run = solve(scenario, cache).run;
        QCOMPARE(run.snapshot.status,
                 given["stop.rule"].isNull() ? Status::iterationLimit : Status::converged);
        if (!std::isnan(optimum))
            VERIFY_NEAR(run.trace.at(run.trace.size()).objective, optimum, 1e-7);
    }

    void aStoredImageStillHoldsItsScenario() {
        QVERIFY(io::loadScenario(dataPath("formats/admm-lab-1/exported.png")) ==
                io::loadScenario(dataPath("formats/admm-lab-1/explored.json")));
    }

    void filesMoveWithTheirScenario() {
        const Scratch scratch;
        scratch.write("old/data/größe.csv", "a,b\n1,2\n");
        const Scenario scenario = io::loadScenario(scratch.write("old/s.json", lassoOn("data/größe.csv")));
        io::saveScenario(scenario, scratch.write("old/sub/s.json", ""));
        VERIFY_CONTAINS(scratch.read("old/sub/s.json"), "\"../data/größe.csv\"");
        QVERIFY(QDir(scratch.path().c_str()).rename("old", "new"));
        QCOMPARE(dataOf(scratch.path("new/sub/s.json")), scratch.path("new/data/größe.csv").c_str());

#ifdef Q_OS_UNIX // on Windows this makes a shortcut, and no link
        QVERIFY(QFile::link(scratch.path("new/sub").c_str(), scratch.path("link").c_str()));
        QCOMPARE(dataOf(scratch.path("link/s.json")), scratch.path("new/data/größe.csv").c_str());
#endif
        QCOMPARE(dataOf(scratch.write("new/windows.json", lassoOn(R"(data\\größe.csv)"))),
                 scratch.path("new/data/größe.csv").c_str());
    }

    void aShippedTableStandsInOnlyForABareName() {
        const Scratch scratch;
        const std::string path = scratch.write("s.json", lassoOn("diabetes.csv"));
        QCOMPARE(dataOf(path), ":/data/diabetes.csv");
        VERIFY_CONTAINS(io::scenarioText(io::loadScenario(path), path).c_str(), "\":/data/diabetes.csv\"");

        const QString own = scratch.write("diabetes.csv", "a,b\n1,2\n").c_str();
        QCOMPARE(dataOf(path), own);
        io::saveScenario(io::loadScenario(path), path);
        QVERIFY(QFile::remove(own));
        QCOMPARE(dataOf(path), own);
        ProblemCache cache(io::makeFileSource());
        QVERIFY_THROWS_EXCEPTION(MissingFile, solve(io::loadScenario(path), cache));
    }

    void aDataFileGetsItsProblem() {
        const Scratch scratch;
        for (const auto& [name, kind] : {std::pair("t.CSV", "lasso"),
                                         {"t.tsv", "lasso"},
                                         {"t.txt", "lasso"},
                                         {"t.dat", "lasso"},
                                         {"p.QPS", "qp"},
                                         {"p.mps", "qp"},
                                         {"A.npy", "robust_pca"},
                                         {"A.mtx", "robust_pca"},
                                         {"i.png", "image_denoising"},
                                         {"i.JPG", "image_denoising"}}) {
            const std::string path = scratch.write(name, "");
            QVERIFY(io::loadScenario(path)["problem.kind"] == Value(kind));
            QCOMPARE(dataOf(path), path.c_str());
        }
        QVERIFY_THROWS_EXCEPTION(MissingFile, io::loadScenario(scratch.path("absent.csv")));
    }

    void readsWhatWindowsEditorsSave() {
        const Scratch scratch;
        const QString text = QChar(QChar::ByteOrderMark) + QString(lassoOn("ö.csv")) + "\r\n";
        for (const auto encoding :
             {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE})
            QCOMPARE(dataOf(scratch.write("s.json", QStringEncoder(encoding)(text))),
                     scratch.path("ö.csv").c_str());
    }

    void namesTheFileAndTheField() {
        const auto errorIn = [](const QByteArray& text) {
            return errorOf([&] { io::parseScenario(text.toStdString(), "s.json"); });
        };
        const QByteArray start = lassoOn("t.csv").chopped(1);
        VERIFY_CONTAINS(errorIn(start + R"(, "tehta": 1})"), "s.json: tehta: unknown key");
        VERIFY_CONTAINS(errorIn(start + R"(, "tehta": 1})"), "\"theta\"");
        VERIFY_CONTAINS(errorIn(start + R"(, "theta": "big"})"), "s.json: theta: must be a number");
        VERIFY_CONTAINS(errorIn(start + R"(, "H": {"shape": "round"}})"), "s.json: H.shape: must be one of");
        VERIFY_CONTAINS(errorIn(QByteArray(start).replace("lab/1", "lab/2") + "}"), "s.json: format");
        VERIFY_CONTAINS(errorIn(R"({"format": "admm-lab/1"})"), "s.json: problem");
        VERIFY_CONTAINS(errorIn("[1]"), "s.json: a scenario is a JSON object");
    }
};

ADMM_SUITE(ScenarioFileTest)
#include "scenario_file_test.moc"
