#include "tests/support/suite.h"
#include "tests/ui/plots/samples.h"
#include "ui/plots/figure_view.h"

#include <QApplication>
#include <QSignalSpy>

namespace admm::test {

class FigureViewTest : public QObject {
    Q_OBJECT

    std::unique_ptr<ui::FigureView> view_;

    QImage picture() {
        view_->redrawNow();
        return view_->grab().toImage();
    }

    /// Through the window, so that the event finds its widget as a user's would.
    void moveTo(QPoint at) { QTest::mouseMove(view_->windowHandle(), at); }

    void drag(QPoint from, QPoint to) {
        QTest::mousePress(view_->windowHandle(), Qt::LeftButton, {}, from);
        moveTo(to);
        QTest::mouseRelease(view_->windowHandle(), Qt::LeftButton, {}, to);
    }

    void turnWheel(QPoint at) {
        QWheelEvent event(at, view_->mapToGlobal(at), {}, {0, 360}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(view_.get(), &event);
    }

    bool shows(Ink ink, Point point) {
        const QRect around(view_->pixelOf(point) - QPoint(2, 2), QSize(5, 5));
        return !inkedBox(picture(), ui::Theme{}.color(ink), around).isEmpty();
    }

private slots:
    void init() {
        view_ = std::make_unique<ui::FigureView>();
        view_->setFigure(twoCurves());
        view_->resize(470, 270);
        view_->show();
        QVERIFY(QTest::qWaitForWindowExposed(view_.get()));
    }

    void cleanup() { view_.reset(); }

    void drawsCurvesWhereTheyBelong() {
        QVERIFY(shows(Ink::x, {100, 1e-2}));
        QVERIFY(shows(Ink::y, {100, 1e-6}));
        QVERIFY(!shows(Ink::x, {100, 1e-4}));
        QVERIFY(view_->legendRect("fast").bottom() < view_->pixelOf({1, view_->shownY().high}).y());
        VERIFY_CONTAINS(view_->accessibleName(), "Residuals");
    }

    void aNewFigureAndThemeAppearUnasked() {
        const ui::Theme dark{true};
        view_->setTheme(dark);
        view_->setFigure(logLogFigure({curve("", Ink::gamma, 1, [](double) { return 3; })}));
        QTRY_VERIFY(
            inkedBox(view_->grab().toImage(), dark.color(Ink::gamma)).contains(view_->pixelOf({1, 3})));
        QCOMPARE(inkedBox(view_->grab().toImage(), dark.background()), view_->rect());
    }

    void theLegendSwitchesCurves() {
        QTest::mouseClick(view_->windowHandle(), Qt::LeftButton, {}, view_->legendRect("fast").center());
        view_->setFigure(twoCurves());
        QVERIFY(inkedBox(picture(), ui::Theme{}.color(Ink::y)).isEmpty());
        QVERIFY(view_->shownY().low > 1e-4);
        QTest::keyClick(view_.get(), Qt::Key_2);
        QVERIFY(shows(Ink::y, {100, 1e-6}));
    }

    void theWheelZoomsAboutThePointer() {
        const QPoint at = view_->pixelOf({100, 1e-2});
        turnWheel(at);
        view_->setFigure(twoCurves());
        QVERIFY(view_->shownX().low > 5 && view_->shownX().high < 500);
        QVERIFY((view_->pixelOf({100, 1e-2}) - at).manhattanLength() <= 2);
        QTest::mouseDClick(view_->windowHandle(), Qt::LeftButton, {}, at);
        VERIFY_NEAR(view_->shownX().high, 1000, 1e-9);
    }

    void anotherPlotDropsTheZoom() {
        Figure figure = twoCurves();
        turnWheel(view_->rect().center());
        figure.charts[0].x.log = false;
        view_->setFigure(figure);
        QCOMPARE(view_->shownX().high, 1000);
        turnWheel(view_->rect().center());
        figure.title = "Another";
        view_->setFigure(figure);
        QCOMPARE(view_->shownX().high, 1000);
    }

    void aDragPansAndAClickDoesNot() {
        const QSignalSpy clicks(view_.get(), &ui::FigureView::clicked);
        const QPoint from = view_->pixelOf({10, 1e-3});
        drag(from, from + QPoint(40, 20));
        QCOMPARE(view_->pixelOf({10, 1e-3}), from + QPoint(40, 20));
        QCOMPARE(clicks.size(), 0);
        QTest::mouseClick(view_->windowHandle(), Qt::LeftButton, {}, from + QPoint(40, 20));
        QCOMPARE(clicks.size(), 1);
        VERIFY_NEAR(clicks[0][0].value<Point>().x, 10, 0.2);
    }

    void aDragGoesOnWhileTheRunGrows() {
        const QPoint from = view_->pixelOf({10, 1e-3});
        QTest::mousePress(view_->windowHandle(), Qt::LeftButton, {}, from);
        moveTo(from + QPoint(10, 0));
        view_->setFigure(twoCurves());
        view_->redrawNow();
        moveTo(from + QPoint(40, 20));
        QTest::mouseRelease(view_->windowHandle(), Qt::LeftButton, {}, from + QPoint(40, 20));
        QCOMPARE(view_->pixelOf({10, 1e-3}), from + QPoint(40, 20));
    }

    void keysZoomAndPan() {
        QTest::keyClick(view_.get(), Qt::Key_Plus);
        const Range zoomed = view_->shownX();
        QVERIFY(zoomed.low > 1 && zoomed.high < 1000);
        QTest::keyClick(view_.get(), Qt::Key_Right);
        QVERIFY(view_->shownX().low > zoomed.low && view_->shownX().high > zoomed.high);
        for (const auto key : {Qt::Key_Plus, Qt::Key_Minus}) {
            for (int i = 0; i < 200; ++i)
                QTest::keyClick(view_.get(), key);
            view_->redrawNow();
            QVERIFY(0 < view_->shownY().low && view_->shownY().low < view_->shownY().high);
        }
        QTest::keyClick(view_.get(), Qt::Key_0);
        QVERIFY(view_->viewState().zooms.empty());
    }

    void hoverNamesTheNearestCurve() {
        const QImage before = picture();
        moveTo(view_->pixelOf({5, 0.008}) + QPoint(0, 2));
        QCOMPARE(view_->hoverText(), "fast\n$k$ = 5:  $0.008$");
        QVERIFY(view_->grab().toImage() != before);
        moveTo(view_->pixelOf({2, 1e-8}));
        QCOMPARE(view_->hoverText(), "");
    }

    void aHeatMapRunsFromTheTop() {
        const HeatMap map{2,
                          2,
                          std::vector<double>{INFINITY, 7, 8, NAN},
                          {1, 1e4},
                          {0, 2},
                          Shading::gray,
                          {"count"},
                          {{INFINITY, "diverged"}}};
        view_->setFigure({"Map", {{.x = {"a", true}, .y = {"b"}, .heatMap = map}}});
        QVERIFY(shows(Ink::warning, {50, 1.5}));
        QCOMPARE(picture().pixelColor(view_->pixelOf({200, 1.5})), QColor(Qt::black));
        moveTo(view_->pixelOf({50, 0.2}));
        QCOMPARE(view_->hoverText(), "a = $10$, b = $0.5$\ncount = $8$");
    }

    void aLargePhotographIsAveraged() {
        constexpr int side = 1024;
        // Stripes of black and far above white at the top, and a dark gray below.
        std::vector<double> grays(std::size_t{side} * side, 0.25);
        for (std::size_t i = 0; i < grays.size() / 2; ++i)
            grays[i] = i % 2 == 0 ? 0 : 7;
        const HeatMap map{side,   side,          std::move(grays),      {0, 1},
                          {0, 1}, Shading::gray, {.range = Range{0, 1}}};
        view_->setFigure({"Photograph", {{.heatMap = map}}});
        VERIFY_NEAR(picture().pixelColor(view_->pixelOf({0.3, 0.8})).red(), 128, 43);
        QCOMPARE(picture().pixelColor(view_->pixelOf({0.3, 0.2})), QColor(64, 64, 64));
    }

    void labelsOnADarkPlotHaveNoWhiteBox() {
        Figure figure = twoCurves();
        figure.charts[0].namesLines = true;
        figure.charts[0].footnote = "a footnote";
        view_->setFigure(figure);
        view_->setTheme({.dark = true});
        QVERIFY(inkedBox(picture(), Qt::white).isEmpty());
    }

    void theCursorDimsWhatFollows() {
        QVERIFY(shows(Ink::x, {100, 0.01}));
        view_->setCursorAt(50);
        // Without the redraw that picture() asks for.
        QVERIFY(!inkedBox(view_->grab().toImage(), ui::Theme{}.color(Ink::accent)).isEmpty());
        QVERIFY(shows(Ink::accent, {50, 1e-8}));
        QVERIFY(shows(Ink::x, {10, 0.1}));
        QVERIFY(!shows(Ink::x, {100, 0.01}));
    }

    void axesStandStillUnderTheHandle() {
        const auto planeWith = [](Point handle, double reach) {
            return Figure{"Plane",
                          {{.series = {{.points = {{-reach, -reach}, {reach, reach}}}}, .handle = handle}}};
        };
        view_->setFigure(planeWith({0, 0}, 1));
        const QSignalSpy releases(view_.get(), &ui::FigureView::handleReleased);
        double shownWhileDragged = 0;
        connect(view_.get(), &ui::FigureView::handleDragged, this, [&](Point point) {
            view_->setFigure(planeWith(point, 100));
            shownWhileDragged = view_->shownX().high;
        });
        drag(view_->pixelOf({0, 0}), view_->pixelOf({0.5, -0.5}));
        VERIFY_NEAR(view_->figure().charts[0].handle.value_or(Point{}).y, -0.5, 0.02);
        QCOMPARE(shownWhileDragged, 1);
        QCOMPARE(releases.size(), 1);
        QCOMPARE(view_->shownX().high, 100);
    }
};

ADMM_SUITE(FigureViewTest)

} // namespace admm::test

#include "figure_view_test.moc"
