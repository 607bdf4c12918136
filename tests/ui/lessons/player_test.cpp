#include "core/formula/markup.h"
#include "core/io/files.h"
#include "core/io/lesson_file.h"
#include "core/io/scenario_file.h"
#include "tests/ui/window/driver.h"
#include "ui/compare/compare_strip.h"
#include "ui/lessons/lesson_commands.h"
#include "ui/lessons/lesson_player.h"
#include "ui/lessons/step_dialog.h"

#include <QAbstractButton>
#include <QApplication>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenuBar>
#include <QScrollArea>
#include <QScrollBar>

namespace admm::test {

class PlayerTest : public QObject {
    Q_OBJECT

    const std::string sample = dataPath("formats/admm-lab-lesson-1/sample.json");

    static void press(Driver& d, Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(d.window.focusWidget() ? d.window.focusWidget() : &d.window, key, modifiers);
        d.settle();
    }

    void start(Driver& d) const {
        d.drop(sample.c_str());
        d.settle();
    }

    static QStringList sharedKeys(const QWidget& window) {
        QMap<QKeySequence, QStringList> owners;
        for (const QAction* action : window.findChildren<QAction*>())
            for (const QKeySequence& key : action->shortcuts())
                owners[key] << action->text();
        for (const QAction* menu : window.findChild<QMenuBar*>()->actions())
            owners[QKeySequence::mnemonic(menu->text())] << menu->text();
        for (const QAbstractButton* button : window.findChildren<QAbstractButton*>())
            owners[button->shortcut()] << button->text();
        QStringList shared;
        for (const auto& [key, names] : owners.asKeyValueRange())
            if (!key.isEmpty() && names.size() > 1)
                shared << key.toString() + ": " + names.join(", ");
        return shared;
    }

private slots:
    void pagesWhereverTheFocusIs() {
        Driver d;
        start(d);
        QCOMPARE(d.textOf("lessonPlace"), "Step 1 of 3");
        QCOMPARE(d.window.plots().count(), 2);
        QVERIFY(!d.window.plots().options().logK && !d.window.compare().isUnfolded());
        QCOMPARE(d.find<QScrollArea>("lessonText").verticalScrollBar()->maximum(), 0);
        d.find<QWidget>("theta:slider").setFocus();
        press(d, Qt::Key_PageUp);
        QCOMPARE(d.document.scenario()["theta"].number(), 1.5);
        press(d, Qt::Key_PageDown);
        QCOMPARE(d.textOf("lessonPlace"), "Step 2 of 3");
        QVERIFY(d.run.k() == 3 && d.playhead.substep() == Substep::y && d.run.state().trace.size() > 3);
        press(d, Qt::Key_PageDown);
        QVERIFY(d.run.k() == 5 && d.editor.isSteering() && !d.playhead.inSubsteps());
        d.trigger("previousStep");
        d.trigger("previousStep");
        d.settle();
        QVERIFY(d.window.player().index() == 0 && d.playhead.isAtEnd() && !d.editor.isSteering());
        d.editor.editField("theta", 0.5);
        press(d, Qt::Key_R, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(d.run.state().snapshot.scenario["theta"].number(), 1.5);
    }

    void givesTheExperimentBack() {
        Driver d;
        d.editor.editField("theta", 0.7);
        const Scenario mine = d.document.scenario();
        start(d);
        press(d, Qt::Key_PageDown);
        d.trigger("closeLesson");
        d.settle();
        QVERIFY(d.run.state().snapshot.scenario == mine && d.document.isModified() && d.playhead.isAtEnd());
        QVERIFY(d.window.plots().plotNames() == defaultPlots() && d.window.compare().isUnfolded());
        d.document.undo();
        QVERIFY(d.document.scenario() == Scenario());
        d.document.redo();

        start(d);
        d.drop(dataPath("formats/admm-lab-1/box.json").c_str());
        d.settle();
        QVERIFY(!d.window.player().isPlaying());
        d.document.undo();
        QVERIFY(d.document.scenario() == mine);
    }

    void aStepIsNeverSavedOverTheExperiment() {
        Driver d;
        const QString path = d.folder.filePath("mine.json");
        d.editor.editField("theta", 0.7);
        QVERIFY(d.document.save(path));
        d.settle();
        d.editor.editField("H.schedule", Value::object({{"kind", "formula"}, {"expression", "1+"}}));
        const Scenario mine = d.document.scenario();
        d.settle();
        QVERIFY(d.document.error());
        start(d);
        d.trigger("closeLesson");
        d.settle();
        QVERIFY(d.document.save(path));
        QVERIFY(io::loadScenario(path.toStdString()) == mine);
    }

    void cancellingWhileALessonClosesKeepsTheExperiment() {
        Driver d;
        d.editor.editField("theta", 0.7);
        const Scenario mine = d.document.scenario();
        start(d);
        d.stage.leave();
        d.background.cancel();
        d.settle();
        QVERIFY(d.document.scenario() == mine && d.run.state().snapshot.scenario == mine);
    }

    void theEditorNamesUnknownLatexAndKeepsItsWords() {
        Driver d;
        d.trigger("addStep");
        auto& dialog = static_cast<ui::StepDialog&>(d.find<QDialog>("stepDialog"));
        d.find<QLineEdit>("stepTitle").setText(R"($\theta\le 1$ for \$2, \\beta, \thetas)");
        QCOMPARE(markup::toPlain(dialog.step().title).c_str(), R"(θ ≤ 1 for $2, \beta, \thetas)");
        QCOMPARE(d.find<QLabel>("stepFault").text(), "Not supported, and so shown as typed: \\thetas");
        d.willAnswer(QMessageBox::Cancel);
        dialog.reject();
        QVERIFY(dialog.isVisible());
        d.willAnswer(QMessageBox::Discard);
        dialog.reject();
        QVERIFY(!dialog.isVisible());
    }

    void aBrokenLessonChangesNothing() {
        Driver d;
        d.drop(d.write("broken.json", io::readBytes(sample).replace("\"k\": 5", "\"k\": 0.5")));
        d.settle();
        VERIFY_CONTAINS(d.takeMessage(), "step 3 (\"Steering\"): k: must be a whole number");
        QVERIFY(!d.window.player().isPlaying() && d.document.scenario() == Scenario());
    }

    void offersTheNextShippedLesson() {
        Driver d;
        d.window.player().playShipped(0, true);
        d.settle();
        VERIFY_CONTAINS(d.textOf("lessonOffer"), "Next: ");
        press(d, Qt::Key_PageDown);
        QVERIFY(d.window.player().shipped() == 1 && d.window.player().index() == 0);
    }

    void writesALesson() {
        Driver d;
        d.playhead.goTo(7);
        d.settle();
        d.addStep("First");
        d.addStep("Second");
        d.trigger("playOwn");
        d.settle();
        QCOMPARE(d.run.k(), 7);
        d.editor.editField("theta", 1.2);
        d.settle();
        d.trigger("replaceStep");
        press(d, Qt::Key_PageDown);
        QCOMPARE(d.textOf("lessonPlace"), "Step 2 of 2");
        d.addStep("Third");
        QCOMPARE(d.textOf("lessonPlace"), "Step 3 of 3");
        press(d, Qt::Key_PageUp);
        QCOMPARE(d.textOf("lessonPlace"), "Step 2 of 3");
        QTimer::singleShot(0, [&] { d.window.findChild<QMessageBox*>()->done(QMessageBox::Yes); });
        d.trigger("deleteStep");
        d.settle();
        QTimer::singleShot(0, [&] { d.window.findChild<QMessageBox*>()->done(QMessageBox::Cancel); });
        QVERIFY(!d.window.close());

        QVERIFY(d.window.lessons().save(d.folder.filePath("mine.json")));
        const Lesson saved = io::loadLesson(d.folder.filePath("mine.json").toStdString());
        QCOMPARE(saved.steps.size(), 2U);
        QVERIFY(saved.steps[0].title == "First" && saved.steps[0].k == 7 && saved.steps[1].title == "Third");
        QCOMPARE(saved.steps[0].scenario["theta"].number(), 1.2);
        d.window.lessons().exportAs(ui::Printout::handout, d.folder.filePath("cancelled.pdf"));
        d.background.cancel();
        d.window.lessons().exportAs(ui::Printout::handout, d.folder.filePath("mine.pdf"));
        d.settle();
        QVERIFY(QFile::exists(d.folder.filePath("mine.pdf")) &&
                !QFile::exists(d.folder.filePath("cancelled.pdf")));
    }

    void warnsOfDataThatMustTravel() {
        Driver d;
        d.editor.editField("problem.data", d.write("own.csv", "u,w\n1,2\n2,5\n3,5\n").toStdString());
        d.settle();
        d.addStep("Own data");
        QVERIFY(d.window.lessons().save(d.folder.filePath("mine.json")));
        VERIFY_CONTAINS(d.takeMessage(), "\nown.csv");
    }

    /// Qt runs neither of two commands that share a key.
    void noTwoCommandsShareAKey() {
        Driver d;
        start(d);
        QCOMPARE(sharedKeys(d.window).join("; "), QString());
        d.find<QAction>("nextStep").setShortcut(d.find<QAction>("proof").shortcut());
        QCOMPARE(sharedKeys(d.window).size(), 1);
    }

    void lecturesWithoutAMenuBar() {
        Driver d;
        press(d, Qt::Key_F5);
        QVERIFY(d.window.isFullScreen() && !d.window.menuBar()->isVisible());
        press(d, Qt::Key_D, Qt::ControlModifier);
        QVERIFY(d.window.appearance().theme().dark);
        press(d, Qt::Key_Escape);
        QVERIFY(!d.window.isFullScreen() && d.window.menuBar()->isVisible());
        press(d, Qt::Key_D, Qt::ControlModifier);
        QVERIFY(d.window.appearance().theme() == ui::Theme{});
    }
};

ADMM_SUITE(PlayerTest)

} // namespace admm::test

#include "player_test.moc"
