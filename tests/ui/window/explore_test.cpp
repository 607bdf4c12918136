#include "core/formula/markup.h"
#include "core/views/summary.h"
#include "tests/support/runs.h"
#include "tests/ui/window/driver.h"
#include "ui/window/export_commands.h"

#include <QAbstractSlider>
#include <QCheckBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QSignalSpy>

namespace admm::test {

class ExploreTest : public QObject {
    Q_OBJECT

    static void dragSlider(Driver& app, const QString& path) {
        auto& slider = app.find<QAbstractSlider>(path + ":slider");
        slider.setSliderDown(true);
        for (int move = 0; move < 4; ++move)
            slider.setValue(slider.value() + (slider.maximum() - slider.minimum()) / 40);
        slider.setSliderDown(false);
    }

    static bool goTo(Driver& app, int k) {
        app.playhead.goTo(k);
        return app.settle();
    }

    /// β goes from 1 to 10 after iteration 8, and the run goes on to its end.
    static bool steerTenfold(Driver& app) {
        goTo(app, 8);
        app.trigger("steer");
        app.editor.editField("H.schedule.value", 10 * Scenario()["H.schedule.value"].number());
        return goTo(app, Experiment::end);
    }

    static const Value::List& movesOf(const Driver& app) { return app.document.scenario()["moves"].items(); }

    static bool showPlane(Driver& app) {
        app.document.edit(Scenario::ofKind("plane"));
        app.document.endGesture();
        return app.settle();
    }

    static ui::FigureView& pictureOf(Driver& app) {
        const auto names = app.window.plots().plotNames();
        return app.view(static_cast<int>(std::ranges::find(names, "solution") - names.begin()));
    }

private slots:
    void steeringGoesOnFromTheCursor() {
        Driver app;
        const RunState plain = solved(Scenario());
        QVERIFY(steerTenfold(app));
        QCOMPARE(movesOf(app).size(), 1U);
        QCOMPARE(movesOf(app)[0]["k"].integer(), 9);
        const Trace& trace = app.run.state().trace;
        QVERIFY(trace.at(8).resGamma == plain.trace.at(8).resGamma);
        QVERIFY(trace.at(9).resGamma != plain.trace.at(9).resGamma);
        QVERIFY(identical(trace, solved(app.document.scenario()).trace));
        VERIFY_NEAR(lastOf(app.run.state()).objective, 798767.0447, 1e-1); // scikit-learn
        QVERIFY(!app.run.ghost());

        auto& slider = app.find<QAbstractSlider>("H.schedule.value:slider");
        const int after = slider.value();
        QVERIFY(goTo(app, 3));
        QVERIFY(slider.value() < after);
        QVERIFY(app.editor.inForce() == Scenario());
        app.trigger("clearMoves");
        QVERIFY(app.document.scenario() == Scenario());
    }

    void moveIsRecordedWhereTheUserSeesTheRun() {
        Driver app;
        app.trigger("steer");
        QVERIFY(app.playhead.playback().isPlaying());
        QVERIFY(app.playhead.playback().speed() <= 3);
        QVERIFY(goTo(app, 5));
        app.playhead.play();
        QVERIFY(app.settle());
        const int seen = app.run.k();
        app.playhead.step(); // the solver is now ahead of the window
        app.playhead.playback().setPlaying(true);
        dragSlider(app, "H.schedule.value");
        QVERIFY(app.playhead.playback().isPlaying());
        QCOMPARE(movesOf(app).size(), 1U);
        QCOMPARE(movesOf(app)[0]["k"].integer(), seen + 1);
        QVERIFY(goTo(app, Experiment::end));
        QVERIFY(identical(app.run.state().trace, solved(app.document.scenario()).trace));
    }

    void largeMovesAreSpreadUnlessSwitchedOff() {
        Driver app;
        QVERIFY(steerTenfold(app));
        QVERIFY(movesOf(app)[0]["spread"].flag());
        QVERIFY(goTo(app, 20));
        app.trigger("spread");
        dragSlider(app, "H.schedule.value");
        QVERIFY(!movesOf(app).at(1)["spread"].flag());
    }

