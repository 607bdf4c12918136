#include "core/views/comparison.h"

#include "core/base/paths.h"
#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/method/method.h"
#include "core/run/presets.h"
#include "core/typed/datum_field.h"
#include "core/views/summary.h"

#include <algorithm>
#include <set>

namespace admm {
namespace {

std::string variantText(const std::string& path, const std::string& owner, const Parameter& field,
                        const std::string& title) {
    if (path == "problem")
        return title;
    // A metric's label is its symbol, and reads on into the shape: "H diagonal".
    if (!owner.empty() || field.tag == "shape")
        return (owner.empty() ? field.label + " " : owner) + lowerCase(title);
    return field.label + ": " + title;
}

std::string fieldText(const std::string& path, const Parameter& field, const Value& value) {
    // A schedule's fields other than its level have the same names for H, R and S.
    const std::string owner =
        path.size() > 1 && path[1] == '.' && field.key != "value" ? "$" + path.substr(0, 1) + "$ " : "";
    if (value.isNumber())
        return owner + typed::labelOf(field, path) + "$ = " + markup::number(value.number()) + "$";
    switch (field.type) {
    case Parameter::Type::variant:
        return variantText(path, owner, field, kindNamed(field.kinds, value[field.tag], path).title);
    case Parameter::Type::number:
        return ""; // left to the method
    case Parameter::Type::choice:
        if (path == "method")
            return kindNamed(field.kinds, value, path).title;
        return field.label + ": " + kindNamed(field.kinds, value, path).title;
    case Parameter::Type::flag:
        return field.label + (value.flag() ? " on" : " off");
    case Parameter::Type::groups:
        return value.items().empty() || path != "moves" ? "" : "steered";
    case Parameter::Type::named:
        return "";
    case Parameter::Type::text:
        if (path == "problem.model")
            return markup::literal(shortened(value.text().substr(0, value.text().find('\n')), 40));
        return value.isText() ? markup::literal(value.text()) : "";
    default:
        if (value.isText())
            return markup::literal(fileNameIn(value.text()));
        if (value.items().size() == 2 && value["0"].isNumber() && value["1"].isNumber())
            return typed::labelOf(field, path) + "$ = (" + markup::number(value["0"].number(), 2) + ", " +
                   markup::number(value["1"].number(), 2) + ")$";
        return value.isNull() ? "" : "own " + owner + typed::labelOf(field, path);
    }
}

bool shareForm(const Scenario& a, const Scenario& b) {
    const auto paths = {"H.shape",         "R.shape",         "S.shape",
                        "H.schedule.kind", "R.schedule.kind", "S.schedule.kind"};
    return std::all_of(paths.begin(), paths.end(), [&](const char* path) { return a[path] == b[path]; });
}

/// `others` may lack a field, or have it in another kind of variant. Then that kind is the difference.
std::string differences(const Scenario& scenario, const std::vector<Scenario>& others) {
    constexpr std::size_t mostShown = 3;
    const Preset* preset = matchingPreset(scenario);
    // Runs that differ only in θ are better told apart by θ, even if two of them happen to be presets.
    const bool allPresets = std::all_of(others.begin(), others.end(), matchingPreset);
    const bool byPreset =
        preset && std::any_of(others.begin(), others.end(), [&](const Scenario& other) {
            return allPresets ? matchingPreset(other) != preset : !shareForm(scenario, other);
        });
    std::vector<std::string> parts;
    if (byPreset)
        parts.push_back(preset->title);
    forEachField(
        Scenario::description(), scenario.value(),
        [&](const std::string& path, const Parameter& field, const Value& value) {
            if (field.type == Parameter::Type::group || path == "pins" || path.starts_with("instances."))
                return;
            const bool isVariant = field.type == Parameter::Type::variant;
            const std::string compared = isVariant ? joinPath(path, field.tag) : path;
            const bool ofMethod =
                path == scenario.method().key() ||
                (!path.starts_with("start") && scenario.method().field(splitPath(path).first));
            // Each method has its own default rule, so a difference in both is one of the method.
            const auto hasOwnRule = [&](const Scenario& other) {
                return path == "stop.rule" && &other.method() != &scenario.method();
            };
            const bool differs = std::any_of(others.begin(), others.end(), [&](const Scenario& other) {
                return other.value().find(compared) && other[compared] != scenario[compared] &&
                       !hasOwnRule(other) && !(byPreset && ofMethod && matchingPreset(other) != preset);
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
    pinned.insert(pinned.begin(), {currentLabel(run, pinned), Ink::strong, &run});
    return pinned;
}

std::string csvText(const std::string& text) {
    const std::size_t first = text.find_first_not_of(" \t\r\n");
    const bool isFormula =
        first != std::string::npos && std::string_view("=+-@").find(text[first]) != std::string::npos;
    return quotedCell((isFormula ? "'" : "") + text);
}

std::vector<std::string> csvRow(const std::string& label, const RunState* run, const std::string& trouble) {
    constexpr std::size_t cells = 9;
    std::vector<std::string> row{csvText(markup::toPlain(label)),
                                 csvText(run               ? markup::toPlain(outcomeOf(*run))
                                         : trouble.empty() ? "Not solved yet"
                                                           : trouble)};
    if (run) {
        const Scenario& scenario = run->snapshot.scenario;
        const Race race = raceOf(*run);
        for (const double value :
             {double(run->trace.size()), scenario.stop().rho, scenario.stop().epsilon, race.pointwise,
              race.pointwisePromised, race.ergodic, race.ergodicPromised})
            row.push_back(std::isfinite(value) ? exactText(value) : "");
    }
    row.resize(cells);
    return row;
}

} // namespace

std::vector<PinState> pinStatesOf(const Scenario& scenario) {
    const std::vector<std::string> labels = pinLabels(scenario);
    std::vector<PinState> states;
    states.reserve(labels.size());
    for (const Pin& pin : scenario.pins())
        states.push_back({pin, labels[states.size()], runInk(states.size())});
    return states;
}

std::vector<PinnedRun> overlayOf(const std::vector<PinState>& states) {
    std::vector<PinnedRun> overlay;
    for (const PinState& state : states)
        if (state.run && !state.pin.hidden)
            overlay.push_back({state.label, state.ink, state.run.get()});
    return overlay;
}

std::string currentLabel(const RunState& run, const std::vector<PinnedRun>& pinned) {
    constexpr std::size_t longest = 40;
    std::vector<Scenario> all{run.snapshot.scenario};
    for (const PinnedRun& pin : pinned)
        all.push_back(pin.run->snapshot.scenario);
    const std::string label = differences(all.front(), all);
    const bool tells = !pinned.empty() && label != "pinned run" && markup::toPlain(label).size() <= longest &&
                       std::ranges::count(pinned, label, &PinnedRun::label) == 0;
    return tells ? label : "this run";
}

std::string pinTag(Ink ink) {
    return "#" + std::to_string(static_cast<int>(ink) - static_cast<int>(Ink::run1) + 1);
}

std::string legendLabel(const PinnedRun& pin, const std::vector<PinnedRun>& all) {
    constexpr std::size_t lettersInARow = 60;
    constexpr std::size_t lettersInASwatch = 5;
    std::size_t letters = 0;
    for (const PinnedRun& other : all)
        letters += markup::toPlain(other.label).size() + lettersInASwatch;
    return letters > lettersInARow ? pinTag(pin.ink) : pin.label;
}

std::string comparisonCsv(const RunState& run, const std::vector<PinState>& states, char separator) {
    const auto line = [&](const std::vector<std::string>& cells) {
        return joined(cells, {&separator, 1}) + '\n';
    };
    std::string text = line({"run", "outcome", "iterations", "rho", "epsilon", "pointwise",
                             "pointwise_promised", "ergodic", "ergodic_promised"}) +
                       line(csvRow("current", &run, {}));
    for (const PinState& state : states)
        text += line(csvRow(state.label, state.run.get(), state.trouble));
    return text;
}

std::vector<std::string> pinLabels(const Scenario& scenario) {
    const std::vector<Pin>& pins = scenario.pins();
    std::vector<Scenario> all{scenario};
    for (const Pin& pin : pins)
        all.push_back(pin.scenario);
    std::vector<std::string> labels;
    std::set<std::string> taken{"current", "this run"};
    for (const Pin& pin : pins) {
        std::string label = pin.name.empty() ? differences(pin.scenario, all) : markup::literal(pin.name);
        while (!taken.insert(label).second)
            label += " (" + std::to_string(labels.size() + 1) + ")";
        labels.push_back(std::move(label));
    }
    return labels;
}

Race raceOf(const RunState& run) {
    const double rho = run.snapshot.scenario.stop().rho;
    const double epsilon = run.snapshot.scenario.stop().epsilon;
    const Column& errors = *run.trace.column(&Record::epsSum);
    Race race{.pointwise =
                  firstWithin(*run.trace.column(&Record::resBest), rho, [](std::size_t) { return true; }),
              .ergodic = firstWithin(*run.trace.column(&Record::ergLargest), rho,
                                     [&](std::size_t i) { return errors[i] <= epsilon; })};
    // The promise belongs to the last record, wherever the cursor is.
    const Guarantee& guarantee = run.snapshot.lastGuarantee;
    if (const std::optional<Bounds> bounds = guarantee.bounds();
        bounds && guarantee.isCertified() && guarantee.summable == Summable::yes) {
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
        // Only the paper's methods have these residuals.
        const char* missed = entry.run->snapshot.scenario.method().paper ? "not reached" : "–";
        rows.push_back({entry.label, outcomeOf(*entry.run),
                        "$" + markup::number(entry.run->snapshot.scenario.stop().rho) + "$",
                        countText(race.pointwise, missed), countText(race.pointwisePromised, "none"),
                        countText(race.ergodic, missed), countText(race.ergodicPromised, "none")});
    }
    return rows;
}

Figure comparisonFigure(const RunState& run, const PlotOptions& options) {
    const std::vector<PinnedRun> all = withCurrent(run, options.pinned);
    const double rho = run.snapshot.scenario.stop().rho;
    const bool isShared = std::ranges::all_of(
        all, [&](const PinnedRun& one) { return one.run->snapshot.scenario.stop().rho == rho; });
    Chart chart{
        .x = {.label = "iterations to pointwise residuals $≤ " + (isShared ? markup::number(rho) : "ρ") + "$",
              .log = true}};
    Series measured{"measured", Ink::strong, Stroke::dots};
    Series promised{"promised", Ink::bound, Stroke::rings};
    std::vector<Series> marks;
    for (auto entry = all.rbegin(); entry != all.rend(); ++entry) {
        const Race race = raceOf(*entry->run);
        chart.y.names.push_back(entry->label);
        const auto row = static_cast<double>(chart.y.names.size());
        const bool isPaper = entry->run->snapshot.scenario.method().paper != nullptr;
        if (std::isfinite(race.pointwise))
            chart.tags.push_back({{race.pointwise, row + 0.22}, countText(race.pointwise, ""), entry->ink});
        else
            chart.y.names.back().insert(0, isPaper ? "not reached: " : "not measured: ");
        promised.points.push_back({race.pointwisePromised, row});
        marks.push_back({"", entry->ink, Stroke::dots, Weight::bold, Reach::inside, {{race.pointwise, row}}});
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
