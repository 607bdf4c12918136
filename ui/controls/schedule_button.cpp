#include "ui/controls/schedule_button.h"

#include "ui/controls/small_widgets.h"
#include "ui/plots/sparkline.h"

#include <cmath>

namespace admm::ui {

ScheduleButton::ScheduleButton(Theme theme, Ink ink) : ink_(ink), curve_(new Sparkline(theme, this)) {
    const RowSizes sizes{theme.scale};
    setAutoRaise(true);
    setFocusPolicy(Qt::NoFocus);
    setFixedSize(sizes.label() - sizes.symbol() - sizes.gap(), sizes.line());
    curve_->setGeometry(rect().adjusted(2, sizes(3), -2, -sizes(3)));
    display({});
}

void ScheduleButton::display(const Series& series) {
    levels_ = series;
    setEnabled(levels_.count > 0);
    curve_->setVisible(levels_.count > 0);
    if (levels_.count > 0)
        curve_->display(chart());
}

Chart ScheduleButton::chart() const {
    const Extent all = levels_.column->extent(0, levels_.count);
    if (!(all.high > 0) || std::isinf(all.high))
        return {};
    const double end = std::max<double>(levels_.count, 2);
    // A minimum height keeps changes of a few percent small, and puts a constant in the middle.
    const double padding = std::max(1.0, 1.1 * std::sqrt(all.leastPositive / all.high));
    Series curve{.ink = ink_, .column = levels_.column, .count = levels_.count};
    if (all.low == all.high)
        curve = {.ink = ink_, .points = {{1, all.high}, {end, all.high}}};
    return {.x = {.log = true, .range = Range{1, end}},
            .y = {.log = true, .range = Range{all.leastPositive / padding, all.high * padding}},
            .series = {std::move(curve)}};
}

} // namespace admm::ui
