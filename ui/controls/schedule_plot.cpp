#include "ui/controls/schedule_plot.h"

#include "core/formula/markup.h"
#include "ui/controls/small_widgets.h"
#include "ui/plots/sparkline.h"

#include <QPainter>

#include <cmath>

namespace admm::ui {

SchedulePlot::SchedulePlot(Theme theme, Ink ink)
    : theme_(theme), ink_(ink), curve_(new Sparkline(theme, this)) {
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
    curve_->display(chart());
    update();
}

Chart SchedulePlot::chart() const {
    const Extent all = values_->extent(0, count_);
    if (!(all.high > 0) || std::isinf(all.high))
        return {};
    const double end = std::max<double>(count_, 2);
    // A minimum height keeps changes of a few percent small, and puts a constant in the middle.
    const double padding = std::max(1.0, 1.1 * std::sqrt(all.leastPositive / all.high));
    Series curve{.ink = ink_, .column = values_, .count = count_};
    if (all.low == all.high)
        curve = {.ink = ink_, .points = {{1, all.high}, {end, all.high}}};
    return {.x = {.log = true, .range = Range{1, end}},
            .y = {.log = true, .range = Range{all.leastPositive / padding, all.high * padding}},
            .series = {std::move(curve)}};
}

QRect SchedulePlot::frame() const {
    const RowSizes sizes{theme_.scale};
    return rect().adjusted(sizes.label() + sizes.gap(), 1, -sizes.box() - sizes.gap(), -1);
}

void SchedulePlot::resizeEvent(QResizeEvent* /*event*/) {
    const RowSizes sizes{theme_.scale};
    curve_->setGeometry(frame().adjusted(sizes(6), sizes(3), -sizes(6), -sizes(3)));
}

void SchedulePlot::paintEvent(QPaintEvent* /*event*/) {
    const RowSizes sizes{theme_.scale};
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF box = frame();
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme_.background());
    painter.drawRoundedRect(box, sizes(4), sizes(4));
    if (count_ == 0)
        return;

    const TextStyle style{sizes(10), theme_.color(Ink::bound)};
    const auto label = [&](std::size_t i, double x, Qt::Alignment side) {
        if (std::isfinite((*values_)[i]))
            drawMarkup(painter, {x, box.center().y()}, side | Qt::AlignVCenter,
                       "$" + markup::number((*values_)[i], 3) + "$", style);
    };
    label(0, box.left() - sizes.gap(), Qt::AlignRight);
    label(count_ - 1, box.right() + sizes.gap(), Qt::AlignLeft);
}

} // namespace admm::ui
