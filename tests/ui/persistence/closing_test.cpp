#include "core/io/lesson_file.h"
#include "core/io/scenario_file.h"
#include "tests/support/hardship.h"
#include "tests/ui/persistence/unsaved.h"
#include "ui/lessons/lesson_player.h"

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
        app.lab.editField("theta", 1.3);
        app.lab.undo();
        app.willAnswer(QMessageBox::Cancel);
        QVERIFY(app.window.close());
    }

    void cancelStaysAndDiscardLeaves() {
        Driver app;
        app.trigger("pin");
        app.willAnswer(QMessageBox::Cancel);
        QVERIFY(!app.window.close());
        QVERIFY(app.window.isVisible() && app.lab.isModified());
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
        Driver app;
        QVERIFY(app.lab.save(app.folder.filePath("mine.json")));
        QVERIFY(change(app, steeredAndPinned()));
        app.willAnswer(QMessageBox::Save);
        const bool closed = [&] {
            const FullDisk full;
            return app.window.close();
        }();
        QVERIFY(!closed && app.lab.isModified());
        VERIFY_CONTAINS(app.asked, "mine.json");
        VERIFY_CONTAINS(app.takeMessage(), "cannot be saved");
    }

    void theExperimentBehindALessonIsSavedAndNotTheStep() {
        Driver app;
        QVERIFY(change(app, steeredAndPinned()));
        app.lab.edit(steeredAndPinned().with("problem.data", "/no/such.csv"));
        QVERIFY(app.settle() && app.lab.error());
        app.window.player().playShipped(0);
        QVERIFY(app.settle() && app.window.player().isPlaying());
        QVERIFY(closeSavingAs(app, app.folder.filePath("mine.json")));
        QVERIFY(io::loadScenario(app.folder.filePath("mine.json").toStdString()) == steeredAndPinned());
    }

    void aChangeThatCannotBeSavedIsAskedAbout() {
        Driver app;
        app.lab.editField("problem.data", "/no/such.csv");
        QVERIFY(app.settle() && app.lab.error());
        VERIFY_CONTAINS(app.textOf("headline"), "cannot be run");
        app.willAnswer(QMessageBox::Cancel);
        QVERIFY(!app.window.close());
        VERIFY_CONTAINS(app.asked, "cannot be saved");
    }

    void aProblemWithNoClosedFormIsSavedAndOpensLinearized() {
        const Scenario mine = io::parseScenario(R"({"format": "admm-lab/1", "problem": {"kind": "custom",
            "f": {"kind": "zero"}, "g": {"kind": "l1"}, "A": [[1], [2]], "B": [[1, 2], [3, 4]], "b": [1, 1]}})",
                                                "mine");
        Driver app;
        const QString path = app.folder.filePath("mine.json");
        app.lab.edit(mine);
        QVERIFY(app.settle() && app.lab.error());
        QVERIFY(closeSavingAs(app, path));
        QVERIFY(io::loadScenario(path.toStdString()) == mine);

        Driver next;
        next.lab.open(path);
        QVERIFY(next.settle() && !next.lab.error() && next.lab.isModified());
        QVERIFY(next.lab.scenario()["problem"] == mine["problem"]);
        QVERIFY(next.lab.scenario()["S.shape"] == "linearized");
    }

    void playingWithAStepIsNoUnsavedWork() {
        Driver app;
        app.window.player().playShipped(0);
        QVERIFY(app.settle());
        app.lab.editField("theta", 1.23);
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
        QVERIFY(app.lab.save(app.folder.filePath("other.json")));
        QVERIFY(change(app, steeredAndPinned()));
        QSignalSpy notices(&app.lab, &ui::Lab::noticed);
        app.drop(app.folder.filePath("other.json"));
        QVERIFY(app.settle());
        VERIFY_CONTAINS(notices.value(0).value(0).toString(), "Undo");
        app.lab.undo();
        QVERIFY(app.lab.scenario() == steeredAndPinned() && app.lab.unsavedWork());
    }

    void anUnfinishedExportIsAskedAbout() {
        QSemaphore gate;
        Driver app;
        const QSemaphoreReleaser release(gate);
        app.lab.writing().start(
            "Exporting", [&gate](const Progress&) { gate.acquire(); }, [] {}, {});
        app.willAnswer(QMessageBox::Cancel);
        QVERIFY(!app.window.close());
        QVERIFY(app.lab.writing().activity());
    }
};

ADMM_SUITE(ClosingTest)

} // namespace admm::test

#include "closing_test.moc"
