#include "core/gallery/gallery.h"
#include "core/io/file_source.h"
#include "core/run/experiment.h"
#include "core/run/presets.h"
#include "tests/ui/controls/desk.h"

#include <QAbstractButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QSignalSpy>
#include <QWheelEvent>

namespace admm::test {

class ScenarioPanelTest : public QObject {
    Q_OBJECT

    static void showSolved(Desk& desk) {
        ProblemCache cache(io::makeFileSource());
        desk.panel.showRun(solve(desk.last, cache).run);
        Desk::settle();
    }

private slots:
    void aDragIsManyEditsAndOneGesture() {
        Desk desk;
        auto* slider = desk.get<QSlider>("theta:slider");
        QTest::mousePress(slider, Qt::LeftButton, {}, {slider->width() / 5, 12});
        QVERIFY(desk.last["theta"].number() < 0.6);
        QTest::mouseMove(slider, {slider->width() / 2, 12});
        VERIFY_NEAR(desk.last["theta"].number(), 1.25, 0.03);
        const int position = slider->value();
        desk.panel.setScenario({});
        QCOMPARE(slider->value(), position);
        QTest::mouseMove(slider, {slider->width() - 1, 12});
        QCOMPARE(desk.gestures, 0);
        QTest::mouseRelease(slider, Qt::LeftButton);
        QCOMPARE(desk.paths, QStringList(3, "theta"));
        QCOMPARE(desk.gestures, 1);
        QCOMPARE(desk.get<QLineEdit>("theta:box")->text(), "2.5");
    }

    void keysGiveRoundValues() {
        Desk desk;
        auto* slider = desk.get<QSlider>("H.schedule.value:slider");
        QTest::keyClick(slider, Qt::Key_Right);
        QCOMPARE(desk.last["H.schedule.value"].number(), 1.26);
        QTest::keyClick(slider, Qt::Key_Home);
        QCOMPARE(desk.last["H.schedule.value"].number(), 1e-3);
        QTest::keyClick(slider, Qt::Key_End);
        QCOMPARE(desk.last["H.schedule.value"].number(), 1e3);
        QCOMPARE(desk.gestures, 3);

        desk.choose("H.schedule.kind:choice", "balancing");
        for (const Qt::Key key : {Qt::Key_Home, Qt::Key_Right, Qt::Key_Right})
            QTest::keyClick(desk.get("H.schedule.until:slider"), key);
        QCOMPARE(desk.last["H.schedule.until"].integer(), 3);
    }

    void theWheelPassesOverControlsWithoutFocus() {
        Desk desk;
        desk.get("theta:box")->setFocus();
        for (const char* name : {"theta:slider", "H.shape:choice"}) {
            QWheelEvent wheel({5, 5}, {}, {}, {0, -120}, {}, {}, Qt::NoScrollPhase, false);
            QCoreApplication::sendEvent(desk.get(name), &wheel);
        }
        QVERIFY(desk.paths.isEmpty());
    }

