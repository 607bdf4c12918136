#include "core/io/files.h"
#include "core/io/json.h"
#include "core/io/lesson_file.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace admm::test {

class LessonFileTest : public QObject {
    Q_OBJECT

    const std::string sample = dataPath("formats/admm-lab-lesson-1/sample.json");

private slots:
    void readsTheFirstFormat() {
        const Lesson lesson = io::loadLesson(sample);
        QCOMPARE(lesson.steps.size(), 3U);
        QCOMPARE(lesson.steps[0].scenario["theta"].number(), 1.5);
        QVERIFY(lesson.steps[0].semilog && !lesson.steps[0].k);
        QVERIFY(lesson.steps[1].k == 3 && lesson.steps[1].substep == Substep::y);
        QVERIFY(lesson.steps[2].steer && lesson.steps[2].plots == defaultPlots());
        const Scratch folder;
        io::saveLesson(lesson, folder.path("copy.json"));
        QVERIFY(io::loadLesson(folder.path("copy.json")) == lesson);
    }

    void readsTheQuestionsOfTheFirstFormat() {
        const Lesson lesson = io::loadLesson(dataPath("formats/admm-lab-lesson-1/questions.json"));
        QVERIFY(lesson.steps[0].question && lesson.steps[0].question->kind == Question::Kind::goal);
        QVERIFY(lesson.steps[1].question && lesson.steps[1].question->options.at(1).check == "diverged");
        QVERIFY(!lesson.steps[2].tryAnswer.empty() && lesson.chapter == "From prices to ADMM");
    }

    void namesTheFault_data() {
        QTest::addColumn<QString>("path");
        QTest::addColumn<QString>("json");
        QTest::addColumn<QString>("said");
        QTest::newRow("newer") << "format"
                               << R"("admm-lab-lesson/2")"
                               << "from a newer ADMM Lab";
        QTest::newRow("empty") << "steps"
                               << "[]"
                               << "steps: must be a list";
        QTest::newRow("no object") << "steps.1"
                                   << "7"
                                   << "step 2: must be an object";
        QTest::newRow("field") << "steps.1.scenario.theta"
                               << "-1"
                               << "step 2 (\"The y-step\"): scenario.theta: must be above 0";
        QTest::newRow("key") << "steps.2.txet"
                             << "1"
                             << "step 3 (\"Steering\"): txet: unknown key";
        QTest::newRow("plot") << "steps.2.plots"
                              << R"(["pie"])"
                              << "plots: must be one of";
        QTest::newRow("control") << "steps.2.controls"
                                 << R"(["thetta"])"
                                 << "is no control";
        QTest::newRow("start") << "steps.1.k"
                               << "0"
                               << "substep: the start has no sub-steps";
        QTest::newRow("url") << "steps.2.scenario.problem.data"
                             << R"("https://example.invalid/a.csv")"
                             << "on the network";
        QTest::newRow("share in a pin") << "steps.0.scenario.pins.0.scenario.problem.data"
                                        << R"("\\\\example.invalid\\a.csv")"
                                        << "on the network";
    }

    void namesTheFault() {
        QFETCH(QString, path);
        QFETCH(QString, json);
        QFETCH(QString, said);
        const Value broken = io::parseJson(io::readText(sample), sample)
                                 .with(path.toStdString(), io::parseJson(json.toStdString(), "row"));
        const QString error = errorOf([&] { io::parseLesson(io::jsonText(broken), "mine.json"); });
        VERIFY_CONTAINS(error, "mine.json: ");
        VERIFY_CONTAINS(error, said);
    }

    void dataTravelsBesideIt() {
        const Scratch folder;
        const std::string table = folder.write("a/data/own.csv", "u,w\n1,2\n2,5\n3,5\n");
        io::saveLesson({"L", "", {{.title = "Own", .scenario = Scenario().with("problem.data", table)}}},
                       folder.path("a/lesson.json"));
        QVERIFY(QDir(folder.path().c_str()).rename("a", "b"));
        QVERIFY(dataFilesOf(io::loadLesson(folder.path("b/lesson.json"))) ==
                std::vector{folder.path("b/data/own.csv")});
        QVERIFY(QFile::remove(folder.path("b/data/own.csv").c_str()));
        VERIFY_CONTAINS(errorOf([&] { io::loadLesson(folder.path("b/lesson.json")); }),
                        "step 1 (\"Own\"): scenario: its data file");
    }

    void guessesNoCodePage() {
        const Scratch folder;
        const QByteArray rest =
            "\", \"format\": \"admm-lab-lesson/1\", \"steps\": [{\"title\": \"A\", \"scenario\": "
            "{\"format\": \"admm-lab/1\", \"problem\": {\"kind\": \"plane\"}}}]}";
        QVERIFY(io::loadLesson(folder.write("a.json", "{\n\"title\": \"Café" + rest)).title == "Café");
        VERIFY_CONTAINS(
            errorOf([&] { io::loadLesson(folder.write("b.json", "{\n\"title\": \"Caf\xE9" + rest)); }),
            "b.json, line 2: this is not UTF-8");
    }

    void tellsLessonsFromOtherFiles() {
        const Scratch folder;
        QVERIFY(io::isLessonFile(sample));
        QVERIFY(io::isLessonFile(folder.write("cut.json", io::readBytes(sample).left(200))));
        QVERIFY(!io::isLessonFile(dataPath("formats/admm-lab-1/lasso.json")));
        QVERIFY(!io::isLessonFile(folder.write("t.csv", "\"steps\",w\n1,2\n")));
        QVERIFY(!io::isLessonFile(folder.path()));
    }
};

ADMM_SUITE(LessonFileTest)

} // namespace admm::test

#include "lesson_file_test.moc"
