#include "tests/ui/window/driver.h"
#include "ui/window/file_commands.h"

#include <QComboBox>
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

private slots:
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
        QVERIFY(app.lab.scenario()["problem.target"] == "w" && app.lab.filePath().isEmpty());
        QCOMPARE(app.lab.run().snapshot.model->problem.A.columns(), 1);

        app.find<QAbstractButton>("problem.target:edit").click();
        QVERIFY(isReady(app));
        QCOMPARE(app.find<QListWidget>("table:columns").item(3)->checkState(), Qt::Unchecked);
        app.find<QPushButton>("table:all").click();
        app.find<QComboBox>("table:target").setCurrentIndex(0);
        QVERIFY(isReady(app));
        app.find<QPushButton>("table:use").click();
        QVERIFY(app.settle());
        QVERIFY(app.lab.run().snapshot.scenario["problem.target"] == "<b>x");
        QCOMPARE(app.lab.run().snapshot.model->problem.A.columns(), 2);
    }

    void faultsShowInThePreviewAndChangeNothing() {
        Driver app;
        const Scenario before = app.lab.scenario();
        app.window.files().openFile(app.write("short.csv", "a,b,c\n1,2,3\n4,5\n6,7,8\n"));
        const auto error = [&app] {
            return app.find<QDialog>("table").findChild<QWidget*>("error")->accessibleName();
        };
        QTRY_VERIFY(error().contains("line 3"));
        QVERIFY(!app.find<QPushButton>("table:use").isEnabled());

        app.window.files().openFile(app.write("untidy.csv", untidy));
        QVERIFY(isReady(app));
        app.find<QComboBox>("table:target").setCurrentIndex(1);
        QTRY_VERIFY(error().contains("holds text"));
        app.find<QDialog>("table").accept();
        app.find<QDialog>("table").reject();
        QVERIFY(app.settle());
        QVERIFY(app.lab.scenario() == before);
    }

    void everyProblemOfTablesTakesOne() {
        Driver app;
        app.window.files().openFile(app.write("t.csv", "a,b,w\n1,2,0\n2,1,1\n4,4,0\n0,3,1\n5,1,1\n3,7,0\n"));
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
        QVERIFY(app.lab.scenario() == Scenario());
        app.find<QPushButton>("scaleDown").click();
        QVERIFY(app.settle());
        QCOMPARE(app.lab.run().snapshot.model->problem.A.columns(), 1024 * 4);
    }
};

ADMM_SUITE(OwnDataTest)

} // namespace admm::test

#include "own_data_test.moc"
