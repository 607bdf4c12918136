#include "ui/controls/schedule_plot.h"

#include "core/base/markup.h"
#include "ui/controls/small_widgets.h"

#include <QPainter>

#include <cmath>

namespace admm::ui {

SchedulePlot::SchedulePlot(Theme theme, Ink ink) : theme_(theme), ink_(ink) {
    setFixedHeight(RowSizes{theme.scale}(30));
}

void SchedulePlot::display(const Series& series) {
    values_ = series.column;
    count_ = series.count;
    if (!values_) {
        const auto column = std::make_shared<Column>();
        for (const Point& point : series.points)
            column->append(point.y);
        values_ = column;
        count_ = column->size();
    }
    update();
}

void SchedulePlot::paintCurve(QPainter& painter, const QRectF& area) const {
    const Column& values = *values_;
    const Extent all = values.extent(0, count_);
    if (!(all.high > 0) || std::isinf(all.high))
        return;
    const double low = std::log(all.leastPositive);
    const double high = std::log(all.high);
    // Changes of a few percent stay small, and a constant lies in the middle.
    const double height = std::max(high - low, 0.2);
    const auto yOf = [&](double value) {
        const double level = std::log(std::max(value, all.leastPositive));
        return area.center().y() - (level - (low + high) / 2) / height * area.height();
    };
    const double perPixel = std::log(std::max<double>(count_, 2)) / area.width();
    const auto pointAt = [&](std::size_t i) {
        return QPointF(area.left() + std::log(i + 1.0) / perPixel, yOf(values[i]));
    };
    const double pen = 2 * theme_.scale;
    painter.setPen(QPen(theme_.color(ink_), pen, Qt::SolidLine, Qt::RoundCap));
    if (low == high) {
        painter.drawLine(QLineF(area.left(), area.center().y(), area.right(), area.center().y()));
        return;
    }
    for (std::size_t i = 0; i + 1 < count_;) {
        const auto onePixelOn = static_cast<std::size_t>((i + 1.0) * std::exp(perPixel)) - 1;
        const std::size_t next = std::clamp(onePixelOn, i + 1, count_ - 1);
        const QPointF from = pointAt(i);
        const QPointF to = pointAt(next);
        if (std::isfinite(from.y() + to.y())) {
            const Extent between = values.extent(i, next + 1);
            if (next == i + 1)
                painter.drawLine(from, to);
            else
                painter.fillRect(QRectF(QPointF(from.x() - 0.5, yOf(between.high) - pen / 2),
                                        QPointF(to.x() + 0.5, yOf(between.low) + pen / 2)),
                                 theme_.color(ink_));
        }
        i = next;
    }
}

void SchedulePlot::paintEvent(QPaintEvent* /*event*/) {
    const RowSizes sizes{theme_.scale};
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF frame = rect().adjusted(sizes.label() + sizes.gap(), 1, -sizes.box() - sizes.gap(), -1);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme_.background());
    painter.drawRoundedRect(frame, sizes(4), sizes(4));
    if (count_ == 0 || frame.width() < sizes(20))
        return;
    paintCurve(painter, frame.adjusted(sizes(8), sizes(5), -sizes(8), -sizes(5)));

    const TextStyle style{sizes(10), theme_.color(Ink::bound)};
    const auto label = [&](std::size_t i, double x, Qt::Alignment side) {
        if (std::isfinite((*values_)[i]))
            drawMarkup(painter, {x, frame.center().y()}, side | Qt::AlignVCenter,
                       "$" + markup::number((*values_)[i], 3) + "$", style);
    };
    label(0, frame.left() - sizes.gap(), Qt::AlignRight);
    label(count_ - 1, frame.right() + sizes.gap(), Qt::AlignLeft);
}

} // namespace admm::ui
