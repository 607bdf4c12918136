#include "core/study/local_rate.h"
#include "tests/ui/window/driver.h"

namespace admm::test {

class RateWindowTest : public QObject {
    Q_OBJECT

private slots:
    void theSpectrumFollowsASlider() {
        Driver user;
        user.window.plots().setPlots({"spectrum", "active"});
        user.editor.editField("theta", 1.8);
        QTRY_VERIFY(user.view(0).figure().note.starts_with("Prediction: $ρ = 0.8$"));
        user.editor.editField("theta", 2.2);
        QTRY_VERIFY(user.view(0).figure().note.starts_with("Prediction: $ρ = 1.2$"));
        QCOMPARE(user.view(0).figure().charts.at(0).series.back().label, "outside the circle");
    }

    void aLargeSpectrumComesAfterTheCurves() {
        Driver user;
        user.window.plots().setPlots({"pointwise", "spectrum"});
        bool hadCurvesFirst = false;
        const QObject watcher;
        connect(&user.run, &ui::LiveRun::changed, &watcher, [&] {
            const RunState& run = user.run.state();
            hadCurvesFirst = hadCurvesFirst || (run.snapshot.scenario["problem.kind"] == "total_variation" &&
                                                run.trace.size() > 0 && !run.snapshot.rate);
        });
        user.document.editOnce(Scenario::ofKind("total_variation"));
        QVERIFY(user.settle());
        QTRY_VERIFY(user.run.state().snapshot.rate);
        QVERIFY(hadCurvesFirst && user.run.state().snapshot.rate->spectrum.hasRate());
    }

    void suggestIsOneStepOfUndo() {
        Driver user;
        const Scenario before = user.document.scenario();
        user.trigger("suggestBoth");
        QTRY_VERIFY(user.document.scenario() != before);
        QVERIFY(user.settle());
        QVERIFY(user.document.scenario()["alpha"].number() > 1 && user.run.k() < 44);
        user.trigger("undo");
        QVERIFY(user.document.scenario() == before);
    }
};

ADMM_SUITE(RateWindowTest)

} // namespace admm::test

#include "rate_window_test.moc"
