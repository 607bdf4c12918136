#include "core/gallery/signals/heat_charts.h"

namespace admm {

Chart matrixChart(std::string title, const Vector& entries, Grid shape, Shading shading, Range shaded) {
    const auto width = static_cast<double>(shape.columns);
    const auto height = static_cast<double>(shape.rows);
    std::vector<double> byRows(entries.size());
    Eigen::Map<Matrix>(byRows.data(), shape.columns, shape.rows) =
        Eigen::Map<const Matrix>(entries.data(), shape.rows, shape.columns).transpose();
    HeatMap map{.rows = static_cast<int>(shape.rows),
                .columns = static_cast<int>(shape.columns),
                .values = std::move(byRows),
                .x = {0.5, width + 0.5},
                .y = {0.5, height + 0.5},
                .shading = shading,
                .scale = {.range = shaded, .hidden = true}};
    return {.title = std::move(title),
            .x = {.hidden = true},
            .y = {.hidden = true},
            .heatMap = std::move(map),
            // With square cells, a long and thin matrix would shrink to a line.
            .equalScales = std::max(width / height, height / width) <= 4};
}

} // namespace admm
