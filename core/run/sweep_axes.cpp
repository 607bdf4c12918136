#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/run/sweep.h"
#include "core/typed/datum_field.h"

#include <algorithm>
#include <cmath>

namespace admm {
namespace {

bool isNumeric(const Parameter& field) {
    return field.type == Parameter::Type::number || field.type == Parameter::Type::integer;
}

/// The field that holds the level of H's schedule, if one does.
std::optional<std::string> penaltyPath(const Scenario& scenario) {
    for (const char* path : {"H.schedule.at.0.1", "H.schedule.to", "H.schedule.value"})
        if (scenario.value().find(path))
            return path;
    return std::nullopt;
}

bool isUnusedField(const Scenario& scenario, const std::string& path, const Parameter& field) {
    const std::size_t dot = path.rfind('.');
    return field.isUnusedIn(dot == std::string::npos ? scenario.value() : scenario[path.substr(0, dot)]);
}

} // namespace

SweepAxis parseSweepAxis(const std::string& text) {
    const std::size_t equals = text.find('=');
    std::vector<std::string> parts(1);
    for (const char letter : text.substr(equals + 1)) {
        if (letter == ':')
            parts.emplace_back();
        else
            parts.back() += letter;
    }
    const bool log = parts.size() == 4 && parts[3] == "log";
    if (equals == 0 || equals == std::string::npos || (parts.size() != 3 && !log))
        throw InputError("", inQuotes(text) + " must be PATH=FROM:TO:COUNT[:log], as in theta=0.1:2:20");
    const std::string path = text.substr(0, equals);
    const auto number = [&](std::size_t part, const std::string& name) {
        const std::optional<double> value = parseNumber(parts[part]);
        if (!value || !std::isfinite(*value))
            throw InputError(path, name + " must be a number, but is " + inQuotes(parts[part]));
        return *value;
    };
    const double count = number(2, "COUNT");
    if (count < 1 || count > limits::sweepRuns || count != std::floor(count))
        throw InputError(path, "COUNT must be a whole number from 1 to " + std::to_string(limits::sweepRuns) +
                                   ", but is " + parts[2]);
    return {path, number(0, "FROM"), number(1, "TO"), static_cast<int>(count), log};
}

Parameter sweptField(const Scenario& scenario, const std::string& path) {
    const Parameter* known = findParameter(Scenario::description(), scenario.value(), path);
    if (known && isUnusedField(scenario, path, *known))
        throw InputError(path, "has no effect while " + known->unless + " is given");
    if (known && path.starts_with("instances."))
        throw InputError(path, "has no effect on a single run, so it cannot be swept");
    if (known && isNumeric(*known)) {
        Parameter field = typed::fittedField(*known, path, scenario.value());
        // Every schedule has a "rate" or a "from", so only symbols speak for themselves.
        if (const std::size_t end = path.find(".schedule.");
            end != std::string::npos && field.label[0] != '$')
            field.label = "$" + path.substr(0, end) + "$: " + field.label;
        return field;
    }
    if (!scenario[path].isNumber())
        throw InputError(path, known || scenario.value().find(path)
                                   ? "is not a number, so it cannot be swept"
                                   : "this scenario has no such field; the nearest number is " +
                                         inQuotes(nearestWord(path, sweepablePaths(scenario))));
    // An entry of a list has no description of its own.
    if (path == penaltyPath(scenario))
        return numberField(path, "$β_0$", 1, {1e-3, 1e3, true}, Allowed::positive(), "");
    const double value = scenario[path].number();
    return numberField(path, markup::literal(path), value, {value - 1, value + 1}, {}, "");
}

std::vector<std::string> sweepablePaths(const Scenario& scenario) {
    std::vector<std::string> paths;
    forEachField(Scenario::description(), scenario.value(),
                 [&](const std::string& path, const Parameter& field, const Value& /*value*/) {
                     if (isNumeric(field) && !isUnusedField(scenario, path, field) &&
                         !path.starts_with("instances.") &&
                         (!path.starts_with("stop.") || path == "stop.tolerance"))
                         paths.push_back(path);
                 });
    if (const auto penalty = penaltyPath(scenario); penalty && std::ranges::count(paths, *penalty) == 0)
        paths.push_back(*penalty);
    const auto rank = [&](const std::string& path) {
        return path == "theta"                 ? 0
               : path == penaltyPath(scenario) ? 1
               : path.starts_with("stop.")     ? 5
               : path == "alpha"               ? 4
               : path.starts_with("problem.")  ? 3
                                               : 2;
    };
    std::ranges::stable_sort(paths, {}, rank);
    return paths;
}

SweepAxis usualAxis(const Scenario& scenario, const std::string& path) {
    const Parameter field = sweptField(scenario, path);
    SweepAxis axis{.path = path, .from = field.slider.low, .to = field.slider.high, .log = field.slider.log};
    // The inclusions have ‖F‖ = 1, so their steps are of interest only near m = 1.
    if (path == "M.schedule.value") {
        axis.from = 0.25;
        axis.to = 16;
    }
    // Equal steps from zero land on round values, such as θ = 1.
    if (!axis.log && field.allowed.least == 0 && field.allowed.leastExcluded)
        axis.from = std::max(axis.from, axis.to / axis.count);
    if (const Value& value = scenario[path]; value.isNumber() && (!axis.log || value.number() > 0)) {
        axis.from = std::min(axis.from, value.number());
        axis.to = std::max(axis.to, value.number());
    }
    if (field.type == Parameter::Type::integer)
        axis.count = static_cast<int>(std::min<double>(axis.count, axis.to - axis.from + 1));
    return axis;
}

std::vector<SweepAxis> defaultAxes(const Scenario& scenario) {
    std::vector<SweepAxis> axes;
    for (const std::string& path : sweepablePaths(scenario))
        if (axes.size() < 2)
            axes.push_back(usualAxis(scenario, path));
    return axes;
}

} // namespace admm
