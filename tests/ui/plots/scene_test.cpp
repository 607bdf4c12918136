#include "core/base/markup.h"
#include "tests/support/suite.h"
#include "tests/ui/plots/samples.h"
#include "ui/plots/graph_raster.h"
#include "ui/plots/scene.h"

#include <QPainter>

#include <random>

namespace admm::test {

class SceneTest : public QObject {
    Q_OBJECT

    static ui::ChartScene laidOut(const Figure& figure) {
        return ui::sceneOf(figure, {0, 0, 470, 270}, {}).charts.at(0);
    }

    static QString textOf(const ui::ChartScene& chart) {
        QStringList texts;
        for (const ui::Label& label : chart.labels)
            texts << QString::fromStdString(markup::toPlain(label.text));
        return texts.join('|');
    }

    static Figure withBound(double size) {
        Series bound = curve("bound", Ink::bound, 1000, [size](double k) { return size / k; });
        bound.reach = Reach::bound;
        return logLogFigure({curve("curve", Ink::x, 1000, [](double k) { return 1 / k; }), bound});
    }

    static bool staysInFrame(const ui::ChartScene& chart) {
        const QRectF area = chart.frame.area.adjusted(-0.1, -0.1, 0.1, 0.1);
        for (const ui::Trace& trace : chart.traces)
            for (const auto& shapes : {trace.lines, trace.fills, trace.arrowHeads, {trace.marks}})
                for (const QPolygonF& shape : shapes)
                    for (const QPointF& point : shape)
                        if (!std::isfinite(point.x() + point.y()) || !area.contains(point))
                            return false;
        return true;
    }

private slots:
    void anyNumbersGiveFiniteAxesAndClippedCurves() {
        const std::vector<double> awkward{0,         -1,    1,      1 + 1e-15, NAN,     INFINITY,
                                          -INFINITY, 1e300, -1e300, 1e-300,    1.7e308, 5e-324};
        std::mt19937 random(7);
        QImage image(470, 270, QImage::Format_ARGB32_Premultiplied);
        QPainter painter(&image);
        for (int trial = 0; trial < 1500; ++trial) {
            const auto any = [&] { return awkward[random() % awkward.size()]; };
            const std::vector<double> values{any(), any(), any()};
            const auto next = [&](double) { return values[random() % 3]; };
            const auto coin = [&] { return random() % 2 == 0; };
            Series series = curve("a", Ink::x, coin() ? random() % 4 : 3000, next);
            if (coin()) {
                series.column.reset();
                series.points.resize(random() % 7);
                for (Point& point : series.points)
                    point = {next(0), next(0)};
            }
            series.stroke = Stroke(trial % 12);
            series.reach = Reach(random() % 3);
            Chart chart{.x = {.log = coin()},
                        .y = {.log = coin()},
                        .series = {series},
                        .rules = {{any(), "rule"}},
                        .equalScales = coin(),
                        .roundOff = any()};
            if (trial % 5 == 0)
                chart.y.range = {any(), any()};
            if (trial % 7 == 0)
                chart.heatMap = {
                    1, 3, values, {any(), any()}, {any(), any()}, Shading::diverging, {.log = coin()}};
            const ui::Scene scene = ui::sceneOf({"", {chart}}, image.rect(), {});
            ui::paintScene(painter, scene);
            for (const ui::Scale& scale : {scene.charts[0].frame.x, scene.charts[0].frame.y})
                QVERIFY2(scale.canShow(scale.range().low) && scale.canShow(scale.range().high) &&
                             scale.range().low < scale.range().high,
                         qPrintable(QString::number(trial)));
            QVERIFY2(staysInFrame(scene.charts[0]), qPrintable(QString::number(trial)));
        }
    }

    void zerosOnALogAxisLeaveAGap() {
        const auto chart = laidOut(
            logLogFigure({curve("a", Ink::x, 9, [](double k) { return k == 4   ? 0
                                                                      : k == 8 ? -1
                                                                               : 2; }),
                          curve("dual", Ink::y, 9, [](double) { return 0; })}));
        QCOMPARE(chart.traces[0].lines.size(), 2U);
        for (const QPolygonF& line : chart.traces[0].lines)
            QCOMPARE(line.boundingRect().height(), 0);
        QCOMPARE(chart.traces[0].marks, QPolygonF({chart.frame.pixel({9, 2})}));
        VERIFY_CONTAINS(textOf(chart), "exactly 0: dual");
    }

