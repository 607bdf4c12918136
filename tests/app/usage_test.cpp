#include "tests/app/program.h"

#include <QImage>

#include <set>

using namespace admm::test;

class UsageTest : public QObject {
    Q_OBJECT

private slots:
    void helpAndVersion() {
        Program program;
        const Ended help = program.run("--help");
        QCOMPARE(help.status, 0);
        for (const char* part :
             {"solve FILE", "export FILE -o OUT",
              "list problems|methods|presets|plots|choices|columns|lessons|keys|", "--set"})
            VERIFY_CONTAINS(help.out, part);
        VERIFY_CONTAINS(program.run("export --help").out, "--semilog");
        QVERIFY(program.run("--version").out.contains(QRegularExpression("^admm-lab \\d+\\.\\d+\\.\\d+\n$")));
    }

    void theManualsNameEveryOption_data() {
        QTest::addColumn<QString>("page");
        QTest::newRow("man") << "resources/desktop/admm-lab.1";
        QTest::newRow("docs") << "docs/reference/command-line.md";
    }
    void theManualsNameEveryOption() {
        QFETCH(QString, page);
        QFile file(ADMM_SOURCE_DIR "/" + page);
        QVERIFY(file.open(QIODevice::ReadOnly));
        const auto wordsOf = [](const QString& text) {
            QStringList words;
            for (const auto& match : QRegularExpression("--[a-z]+").globalMatch(text))
                words << match.captured();
            words.removeDuplicates();
            words.sort();
            return words;
        };
        QCOMPARE(wordsOf(file.readAll().replace("\\-", "-")), wordsOf(Program().run("--help").out));
    }

    void aScreenshotHasItsSizeAndTheme() {
        Program program;
        for (const QString what : {"lasso.json --dark", "penalty --step 2"}) {
            QCOMPARE(program.run("screenshot " + what + " --size 1400x800 -o w.png").status, 0);
            const QImage image(QString::fromStdString(program.folder.path() + "/w.png"));
            QCOMPARE(image.size(), QSize(1400, 800));
            QCOMPARE(image.pixelColor(1390, 5).lightness() < 100, what.contains("dark"));
        }
    }

    void aScreenshotHasThePlotsOfItsMethodUnlessToldOtherwise() {
        Program program;
        const auto shot = [&](const QString& plots) {
            const Ended ended =
                program.run("screenshot lasso --set method=proximal_gradient -o w.png " + plots);
            return ended.status == 0 ? QImage::fromData(program.folder.read("w.png")) : QImage();
        };
        const QImage usual = shot("");
        const QImage told = shot("--plot pointwise --plot ergodic --plot epsilon --plot solution");
        QVERIFY(!usual.isNull() && !told.isNull() && usual != told);
        QVERIFY(usual == shot("--plot objective --plot step --plot distance --plot solution"));
    }

    void listedNamesAreAccepted() {
        Program program;
        const auto names = [&](const QString& what) {
            return program.run("list " + what)
                .out.trimmed()
                .split('\n')
                .replaceInStrings(QRegularExpression(" .*"), "");
        };
        const QStringList problems = names("problems");
        const QStringList plots = names("plots");
        QVERIFY(problems.contains("lasso") && problems.contains("custom"));
        QVERIFY(plots.contains("pointwise") && plots.contains("ergodic") && plots.contains("epsilon"));
        QVERIFY(names("presets").size() >= 8);
        program.folder.write("rotation.json", R"({"format": "admm-lab/1", "problem": {"kind": "rotation"}})");
        for (const QString& preset : names("presets")) {
            const QString options = " --set stop.iterations=2 --preset " + preset;
            const std::multiset statuses{program.run("solve quadratic_program" + options).status,
                                         program.run("solve blocks" + options).status,
                                         program.run("solve rotation.json" + options).status};
            QVERIFY2(statuses == std::multiset({0, 2, 2}), qPrintable(preset)); // each is for one kind
        }
        QCOMPARE(program.run("export lasso.json -o f.svg --plot " + plots.join(" --plot ")).status, 0);
    }

    void refusals_data() {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("message");
        const auto add = [](const char* arguments, int status, const char* message) {
            QTest::newRow(arguments) << status << QString(message);
        };
        add("slove lasso.json", 2, "nearest known command is \"solve\"");
        add("--versoin", 2, "--version");
        add("lasso.json --json", 2, "start with one of the commands");
        add("list lemmas", 2, "not one of problems");
        add("solve", 2, "FILE is missing");
        add("solve a.json b.json", 2, "\"b.json\" is one argument too many");
        add("solve absent.json", 2, "absent.json: there is no such file");
        add("solve lasso.json --jsno", 2, "nearest known one is --json");
        add("solve lasso.json --csv", 2, "--csv");
        add("solve lasso.json --csv --json", 2, "--csv must be followed by OUT");
        add("solve lasso.json --csv a --csv b", 2, "only once");
        add("solve lasso.json --csv absent/t.csv", 1, "absent/t.csv: cannot be written");
        add("solve lasso.json --set theta", 2, "PATH=VALUE");
        add("solve lasso.json --set tehta=1", 2, "\"theta\"");
        add("solve lasso.json --set theta=1,5", 2, "--set theta: must be a number");
        add("solve lasso.json --set start.x=[1,", 2, "--set start.x");
        add("solve lasso.json --preset fast", 2, "\"fast\"");
        add("export lasso.json", 2, "-o OUT is missing");
        // The options are checked before the file is even looked for.
        add("export absent.json -o f.jpg", 2, ".png, .svg or .pdf");
        add("export absent.json -o f.png --size 800", 2, "--size");
        add("export absent.json -o f.png --size 99999x800", 2, "16384");
        add("export absent.json -o f.png --dpi many", 2, "--dpi");
        add("export absent.json -o f.png --plot pie", 2, "pointwise");
        add("screenshot lasso.json -o f.svg", 2, "must end in .png");
        add("screenshot lasso.json -o f.png --step 2", 2, "only a lesson has steps");
        add("screenshot lasso.json -o f.png --size 200x200", 2, "the window needs at least");
        add("screenshot lasso.json -o f.png --set problem.data=absent.csv", 2, "absent.csv");
        add("solve lasso.json --csv lasso.json", 2, "this is the input file");
        add("screenshot penalty -o f.png --step 9", 2, "--step: must be from 1 to");
#ifdef Q_OS_LINUX
        add("lasso.json", 1, "no display");
#endif
    }
    void refusals() {
        QFETCH(int, status);
        QFETCH(QString, message);
        const Ended ended = Program().run(QTest::currentDataTag());
        VERIFY_CONTAINS(ended.err, message);
        QCOMPARE(ended.status, status);
        QCOMPARE(ended.out, "");
    }
};

ADMM_SUITE(UsageTest)
#include "usage_test.moc"
