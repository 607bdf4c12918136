#include "core/gallery/gallery.h"
#include "core/io/file_source.h"
#include "core/io/json.h"
#include "core/io/lesson_file.h"
#include "core/io/scenario_file.h"
#include "core/run/pins.h"
#include "core/run/presets.h"
#include "core/typed/examples.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace admm::test {

/// What a saved scenario and an exported PNG keep of the user's data.
class SavedDataTest : public QObject {
    Q_OBJECT

    static QString figureText(const Scenario& scenario, bool ownData = false) {
        return io::scenarioTextForFigure(scenario, "/figure.png", ownData, {}).c_str();
    }

    static Scenario reopened(const QString& text) {
        return io::parseScenario(text.toStdString(), "/figure.png");
    }

private slots:
    /// The sample's checksum is from Python's zlib.crc32.
    void theStoredFingerprintStillMatches() {
        const io::ScenarioFile file = io::loadScenarioFile(dataPath("formats/admm-lab-1/fingerprints.json"));
        QCOMPARE(file.fingerprints.size(), 1U);
        QCOMPARE(file.fingerprints.begin()->second, io::fingerprintOf(file.scenario["problem.P"].text()));
        QVERIFY(io::loadScenarioFile(dataPath("formats/admm-lab-1/custom.json")).fingerprints.empty());
    }

    void theStoredFiguresStillSayWhatTheyLack() {
        const io::ScenarioFile file = io::loadScenarioFile(dataPath("formats/admm-lab-1/without-pins.png"));
        QVERIFY(file.lacksPins && file.scenario["theta"] == 1.25 && file.scenario.pins().empty());
        VERIFY_CONTAINS(
            errorOf([] { io::loadScenario(dataPath("formats/admm-lab-1/without-scenario.png")); }),
            "without-scenario.png: this figure was exported without its scenario");
    }

    void aChangeIsFoundInThePinsAndTheStepsToo() {
        const Scratch scratch;
        const std::string table = scratch.write("old/t.csv", "a,b\n1,2\n");
        const Scenario scenario = withPins(Scenario(), {{Scenario().with("problem.data", table)}});
        const io::Fingerprints data = io::makeFileSource()->fingerprints(scenario.files());
        io::saveScenario(scenario, scratch.path("old/s.json"), data);
        io::saveLesson({"L", "", {{.title = "S", .scenario = scenario}}}, scratch.path("old/l.json"), data);
        QVERIFY(QDir(scratch.path().c_str()).rename("old", "new"));
        for (const io::Fingerprints& saved : {io::loadScenarioFile(scratch.path("new/s.json")).fingerprints,
                                              io::loadLessonFile(scratch.path("new/l.json")).fingerprints}) {
            scratch.write("new/t.csv", "a,b\n1,2\n");
            QVERIFY(io::changedFiles(saved).empty());
            const std::string changed = scratch.write("new/t.csv", "a,b\n1,3\n");
            QVERIFY(io::changedFiles(saved) == std::vector{changed});
        }
    }

    void theFingerprintIsOfWhatWasRead() {
        const Scratch scratch;
        const std::string table = scratch.write("t.csv", "a,b\n1,2\n");
        const std::shared_ptr<io::FileSource> files = io::makeFileSource();
        files->table(table, {});
        scratch.write("t.csv", "a,b\n1,2\n3,4\n");
        QCOMPARE(io::changedFiles(files->fingerprints({table})).size(), 1U);
        files->table(table, {});
        QVERIFY(io::changedFiles(files->fingerprints({table})).empty());
    }

    void malformedFingerprintsAreNamed() {
        const auto text =
            R"({"format": "admm-lab/1", "problem": {"kind": "lasso"}, "fingerprints": {"a": 1}})";
        VERIFY_CONTAINS(errorOf([&] { io::parseScenario(text, "s.json"); }), "s.json: fingerprints: must be");
    }

    void whatIsBuiltInReopensFromItsFigure() {
        std::vector<Scenario> all{Scenario::ofKind("plane")
                                      .with("problem.centre", Value::list({0.5, 3}))
                                      .with("start.x", Value::list({1, 1})),
                                  Scenario::ofKind("logistic").with("problem.data", ":/data/wdbc.csv"),
                                  withPresetsPinned(Scenario())};
        for (const ProblemKind& problem : gallery()) {
            const Scenario usual = all.emplace_back(Scenario::ofKind(problem.kind.name));
            for (const Preset& preset : presets(usual))
                all.push_back(preset.apply(usual));
        }
        for (const typed::Example& example : typed::examples())
            all.push_back(Scenario::ofKind("typed")
                              .with("problem.model", example.model)
                              .with("problem.data", example.data));
        for (const Scenario& scenario : all)
            QVERIFY2(io::leftOutOfFigure(scenario) == io::LeftOut::nothing &&
                         reopened(figureText(scenario)) == scenario,
                     io::scenarioText(scenario, "/").c_str());
    }

    void ownDataStaysOutOfAFigure_data() {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<QString>("value");
        QTest::newRow("problem.data") << "lasso"
                                      << R"("/patients/4711.csv")";
        QTest::newRow("problem.model") << "typed"
                                       << R"("minimize |x - 4711|")";
        QTest::newRow("problem.data.extra") << "typed"
                                            << "4711";
        QTest::newRow("problem.data.b") << "typed"
                                        << "[4711, 1]";
        QTest::newRow("problem.q") << "qp"
                                   << "[4711, 1]";
        QTest::newRow("problem.b") << "custom"
                                   << "4711";
        QTest::newRow("problem.A") << "custom"
                                   << R"("/patients/4711.mat:A")";
        QTest::newRow("problem.blocks.0.A") << "blocks"
                                            << "[[4711], [1], [1]]";
        QTest::newRow("start.x") << "lasso"
                                 << "[4711, 1, 1]";
        QTest::newRow("H") << "lasso"
                           << R"({"shape": "diagonal", "weights": [4711, 1, 1]})";
    }

    void ownDataStaysOutOfAFigure() {
        QFETCH(QString, kind);
        QFETCH(QString, value);
        const Scenario own = Scenario::ofKind(kind.toStdString())
                                 .with(QTest::currentDataTag(), io::parseJson(value.toStdString(), "value"));
        const Pin builtIn{Scenario().with("theta", 0.5)};
        const Scenario pinning = withPins(Scenario(), {{own}, builtIn});
        for (const Scenario& scenario : {own, pinning}) {
            VERIFY_CONTAINS(figureText(scenario, true), "4711");
            QVERIFY(reopened(figureText(scenario, true)) == scenario);
            QVERIFY(!figureText(scenario).contains("4711"));
        }
        VERIFY_CONTAINS(errorOf([&] { reopened(figureText(own)); }), "without its scenario");
        QVERIFY(reopened(figureText(pinning)) == withPins(Scenario(), {builtIn}));
    }
};

ADMM_SUITE(SavedDataTest)

} // namespace admm::test

#include "saved_data_test.moc"
