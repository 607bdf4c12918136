#include "core/base/text.h"
#include "core/views/fit_text.h"
#include "tests/ui/window/driver.h"
#include "ui/data/open_commands.h"

#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QTableView>
#include <QTextBrowser>

namespace admm::test {

class OwnDataTest : public QObject {
    Q_OBJECT

    static constexpr const char* untidy = "<b>x;site;same;z;w;remark\n1,5;Bern;7;2;3;ok\n2;Chur;7;;5;ok\n"
                                          "4;Bern;7;4;4;late\n0;Chur;7;3;1;ok\n3;Chur;7;1;9;ok\n";

    static bool isReady(Driver& app) {
        return QTest::qWaitFor([&] { return app.find<QPushButton>("table:use").isEnabled(); }, 60'000);
    }

    static QString predictorsOf(const Driver& app) {
        return QString::fromStdString(joined(fitOf(app.run.state().snapshot).value().names));
    }

    static bool useCourseFile(Driver& app, const std::string& name) {
        app.drop(QString::fromStdString(dataPath("tables/course/" + name)));
        if (!isReady(app))
            return false;
        app.find<QPushButton>("table:use").click();
        return app.settle();
    }

private slots:
    /// The optima are scikit-learn's.
    void everyFormatOfTableCanBeDropped_data() {
        QTest::addColumn<double>("optimum");
        for (const char* name : {"plain.csv.gz", "plain.xlsx", "report.xlsx", "plain.svm"})
            QTest::newRow(name) << 92.418323;
        QTest::newRow("sparse_scale") << 141.388978;
    }

    void everyFormatOfTableCanBeDropped() {
        QFETCH(double, optimum);
        Driver app;
        QVERIFY(useCourseFile(app, std::string("../../workbooks/") + QTest::currentDataTag()));
        VERIFY_NEAR(app.run.state().snapshot.reference->objective, optimum, 1e-5);
    }

    /// The optima are scikit-learn's on the samples alone.
    void thePreviewSaysWhatIsLeftOut_data() {
        QTest::addColumn<double>("optimum");
        QTest::addColumn<QString>("note");
        QTest::newRow("total.csv") << 207.7971 << R"("Total" on line 8)";
        QTest::newRow("total.xlsx") << 13.22889 << R"("Total" on line 8)";
        QTest::newRow("dollars.csv") << 2.149706e8 << R"(without the unit "$")";
        QTest::newRow("side-summary.xlsx") << 214.9706 << "beside the table";
        QTest::newRow("footer.csv") << 214.9706 << "Source: national";
        QTest::newRow("units.csv") << 214.9706 << "mm, h, t/ha";
        QTest::newRow("text-header.xlsx") << 13.22889 << R"("400", "450")";
        QTest::newRow("backslash.xlsx") << 13.22889 << R"("rain", "sun")";
    }

    void thePreviewSaysWhatIsLeftOut() {
        QFETCH(double, optimum);
        QFETCH(QString, note);
        Driver app;
        app.drop(QString::fromStdString(dataPath("cases/tables/")) + QTest::currentDataTag());
        QVERIFY(isReady(app));
        VERIFY_CONTAINS(app.find<QTextBrowser>("table:notes").toPlainText(), note);
        app.find<QPushButton>("table:use").click();
        QVERIFY(app.settle());
        VERIFY_NEAR(app.run.state().snapshot.reference->objective / optimum, 1, 1e-6);
    }

    void thePreviewRefusesAnUnreadableTarget() {
        for (const auto& [name, cause] : {std::pair{"uncalculated.xlsx", "C6 was never calculated"},
                                          {"text-comma.xlsx", "is ambiguous"}}) {
            Driver app;
            app.drop(QString::fromStdString(dataPath("cases/tables/")) + name);
            QTRY_VERIFY(
                app.find<QDialog>("table").findChild<QWidget*>("error")->accessibleName().contains(cause));
            QVERIFY(!app.find<QPushButton>("table:use").isEnabled());
        }
    }

    void anotherSheetIsChosenInThePreview() {
        Driver app;
        app.drop(QString::fromStdString(dataPath("workbooks/report.xlsx")));
        QVERIFY(isReady(app));
        auto& sheet = app.find<QComboBox>("table:sheet");
        QCOMPARE(sheet.currentText(), "Field data");
        sheet.setCurrentText("Empty");
        QTRY_VERIFY(app.find<QDialog>("table").findChild<QWidget*>("error")->isVisible());
        QVERIFY(!app.find<QPushButton>("table:use").isEnabled());
        sheet.setCurrentText("Field data");
        QVERIFY(isReady(app));
        app.find<QPushButton>("table:use").click();
        QVERIFY(app.settle());
        QVERIFY(app.document.scenario()["problem.data"].text().ends_with("report.xlsx:Field data"));
        QCOMPARE(predictorsOf(app), "rain, sun, depth");
    }

    void droppedTableIsPreviewedAndChosenAgain() {
        Driver app;
        app.drop(app.write("untidy.CSV", untidy));
        QVERIFY(isReady(app));
        const QAbstractItemModel& cells = *app.find<QTableView>("table:cells").model();
        QCOMPARE(cells.headerData(0, Qt::Horizontal).toString(), "<b>x");
        QCOMPARE(cells.index(0, 0).data().toString(), "1.5");
        QCOMPARE(cells.index(1, 3).data().toString(), "missing");
        QCOMPARE(app.find<QComboBox>("table:target").currentText(), "w");
        const QString notes = app.find<QTextBrowser>("table:notes").toPlainText();
        for (const char* named : {"site", "same", "line 3"})
            VERIFY_CONTAINS(notes, named);

        app.find<QListWidget>("table:columns").item(3)->setCheckState(Qt::Unchecked);
        QVERIFY(isReady(app));
        QVERIFY(!app.find<QTextBrowser>("table:notes").toPlainText().contains("line 3"));
        QTest::keyClick(&app.find<QComboBox>("table:target"), Qt::Key_Return);
        QVERIFY(app.settle());
        QVERIFY(app.document.scenario()["problem.target"] == "w" && app.document.filePath().isEmpty());
        QCOMPARE(predictorsOf(app), "<b>x, site=Chur, remark=ok");

        app.find<QAbstractButton>("problem.target:edit").click();
        QVERIFY(isReady(app));
        QCOMPARE(app.find<QListWidget>("table:columns").item(3)->checkState(), Qt::Unchecked);
        app.find<QPushButton>("table:all").click();
        app.find<QComboBox>("table:target").setCurrentIndex(0);
        QVERIFY(isReady(app));
        app.find<QPushButton>("table:use").click();
        QVERIFY(app.settle());
        QVERIFY(app.run.state().snapshot.scenario["problem.target"] == "<b>x");
        QCOMPARE(predictorsOf(app), "site=Chur, z, w, remark=ok");
    }

    // The values are scikit-learn's.
    void courseFilesAreFittedAsDropped() {
        Driver app;
        for (const auto& [name, objective] : {std::pair{"index-unnamed.csv", 92.418323},
                                              {"index-short-header.txt", 92.418323},
                                              {"numbered-and-flagged.data", 92.418323},
                                              {"category.csv", 86.007601}}) {
            QVERIFY(useCourseFile(app, name));
            VERIFY_NEAR(app.run.state().trace.at(app.run.k()).objective, objective, 1e-4);
        }
    }

    void thePreviewOfASavedChoiceAddsNoCategory() {
        Driver app;
        const QFileInfo table(dataPath("tables/course/category.csv").c_str());
        app.document.editOnce(Scenario().with("problem.data", table.absoluteFilePath().toStdString()));
        QVERIFY(app.settle() && useCourseFile(app, "category.csv"));
        QVERIFY(app.document.scenario()["problem.columns"].isNull());
    }

    void coefficientsFollowTheRunAndAreCopied() {
        Driver app;
        QVERIFY(useCourseFile(app, "category.csv"));
        app.find<QAbstractButton>("panel:fit").click();
        const QAbstractItemModel& terms = *app.find<QTableView>("fit:terms").model();
        QCOMPARE(terms.index(4, 0).data().toString(), "soil=sand");
        VERIFY_NEAR(terms.index(4, 1).data().toDouble(), 2.158595, 1e-4);
        app.find<QPushButton>("fit:copy").click();
        VERIFY_CONTAINS(QGuiApplication::clipboard()->text(), "\nsoil=sand\t2.158");

        app.playhead.reset();
        QVERIFY(app.settle());
        QCOMPARE(terms.index(4, 1).data().toString(), "0");
        VERIFY_CONTAINS(app.find<QLabel>("fit:status").text(), "At iteration 0");
        app.document.editOnce(Scenario::ofKind("plane"));
        QVERIFY(app.settle());
        QVERIFY(terms.rowCount() == 0 && !app.find<QPushButton>("fit:copy").isEnabled());
    }

    void costlyColumnsAreUntickedOnAdvice() {
        Driver app;
        // No row is complete, so the advice has to come with a refusal.
        app.drop(app.write("gaps.csv", "a,b,c,d,w\n1,,1,4,2\n2,,5,1,1\n4,,2,2,7\n3,1,,8,3\n7,2,,5,4\n"));
        QTRY_VERIFY(app.find<QDialog>("table").findChild<QWidget*>("table:advice")->isVisible());
        QCOMPARE(app.find<QLabel>("table:advice").text(),
                 R"(Missing cells cost 5 of the 5 rows. Untick "b" and "c" to keep them all.)");
        app.find<QPushButton>("table:untick").click();
        QVERIFY(isReady(app));
        QVERIFY(!app.find<QDialog>("table").findChild<QWidget*>("table:advice")->isVisible());
        VERIFY_CONTAINS(app.find<QTextBrowser>("table:notes").toPlainText(), R"(from "a", "d", on 5 rows)");
    }

    void faultsShowInThePreviewAndChangeNothing() {
        Driver app;
        const Scenario before = app.document.scenario();
        app.window.openCommands().openFile(app.write("short.csv", "a,b,c\n1,2,3\n4,5\n6,7,8\n"));
        const auto error = [&app] {
            return app.find<QDialog>("table").findChild<QWidget*>("error")->accessibleName();
        };
        QTRY_VERIFY(error().contains("line 3"));
        QVERIFY(!app.find<QPushButton>("table:use").isEnabled());

        app.window.openCommands().openFile(app.write("untidy.csv", untidy));
        QVERIFY(isReady(app));
        app.find<QComboBox>("table:target").setCurrentIndex(1);
        QTRY_VERIFY(error().contains("holds text"));
        app.find<QDialog>("table").accept();
        app.find<QDialog>("table").reject();
        QVERIFY(app.settle());
        QVERIFY(app.document.scenario() == before);
    }

    void everyProblemOfTablesTakesOne() {
        Driver app;
        app.window.openCommands().openFile(
            app.write("t.csv", "a,b,w\n1,2,0\n2,1,1\n4,4,0\n0,3,1\n5,1,1\n3,7,0\n"));
        QVERIFY(isReady(app));
        auto& problems = app.find<QComboBox>("table:problem");
        for (int i = 0; i < problems.count(); ++i) {
            problems.setCurrentIndex(i);
            // Six equations in two unknowns have no solution, which basis pursuit may say at once.
            if (problems.currentData() != "basis_pursuit")
                QVERIFY2(isReady(app), qPrintable(problems.currentText()));
        }
    }

    void largeImageIsOfferedScaledDown() {
        Driver app;
        QImage image(2048, 8, QImage::Format_RGB32);
        image.fill(Qt::gray);
        QVERIFY(image.save(app.folder.filePath("wide.png")));
        app.drop(app.folder.filePath("wide.png"));
        QVERIFY(app.settle());
        QVERIFY(app.document.scenario() == Scenario());
        app.find<QPushButton>("scaleDown").click();
        QVERIFY(app.settle());
        QCOMPARE(app.run.state().snapshot.model->problem().A.columns(), 1024 * 4);
    }
};

ADMM_SUITE(OwnDataTest)

} // namespace admm::test

#include "own_data_test.moc"
