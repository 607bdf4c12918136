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

inline Chart iterationChart(std::string axis, bool logK) {
    return {.x = {.label = "iteration $k$", .log = logK, .whole = true},
            .y = {.label = std::move(axis), .log = true}};
}

} // namespace admm
