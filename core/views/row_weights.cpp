#include "core/views/row_weights.h"

namespace admm {

Figure rowWeightsFigure(const RunState& run, const PlotOptions& /*options*/) {
    Figure figure{"Weights of the rows"};
    const RowHistory& history = run.snapshot.rowHistory;
    const int spacing = history.spacing();
    const int columns = std::min(history.samples(), (run.trace.size() + spacing - 1) / spacing);
    if (columns == 0) {
        figure.note =
            run.snapshot.scenario.metrics().H.isZero() ? "This method has no rows to weigh."
            : run.snapshot.scenario.metrics().H.schedule.weighsSingleRows()
                ? (run.trace.size() == 0 ? "The weights appear with the first iteration."
                                         : "Here all rows need the same weight, so $H_k$ adapts as a whole.")
                : "Only the schedules Adaptive, Active set and Margins of $H_k$ give each row a weight of "
                  "its own.";
        return figure;
    }
    const auto rows = static_cast<int>(history.keptRows());
    std::vector<double> weights(static_cast<std::size_t>(rows) * columns);
    HeatMap map{.rows = rows,
                .columns = columns,
                .x = {0.5, 0.5 + columns * spacing},
                .y = {0.5, 0.5 + static_cast<double>(history.rows())},
                .scale = {.label = "weight", .log = true}};
    for (int column = 0; column < columns; ++column) {
        const double level = run.trace.at(1 + column * spacing).levelH;
        for (int row = 0; row < rows; ++row)
            weights[(rows - 1 - row) * columns + column] = level * history.at(row, column);
    }
    map.values = std::move(weights);
    figure.charts.push_back({.x = {.label = "iteration $k$", .whole = true},
                             .y = {.label = "row", .whole = true},
                             .heatMap = std::move(map)});
    figure.note = "Active rows grow heavy, and slack ones light.";
    if (rows < history.rows())
        figure.note += " Shown are " + std::to_string(rows) + " of " + std::to_string(history.rows()) + ".";
    return figure;
}

} // namespace admm
