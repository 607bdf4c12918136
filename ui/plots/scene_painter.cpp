#include "ui/plots/scene.h"

#include <QPainter>

namespace admm::ui {
namespace {

/// On a screen each lies on whole pixels, so that it is sharp.
void paintHairlines(QPainter& painter, const std::vector<Hairline>& hairlines, double width) {
    const double ratio = painter.device()->devicePixelRatioF();
    const bool snapped = paintsPixelForPixel(painter);
    painter.setRenderHint(QPainter::Antialiasing, !snapped);
    for (const Hairline& hairline : hairlines) {
        QRectF box = QRectF(hairline.line.p1(), hairline.line.p2()).normalized();
        if (snapped) {
            const double pixels = std::max(1.0, std::floor(width * ratio));
            const QPoint corner = (box.topLeft() * ratio - QPointF(pixels, pixels) / 2).toPoint();
            const QSize size = (box.size() * ratio + QSizeF(pixels, pixels)).toSize();
            box = {QPointF(corner) / ratio, QSizeF(size) / ratio};
        } else {
            box.adjust(-0.4 * width, -0.4 * width, 0.4 * width, 0.4 * width);
        }
        painter.fillRect(box, hairline.color);
    }
    painter.setRenderHint(QPainter::Antialiasing);
}

void paintLabels(QPainter& painter, const std::vector<Label>& labels, const Theme& theme) {
    QColor patch = theme.background();
    patch.setAlphaF(0.82F);
    for (const Label& label : labels) {
        if (label.backed)
            painter.fillRect(label.box().adjusted(-2, 0, 2, 0), patch);
        drawMarkup(painter, label.anchor, label.align, label.text, label.style);
    }
}

void paintColorBar(QPainter& painter, const QRectF& bar, Shading shading) {
    QLinearGradient gradient(bar.bottomLeft(), bar.topLeft());
    for (int stop = 0; stop <= 24; ++stop)
        gradient.setColorAt(stop / 24.0, QColor(shadeAt(shading, stop / 24.0)));
    painter.fillRect(bar, gradient);
}

void paintChart(QPainter& painter, const ChartScene& chart, const Theme& theme) {
    if (!chart.roundOff.isEmpty())
        painter.fillRect(chart.roundOff, theme.tint(Ink::bound, 0.13));
    paintHairlines(painter, chart.grid, theme.scale);
    paintHeat(painter, chart.frame.area, chart.heat);
    if (!chart.colorBar.isEmpty())
        paintColorBar(painter, chart.colorBar, chart.shading);
    paintTraces(painter, chart.frame.area, chart.traces);
    paintHairlines(painter, chart.rules, theme.scale);
    paintLabels(painter, chart.labels, theme);
    if (chart.handle) {
        QColor halo = theme.color(Ink::accent);
        halo.setAlphaF(0.22F);
        painter.setPen(QPen(theme.color(Ink::accent), 2 * theme.scale));
        painter.setBrush(halo);
        painter.drawEllipse(*chart.handle, 7 * theme.scale, 7 * theme.scale);
    }
}

} // namespace

void paintScene(QPainter& painter, const Scene& scene) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    for (const ChartScene& chart : scene.charts)
        paintChart(painter, chart, scene.theme);
    for (const LegendEntry& entry : scene.legend)
        paintTraces(painter, entry.box, {entry.swatch});
    paintLabels(painter, scene.labels, scene.theme);
    painter.restore();
}

} // namespace admm::ui
