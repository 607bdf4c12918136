#include "core/formula/markup.h"
#include "core/run/presets.h"
#include "core/views/plots.h"
#include "tests/ui/window/driver.h"
#include "ui/lessons/lecture_mode.h"
#include "ui/plots/recording.h"
#include "ui/study/worst_finder.h"

#include <QAbstractButton>
#include <QPainter>
#include <QSlider>

namespace admm::test {

/// θ, the three schedules and the curves under their bounds.
class PaperScreenTest : public QObject {
    Q_OBJECT

    static void show(Driver& app, const Scenario& scenario) {
        app.document.editOnce(scenario);
        app.playhead.runToEnd();
        app.settle();
        QVERIFY(QTest::qWaitFor([&] { return !app.window.worstFinder().isBusy(); }, 60'000));
        QTest::qWait(20);
    }

    /// Paints the lines alone, and looks under each label that stands within the axes.
    static QString labelOverALine(const ui::FigureView& view, double scale) {
        ui::Recording recording =
            ui::recordFigure(view.figure(), view.rect(), {{false, scale}, view.viewState(), false, true});
        const std::vector<ui::Label> labels = std::exchange(recording.labels, {});
        QImage lines(view.size(), QImage::Format_RGB32);
        lines.fill(Qt::white);
        QPainter painter(&lines);
        recording.paint(painter);
        for (const ui::Label& label : labels) {
            const QRect letters = label.box().adjusted(0, 2 * scale, 0, -1.5 * scale).toRect() & lines.rect();
            for (int x = letters.left(); x <= letters.right() && label.style.pixels < qRound(12 * scale); ++x)
                for (int y = letters.top(); y <= letters.bottom(); ++y)
                    if (qGray(lines.pixel(x, y)) < 200)
                        return QString::fromStdString(label.text);
        }
        return {};
    }

    static bool isInView(const QWidget& control) {
        return control.visibleRegion().boundingRect() == control.rect();
    }

    static const Series* worstLine(const Figure& figure) {
        const std::vector<Series>& series = figure.charts.at(0).series;
        const auto found = std::ranges::find(series, "worst case", &Series::label);
        return found == series.end() ? nullptr : &*found;
    }

private slots:
    void everyPresetHasItsCurvesAndSlidersInView_data() {
        QTest::addColumn<QSize>("size");
        QTest::addColumn<bool>("lecture");
        QTest::newRow("720") << QSize(1280, 720) << false;
        QTest::newRow("720 in a lecture") << QSize(1280, 720) << true;
        QTest::newRow("1080 in a lecture") << QSize(1920, 1080) << true;
        QTest::newRow("small") << QSize(960, 540) << false;
    }

    void everyPresetHasItsCurvesAndSlidersInView() {
        QFETCH(QSize, size);
        QFETCH(bool, lecture);
        Driver app;
        const double scale = lecture ? ui::lectureScale(size) : 1;
        app.window.appearance().setTheme({false, scale});
        app.window.menuWidget()->setVisible(!lecture);
        app.window.resize(size);
        app.window.worstFinder().setReach(5);
        app.window.plots().setPlots({"pointwise", "ergodic", "epsilon", "schedules"});
        for (const Preset& preset : presets(Scenario())) {
            show(app, preset.apply(Scenario()));
            for (int i = 0; i < 4; ++i) {
                const ui::FigureView& view = app.view(i);
                const QString where = QString::fromStdString(preset.name + ", " + view.figure().title);
                QVERIFY2(view.axesRect().height() >= 0.6 * view.parentWidget()->height(), qPrintable(where));
                QCOMPARE(where + labelOverALine(view, scale), where);
                for (const Series& series : view.figure().charts.at(0).series)
                    QVERIFY2(series.stroke != Stroke::dashed || !view.legendRect(series.label).isEmpty(),
                             qPrintable(where + series.label.c_str()));
            }
            int checked = 0;
            for (const QSlider* slider :
                 app.window.findChildren<QSlider*>(QRegularExpression("^(theta|[HRS]\\..*):slider$"))) {
                QVERIFY2(size.height() < 720 || isInView(*slider),
                         qPrintable(slider->objectName() + preset.name.c_str()));
                ++checked;
            }
            QVERIFY(checked >= 2);
        }
    }

    void aScheduleWithManySlidersLeavesRoomForTheOthers() {
        Driver app;
        app.window.appearance().setTheme({false, ui::lectureScale({1280, 720})});
        app.window.menuWidget()->hide();
        show(app, presetNamed("variable-metric").apply(Scenario()).with("H.schedule.kind", "adaptive"));
        QVERIFY(isInView(app.find<QSlider>("theta:slider")) &&
                isInView(app.find<QSlider>("S.schedule.rate:slider")));
    }

    void theProblemFoldsOnlyWhileItHidesASchedule() {
        Driver app;
        auto& fold = app.find<QAbstractButton>("problem:fold");
        app.window.resize(1280, 650);
        QTest::qWait(20);
        QVERIFY(fold.isChecked());
        show(app, presetNamed("variable-metric").apply(Scenario()));
        QVERIFY(!fold.isChecked());
        app.window.resize(1280, 1000);
        QTRY_VERIFY(fold.isChecked());
        app.window.resize(1280, 650);
        QTRY_VERIFY(!fold.isChecked());
        fold.click();
        app.window.resize(1280, 640);
        QTest::qWait(20);
        QVERIFY(fold.isChecked());
    }

    void explanationsStandOnceUnderTheGrid() {
        Driver app;
        QCOMPARE(app.textOf("plotNotes"), "R = 0, so the metric is degenerate and the x block is zero.");
        VERIFY_CONTAINS(app.view(0).helpAt({1, 1}).c_str(), "degenerate");
        app.window.plots().setPlots({"objective", "solution"});
        VERIFY_CONTAINS(app.textOf("plotNotes"), "Objective gap: The optimum is");
        app.window.plots().setPlots({"solution"});
        QVERIFY(app.window.findChild<QWidget*>("plotNotes")->isHidden());
    }

    void aClickOnALabelSwitchesItsLine() {
        Driver app;
        for (const char* label : {"$y$", "bound $O(1/√k)$"})
            for (const bool hides : {true, false}) {
                QTest::mouseClick(&app.view(0), Qt::LeftButton, {}, app.view(0).legendRect(label).center());
                QCOMPARE(app.view(0).viewState().hidden.contains(label), hides);
            }
    }

    void aDrawnScheduleIsOneEditThatTheBoundsFollow() {
        Driver app;
        app.find<QAbstractButton>("H:plot").click();
        ui::FigureView& view = app.view(3);
        QCOMPARE(view.figure().title, "Schedules");
        const QPoint end = view.pixelOf({10, 3});
        QTest::mousePress(&view, Qt::LeftButton, {}, view.pixelOf({3, 1}));
        QTest::mouseMove(&view, view.pixelOf({6, 2}));
        QVERIFY(app.settle());
        QCOMPARE(view.pixelOf({10, 3}), end);
        QTest::mouseMove(&view, end);
        QTest::mouseRelease(&view, Qt::LeftButton, {}, end);
        QVERIFY(app.settle());
        const Trace& trace = app.run.state().trace;
        QCOMPARE(trace.at(2).levelH, 1);
        VERIFY_NEAR(trace.at(6).levelH, 2, 0.1);
        VERIFY_NEAR(trace.at(20).levelH, 3, 0.1);
        VERIFY_NEAR(trace.at(20).CP, 3, 0.2);
        app.document.undo();
        QVERIFY(app.document.scenario() == Scenario());
    }

    void theWorstCaseArrivesAndIsKeptForAnotherPenalty() {
        Driver app;
        QVERIFY(!worstLine(app.view(0).figure()));
        app.window.worstFinder().setReach(4);
        show(app, Scenario());
        QCOMPARE(worstLine(app.view(1).figure())->points.size(), 4);
        app.editor.editField("H.schedule.value", 7);
        QVERIFY(app.settle() && !app.window.worstFinder().isBusy());
        const double d0 = app.run.state().snapshot.guarantee.d0;
        VERIFY_NEAR(worstLine(app.view(0).figure())->points.at(3).y, d0 * sharpFactor(4), 1e-5 * d0);
        // The line of another θ is never shown.
        app.window.worstFinder().setReach(20);
        app.editor.editField("theta", 0.4);
        QVERIFY(app.settle());
        const Series* line = worstLine(app.view(0).figure());
        QVERIFY(!line || line->points.size() < 4 || line->points[3].y < 0.9 * d0 * sharpFactor(4));
    }

    void theWorstProblemOpensAndTouchesTheLine() {
        Driver app;
        app.window.worstFinder().setReach(6);
        app.editor.editField("theta", 1.8);
        QVERIFY(app.settle());
        app.playhead.goTo(6);
        QVERIFY(app.settle());
        app.trigger("worstProblem:epsilon");
        QTRY_COMPARE(app.run.state().snapshot.scenario.kind().kind.name, "max_affine");
        show(app, app.document.scenario());
        const double line = worstLine(app.view(2).figure())->points.at(5).y;
        VERIFY_NEAR(app.run.state().trace.at(6).epsSum, line, 1e-3 * line);
        app.document.undo();
        QVERIFY(app.document.scenario() == Scenario().with("theta", 1.8));
    }
};

ADMM_SUITE(PaperScreenTest)

} // namespace admm::test

#include "paper_screen_test.moc"
