#include "core/run/metric_notes.h"

#include "core/formula/markup.h"

namespace admm {

std::string penaltyText(const std::string& symbol, Range span) {
    if (span.low == span.high)
        return "$" + symbol + " = " + (span.low == 1 ? "" : markup::number(span.low, 2) + " · ") + "I$";
    return "a diagonal $" + symbol + "$ with entries from $" + markup::number(span.low, 2) + "$ to $" +
           markup::number(span.high, 2) + "$";
}

std::vector<std::string> metricNotesOf(const Scenario& scenario, const std::optional<Range>& start) {
    const bool adapts = scenario.metrics().H.schedule.kind == ScheduleKind::adaptive;
    const bool isFromData = scenario.metrics().H.shape == ShapeKind::natural;
    if (!start || !(adapts || isFromData))
        return {};
    return {(isFromData ? "The units of the data give " : "The run starts with ") +
            penaltyText("H_0", *start) + (adapts ? ". The penalty then adapts to the run." : ".")};
}

} // namespace admm
