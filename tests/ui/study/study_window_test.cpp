#include "core/views/studies.h"
#include "tests/ui/window/driver.h"
#include "ui/study/study_controller.h"
#include "ui/window/export_commands.h"

#include <QComboBox>
#include <QToolButton>

namespace admm::test {

class StudyWindowTest : public QObject {
    Q_OBJECT

    static StudyState stateOf(Driver& user, const std::string& plot) {
        return studyOf(plot, user.window.plots().options());
    }

    static bool becomesCurrent(Driver& user, const std::string& plot) {
        const auto isCurrent = [&] {
            return stateOf(user, plot).result && stateOf(user, plot).remark.empty();
        };
        return QTest::qWaitFor(isCurrent, 60'000) && user.settle();
    }

    /// Its race takes minutes.
    static bool startsLongRace(Driver& user) {
        user.document.editOnce(Scenario::ofKind("image_denoising")
                                   .with("stop.tolerance", 0)
                                   .with("stop.rule", "pointwise")
                                   .with("stop.rho", 1));
        return QTest::qWaitFor([&] { return user.background.tasks().activity().has_value(); }, 60'000);
    }

private slots:
    void theRaceComesAndGoesWithOneAction() {
        Driver user;
        QTest::qWait(300);
        QVERIFY(!stateOf(user, "race").result);
        user.trigger("race");
        QVERIFY(becomesCurrent(user, "race"));
        QCOMPARE(user.view(0).figure().charts.at(0).series.size(), 9U);
        VERIFY_CONTAINS(user.textOf("panel:table"), "FISTA with restart");

        const auto first = stateOf(user, "race").result;
        auto& axis = user.find<QComboBox>("race:axis");
        axis.setFocus(Qt::TabFocusReason);
        QTest::keyClick(&axis, Qt::Key_End);
        user.editor.editField("theta", 1.3);
        QVERIFY(becomesCurrent(user, "race"));
        VERIFY_CONTAINS(user.view(0).figure().charts.at(0).x.label.c_str(), "seconds");
        QVERIFY(stateOf(user, "race").result == first);

        user.trigger("race");
        QVERIFY(user.window.plots().plotNames() == defaultPlots());
    }

    void theOldPictureStaysUntilTheNewOneIsThere() {
        Driver user;
        user.trigger("race");
        QVERIFY(becomesCurrent(user, "race"));
        const auto first = stateOf(user, "race").result;
        QVERIFY(startsLongRace(user));
        QVERIFY(user.run.state().snapshot.scenario == user.document.scenario());
        QVERIFY(stateOf(user, "race").result == first);
        QVERIFY(user.view(0).figure().note.starts_with("Out of date."));

        user.document.editOnce(Scenario().with("problem.lambda_ratio", 0.3));
        QVERIFY(becomesCurrent(user, "race"));
        QVERIFY(stateOf(user, "race").result != first);
    }

    void hidingOrCancellingEndsTheRuns() {
        Driver user;
        user.trigger("race");
        QVERIFY(startsLongRace(user));
        user.background.cancel();
        QTRY_VERIFY_WITH_TIMEOUT(user.view(0).figure().note.ends_with("Cancelled."), 30'000);
        QTest::qWait(400);
        QVERIFY(!user.background.isBusy());

        user.find<QToolButton>("race:restart").click();
        QTRY_VERIFY(user.background.isBusy());
        user.trigger("race");
        QVERIFY(user.settle());
        QVERIFY(!stateOf(user, "race").result);
    }

    void anExportWaitsForAHiddenStudy() {
        Driver user;
        user.window.plots().setPlots({"solution", "path"});
        user.window.plots().maximize(0);
        const QString file = user.folder.filePath("both.svg");
        user.window.exports().exportFigure(ui::PlotGrid::all, {}, file);
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(file), 60'000);
        QVERIFY(user.settle());
        QFile svg(file);
        QVERIFY(svg.open(QIODevice::ReadOnly));
        QVERIFY(svg.readAll().contains("cold start"));
    }

    void aWaitingExportIsGivenUpAloud_data() {
        QTest::addColumn<bool>("changesScenario");
        QTest::newRow("another scenario") << true;
        QTest::newRow("other plots") << false;
    }

    void aWaitingExportIsGivenUpAloud() {
        QFETCH(bool, changesScenario);
        Driver user;
        user.window.plots().setPlots({"solution", "path"});
        const QString file = user.folder.filePath("both.svg");
        user.window.exports().exportFigure(ui::PlotGrid::all, {}, file);
        if (changesScenario)
            user.editor.editField("theta", 1.3);
        else
            user.window.plots().setPlots({"pointwise", "path"});
        VERIFY_CONTAINS(user.takeMessage(), "“both.svg” was not written");
        QVERIFY(becomesCurrent(user, "path"));
        QVERIFY(!QFile::exists(file));

        user.window.exports().exportFigure(ui::PlotGrid::all, {}, file);
        QVERIFY(user.settle() && QFile::exists(file));
    }

    void anExportDuringARunLeavesNoIdleMoment() {
        Driver user;
        user.window.plots().setPlots({"solution", "path"});
        user.editor.editField("theta", 1.3);
        const QString file = user.folder.filePath("both.svg");
        user.window.exports().exportFigure(ui::PlotGrid::all, {}, file);
        QVERIFY(user.settle() && QFile::exists(file));
    }

    void startFromHereIsOneStepOfUndo() {
        Driver user;
        const Scenario before = user.document.scenario();
        const int length = user.run.k();
        user.playhead.goTo(5);
        QVERIFY(user.settle());
        user.trigger("startHere");
        QVERIFY(user.settle());
        QCOMPARE(user.run.k(), length - 5);

        const Value start = user.document.scenario()["start"];
        user.editor.editField("problem.lambda_ratio", 0.09);
        QVERIFY(user.settle());
        QVERIFY(!user.document.error() && user.run.state().snapshot.scenario["start"] == start);
        user.trigger("undo");
        user.trigger("undo");
        QVERIFY(user.document.scenario() == before);
    }

    void aStartOfAnotherSizeOffersTheUsualOne() {
        Driver user;
        user.document.editOnce(Scenario::ofKind("elastic_net"));
        QVERIFY(user.settle());
        user.trigger("startHere");
        user.editor.editField("problem.unknowns", 30);
        QVERIFY(user.settle() && user.document.error());
        user.editor.applyFix();
        QVERIFY(user.settle() && !user.document.error());
        QCOMPARE(user.run.state().snapshot.z.x.size(), 30);
    }
};

ADMM_SUITE(StudyWindowTest)

} // namespace admm::test

#include "study_window_test.moc"