    void otherEditsRestartAndSaySo() {
        Driver app;
        QVERIFY(steerTenfold(app) && goTo(app, 20));
        app.editor.editField("stop.iterations", 900);
        QCOMPARE(movesOf(app).size(), 1U);
        QSignalSpy notices(&app.notices, &ui::Notices::told);
        dragSlider(app, "theta");
        QVERIFY(movesOf(app).empty() && !notices.empty());
        VERIFY_CONTAINS(notices.last()[0].toString(), "restarted");
    }

    void moveAtTheEndStartsOver() {
        Driver app;
        QVERIFY(steerTenfold(app));
        QSignalSpy notices(&app.notices, &ui::Notices::told);
        dragSlider(app, "H.schedule.value");
        QVERIFY(movesOf(app).empty() && app.playhead.playback().isPlaying());
        VERIFY_CONTAINS(notices.last()[0].toString(), "starts over");
    }

    void steeredRunComesBackFromAFileAndAPicture() {
        Driver app;
        QVERIFY(steerTenfold(app));
        const RunState expected = solved(app.document.scenario());
        QVERIFY(identical(app.run.state().trace, expected.trace));
        app.document.save(app.folder.filePath("run.json"));
        QVERIFY(app.settle());
        app.window.exports().exportFigure(ui::PlotGrid::all, {}, app.folder.filePath("run.png"));
        QVERIFY(app.settle());
        for (const char* name : {"run.json", "run.png"}) {
            QVERIFY(showPlane(app));
            app.drop(app.folder.filePath(name));
            QVERIFY(app.settle());
            QVERIFY(identical(app.run.state().trace, expected.trace));
        }
    }

    void everythingFollowsTheCursor() {
        Driver app;
        const int length = app.run.k();
        const QString outcome = QString::fromStdString(markup::toPlain(outcomeOf(app.run.state())));
        QCOMPARE(app.textOf("outcome"), outcome);
        app.find<QAbstractSlider>("timeline").setValue(12);
        QVERIFY(app.settle());
        QTest::keyClick(&app.window, Qt::Key_Left);
        QTest::keyClick(&app.window, Qt::Key_Left);
        QVERIFY(app.settle());
        QCOMPARE(app.run.k(), 10);
        QCOMPARE(app.find<QAbstractSlider>("timeline").value(), 10);
        QCOMPARE(app.run.state().trace.size(), length);
        QVERIFY(app.run.state().snapshot.z.x == solved(runOf(10)).snapshot.z.x);
        QVERIFY(!app.playhead.isAtEnd() && app.textOf("outcome") != outcome);

        ui::FigureView& curves = app.view(0);
        curves.redrawNow();
        const Range y = curves.shownY();
        const QPoint at = curves.pixelOf({4, std::sqrt(y.low * y.high)});
        QTest::mouseClick(&curves, Qt::LeftButton, {}, at);
        QVERIFY(app.settle());
        QCOMPARE(app.run.k(), 4);
        app.trigger("step");
        QVERIFY(app.settle());
        QCOMPARE(app.run.k(), 5);
    }

    void startPointIsDraggedInOneStep() {
        Driver app;
        QVERIFY(showPlane(app));
        ui::FigureView& view = pictureOf(app);
        view.redrawNow();
        const QPoint target = view.pixelOf({0.5, -0.5});
        QTest::mousePress(&view, Qt::LeftButton, {}, view.pixelOf({-2, 1.8}));
        for (const QPoint at : {view.pixelOf({-1, 1}), target}) {
            QMouseEvent move(QEvent::MouseMove, at, view.mapToGlobal(at), Qt::NoButton, Qt::LeftButton, {});
            QCoreApplication::sendEvent(&view, &move);
            QVERIFY(app.settle());
        }
        QTest::mouseRelease(&view, Qt::LeftButton, {}, target);
        VERIFY_NEAR(app.run.state().snapshot.frame->trail[0].x[0], 0.5, 0.05);
        VERIFY_NEAR(app.run.state().snapshot.frame->trail[0].x[1], -0.5, 0.05);
        app.trigger("undo");
        QVERIFY(app.document.scenario() == Scenario::ofKind("plane"));
    }

