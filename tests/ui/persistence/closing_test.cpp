#include "core/io/lesson_file.h"
#include "core/io/scenario_file.h"
#include "tests/support/hardship.h"
#include "tests/ui/persistence/unsaved.h"
#include "ui/lessons/lesson_player.h"
#include "ui/window/export_commands.h"

#include <QFileDialog>
#include <QLineEdit>
#include <QSemaphore>

namespace admm::test {

class ClosingTest : public QObject {
    Q_OBJECT

    /// Answers Save, and then gives the file dialog this path, or cancels it.
    static bool closeSavingAs(Driver& app, const QString& path) {
        app.willAnswer(QMessageBox::Save);
        QTimer watch;
        connect(&watch, &QTimer::timeout, [&] {
            if (auto* dialog = app.window.findChild<QFileDialog*>(); dialog && dialog->isVisible()) {
                dialog->findChild<QLineEdit*>("fileNameEdit")->setText(path);
                path.isEmpty() ? dialog->reject() : static_cast<QDialog*>(dialog)->accept();
            }
        });
        watch.start(10);
        return app.window.close();
    }

private slots:
    void savedWorkIsNotAskedAbout() {
        Driver app;
        app.editor.editField("theta", 1.3);
        app.document.undo();
        app.willAnswer(QMessageBox::Cancel);
        QVERIFY(app.window.close());
    }

    void cancelStaysAndDiscardLeaves() {
        Driver app;
        app.trigger("pin");
        app.willAnswer(QMessageBox::Cancel);
        QVERIFY(!app.window.close());
        QVERIFY(app.window.isVisible() && app.document.isModified());
        app.willAnswer(QMessageBox::Discard);
        QVERIFY(app.window.close());
    }

    void saveHasFinishedWhenTheWindowCloses() {
        Driver app;
        QVERIFY(change(app, steeredAndPinned()));
        QVERIFY(!closeSavingAs(app, {}));
        QVERIFY(closeSavingAs(app, app.folder.filePath("mine.json")));
        QVERIFY(io::loadScenario(app.folder.filePath("mine.json").toStdString()) == steeredAndPinned());
    }

    void aFailedSaveKeepsTheWindowOpen() {
        NEEDS_FULL_DISK();
        Driver app;
        QVERIFY(app.document.save(app.folder.filePath("mine.json")));
        QVERIFY(change(app, steeredAndPinned()));
        app.willAnswer(QMessageBox::Save);
        const bool closed = [&] {
            const FullDisk full;
            return app.window.close();
        }();
        QVERIFY(!closed && app.document.isModified());
        VERIFY_CONTAINS(app.asked, "mine.json");
        VERIFY_CONTAINS(app.takeMessage(), "cannot be saved");
    }

    void theExperimentBehindALessonIsSavedAndNotTheStep() {
        Driver app;
        app.document.edit(withBrokenModel());
        QVERIFY(app.settle() && app.document.error());
        app.window.player().playShipped(0);
        QVERIFY(app.settle() && app.window.player().isPlaying());
        QVERIFY(closeSavingAs(app, app.folder.filePath("mine.json")));
        QVERIFY(io::loadScenario(app.folder.filePath("mine.json").toStdString()) == withBrokenModel());
    }

    void aChangeThatCannotBeRunIsAskedAbout() {
        Driver app;
        app.editor.editField("problem.data", "/no/such.csv");
        QVERIFY(app.settle() && app.document.error());
        VERIFY_CONTAINS(app.textOf("headline"), "cannot be run");
        app.willAnswer(QMessageBox::Cancel);
        QVERIFY(!app.window.close());
        VERIFY_CONTAINS(app.asked, "Save the changes");
    }

    void aProblemWithNoClosedFormIsSavedAndOpensLinearized() {
        const Scenario mine = io::parseScenario(R"({"format": "admm-lab/1", "problem": {"kind": "custom",
            "f": {"kind": "zero"}, "g": {"kind": "l1"}, "A": [[1], [2]], "B": [[1, 2], [3, 4]], "b": [1, 1]}})",
                                                "mine");
        Driver app;
        const QString path = app.folder.filePath("mine.json");
        app.document.edit(mine);
        QVERIFY(app.settle() && app.document.error());
        QVERIFY(closeSavingAs(app, path));
        QVERIFY(io::loadScenario(path.toStdString()) == mine);

        Driver next;
        next.opener.open(path);
        QVERIFY(next.settle() && !next.document.error() && next.document.isModified());
        QVERIFY(next.document.scenario()["problem"] == mine["problem"]);
        QVERIFY(next.document.scenario()["S.shape"] == "linearized");
    }

    void playingWithAStepIsNoUnsavedWork() {
        Driver app;
        app.window.player().playShipped(0);
        QVERIFY(app.settle());
        app.editor.editField("theta", 1.23);
        app.willAnswer(QMessageBox::Cancel);
        QVERIFY(app.window.close());
    }

    void anOwnLessonIsAskedAbout() {
        Driver app;
        app.addStep("First");
        app.willAnswer(QMessageBox::Cancel);
        app.trigger("newLesson");
        app.willAnswer(QMessageBox::Cancel);
        app.drop(dataPath("formats/admm-lab-lesson-1/sample.json").c_str());
        QVERIFY(app.settle());
        QVERIFY(closeSavingAs(app, app.folder.filePath("mine.json")));
        QVERIFY(io::loadLesson(app.folder.filePath("mine.json").toStdString()).steps.at(0).title == "First");
    }

    void openingAFileTellsTheWayBack() {
        Driver app;
        QVERIFY(app.document.save(app.folder.filePath("other.json")));
        QVERIFY(change(app, steeredAndPinned()));
        QSignalSpy notices(&app.notices, &ui::Notices::told);
        app.drop(app.folder.filePath("other.json"));
        QVERIFY(app.settle());
        VERIFY_CONTAINS(notices.value(0).value(0).toString(), "Undo");
        app.document.undo();
        QVERIFY(app.document.scenario() == steeredAndPinned() && app.document.unsavedWork());
    }

    void anUnfinishedExportIsAskedAbout() {
        QSemaphore gate;
        Driver app;
        const QSemaphoreReleaser release(gate);
        app.background.writing().start(
            "Exporting", [&gate](const Progress&) { gate.acquire(); }, [] {}, {});
        app.willAnswer(QMessageBox::Cancel);
        QVERIFY(!app.window.close());
        QVERIFY(app.background.writing().activity());
    }

    void anExportThatWaitsForItsRunsIsAskedAbout() {
        Driver app;
        app.window.plots().setPlots({"path"});
        app.window.exports().exportFigure(ui::PlotGrid::all, {}, app.folder.filePath("path.svg"));
        QVERIFY(!app.background.writing().activity());
        app.willAnswer(QMessageBox::Cancel);
        QVERIFY(!app.window.close());
        VERIFY_CONTAINS(app.asked, "export is not finished");
        QVERIFY(app.settle() && QFile::exists(app.folder.filePath("path.svg")) && app.window.close());
    }
};

ADMM_SUITE(ClosingTest)

} // namespace admm::test

#include "closing_test.moc"
