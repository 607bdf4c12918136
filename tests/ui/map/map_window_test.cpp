#include "core/run/pins.h"
#include "core/views/map.h"
#include "tests/ui/window/driver.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSignalSpy>
#include <QToolButton>

using namespace admm;
using namespace admm::test;

class MapWindowTest : public QObject {
    Q_OBJECT

    static const MapState& mapOf(Driver& driver) { return *driver.window.plots().options().map; }

    static bool fills(Driver& driver) {
        const MapState& map = mapOf(driver);
        const auto isFull = [&] {
            return map.sweep && map.sweep->isSweepOf(driver.document.scenario()) && map.result.isComplete();
        };
        return QTest::qWaitFor(isFull, 60'000) && driver.settle();
    }

    static bool openMap(Driver& driver) {
        driver.editor.editField("stop.iterations", 100);
        driver.trigger("map");
        return fills(driver);
    }

private slots:
    void aClickLoadsThatRunAndKeepsTheMap() {
        Driver driver;
        driver.document.edit(pinned(driver.document.scenario()));
        QVERIFY(openMap(driver));
        const MapState& map = mapOf(driver);
        QCOMPARE(map.result.done, 1600);
        const QSignalSpy sweeps(&driver.background.tasks(), &ui::TaskRunner::started);
        const int cell = map.sweep->cellAt(20, 18);
        ui::FigureView& view = driver.view(3);
        const Scenario before = driver.document.scenario();
        QTest::mouseClick(&view, Qt::LeftButton, {},
                          view.pixelOf({map.sweep->valueOn(0, cell), map.sweep->valueOn(1, cell)}));
        QTRY_VERIFY(withPins(driver.document.scenario(), {}) == map.sweep->cellScenario(cell));
        QVERIFY(driver.settle());
        QCOMPARE(driver.document.scenario().pins().size(), 1);
        QCOMPARE(driver.run.k(), map.result.cells[cell].iterations);
        driver.document.undo();
        QVERIFY(driver.document.scenario() == before);
        QTest::qWait(400);
        QCOMPARE(sweeps.count(), 0);

        driver.editor.editField("problem.lambda_ratio", 0.3);
        QVERIFY(fills(driver));
        QCOMPARE(sweeps.count(), 1);
    }

    void choosesParametersAndRanges() {
        Driver driver;
        QVERIFY(openMap(driver));
        driver.find<QComboBox>("map:y").setCurrentIndex(0);
        QVERIFY(fills(driver));
        QVERIFY(!driver.view(3).figure().charts.at(0).heatMap);

        driver.find<QToolButton>("map:ranges").click();
        driver.find<QLineEdit>("map:from1").setText("-1");
        driver.find<QPushButton>("map:apply").click();
        VERIFY_CONTAINS(driver.find<QLabel>("map:fault").text(), "θ");
        driver.find<QLineEdit>("map:from1").setText("0.5");
        driver.find<QPushButton>("map:apply").click();
        QVERIFY(fills(driver));
        QCOMPARE(mapOf(driver).sweep->valueOn(0, 0), 0.5);
    }

    void aSecondPressBringsThePlotBack() {
        Driver driver;
        driver.window.plots().panel(3).setPlot("objective");
        QVERIFY(openMap(driver));
        driver.trigger("map");
        QCOMPARE(driver.window.plots().panel(3).plot(), "objective");
    }

    void cancelStopsItAndOffersToGoOn() {
        Driver driver;
        driver.editor.editField("stop.tolerance", 0);
        driver.editor.editField("stop.iterations", 1'000'000);
        QVERIFY(driver.settle());
        driver.trigger("map");
        QVERIFY(driver.background.isBusy());
        driver.trigger("cancel");
        QTRY_VERIFY(driver.view(3).figure().note.starts_with("Cancelled"));
        driver.find<QToolButton>("map:restart").click();
        QVERIFY(driver.background.isBusy());
    }
};

ADMM_SUITE(MapWindowTest)
#include "map_window_test.moc"