    void onePeakInAMillionSurvives() {
        const auto chart = laidOut(
            logLogFigure({curve("a", Ink::x, 1'000'000, [](double k) { return k == 654'321 ? 100 : 1; })}));
        const QPolygonF& line = chart.traces.at(0).lines.at(0);
        const QPointF peak =
            *std::min_element(line.begin(), line.end(), [](auto a, auto b) { return a.y() < b.y(); });
        QVERIFY(QLineF(peak, chart.frame.pixel({654'321, 100})).length() < 1);
        QVERIFY(line.size() < 20);
    }

    void logAxesTickAtPowersOfTen() {
        const QString text = textOf(laidOut(twoCurves()));
        QVERIFY2(text.startsWith("1|10|100|1000|"), qPrintable(text));
        VERIFY_CONTAINS(text, "|10⁻⁸|");
        const auto shortRun = laidOut(logLogFigure({curve("a", Ink::x, 30, [](double k) { return k; })}));
        QVERIFY(textOf(shortRun).startsWith("1|2|5|10|20|"));
    }

    void anEvenAxisKeepsToOneNotation() {
        const auto labels = [](double low, double high) {
            QStringList texts;
            for (const ui::Tick& tick : ui::ticksOf({}, ui::Scale({low, high}, false, 100, 0), false, 12))
                texts << QString::fromStdString(markup::toPlain(tick.label));
            return texts.join('|');
        };
        QCOMPARE(labels(0, 1.6e5), "0|50000|100000|150000");
        QCOMPARE(labels(0, 1.6e6), "0|0.5×10⁶|1×10⁶|1.5×10⁶");
        QCOMPARE(labels(-1.1e-4, 6e-5), "−1×10⁻⁴|−0.5×10⁻⁴|0|0.5×10⁻⁴");
    }

    void aFarBoundBecomesAnArrow() {
        const auto near = laidOut(withBound(1e3));
        QVERIFY(near.frame.y.holds(1e3));
        QVERIFY(!textOf(near).contains("↑"));
        const auto far = laidOut(withBound(2e15));
        QVERIFY(far.frame.y.range().high < 10);
        VERIFY_CONTAINS(textOf(far), "bound: 2×10¹² ↑");
    }

    void roundOffShowsOnlyWhenReached() {
        Figure figure = twoCurves();
        figure.charts[0].roundOff = 0.9e-9;
        QVERIFY(laidOut(figure).roundOff.isEmpty());
        figure.charts[0].roundOff = 1e-5;
        const auto chart = laidOut(figure);
        VERIFY_NEAR(chart.roundOff.top(), chart.frame.y.pixel(1e-5), 1e-9);
        VERIFY_CONTAINS(textOf(chart), "round-off");
        QVERIFY(chart.frame.y.range().low > 1e-7);
    }

    void aCurveOfPureRoundOffIsNamedAndStretchesNothing() {
        Figure figure = logLogFigure({curve("a", Ink::x, 9, [](double k) { return 1 / k; }),
                                      curve("b", Ink::y, 9, [](double) { return 1e-17; })});
        figure.charts[0].roundOff = 1e-15;
        const auto chart = laidOut(figure);
        QVERIFY(chart.frame.y.range().low > 0.01);
        VERIFY_CONTAINS(textOf(chart), "0 but for round-off: b");
    }

    void equalScalesAreEqual() {
        const auto frame =
            laidOut({"", {{.series = {{.points = {{0, 0}, {1, 5}}}}, .equalScales = true}}}).frame;
        const QPointF unit = frame.pixel({1, 1}) - frame.pixel({0, 0});
        VERIFY_NEAR(unit.x(), -unit.y(), 1e-9);
    }

    void theFastRasterAgreesWithQPainter() {
        QPolygonF line;
        for (int i = 0; i < 90; ++i)
            line.append({10 + 2.0 * i, 50 + 35 * std::sin(i * i / 300.0)});
        QImage ours(200, 100, QImage::Format_RGB32);
        ours.fill(Qt::black);
        QImage theirs = ours.copy();
        {
            ui::GraphRaster raster(ours.rect(), 1);
            raster.draw(line, Qt::white, 2, 0);
            QPainter fast(&ours);
            raster.paintOn(fast);
            QPainter exact(&theirs);
            exact.setRenderHint(QPainter::Antialiasing);
            exact.setPen(QPen(Qt::white, 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
            exact.drawPolyline(line);
        }
        // The raster resolves a third of a pixel, so no edge may be off by more than half of one.
        for (int y = 0; y < 100; ++y)
            for (int x = 0; x < 200; ++x)
                VERIFY_NEAR(qGray(ours.pixel(x, y)), qGray(theirs.pixel(x, y)), 128);
    }
};

ADMM_SUITE(SceneTest)

} // namespace admm::test

#include "scene_test.moc"
