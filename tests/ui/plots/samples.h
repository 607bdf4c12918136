#pragma once

#include "core/figure/chart.h"

#include <QImage>

#include <cmath>
#include <functional>

namespace admm::test {

/// A series whose value at k = 1, …, count is given.
inline Series curve(const std::string& label, Ink ink, std::size_t count,
                    const std::function<double(double)>& valueAt) {
    auto column = std::make_shared<Column>();
    for (std::size_t k = 1; k <= count; ++k)
        column->append(valueAt(static_cast<double>(k)));
    return {.label = label, .ink = ink, .column = column, .count = count};
}

inline Figure logLogFigure(std::vector<Series> series) {
    return {"Residuals",
            {{.x = {.label = "iteration $k$", .log = true, .whole = true},
              .y = {.label = "seminorm", .log = true},
              .series = std::move(series)}}};
}

/// 1/k, and 1/k³ below it.
inline Figure twoCurves() {
    return logLogFigure({curve("slow", Ink::x, 1000, [](double k) { return 1 / k; }),
                         curve("fast", Ink::y, 1000, [](double k) { return 1 / (k * k * k); })});
}

/// The box around the pixels that have exactly this colour.
inline QRect inkedBox(const QImage& image, QColor color, QRect within = {0, 0, 9999, 9999}) {
    QRect box;
    within &= image.rect();
    for (int y = within.top(); y <= within.bottom(); ++y)
        for (int x = within.left(); x <= within.right(); ++x)
            if (image.pixel(x, y) == color.rgb())
                box |= QRect(x, y, 1, 1);
    return box;
}

} // namespace admm::test
