#include "core/views/comparison.h"

#include "core/base/text.h"
#include "core/run/presets.h"
#include "core/views/summary.h"

#include <algorithm>
#include <filesystem>
#include <set>

namespace admm {
namespace {

std::string fieldText(const std::string& path, const Parameter& field, const Value& value) {
    // A schedule's fields other than its level have the same names for H, R and S.
    const std::string owner =
        path.size() > 1 && path[1] == '.' && field.key != "value" ? "$" + path.substr(0, 1) + "$ " : "";
    if (value.isNumber())
        return owner + field.label + "$ = " + markup::number(value.number()) + "$";
    switch (field.type) {
    case Parameter::Type::variant:
        return owner + (owner.empty() && path != "problem" ? field.label + " " : "") +
               (path == "problem" ? kindNamed(field.kinds, value[field.tag], path).title
                                  : lowerCase(kindNamed(field.kinds, value[field.tag], path).title));
    case Parameter::Type::choice:
        return field.label + ": " + kindNamed(field.kinds, value, path).title;
    case Parameter::Type::flag:
        return field.label + (value.flag() ? " on" : " off");
    case Parameter::Type::groups:
        return value.items().empty() ? "" : "steered";
    case Parameter::Type::text:
        return value.isText() ? markup::literal(value.text()) : "";
    default:
        if (value.isText())
            return markup::literal(std::filesystem::path(value.text()).filename().string());
        if (value.items().size() == 2 && value["0"].isNumber() && value["1"].isNumber())
            return field.label + "$ = (" + markup::number(value["0"].number(), 2) + ", " +
                   markup::number(value["1"].number(), 2) + ")$";
        return value.isNull() ? "" : "own " + owner + field.label;
    }
}

/// `others` may lack a field, or have it in another kind of variant. Then that kind is the difference.
std::string differences(const Scenario& scenario, const std::vector<Scenario>& others) {
    constexpr std::size_t mostShown = 3;
    const Preset* preset = matchingPreset(scenario);
    const bool byPreset = preset && std::all_of(others.begin(), others.end(), matchingPreset) &&
                          std::any_of(others.begin(), others.end(),
                                      [&](const Scenario& other) { return matchingPreset(other) != preset; });
    std::vector<std::string> parts;
    if (byPreset)
        parts.push_back(preset->title);
    forEachField(Scenario::description(), scenario.value(),
                 [&](const std::string& path, const Parameter& field, const Value& value) {
                     if (field.type == Parameter::Type::group || path == "pins")
                         return;
                     const bool isVariant = field.type == Parameter::Type::variant;
                     const std::string compared = isVariant ? joinPath(path, field.tag) : path;
                     const bool ofMethod = path == "theta" || path.size() == 1 || path[1] == '.';
                     const bool differs =
                         std::any_of(others.begin(), others.end(), [&](const Scenario& other) {
                             return other.value().find(compared) && other[compared] != scenario[compared] &&
                                    !(byPreset && ofMethod && matchingPreset(other) != preset);
                         });
                     if (const std::string text = differs ? fieldText(path, field, value) : ""; !text.empty())
                         parts.push_back(text);
                 });
    if (parts.size() > mostShown) {
        parts.resize(mostShown);
        parts.emplace_back("…");
    }
    return parts.empty() ? (preset ? preset->title : "pinned run") : joined(parts);
}

/// The first k at which `meets` holds. Blocks in which the column stays above `limit` are passed over.
double firstWithin(const Column& column, double limit, const std::function<bool(std::size_t)>& meets) {
    constexpr std::size_t block = 4096;
    for (std::size_t begin = 0; begin < column.size(); begin += block) {
        const std::size_t end = std::min(begin + block, column.size());
        for (std::size_t i = column.extent(begin, end).low <= limit ? begin : end; i < end; ++i)
            if (column[i] <= limit && meets(i))
                return static_cast<double>(i + 1);
    }
    return absent;
}

std::string countText(double iterations, const char* otherwise) {
    if (!std::isfinite(iterations))
        return otherwise;
    return "$" + markup::number(iterations, iterations < 1e6 ? 6 : 2) + "$";
}

std::vector<PinnedRun> withCurrent(const RunState& run, std::vector<PinnedRun> pinned) {
    pinned.insert(pinned.begin(), {"current", Ink::strong, &run});
    return pinned;
}

} // namespace

std::vector<std::string> pinLabels(const Scenario& scenario) {
    const std::vector<Pin> pins = pinsOf(scenario);
    std::vector<Scenario> all{scenario};
    for (const Pin& pin : pins)
        all.push_back(pin.scenario);
    std::vector<std::string> labels;
    std::set<std::string> taken{"current"};
    for (const Pin& pin : pins) {
        std::string label = pin.name.empty() ? differences(pin.scenario, all) : markup::literal(pin.name);
        while (!taken.insert(label).second)
            label += " (" + std::to_string(labels.size() + 1) + ")";
        labels.push_back(std::move(label));
    }
    return labels;
}

Race raceOf(const RunState& run) {
    const double rho = run.snapshot.scenario["stop.rho"].number();
    const double epsilon = run.snapshot.scenario["stop.epsilon"].number();
    const Column& errors = *run.trace.column(&Record::epsSum);
    Race race{.pointwise =
                  firstWithin(*run.trace.column(&Record::resBest), rho, [](std::size_t) { return true; }),
              .ergodic = firstWithin(*run.trace.column(&Record::ergLargest), rho,
                                     [&](std::size_t i) { return errors[i] <= epsilon; })};
    // The promise belongs to the last record, wherever the cursor is.
    const Guarantee& guarantee = run.snapshot.lastGuarantee;
    if (const std::optional<Bounds> bounds = guarantee.bounds(); bounds && guarantee.isCertified()) {
        race.pointwisePromised = bounds->pointwiseIterations(rho);
        race.ergodicPromised = bounds->ergodicIterations(rho, epsilon);
    }
    return race;
}

std::vector<std::vector<std::string>> comparisonTable(const RunState& run,
                                                      const std::vector<PinnedRun>& pinned) {
    std::vector<std::vector<std::string>> rows{
        {"Run", "Outcome", "$ρ$", "Pointwise", "promised", "Ergodic", "promised"}};
    for (const PinnedRun& entry : withCurrent(run, pinned)) {
        const Race race = raceOf(*entry.run);
        rows.push_back({entry.label, outcomeOf(*entry.run),
                        "$" + markup::number(entry.run->snapshot.scenario["stop.rho"].number()) + "$",
                        countText(race.pointwise, "not reached"), countText(race.pointwisePromised, "none"),
                        countText(race.ergodic, "not reached"), countText(race.ergodicPromised, "none")});
    }
    return rows;
}

Figure comparisonFigure(const RunState& run, const PlotOptions& options) {
    const std::vector<PinnedRun> all = withCurrent(run, options.pinned);
    Chart chart{.x = {.label = "iterations until the pointwise residuals are at most $ρ$", .log = true}};
    Series measured{"measured", Ink::strong, Stroke::dots};
    Series promised{"promised", Ink::bound, Stroke::rings};
    std::vector<Series> marks;
    for (auto entry = all.rbegin(); entry != all.rend(); ++entry) {
        const Race race = raceOf(*entry->run);
        chart.y.names.push_back(entry->label + ": " + countText(race.pointwise, "not reached"));
        const auto row = static_cast<double>(chart.y.names.size());
        promised.points.push_back({race.pointwisePromised, row});
        marks.push_back({"", entry->ink, Stroke::path, Weight::bold, Reach::inside, {{race.pointwise, row}}});
        chart.series.push_back({"",
                                entry->ink,
                                Stroke::dotted,
                                Weight::thin,
                                Reach::any,
                                {{race.pointwise, row}, {race.pointwisePromised, row}}});
    }
    chart.series.push_back(std::move(measured));
    chart.series.push_back(std::move(promised));
    chart.series.insert(chart.series.end(), marks.begin(), marks.end());
    return {"Iterations to tolerance",
            {std::move(chart)},
            options.pinned.empty() ? "Pin runs to compare them here." : ""};
}

} // namespace admm
