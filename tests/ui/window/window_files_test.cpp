#include "core/io/files.h"
#include "core/io/scenario_file.h"
#include "tests/ui/window/driver.h"
#include "ui/export/export_dialog.h"
#include "ui/window/export_commands.h"

#include <QCheckBox>
#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

namespace admm::test {

class WindowFilesTest : public QObject {
    Q_OBJECT

private slots:
    void savedScenarioOpensAgain() {
        Driver app;
        const QString path = app.folder.filePath("mine.json");
        app.editor.editField("theta", 1.3);
        const Scenario saved = app.document.scenario();
        app.document.save(path);
        QVERIFY(app.settle());
        QVERIFY(!app.window.isWindowModified());
        VERIFY_CONTAINS(app.window.windowTitle(), "mine.json");

        app.editor.editField("theta", 0.4);
        app.view(0).setViewState({{}, {{0, {{2, 9}, {1, 100}}}}});
        app.opener.open(path);
        QVERIFY(app.settle());
        QVERIFY(app.view(0).viewState().zooms.empty());
        QVERIFY(app.document.scenario() == saved && app.run.state().snapshot.scenario == saved);
        QVERIFY(app.playhead.isAtEnd() && !app.run.ghost() && !app.document.isModified());
    }

    void dataFileIsReadAnewAndNeverSavedOver() {
        Driver app;
        const auto objectiveOf = [&app](const QByteArray& table) {
            app.opener.open(app.write("table.csv", table));
            return app.settle() ? app.run.state().trace.at(app.run.k()).objective : absent;
        };
        const double first = objectiveOf("a,b,w\n1,2,3\n2,1,5\n4,4,4\n0,3,1\n");
        const double tenfold = objectiveOf("a,b,w\n1,2,30\n2,1,50\n4,4,40\n0,3,10\n");
        VERIFY_NEAR(tenfold / first, 100, 1e-2);
        QCOMPARE(app.document.filePath(), "");
    }

    void badFileLeavesTheExperiment_data() {
        QTest::addColumn<QByteArray>("contents");
        QTest::addColumn<QString>("named");
        QTest::newRow("malformed") << QByteArray(R"({"format": )") << "bad.json";
        QTest::newRow("unknown key")
            << QByteArray(R"({"format": "admm-lab/1", "problem": {"kind": "lasso"}, "<b>x": 1})") << "<b>x";
        QTest::newRow("missing data")
            << QByteArray(R"({"format": "admm-lab/1", "problem": {"kind": "lasso", "data": "gone.csv"}})")
            << "gone.csv";
    }

    void badFileLeavesTheExperiment() {
        QFETCH(QByteArray, contents);
        QFETCH(QString, named);
        Driver app;
        app.editor.editField("theta", 1.3);
        QVERIFY(app.settle());
        app.playhead.goTo(5);
        QVERIFY(app.settle());
        const Scenario before = app.document.scenario();
        const int length = app.run.state().trace.size();

        app.opener.open(app.write("bad.json", contents));
        QVERIFY(app.settle());
        const QString message = app.takeMessage();
        VERIFY_CONTAINS(message, named);
        QVERIFY(app.document.scenario() == before && app.run.state().snapshot.scenario == before);
        QCOMPARE(app.run.k(), 5);
        QCOMPARE(app.run.state().trace.size(), length);
        QVERIFY(app.run.ghost() && !app.document.error() && app.document.filePath().isEmpty());
    }

    void anExportThatNeedsLuaLatexSaysSo() {
        Driver app;
        const QString path = app.folder.filePath("a.tex");
        app.window.exports().exportFigure(0, {.style = {.title = "дождь"}}, path);
        QVERIFY(app.settle());
        VERIFY_CONTAINS(app.takeMessage(), "“a.tex” needs LuaLaTeX");
        VERIFY_CONTAINS(io::readBytes(path.toStdString()), "дождь");
    }

