#include "core/formula/markup.h"
#include "tests/support/suite.h"
#include "tests/ui/plots/samples.h"
#include "tests/ui/plots/tracing_paper.h"
#include "ui/plots/figure_view.h"
#include "ui/plots/recording.h"
#include "ui/plots/sparkline.h"

#include <QPainter>

#include <random>

namespace admm::test {

/// A figure as the window lays it out and as an export records it.
class Plotted {
public:
    explicit Plotted(const Figure& figure) : recording(ui::recordFigure(figure, {0, 0, 470, 270}, {})) {
        view.resize(470, 270);
        view.setFigure(figure);
    }

    ui::FigureView view;
    ui::Recording recording;

    QRectF area() const {
        return {QPointF(view.pixelOf({view.shownX().low, view.shownY().high})),
                QPointF(view.pixelOf({view.shownX().high, view.shownY().low}))};
    }

    /// The labels, between bars.
    QString text() const {
        QString text = "|";
        for (const ui::Label& label : recording.labels)
            text += QString::fromStdString(markup::toPlain(label.text)) + '|';
        return text;
    }

    std::unique_ptr<TracingPaper> traced(QColor color = ui::Theme{}.color(Ink::x)) const {
        auto paper = std::make_unique<TracingPaper>(color);
        QPainter painter(paper.get());
        recording.paint(painter);
        return paper;
    }
};

class PlotTest : public QObject {
    Q_OBJECT

    static Figure withBounds(const std::vector<double>& sizes) {
        Figure figure =
            logLogFigure({curve("curve", Ink::x, 1000, [](double k) { return k < 900 ? 1 / k : 1; })});
        for (const double size : sizes) {
            Series bound = curve("bound", Ink::bound, 1000, [size](double k) { return size / k; });
            bound.reach = Reach::bound;
            figure.charts[0].series.push_back(bound);
        }
        return figure;
    }

    /// A mark on an edge and the rim of a region may overhang a little.
    static bool staysInside(const Plotted& plotted, Stroke stroke) {
        const double slack = stroke == Stroke::star                                  ? 9
                             : stroke == Stroke::arrows || stroke == Stroke::crosses ? 5
                             : stroke == Stroke::region                              ? 2.1
                                                                                     : 0.6;
        const QRectF area = plotted.area().adjusted(-slack, -slack, slack, slack);
        const auto paper = plotted.traced();
        for (const auto& shapes :
             {paper->lines, paper->fills, {QList<QPointF>(paper->circles.begin(), paper->circles.end())}})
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
        QTest::failOnWarning(QRegularExpression("."));
        for (int trial = 0; trial < 1500; ++trial) {
            const auto any = [&] { return awkward[random() % awkward.size()]; };
            const std::vector<double> values{any(), any(), any()};
            const auto next = [&](double) { return values[random() % 3]; };
            const auto coin = [&] { return random() % 2 == 0; };
            Series series = curve("", Ink::x, coin() ? random() % 4 : 3000, next);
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
            Plotted plotted({"", {chart}});
            plotted.view.redrawNow();
            for (const auto& [range, log] :
                 {std::pair(plotted.view.shownX(), chart.x.log), {plotted.view.shownY(), chart.y.log}})
                QVERIFY2(std::isfinite(range.high - range.low) && range.low < range.high &&
                             (!log || range.low > 0),
                         qPrintable(QString::number(trial)));
            QVERIFY2(staysInside(plotted, series.stroke), qPrintable(QString::number(trial)));
        }
    }

    void everyStrokeIsCutToTheAxes() {
        const std::vector<Point> points{{0, 3},      {0.3, 0.4}, {0.5, -2}, {0.6, 0.6},
                                        {1.01, 0.5}, {3, 0.2},   {0.2, 0.7}};
        for (int stroke = 0; stroke <= int(Stroke::arrows); ++stroke) {
            const Plotted plotted(
                {"",
                 {{.x = {.range = Range{0, 1}},
                   .y = {.range = Range{0.1, 1}},
                   .series = {{.ink = Ink::x, .stroke = Stroke(stroke), .points = points}}}}});
            const auto paper = plotted.traced();
            QVERIFY2(paper->lines.size() + paper->fills.size() + paper->circles.size() > 0 &&
                         staysInside(plotted, Stroke(stroke)),
                     qPrintable(QString::number(stroke)));
        }
    }

