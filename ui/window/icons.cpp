#include "ui/window/icons.h"

#include <QPainter>

namespace admm::ui {
namespace {

/// On a grid of 20 × 20.
void drawSymbol(QPainter& painter, Symbol symbol) {
    const auto line = [&](const QPolygonF& points) { painter.drawPolyline(points); };
    const auto solid = [&](const QPolygonF& points) { painter.drawPolygon(points); };
    const auto bar = [&](double x) { line({{x, 4}, {x, 16}}); };
    switch (symbol) {
    case Symbol::reset:
        bar(4);
        return solid({{16, 5}, {16, 15}, {8, 10}});
    case Symbol::play:
        return solid({{6, 4}, {6, 16}, {16, 10}});
    case Symbol::pause:
        solid({{5, 4}, {7, 4}, {7, 16}, {5, 16}});
        return solid({{13, 4}, {15, 4}, {15, 16}, {13, 16}});
    case Symbol::step:
        bar(5);
        return solid({{9, 5}, {9, 15}, {16, 10}});
    case Symbol::back:
        bar(15);
        return solid({{11, 5}, {11, 15}, {4, 10}});
    case Symbol::steer:
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(QPointF(10, 10), 7.5, 7.5);
        line({{3, 9}, {10, 10}, {17, 9}});
        return line({{10, 10}, {10, 17}});
    case Symbol::end:
        solid({{2, 6}, {2, 14}, {7, 10}});
        solid({{10, 6}, {10, 14}, {15, 10}});
        return bar(18);
    case Symbol::save:
        line({{10, 3}, {10, 12}});
        line({{6, 8.5}, {10, 12.5}, {14, 8.5}});
        return line({{3, 13}, {3, 17}, {17, 17}, {17, 13}});
    case Symbol::copy:
        line({{7, 7}, {17, 7}, {17, 17}, {7, 17}, {7, 7}});
        return line({{3, 13}, {3, 3}, {13, 3}});
    case Symbol::maximize:
        line({{11, 3}, {17, 3}, {17, 9}});
        line({{3, 11}, {3, 17}, {9, 17}});
        line({{17, 3}, {12, 8}});
        return line({{3, 17}, {8, 12}});
    case Symbol::restore:
        line({{12, 3}, {12, 8}, {17, 8}});
        line({{3, 12}, {8, 12}, {8, 17}});
        line({{17.5, 2.5}, {12, 8}});
        return line({{2.5, 17.5}, {8, 12}});
    case Symbol::chevron:
        return line({{5, 8}, {10, 13}, {15, 8}});
    case Symbol::check:
        return line({{5, 10.5}, {8.5, 14}, {15, 6.5}});
    case Symbol::cross:
        line({{6, 6}, {14, 14}});
        return line({{14, 6}, {6, 14}});
    case Symbol::alert:
        line({{10, 4.5}, {10, 11}});
        return painter.drawPoint(QPointF(10, 15));
    case Symbol::map:
        line({{3, 3}, {17, 3}, {17, 17}, {3, 17}, {3, 3}});
        solid({{3, 3}, {9, 3}, {9, 9}, {3, 9}});
        return solid({{11, 11}, {17, 11}, {17, 17}, {11, 17}});
    case Symbol::proof:
        line({{15, 3}, {5, 8}, {15, 13}});
        return line({{5, 17}, {15, 17}});
    case Symbol::dots:
        return painter.drawPoints(QPolygonF{{5, 10}, {10, 10}, {15, 10}});
    }
}

} // namespace

void paintSymbol(QPainter& painter, const QRectF& box, Symbol symbol, const QColor& color) {
    const double unit = std::min(box.width(), box.height()) / 20;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(box.center() - QPointF(10, 10) * unit);
    painter.scale(unit, unit);
    painter.setPen(QPen(color, 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(color);
    drawSymbol(painter, symbol);
    painter.restore();
}

void paintBadge(QPainter& painter, const QRectF& box, Symbol symbol, Ink ink, Theme theme) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.color(ink));
    painter.drawEllipse(box);
    painter.restore();
    paintSymbol(painter, box.adjusted(1, 1, -1, -1), symbol, theme.background());
}

QIcon iconOf(Symbol symbol, Theme theme, Ink ink) {
    QIcon icon;
    for (const QIcon::Mode mode : {QIcon::Normal, QIcon::Disabled}) {
        for (const int side : {16, 20, 40, 80}) {
            QPixmap pixmap(side, side);
            pixmap.fill(Qt::transparent);
            QPainter painter(&pixmap);
            paintSymbol(painter, pixmap.rect(), symbol,
                        mode == QIcon::Normal ? theme.color(ink) : theme.tint(Ink::strong, 0.35));
            painter.end();
            icon.addPixmap(pixmap, mode);
        }
    }
    return icon;
}

} // namespace admm::ui
