#include "ui/plots/series_style.h"

#include "ui/plots/stroke_raster.h"

#include <array>
#include <numbers>
#include <set>

namespace admm::ui {
namespace {

/// How many differently labelled bounds of the same colour and stroke come before this one. Hidden ones
/// count, so that switching one off leaves the patterns of the others as they are.
std::size_t rankAmongBounds(const Series& bound, const Figure& figure) {
    if (bound.label.empty())
        return 0;
    std::set<std::string_view> earlier;
    for (const Chart& chart : figure.charts)
        for (const Series& other : chart.series) {
            if (other.reach != Reach::bound || other.ink != bound.ink || other.stroke != bound.stroke)
                continue;
            if (other.label == bound.label)
                return earlier.size();
            earlier.insert(other.label);
        }
    return 0;
}

QList<double> dashesOf(const Series& series, const Figure& figure) {
    using Patterns = std::array<QList<double>, 4>;
    static const Patterns dashed{{{3.5, 2}, {9, 2}, {5, 1.5, 1.2, 1.5}, {1.6, 1.2}}};
    // Round caps turn the short lengths into dots: single, in pairs, in threes, and far apart.
    static const Patterns dotted{{{0.1, 2}, {0.1, 1.6, 0.1, 4}, {0.1, 1.6, 0.1, 1.6, 0.1, 4}, {0.1, 4.5}}};
    if (series.stroke != Stroke::dashed && series.stroke != Stroke::dotted)
        return {};
    const Patterns& patterns = series.stroke == Stroke::dashed ? dashed : dotted;
    return patterns[(series.pattern > 0 ? series.pattern - 1 : rankAmongBounds(series, figure)) %
                    patterns.size()];
}

} // namespace

SeriesStyle::SeriesStyle(const Series& series, const Figure& figure, const Theme& theme)
    : stroke(series.stroke), pattern(series.pattern), dashes(dashesOf(series, figure)) {
    const bool bold = series.weight == Weight::bold;
    // A bold column is the maximum or the sum of other curves, so it is a broad pale band under them.
    const bool band = bold && series.column;
    // A projector loses lines under 2 px, so a thin line is paler instead.
    const bool pale = series.weight == Weight::thin && stroke <= Stroke::dotted;
    const double paleOpacity = series.ink == Ink::data ? 0.5 : 0.75;
    color = theme.tint(series.ink, series.weight == Weight::ghost && stroke != Stroke::region ? 0.24
                                   : band                                                     ? 0.36
                                   : pale                                                     ? paleOpacity
                                                                                              : 1);
    width = (band ? 6 : bold ? 3 : 2) * theme.scale;
    radius = 3.6 * (bold ? 1.4 : series.weight == Weight::normal ? 1 : 0.75) * theme.scale;
}

QPen SeriesStyle::pen() const {
    QPen pen(color, width, Qt::SolidLine, stroke == Stroke::dashed ? Qt::FlatCap : Qt::RoundCap,
             Qt::RoundJoin);
    if (!dashes.isEmpty())
        pen.setDashPattern(dashes);
    return pen;
}

QBrush SeriesStyle::regionBrush() const {
    QColor translucent = color;
    translucent.setAlphaF(0.15F);
    return translucent;
}

QCPScatterStyle SeriesStyle::mark(double size) const {
    const double diameter = 2 * size * radius;
    const QPen outline(color, std::min(width, diameter / 4), Qt::SolidLine, Qt::RoundCap);
    if (stroke == Stroke::crosses)
        return {QCPScatterStyle::ssCross, outline, Qt::NoBrush, diameter};
    // A ring leaves room for a dot in the same place.
    if (stroke == Stroke::rings)
        return {QCPScatterStyle::ssCircle, outline, Qt::NoBrush, 1.6 * diameter};
    if (pattern > 1) {
        constexpr std::array shapes{QCPScatterStyle::ssCircle, QCPScatterStyle::ssSquare,
                                    QCPScatterStyle::ssTriangle, QCPScatterStyle::ssDiamond};
        const bool isOpen = (pattern - 1) / shapes.size() % 2 == 1;
        return {shapes.at((pattern - 1) % shapes.size()), outline,
                isOpen ? QBrush(Qt::NoBrush) : QBrush(color), 1.1 * diameter};
    }
    QCPScatterStyle solid(QCPScatterStyle::ssCircle, diameter);
    solid.setPen(Qt::NoPen);
    solid.setBrush(color);
    if (stroke == Stroke::star) {
        // QCustomPlot scales a path that is 6 wide to the size of the mark.
        QPainterPath star({0, -3});
        for (int corner = 1; corner <= 10; ++corner) {
            const double angle = corner * std::numbers::pi / 5;
            star.lineTo(QPointF(std::sin(angle), -std::cos(angle)) * (corner % 2 ? 1.24 : 3));
        }
        solid.setCustomPath(star);
        solid.setSize(2.3 * diameter);
    }
    return solid;
}

void SeriesStyle::drawArrow(QCPPainter& painter, QPointF tail, QPointF tip, bool hasHead) const {
    const QCPVector2D along(tip - tail);
    const double head = hasHead ? std::min(5 * width, 0.6 * along.length()) : 0;
    const QPointF neck = tip - (along.normalized() * head).toPointF();
    painter.setPen(pen());
    if (QImage* screen = screenOf(painter))
        rasterStrokes(*screen, painter.transform().map(QPointF()), {{tail, neck}}, painter.pen());
    else
        painter.drawLine(tail, neck);
    // The ending is filled in the pen's colour. An outline would carry it past the tip.
    painter.setPen(QPen(color, 0, Qt::NoPen));
    if (hasHead)
        QCPLineEnding(QCPLineEnding::esFlatArrow, 0.84 * head, head).draw(&painter, tip, along);
}

} // namespace admm::ui