    void zerosOnALogAxisLeaveAGap() {
        const Plotted plotted(
            logLogFigure({curve("", Ink::x, 9, [](double k) { return k == 4   ? 0
                                                                     : k == 8 ? -1
                                                                              : 2; }),
                          curve("dual", Ink::y, 9, [](double) { return 0; })}));
        const auto paper = plotted.traced();
        QCOMPARE(paper->lines.size(), 2U);
        for (const QPolygonF& line : paper->lines)
            QCOMPARE(line.boundingRect().height(), 0);
        QCOMPARE(paper->circles.size(), 1U);
        QCOMPARE(paper->circles[0].toPoint(), plotted.view.pixelOf({9, 2}));
        VERIFY_CONTAINS(plotted.text(), "exactly 0: dual");
    }

    void onePeakInAMillionSurvives() {
        const Plotted plotted(
            logLogFigure({curve("", Ink::x, 1'000'000, [](double k) { return k == 654'321 ? 100 : 1; })}));
        const QPolygonF line = plotted.traced()->lines.at(0);
        const QPointF peak =
            *std::min_element(line.begin(), line.end(), [](auto a, auto b) { return a.y() < b.y(); });
        QVERIFY(QLineF(peak, plotted.view.pixelOf({654'321, 100})).length() < 1);
        QVERIFY(line.size() < 20);
    }

    void aLongSmoothCurveTurnsOnlyAtItsPeak() {
        const auto hill = [](double k) { return k < 300'000 ? k : 300'000 * std::pow(300'000 / k, 9); };
        Figure figure = logLogFigure({curve("", Ink::x, 1'000'000, hill)});
        for (const bool logK : {true, false}) {
            figure.charts[0].x.log = logK;
            const QPolygonF line = Plotted(figure).traced()->lines.at(0);
            int turns = 0;
            for (qsizetype i = 2; i < line.size(); ++i)
                turns += (line[i].y() - line[i - 1].y()) * (line[i - 1].y() - line[i - 2].y()) < 0;
            QCOMPARE(turns, 1);
        }
    }

    void logAxesTickAtPowersOfTen() {
        const QString text = Plotted(twoCurves()).text();
        VERIFY_CONTAINS(text, "|Residuals|1|10|100|1000|iteration");
        VERIFY_CONTAINS(text, "|10⁻⁸|");
        VERIFY_CONTAINS(Plotted(logLogFigure({curve("a", Ink::x, 30, [](double k) { return k; })})).text(),
                        "|Residuals|1|2|5|10|20|iteration");
    }

    void anEvenAxisKeepsToOneNotation() {
        const auto labels = [](double low, double high) {
            const Figure figure{.charts = {{.x = {.hidden = true}, .y = {.range = Range{low, high}}}}};
            QStringList texts;
            for (const ui::Label& label : ui::recordFigure(figure, {0, 0, 200, 120}, {}).labels)
                texts << QString::fromStdString(markup::toPlain(label.text));
            return texts.join('|');
        };
        QCOMPARE(labels(0, 1.6e5), "0|50000|100000|150000");
        QCOMPARE(labels(0, 1.6e6), "0|0.5×10⁶|1×10⁶|1.5×10⁶");
        QCOMPARE(labels(-1.1e-4, 6e-5), "−1×10⁻⁴|−0.5×10⁻⁴|0|0.5×10⁻⁴");
    }

    void aFarBoundBecomesAnArrow() {
        const Plotted near(withBounds({1e3}));
        QVERIFY(near.view.shownY().high >= 1e3);
        QVERIFY(!near.text().contains("↑"));
        const Plotted far(withBounds({2e15}));
        QVERIFY(far.view.shownY().high < 10);
        VERIFY_CONTAINS(far.text(), "bound: 2×10¹² ↑");
    }

    void theArrowsOfSeveralBoundsCoverNothing() {
        const Plotted plotted(withBounds({2e15, 3e20, 2e15}));
        VERIFY_CONTAINS(plotted.text(), "|bound: 3×10¹⁷ ↑|bound: 2×10¹² ↑|bound: 2×10¹² ↑|");
        double above = plotted.area().top();
        for (const ui::Label& label : plotted.recording.labels)
            if (label.text.ends_with("↑"))
                QVERIFY(label.box().top() >= std::exchange(above, label.box().bottom()));
        QVERIFY(above < plotted.view.pixelOf({1000, 1}).y());
    }

    void eachBoundAndPredictionHasItsOwnPattern() {
        Figure figure = logLogFigure({});
        for (int i = 0; i < 8; ++i) {
            Series bound = curve(std::to_string(i), Ink::bound, 100, [i](double k) { return (i + 1) / k; });
            bound.stroke = i < 4 ? Stroke::dashed : Stroke::dotted;
            bound.reach = Reach::bound;
            figure.charts[0].series.push_back(bound);
        }
        const auto patterns = [&](const ui::ViewState& view) {
            TracingPaper paper(ui::Theme{}.color(Ink::bound));
            QPainter painter(&paper);
            ui::recordFigure(figure, {0, 0, 600, 400}, {.view = view}).paint(painter);
            return paper.patterns;
        };
        // The curves are drawn first, and then the legend.
        const QList<QList<double>> all = patterns({});
        QCOMPARE(all.size(), 16);
        QCOMPARE(all.first(8), all.last(8));
        QCOMPARE(std::set(all.begin(), all.end()).size(), 8U);
        for (int i = 0; i < 8; ++i)
            QCOMPARE(std::ranges::all_of(std::array{0, 2}, [&](int at) { return all[i].value(at) < 1; }),
                     i >= 4);
        QCOMPARE(patterns({.hidden = {"0"}}).first(7), all.mid(1, 7));
    }

    void aSparklineFillsItsWidget() {
        ui::Sparkline line({}, nullptr);
        line.resize(120, 24);
        line.display({.x = {.range = Range{0, 1}},
                      .y = {.range = Range{0, 1}},
                      .series = {{.ink = Ink::x, .points = {{0, 0}, {1, 1}}}}});
        const QRect inked = inkedBox(line.grab().toImage(), ui::Theme{}.color(Ink::x));
        QVERIFY(inked.contains(QRect(4, 4, 112, 16)));
        QVERIFY(QRect(1, 1, 118, 22).contains(inked));
    }

    void roundOffShowsOnlyWhenReached() {
        const QColor shade = ui::Theme{}.tint(Ink::bound, 0.13);
        Figure figure = twoCurves();
        figure.charts[0].roundOff = 0.9e-9;
        QVERIFY(Plotted(figure).traced(shade)->fills.empty());
        figure.charts[0].roundOff = 1e-5;
        const Plotted plotted(figure);
        QCOMPARE(qRound(plotted.traced(shade)->fills.at(0).boundingRect().top()),
                 plotted.view.pixelOf({1, 1e-5}).y());
        VERIFY_CONTAINS(plotted.text(), "round-off");
        QVERIFY(plotted.view.shownY().low > 1e-7);
    }

    void aCurveOfPureRoundOffIsNamedAndStretchesNothing() {
        Figure figure = logLogFigure({curve("a", Ink::x, 9, [](double k) { return 1 / k; }),
                                      curve("b", Ink::y, 9, [](double) { return 1e-17; })});
        figure.charts[0].roundOff = 1e-15;
        const Plotted plotted(figure);
        QVERIFY(plotted.view.shownY().low > 0.01);
        VERIFY_CONTAINS(plotted.text(), "0 but for round-off: b");
    }

    void aFootnoteThatWouldCoverACurveIsLeftOut() {
        for (const bool swings : {false, true}) {
            const auto values = [swings](double k) { return swings && std::fmod(k, 2) == 0 ? 1e-6 : 1; };
            Figure figure = logLogFigure({curve("", Ink::x, 1000, values)});
            figure.charts[0].x.log = false;
            figure.charts[0].footnote = "a footnote";
            const Plotted plotted(figure);
            const auto label = std::ranges::find(plotted.recording.labels, "a footnote", &ui::Label::text);
            QCOMPARE(label == plotted.recording.labels.end(), swings);
        }
    }

    void equalScalesAreEqual() {
        const Plotted plotted({"", {{.series = {{.points = {{0, 0}, {1, 5}}}}, .equalScales = true}}});
        const Range x = plotted.view.shownX();
        const Range y = plotted.view.shownY();
        VERIFY_NEAR(plotted.area().width() / (x.high - x.low), plotted.area().height() / (y.high - y.low),
                    1e-9);
    }
};

ADMM_SUITE(PlotTest)

} // namespace admm::test

#include "plot_test.moc"
