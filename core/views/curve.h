#pragma once

#include "core/run/run_state.h"

namespace admm {

/// One quantity of a trace, as a plot draws it.
struct Curve {
    const char* label;
    Quantity quantity;
    Ink ink;
    Weight weight = Weight::normal;
};

inline Series seriesOf(const Curve& curve, const Trace& trace) {
    return {.label = curve.label,
            .ink = curve.ink,
            .weight = curve.weight,
            .column = trace.column(curve.quantity),
            .count = static_cast<std::size_t>(trace.size())};
}

/// A column as its description asks. A guarantee is dashed, and a prediction dotted.
inline Series columnSeries(const ColumnSpec& column, const Trace& trace) {
    Series series = seriesOf({"", column.quantity, column.ink, column.weight}, trace);
    series.label = column.label;
    series.help = column.meaning;
    if (column.nature != Nature::measured) {
        series.stroke = column.nature == Nature::guaranteed ? Stroke::dashed : Stroke::dotted;
        series.reach = Reach::bound;
    }
    return series;
}

/// The labels of an axis.
struct AxisWords {
    std::string label;
    std::string shortLabel{};
};

inline Chart iterationChart(AxisWords axis, bool logK) {
    return {.x = {.label = "iteration $k$", .log = logK, .whole = true, .shortLabel = "$k$"},
            .y = {.label = std::move(axis.label), .log = true, .shortLabel = std::move(axis.shortLabel)},
            .namesLines = true};
}

} // namespace admm