    void exportsEachFormat() {
        Driver app;
        const auto exported = [&app](const QString& name, int panel) {
            app.window.exports().exportFigure(panel, {.size = {900, 600}}, app.folder.filePath(name));
            return app.settle() ? io::readBytes(app.folder.filePath(name).toStdString()) : QByteArray();
        };
        const QImage image = QImage::fromData(exported("all.png", ui::PlotGrid::all));
        QCOMPARE(image.size(), QSize(900, 600));
        QCOMPARE(image.pixelColor(0, 0), QColor(Qt::white));
        const QByteArray svg = exported("one.svg", 1);
        QVERIFY(svg.contains("Ergodic") && !svg.contains("Pointwise"));
        QVERIFY(exported("other.svg", 0).contains("Pointwise"));
        QVERIFY(exported("all.pdf", ui::PlotGrid::all).startsWith("%PDF"));
    }

    void ownDataGoesIntoAPngOnlyWhenTheBoxIsTicked() {
        Driver app;
        app.opener.open(app.write("patients.csv", "a,b,w\n1,2,3\n2,1,5\n4,4,4\n0,3,1\n"));
        QVERIFY(app.settle());
        app.trigger("exportFigure");
        auto& dialog = *app.window.findChild<ui::ExportDialog*>();
        for (const bool ticked : {false, true}) {
            QCOMPARE(app.find<QCheckBox>("export:embed").isChecked(), ticked);
            ui::ExportOptions options = dialog.options();
            options.size = {300, 200};
            app.window.exports().exportFigure(0, options, app.folder.filePath("still.png"));
            app.window.exports().exportAnimation(0, options, 2, app.folder.filePath("frame.png"));
            QVERIFY(app.settle());
            for (const char* name : {"still.png", "frame-0002.png"}) {
                const std::string text = io::embeddedScenario(app.folder.filePath(name).toStdString());
                VERIFY_CONTAINS(text.c_str(), ticked ? "patients.csv" : "left_out");
                QCOMPARE(text.find("patients") != std::string::npos, ticked);
            }
            app.find<QCheckBox>("export:embed").setChecked(true);
        }
        dialog.reject();
        app.trigger("exportFigure");
        QVERIFY(!dialog.options().embedsOwnData);
    }

    void exportKeepsTheView() {
        Driver app;
        app.view(0).setViewState({{"$y$"}, {{0, {{2, 9}, {1, 100}}}}});
        const ui::Sheet sheet = app.window.plots().sheet(0);
        QVERIFY(sheet.views.at(0).hidden.contains("$y$"));
        QCOMPARE(sheet.views.at(0).zooms.at(0).x.high, 9.0);
    }

    void dialogPreviewsRefusesAndCopies() {
        Driver app;
        app.trigger("exportFigure");
        QTRY_VERIFY(!app.find<QLabel>("export:preview").pixmap().isNull());
        auto& copy = app.find<QPushButton>("export:copy");
        app.find<QSpinBox>("export:dpi").setValue(2400);
        QTRY_VERIFY(!copy.isEnabled());
        app.find<QSpinBox>("export:dpi").setValue(96);
        app.find<QSpinBox>("export:width").setValue(1200);
        QTRY_VERIFY(copy.isEnabled());
        copy.click();
        QVERIFY(app.settle());
        QCOMPARE(QGuiApplication::clipboard()->image().size(), QSize(1200, 1000));
    }

    void exportsTheTrace() {
        Driver app;
        const QString path = app.folder.filePath("trace.csv");
        app.window.exports().exportTrace(path);
        QVERIFY(app.settle());
        const QByteArrayList lines = io::readBytes(path.toStdString()).trimmed().split('\n');
        QCOMPARE(lines.size(), app.run.k() + 1);
        QCOMPARE(lines.last().split(',').at(1).toDouble(), app.run.state().trace.at(app.run.k()).objective);
    }

    void failedWritesAreReported() {
        Driver app;
        const QString nowhere = app.write("file", "x") + "/";
        app.editor.editField("theta", 1.3);
        app.document.save(nowhere + "a.json");
        QVERIFY(app.settle());
        QVERIFY(app.takeMessage().contains("a.json"));
        QVERIFY(app.document.isModified());
        app.window.exports().exportFigure(0, {}, nowhere + "a.png");
        QVERIFY(app.settle());
        QVERIFY(app.takeMessage().contains("a.png"));
    }
};

ADMM_SUITE(WindowFilesTest)

} // namespace admm::test

#include "window_files_test.moc"