    void substepsGoThroughAnIteration() {
        Driver app;
        QVERIFY(!app.find<QAction>("substeps").isEnabled());
        QVERIFY(showPlane(app));
        ui::FigureView& view = pictureOf(app);
        view.setViewState({{}, {{0, {{-1, 1}, {-1, 1}}}}});
        app.find<QCheckBox>("substeps:flag").click();
        for (const auto& [command, title] : {std::pair{"", "1: the $x$"},
                                             {"step", "1: the $y$"},
                                             {"step", "1: the multiplier"},
                                             {"step", "2: the $x$"},
                                             {"stepBack", "1: the multiplier"},
                                             {"substeps", "path"}}) {
            if (*command)
                app.trigger(command);
            QVERIFY(app.settle());
            QTRY_VERIFY2(view.figure().title.find(title) != std::string::npos, title);
        }
        QVERIFY(!view.viewState().zooms.empty());
    }

    void undoTakesBackADragAndAnOpening() {
        Driver app;
        QVERIFY(!app.find<QAction>("undo").isEnabled());
        dragSlider(app, "theta");
        const Scenario dragged = app.document.scenario();
        app.opener.open(app.write("other.json", R"({"format": "admm-lab/1", "problem": {"kind": "plane"}})"));
        QVERIFY(app.settle());
        QTest::keyClick(&app.window, Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(app.document.scenario() == dragged && app.document.filePath().isEmpty());
        app.trigger("undo");
        QVERIFY(app.settle());
        QVERIFY(identical(app.run.state().trace, solved(Scenario()).trace));
        QVERIFY(!app.find<QAction>("undo").isEnabled() && !app.document.isModified());
        app.trigger("redo");
        QVERIFY(app.document.scenario() == dragged);
        app.trigger("redo");
        QVERIFY(app.document.filePath().endsWith("other.json"));
        app.trigger("undo");
        app.editor.editField("theta", 0.3);
        QVERIFY(!app.find<QAction>("redo").isEnabled());
    }

    void historyIsBounded() {
        ui::History history;
        const Scenario scenario;
        for (std::size_t i = 0; i < ui::History::mostSteps + 5; ++i)
            history.record({scenario, {}});
        std::size_t steps = 0;
        for (; history.canUndo(); ++steps)
            history.undo(scenario, {{}, scenario});
        QCOMPARE(steps, ui::History::mostSteps);
    }

    void missingDataFileIsLocated() {
        Driver app;
        const QString table = app.write("moved.csv", "a,b,w\n1,2,3\n2,1,5\n4,4,4\n0,3,1\n");
        app.drop(app.write("run.json",
                           R"({"format": "admm-lab/1", "problem": {"kind": "lasso", "data": "gone.csv"}})"));
        QVERIFY(app.settle());
        VERIFY_CONTAINS(app.window.findChild<QMessageBox*>()->text(), "gone.csv");
        app.find<QPushButton>("locate").click();
        QTRY_VERIFY(app.window.findChild<QFileDialog*>());
        auto* dialog = app.window.findChild<QFileDialog*>();
        dialog->findChild<QLineEdit*>("fileNameEdit")->setText(table);
        static_cast<QDialog*>(dialog)->accept();
        QVERIFY(app.settle());
        QCOMPARE(app.run.state().snapshot.scenario["problem.data"].text(), table.toStdString());
        QVERIFY(app.document.filePath().endsWith("run.json") && app.document.isModified());
    }
};

ADMM_SUITE(ExploreTest)

} // namespace admm::test

#include "explore_test.moc"
