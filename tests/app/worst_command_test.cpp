#include "tests/app/program.h"

#include <QXmlStreamReader>

namespace admm::test {

class WorstCommandTest : public QObject {
    Q_OBJECT

private slots:
    // From CVXOPT.
    void printsTheThreeValues() {
        Program program;
        const QJsonObject values = program.run("worst lasso.json --at 5 --set theta=1.6 --json").json();
        QCOMPARE(values.keys(), QStringList({"epsilon", "ergodic", "step"}));
        VERIFY_NEAR(values["step"].toDouble(), 1.28636, 1e-5);
        VERIFY_NEAR(values["ergodic"].toDouble(), 0.43878, 1e-5);
        VERIFY_NEAR(values["epsilon"].toDouble(), 0.44027, 1e-5);
        VERIFY_CONTAINS(program.run("worst lasso --at 5").out, "step     0.32476 d₀");
    }

    void outsideItsRangeItGivesAReason() {
        const Ended ended = Program().run("worst lasso --at 5 --set alpha=1.5 --json");
        QVERIFY(ended.status == 0 && ended.json()["step"].isNull() && ended.json()["epsilon"].isNull());
        QCOMPARE(ended.json()["reason"].toString(), "it needs α = 1");
    }

    void savesTheWorstProblem() {
        Program program;
        QCOMPARE(program.run("worst lasso --at 5 --problem w.json").status, 0);
        QCOMPARE(program.run("solve w.json --csv t.csv").status, 0);
        const QByteArrayList lines = program.folder.read("t.csv").split('\n');
        VERIFY_NEAR(lines[5].split(',')[lines[0].split(',').indexOf("res_step")].toDouble(), 0.32476, 1e-4);
    }

    void refusals() {
        Program program;
        for (const auto& [arguments, cause] :
             {std::pair("worst lasso --at 31", "from 1 to 30"),
              {"worst lasso --at 3 --of epsilon", "add that option"},
              {"worst lasso --at 3 --problem w.json --of all", "--of"},
              {"worst lasso.json --at 3 --problem lasso.json", "lasso.json"},
              {"worst lasso --at 1 --problem w.json --of epsilon", "ε is zero at k = 1"},
              {"export lasso -o f.svg --worst 21", "at most 20"}}) {
            const Ended ended = program.run(arguments);
            QCOMPARE(ended.status, 2);
            VERIFY_CONTAINS(ended.err, cause);
        }
    }

    void anSvgHasTheLineAndNeedsNoFont() {
        Program program;
        QCOMPARE(program.run("export lasso -o f.svg --plot ergodic --worst 3").status, 0);
        QXmlStreamReader svg(program.folder.read("f.svg"));
        QString text;
        while (svg.readNext() != QXmlStreamReader::Invalid)
            if (svg.isStartElement() && svg.name() == u"text") {
                QCOMPARE(svg.attributes().value("fill-opacity"), u"0");
                text += svg.readElementText();
            }
        VERIFY_CONTAINS(text, "worst case");
        QCOMPARE(program.run("export lasso -o f.svg --plot ergodic --worst 0").status, 0);
        QVERIFY(!program.folder.read("f.svg").contains("worst case"));
    }

    void aSweepOverManyInstancesHasQuartilesAndAProfile() {
        Program program;
        const QString sweep = "sweep lasso --set instances.count=4 --vary theta=0.5:2.5:3 --csv s.csv";
        QCOMPARE(program.run(sweep + " --each").status, 0);
        const QByteArrayList runs = program.folder.read("s.csv").trimmed().split('\n');
        QVERIFY(runs.size() == 13 && runs[0] == "theta,instance,status,iterations,objective");
        QList<int> counts;
        for (const QByteArray& run : runs.mid(1, 4))
            counts << run.split(',')[3].toInt();
        std::ranges::sort(counts);
        QCOMPARE(program.run(sweep).status, 0);
        const QByteArrayList rows = program.folder.read("s.csv").split('\n');
        QVERIFY(
            rows[0].endsWith(",instances,failures,lower_quartile,upper_quartile,share_best,share_within_2"));
        const QByteArrayList first = rows[1].split(',');
        QCOMPARE(QList({first[6].toInt(), first[2].toInt(), first[7].toInt()}), counts.first(3));
        QVERIFY2(rows[3].startsWith("2.5,diverged") && rows[3].endsWith(",4,4,,,0,0"), rows[3]);
    }
};

ADMM_SUITE(WorstCommandTest)

} // namespace admm::test

#include "worst_command_test.moc"
