#include "tests/support/suite.h"
#include "tests/ui/plots/samples.h"
#include "tests/ui/plots/tracing_paper.h"
#include "ui/export/pgfplots.h"
#include "ui/plots/figure_view.h"
#include "ui/plots/recording.h"

namespace admm::test {

class SpikeTest : public QObject {
    Q_OBJECT

    static constexpr int length = 60'000;

    /// A ripple with three spikes, of which the last follows closely on a gap.
    static double spiky(double k) {
        return k == 2                      ? 5
               : k == 20'011               ? -3
               : k == 40'203               ? 4
               : k > 40'000 && k <= 40'200 ? qQNaN()
                                           : 0.01 * std::sin(k);
    }

    static Figure figureOf(const Series& series) {
        return {"",
                {{.x = {.range = Range{-2000, length}}, .y = {.range = Range{-4, 6}}, .series = {series}}}};
    }

    static Series pointsOf(Stroke stroke, bool backwards) {
        Series series{.ink = Ink::x, .stroke = stroke};
        for (int k = 1; k <= length; ++k)
            series.points.push_back({double(k), spiky(k)});
        if (backwards)
            std::ranges::reverse(series.points);
        return series;
    }

    static QString texOf(const Figure& figure) {
        return QString::fromStdString(ui::pgfplotsOf({.figures = {figure}}));
    }

    static Series seriesOfRow() {
        QFETCH(int, stroke);
        QFETCH(bool, backwards);
        return stroke < 0 ? curve("", Ink::x, length, spiky) : pointsOf(Stroke(stroke), backwards);
    }

    static void addRows() {
        QTest::addColumn<int>("stroke");
        QTest::addColumn<bool>("backwards");
        QTest::newRow("column") << -1 << false;
        for (const Stroke stroke : {Stroke::line, Stroke::path, Stroke::dots, Stroke::stems, Stroke::bars})
            QTest::addRow("stroke %d", int(stroke)) << int(stroke) << false;
        QTest::newRow("curve") << int(Stroke::line) << true;
        QTest::newRow("region") << int(Stroke::region) << false;
    }

private slots:
    void pgfplotsKeepsThem_data() { addRows(); }
    void pgfplotsKeepsThem() {
        const QString tex = texOf(figureOf(seriesOfRow()));
        for (const char* spike : {"(2,5)", "(20011,-3)", "(40203,4)"})
            QVERIFY2(tex.contains(spike), spike);
        QVERIFY(tex.count('(') < 2500);
    }

    void theScreenAndVectorFilesKeepThem_data() { addRows(); }
    void theScreenAndVectorFilesKeepThem() {
        const Figure figure = figureOf(seriesOfRow());
        ui::FigureView view;
        view.resize(470, 270);
        view.setFigure(figure);
        const QImage screen = view.grab().toImage();
        TracingPaper paper(ui::Theme{}.color(Ink::x));
        QPainter painter(&paper);
        ui::recordFigure(figure, {0, 0, 470, 270}, {}).paint(painter);
        QPolygonF corners(QList<QPointF>(paper.circles.begin(), paper.circles.end()));
        for (const auto* shapes : {&paper.lines, &paper.fills})
            for (const QPolygonF& shape : *shapes)
                corners += shape;
        for (const double k : {2, 20'011, 40'203}) {
            const QPoint tip = QPointF(view.pixelOf({k, spiky(k)})).toPoint();
            QVERIFY(
                std::ranges::any_of(corners, [&](QPointF at) { return (at - tip).manhattanLength() < 5; }));
            bool isInked = false;
            for (int i = 0; i < 25; ++i) {
                const QColor color = screen.pixelColor(tip + QPoint(i % 5 - 2, i / 5 - 2));
                isInked = isInked || color.saturation() > 40;
            }
            QVERIFY(isInked);
        }
    }

    void aNarrowRangeIsThinnedByItself() {
        Figure figure = figureOf(curve("", Ink::x, length, [](double k) {
            return k == 101 ? 5 : k == 103 ? 4 : 0;
        }));
        figure.charts[0].x.range = Range{90, 110};
        VERIFY_CONTAINS(texOf(figure).simplified(), "(101,5) (102,0) (103,4)");
    }

    void aValueBetweenGapsGetsADot() {
        const auto lone = [](double k) { return k == 777 ? 2 : 0; };
        VERIFY_CONTAINS(texOf(logLogFigure({curve("", Ink::x, length, lone)})),
                        QRegularExpression(R"(only marks[^\]]*\] coordinates \{\s*\(777,2\)\})"));
    }

    void aPathThatCyclesIsWrittenOnce() {
        Series path{.stroke = Stroke::path};
        for (int k = 0; k < length; ++k)
            path.points.push_back({k % 2 * 5000.0, double(k % 3)});
        const QString tex = texOf(figureOf(path));
        QVERIFY(tex.contains("(5000,2)") && tex.count('(') < 20);
    }
};

ADMM_SUITE(SpikeTest)

} // namespace admm::test

#include "spike_test.moc"
