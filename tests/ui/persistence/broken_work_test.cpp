#include "core/io/lesson_file.h"
#include "core/io/scenario_file.h"
#include "tests/ui/persistence/unsaved.h"
#include "ui/lessons/lesson_player.h"

#include <QPlainTextEdit>
#include <QPushButton>

namespace admm::test {

/// What is on the screen is saved, also if it cannot be run.
class BrokenWorkTest : public QObject {
    Q_OBJECT

    static bool showsBrokenModel(Driver& app) {
        return app.settle() && app.takeMessage().isEmpty() && app.document.error() &&
               app.document.scenario()["problem.model"] == brokenModel &&
               app.find<QPlainTextEdit>("problem.model:text").toPlainText() == brokenModel &&
               app.textOf("error").contains("line 1");
    }

    static QString savedModel(Driver& app) {
        QString path = app.folder.filePath("model.json");
        return change(app, Scenario::ofKind("typed")) && app.document.save(path) ? path : QString();
    }

    static void typeBrokenModel(Driver& app) {
        auto& text = app.find<QPlainTextEdit>("problem.model:text");
        text.setFocus();
        text.selectAll();
        // Each keystroke gets its run, so that some fragment is the last one that ran.
        for (const char letter : std::string_view(brokenModel)) {
            QTest::keyClick(&text, letter);
            app.settle();
        }
    }

    static void typeInto(Driver& app, const QString& name, const QString& text) {
        auto& box = app.find<QLineEdit>(name);
        box.setFocus();
        box.selectAll();
        QTest::keyClicks(&box, text);
    }

private slots:
    void aModelWithAMistakeIsSavedAndOpensToBeMended() {
        Driver app;
        const QString path = savedModel(app);
        typeBrokenModel(app);
        app.trigger("save");
        QVERIFY(io::loadScenario(path.toStdString())["problem.model"] == brokenModel &&
                !app.document.isModified());

        Driver next;
        next.opener.open(path);
        QVERIFY(showsBrokenModel(next) && !next.document.isModified());
        QCOMPARE(next.document.filePath(), path);
        const auto& cover = next.find<QWidget>("plotCover");
        QCOMPARE(next.textOf("outcome"), "");
        QVERIFY(!next.find<QAction>("exportFigure").isEnabled());
        next.editor.editField("problem.model", "minimize (x - 5)^2 + 2*abs(y) subject to x - y = 1");
        QVERIFY(next.settle() && !next.document.error() && cover.isHidden());
        VERIFY_CONTAINS(next.textOf("outcome"), "iterations");
        VERIFY_NEAR(next.run.state().trace.at(next.run.k()).objective, 7, 1e-4); // at x = 4, y = 3
    }

    void undoAndCancelKeepAModelWithAMistake() {
        Driver app;
        const QString path = savedModel(app);
        app.editor.editField("problem.model", brokenModel);
        QVERIFY(showsBrokenModel(app));
        app.playhead.goTo(1);
        app.background.cancel();
        QVERIFY(showsBrokenModel(app));
        app.opener.open(path);
        QVERIFY(app.settle() && !app.document.error());
        app.document.undo();
        QVERIFY(showsBrokenModel(app));
    }

    void cancelNeverPutsAnotherExperimentIntoTheFile() {
        Driver app;
        const QString path = app.folder.filePath("model.json");
        io::saveScenario(withBrokenModel(), path.toStdString());
        app.opener.open(path);
        QVERIFY(showsBrokenModel(app));
        app.editor.editField("problem.model", "minimize (");
        app.background.cancel();
        QVERIFY(app.settle() && app.document.scenario()["problem.model"] == "minimize (");
    }

    void redoBringsBackACancelledChange() {
        Driver app;
        app.document.editOnce(withBrokenModel());
        app.background.cancel();
        QVERIFY(app.settle() && app.document.scenario() == Scenario());
        app.document.redo();
        QVERIFY(showsBrokenModel(app));
    }

    void aScenarioOpensWithoutItsDataOnRequest() {
        Driver app;
        const Scenario orphan =
            Scenario().with("problem.data", app.folder.filePath("gone.csv").toStdString());
        io::saveScenario(orphan, app.folder.filePath("orphan.json").toStdString());
        app.drop(app.folder.filePath("orphan.json"));
        QVERIFY(app.settle());
        app.find<QPushButton>("openWithout").click();
        QTRY_VERIFY(app.document.error());
        VERIFY_CONTAINS(app.textOf("error"), "gone.csv");
        QVERIFY(app.document.filePath().endsWith("orphan.json") && !app.document.isModified());
    }

    void aNumberThatIsStillBeingTypedIsSavedAndAskedAbout() {
        Driver app;
        const QString path = app.folder.filePath("mine.json");
        QVERIFY(app.document.save(path));
        typeInto(app, "theta:box", "1.25");
        app.trigger("save");
        QVERIFY(io::loadScenario(path.toStdString())["theta"] == 1.25);

        const QSignalSpy notices(&app.notices, &ui::Notices::told);
        typeInto(app, "theta:box", "-1");
        app.trigger("save");
        VERIFY_CONTAINS(notices.last().at(0).toString(), "refused value");

        typeInto(app, "theta:box", "0.75");
        app.willAnswer(QMessageBox::Save);
        QVERIFY(app.window.close() && io::loadScenario(path.toStdString())["theta"] == 0.75);
    }

    void aStepKeepsAModelWithAMistake() {
        Driver app;
        QVERIFY(change(app, Scenario::ofKind("typed")));
        app.editor.editField("problem.model", brokenModel);
        QVERIFY(showsBrokenModel(app));
        app.addStep("Find the mistake");
        const QString path = app.folder.filePath("lesson.json");
        QVERIFY(app.window.lessons().save(path));

        Driver next;
        next.drop(path);
        QVERIFY(showsBrokenModel(next) && next.find<QAction>("replaceStep").isEnabled());
        next.window.player().close();
        QVERIFY(next.settle() && !next.document.error() && next.document.scenario() == Scenario());
    }
};

ADMM_SUITE(BrokenWorkTest)

} // namespace admm::test

#include "broken_work_test.moc"