    void boxesTakeAnyAllowedNumber() {
        Desk desk;
        for (const auto& [text, number] : {std::pair{"0,5", 0.5}, {"0.25", 0.25}, {"1e-6", 1e-6}, {"7", 7}}) {
            desk.type("theta:box", text);
            QCOMPARE(desk.last["theta"].number(), number);
        }
        QCOMPARE(desk.gestures, 4);
        desk.type("stop.iterations:box", "20,000");
        QCOMPARE(desk.last["stop.iterations"].integer(), 20'000);
        desk.type("theta:box", "1.23456789");
        QCOMPARE(desk.get<QLineEdit>("theta:box")->text(), "1.235");
        QTest::keyClick(desk.get("theta:box"), Qt::Key_Return);
        QCOMPARE(desk.last["theta"].number(), 1.23456789);
    }

    void aRefusedEditIsExplainedBesideItsControl() {
        Desk desk;
        for (const auto& [text, cause] : {std::pair{"-1", "above 0"}, {"two", "must be a number"}}) {
            desk.type("H.schedule.value:box", text);
            VERIFY_CONTAINS(desk.get("error")->accessibleName(), cause);
            VERIFY_NEAR(desk.place("error").top(), desk.place("H.schedule.value:box").bottom(), 6);
        }
        QVERIFY(desk.paths.isEmpty());
        QCOMPARE(desk.gestures, 0);
        desk.type("theta:box", "1.5");
        QVERIFY(!desk.shows("error"));
        QCOMPARE(desk.get<QLineEdit>("H.schedule.value:box")->text(), "1");
        desk.type("theta:box", "0");
        QVERIFY(desk.shows("error"));
        QTest::keyClick(desk.get("theta:box"), Qt::Key_Escape);
        QVERIFY(!desk.shows("error"));
    }

    void setScenarioIsSilentAndSparesTyping() {
        Desk desk;
        auto* box = desk.get<QLineEdit>("theta:box");
        box->selectAll();
        QTest::keyClicks(box, "0.");
        desk.panel.setScenario(Scenario().with("theta", 2).with("R.shape", "identity"));
        QCOMPARE(box->text(), "0.");
        QVERIFY(desk.shows("R.schedule.value:slider"));
        QTest::keyClick(box, Qt::Key_Escape);
        QCOMPARE(box->text(), "2");
        QVERIFY(desk.paths.isEmpty());
    }

    void choicesKeepTheFocusAndShowOnlyWhatTheyUse() {
        Desk desk;
        QWidget* schedule = desk.get("H.schedule.kind:choice");
        schedule->setFocus();
        QTest::keyClick(schedule, Qt::Key_Down);
        Desk::settle();
        QVERIFY(schedule->hasFocus());
        QVERIFY(desk.shows("H.schedule.rate:slider") && !desk.shows("H.schedule.value:slider"));
        QTest::keyClick(schedule, Qt::Key_Tab);
        QVERIFY(desk.get("H.schedule.from:slider")->hasFocus());

        desk.choose("H.schedule.kind:choice", "steps");
        desk.type("H.schedule.at:text", "0: 0,5, 20: 1");
        QVERIFY(desk.last["H.schedule.at"] == Value::list({Value::list({0, 0.5}), Value::list({20, 1})}));

        desk.get<QAbstractButton>("stop:fold")->click();
        desk.choose("stop.rule:choice", "kkt");
        QVERIFY(desk.shows("stop.tolerance:box") && !desk.shows("stop.rho:box"));
        desk.choose("stop.rule:choice", "ergodic");
        QVERIFY(desk.shows("stop.rho:box") && desk.shows("stop.epsilon:box"));
        QVERIFY(!desk.shows("stop.tolerance:box"));
        desk.get<QAbstractButton>("reference:flag")->click();
        QVERIFY(desk.last["reference"] == false);
    }

    void presetsAreAppliedAndRecognized() {
        Desk desk;
        auto* picker = desk.get<QComboBox>("preset:choice");
        for (const Preset& preset : presets(Scenario())) {
            const Scenario expected = preset.apply(desk.last);
            desk.choose("preset:choice", preset.name.c_str());
            QVERIFY(desk.last == expected);
            QCOMPARE(picker->currentText(), preset.title.c_str());
        }
        desk.type("theta:box", "0.77");
        QCOMPARE(picker->currentText(), "Custom");
    }

    void errorsFindTheirPlace() {
        Desk desk(presetNamed("variable-metric").apply(Scenario().with("problem.data", "/no/table.csv")));
        desk.panel.resize(desk.panel.width(), 300);
        const QSignalSpy fixes(&desk.panel, &ui::ScenarioPanel::fixRequested);
        desk.panel.showError("S", "has no closed form", "Linearize");
        Desk::settle();
        QVERIFY(desk.panel.rect().contains(desk.place("error")));
        VERIFY_NEAR(desk.place("error").top(), desk.place("S.shape:choice").bottom(), 6);
        QTest::mouseClick(desk.get("error:fix"), Qt::LeftButton);
        QCOMPARE(fixes.size(), 1);

        desk.panel.showError("/no/table.csv", "there is no such file");
        Desk::settle();
        VERIFY_NEAR(desk.place("error").top(), desk.place("problem.data:file").bottom(), 6);
        desk.panel.showError("elsewhere", "went wrong");
        Desk::settle();
        QVERIFY(desk.place("error").bottom() < desk.place("problem.kind:choice").top());
        desk.panel.clearError();
        QVERIFY(!desk.shows("error"));
    }

    void filesAreChosenAndGivenUp() {
        Desk desk(Scenario().with("problem.data", "/some/table.csv").with("problem.target", "price"));
        const QSignalSpy requests(&desk.panel, &ui::ScenarioPanel::fileRequested);
        QCOMPARE(desk.get("problem.data:summary")->accessibleName(), "table.csv");
        QCOMPARE(desk.get("problem.target:summary")->accessibleName(), "price");
        desk.get<QAbstractButton>("problem.data:file")->click();
        QCOMPARE(requests.value(0).value(0), "problem.data");
        desk.get<QAbstractButton>("problem.data:clear")->click();
        QVERIFY(desk.last == Scenario());
        QVERIFY(!desk.shows("problem.target:summary"));
    }

    void aLectureShowsOnlyItsControls() {
        Desk desk;
        desk.panel.showOnly({"theta", "H.schedule", "stop.iterations"});
        for (const char* name : {"theta:slider", "H.schedule.value:slider", "stop.iterations:box"})
            QVERIFY2(desk.shows(name), name);
        const auto others = {"problem.kind:choice", "preset:choice", "H.shape:choice", "R.shape:choice"};
        for (const char* name : others)
            QVERIFY2(!desk.shows(name), name);
        desk.panel.showOnly({});
        for (const char* name : others)
            QVERIFY2(desk.shows(name), name);
    }

    void theDefaultNeedsNoScrolling() {
        Desk desk;
        showSolved(desk);
        QCOMPARE(desk.panel.findChild<QScrollArea*>()->verticalScrollBar()->maximum(), 0);
    }

    void everyProblemFitsAndExplainsItself() {
        Desk desk;
        for (const double scale : {1.0, 1.6}) {
            desk.panel.setTheme({.dark = scale > 1, .scale = scale});
            for (const ProblemKind& problem : gallery()) {
                desk.choose("problem.kind:choice", problem.kind.name.c_str());
                QVERIFY(desk.last == Scenario::ofKind(problem.kind.name));
                int checked = 0;
                for (QWidget* control : desk.panel.findChildren<QWidget*>()) {
                    if (!control->objectName().contains(':') || !control->isVisible() ||
                        control->height() == 0)
                        continue;
                    const QByteArray name = control->objectName().toUtf8();
                    QVERIFY2(desk.place(control).right() < desk.panel.width(), name);
                    if (control->focusPolicy() != Qt::NoFocus)
                        QVERIFY2(!control->toolTip().isEmpty() && !control->accessibleName().isEmpty(), name);
                    ++checked;
                }
                QVERIFY(checked > 0);
            }
        }
    }

    void thePlotFollowsTheSchedule() {
        Desk desk(Scenario().with("H.schedule.kind", "geometric").with("H.schedule.from", 0.01));
        showSolved(desk);
        const QImage image = desk.get("H:plot")->grab().toImage();
        std::vector<int> heights;
        for (int x = 0; x < image.width(); ++x)
            for (int y = 0; y < image.height(); ++y)
                if (image.pixelColor(x, y) == ui::Theme().color(Ink::gamma))
                    heights.push_back(image.height() - y);
        QVERIFY(heights.size() > image.width() / 2U);
        QVERIFY(heights.back() - heights.front() > image.height() / 3);
    }
};

ADMM_SUITE(ScenarioPanelTest)

} // namespace admm::test

#include "scenario_panel_test.moc"
