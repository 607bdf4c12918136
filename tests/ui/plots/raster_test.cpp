#include "tests/support/suite.h"
#include "ui/plots/graph_raster.h"
#include "ui/plots/stroke_raster.h"

#include <QPainter>

namespace admm::test {

class RasterTest : public QObject {
    Q_OBJECT

private slots:
    void theFastRasterFollowsAPatternOfDashes() {
        QImage image(20, 10, QImage::Format_RGB32);
        image.fill(Qt::black);
        ui::GraphRaster(image, {}).draw({{0, 5}, {20, 5}}, Qt::white, 2, {4, 2, 1, 3});
        QString row;
        for (int x = 0; x < image.width(); ++x)
            row += qGray(image.pixel(x, 5)) > 128 ? '#' : '.';
        QCOMPARE(row, "####..#...####..#...");
    }

    void theFastRasterAgreesWithQPainter() {
        ui::Polyline line(90);
        for (int i = 0; i < 90; ++i)
            line[i] = {10 + 2.0 * i, 50 + 35 * std::sin(i * i / 300.0)};
        QImage ours(200, 100, QImage::Format_RGB32);
        ours.fill(Qt::black);
        QImage theirs = ours.copy();
        {
            ui::GraphRaster(ours, {}).draw(line, Qt::white, 2);
            QPainter exact(&theirs);
            exact.setRenderHint(QPainter::Antialiasing);
            exact.setPen(QPen(Qt::white, 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
            exact.drawPolyline(line.data(), 90);
        }
        // The raster resolves a third of a pixel, so no edge may be off by more than half of one.
        for (int y = 0; y < 100; ++y)
            for (int x = 0; x < 200; ++x)
                VERIFY_NEAR(qGray(ours.pixel(x, y)), qGray(theirs.pixel(x, y)), 128);
    }

    void strokesAgreeWithQPainter_data() {
        QTest::addColumn<QPen>("pen");
        QTest::addColumn<double>("ratio");
        QPen dashed(Qt::white, 2, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
        dashed.setDashPattern({5, 1.5, 1.2, 1.5});
        QPen dotted(Qt::white, 3, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
        dotted.setDashPattern({0.1, 2});
        for (const double ratio : {1.0, 1.5}) {
            for (const double width : {2, 6})
                QTest::addRow("%g wide at %g", width, ratio)
                    << QPen(Qt::white, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin) << ratio;
            QTest::addRow("dashed at %g", ratio) << dashed << ratio;
            QTest::addRow("dotted at %g", ratio) << dotted << ratio;
        }
    }

    /// The spiral takes every direction, and leaves the image on each side.
    void strokesAgreeWithQPainter() {
        QFETCH(QPen, pen);
        QFETCH(double, ratio);
        ui::Polyline spiral(300);
        for (int i = 0; i < 300; ++i)
            spiral[i] = (12 + 0.25 * i) * QPointF(std::cos(0.08 * i), std::sin(0.08 * i));
        const QPointF middle(60.3, 50.6);
        QImage ours(QSize(120, 100) * ratio, QImage::Format_RGB32);
        ours.setDevicePixelRatio(ratio);
        ours.fill(Qt::black);
        ui::rasterStrokes(ours, middle, {spiral}, pen);
        // QPainter counts twice where the outline overlaps itself at a joint, so it draws eight times as
        // large.
        QImage large(8 * ours.size(), QImage::Format_RGB32);
        large.fill(Qt::black);
        {
            QPainter exact(&large);
            exact.setRenderHint(QPainter::Antialiasing);
            exact.scale(8 * ratio, 8 * ratio);
            exact.translate(middle);
            exact.setPen(pen);
            exact.drawPolyline(spiral.data(), 300);
        }
        const QImage theirs = large.scaled(ours.size(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        // No edge is off by more than a quarter of a pixel.
        for (int y = 0; y < ours.height(); ++y)
            for (int x = 0; x < ours.width(); ++x)
                VERIFY_NEAR(qGray(ours.pixel(x, y)), qGray(theirs.pixel(x, y)), 64);
    }
};

ADMM_SUITE(RasterTest)

} // namespace admm::test

#include "raster_test.moc"
