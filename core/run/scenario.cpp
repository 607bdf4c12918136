#include "core/run/scenario.h"

#include "core/base/error.h"
#include "core/base/format.h"
#include "core/base/text.h"
#include "core/data/dataset.h"
#include "core/gallery/defaults.h"
#include "core/gallery/gallery.h"
#include "core/gallery/splitting.h"
#include "core/run/pins.h"
#include "core/run/scenario_fields.h"

#include <algorithm>

namespace admm {
namespace {

Value bareScenario(const std::string& kind) {
    return Value().with("format", std::string(Scenario::format)).with("problem.kind", kind);
}

Value withoutMetrics(const Value& fields) {
    return fields.without("H").without("R").without("S");
}

/// The metrics and the start belong to the variables of one splitting. An exchange takes the user's own along
/// to the other block. Whatever was at its default takes the new one.
Value resplit(const Scenario& scenario, std::string_view path, const Value& value) {
    const bool exchanges = path == "problem.exchanged";
    Value fields = scenario.value().without("moves");
    const Scenario usual(withoutMetrics(fields).without("start"));
    const bool keepsPenalty =
        scenario.kind().keepsPenalty && scenario.metrics().H.shape == ShapeKind::identity;
    for (const std::string key : {"H", "R", "S", "start"})
        if ((!exchanges || fields[key] == usual[key]) && !(key == "H" && keepsPenalty))
            fields = fields.without(key);
    return (exchanges ? withBlocksExchanged(fields) : fields).with(path, value);
}

constexpr std::array metricKeys{"H", "R", "S"};

/// `fields` are those of `old` with another field `problem`.
Value withItsDefaults(Value fields, const Scenario& old) {
    const ProblemKind& kind = old.kind();
    if (defaultsOf(kind, fields["problem"]) == defaultsOf(kind, old.problem()))
        return fields;
    const auto usualOf = [](const Value& given) {
        return Scenario(withoutMetrics(given).without("stop").without("moves").without("pins"));
    };
    const Scenario before = usualOf(old.value());
    const Scenario after = usualOf(fields);
    if (!old.isSteered() &&
        std::ranges::all_of(metricKeys, [&](const char* key) { return old[key] == before[key]; }))
        fields = withoutMetrics(fields);
    for (const auto& [key, value] : before["stop"].members())
        if (old["stop"][key] == value)
            fields = fields.with("stop." + key, after["stop"][key]);
    return fields;
}

Scenario pinnedScenario(const Given& pin) {
    try {
        if (!pin.value["pins"].items().empty())
            throw InputError("pins", "a pinned run cannot have pins of its own");
        return Scenario(pin.value);
    } catch (const InputError& error) {
        throw InputError(joinPath(pin.where, error.where()), error.cause());
    }
}

} // namespace

const Parameter& Scenario::description() {
    return allScenarioFields();
}

Scenario::Scenario() : Scenario(bareScenario("lasso")) {}

Scenario::Scenario(const Value& given) {
    checkFormat(given, Scenario::format, "scenario");
    value_ = completedScenario(given);
    kind_ = &problemKind(value_["problem.kind"]);
    method_ = &methodNamedIn(value_, kind());
    settings_ = std::make_shared<const Settings>(value_);
    if (stop().rule == StopRule::ergodic && !method().column(&Record::ergLargest))
        throw InputError("stop.rule", method().kind.title + " has no ergodic residuals; choose the rule kkt");
    for (const MetricMove& move : metrics().moves) {
        const std::string subject = "the move at k = " + exactText(move.k);
        if (!method().field(keyOf(move.metric)))
            throw InputError("moves",
                             subject + " is of " + keyOf(move.metric) + ", which this method does not have");
        if ((move.schedule.kind == ScheduleKind::rule || move.schedule.kind == ScheduleKind::spectral) &&
            !method().column(&Record::resGamma))
            throw InputError("moves", subject + " has a schedule that only VM-PADMM can follow");
    }
    std::vector<Pin> pins;
    for (const PinFields& pin : pinsField(Fields(value_))) {
        pins.push_back({pinnedScenario(pin.scenario), pin.name, pin.hidden});
        value_ = value_.with(pin.scenario.where, pins.back().scenario.value_);
    }
    pins_ = std::make_shared<const std::vector<Pin>>(std::move(pins));
}

Scenario Scenario::ofKind(const std::string& kind) {
    return Scenario(bareScenario(kind));
}

std::optional<std::string> Scenario::dataFile() const {
    return dataField(Fields(problem()));
}

std::optional<typed::ModelSettings> typedModelOf(const Scenario& scenario) {
    return scenario.kind().isTyped ? std::optional(typed::ModelSettings{Fields(scenario.problem())})
                                   : std::nullopt;
}

Scenario Scenario::readyToSet(std::string_view path) const {
    if (!(path == "H" || path.starts_with("H.")) || path == "H.schedule.rows" ||
        metrics().H.schedule.kind != ScheduleKind::adaptive ||
        value_["H"] != Scenario(withoutMetrics(value_).without("moves").without("pins"))["H"])
        return *this;
    const Value plain = plainDefaultsOf(kind(), problem());
    return Scenario((metrics().R.isZero() ? value_.without("R") : value_)
                        .with("H", plain.find("H") ? plain["H"] : metricValue("identity")));
}

Scenario Scenario::withMethod(const std::string& name) const {
    return switchedTo(methodKind(name), false);
}

Scenario Scenario::switchedTo(const MethodKind& next, bool keepsParameters) const {
    const Value bare = Value().with("format", std::string(format)).with("problem", problem());
    const Scenario oldDefaults(bare.with("method", method().kind.name));
    const Scenario defaults(bare.with("method", next.kind.name));
    Value fields = defaults.value_;
    for (const auto& [key, value] : value_.members()) {
        const bool isParameter = key == "moves" || (key != "start" && next.field(key));
        if (key != next.key() && fields.find(key) &&
            (!isParameter || (keepsParameters && value != oldDefaults[key])))
            fields = fields.with(key, value);
    }
    if (stop().rule == oldDefaults.stop().rule ||
        (stop().rule == StopRule::ergodic && !next.column(&Record::ergLargest)))
        fields = fields.with("stop.rule", defaults["stop.rule"]);
    return Scenario(fields);
}

Scenario Scenario::with(std::string_view path, const Value& value) const {
    if (value_.find(path) && value_[path] == value)
        return *this;
    if (path == "method" || path == methodKeyOf(kind().form))
        return switchedTo(methodKind(value, std::string(path)), true);
    if (path == "problem.kind") {
        const Scenario other = withProblem(problemKind(value).kind.name);
        const bool sharesMethod = other.kind().form == kind().form;
        return sharesMethod ? Scenario(value_.without("start").with("problem", other.problem())) : other;
    }
    if (isSplittingField(path))
        return Scenario(resplit(*this, path, value));
    if (path == "problem.data" && kind().reads != ProblemKind::Reads::nothing) {
        // Columns belong to the old table, and a program in a file replaces the one in the fields.
        Value problem = kind().reads == ProblemKind::Reads::program
                            ? Value().with("kind", kind().kind.name)
                            : value_["problem"].without("target").without("columns").without("use_text");
        return Scenario(withItsDefaults(
            value_.with("problem", value.isNull() ? problem.without("data") : problem.with("data", value)),
            *this));
    }
    const std::size_t dot = path.rfind('.');
    const std::string parent(path.substr(0, dot == std::string_view::npos ? 0 : dot));
    const Parameter* variant = findParameter(description(), value_, parent);
    if (variant && variant->type == Parameter::Type::variant && path.substr(dot + 1) == variant->tag)
        return Scenario(value_.with(
            parent,
            variant->key == "schedule"
                ? scheduleAround(value, scheduleIn(Fields(Value().with("schedule", value_[parent]))).level)
                : withKind(*variant, value_[parent], value, parent)));
    Value changed;
    try {
        changed = value_.with(path, value);
    } catch (const InputError& error) {
        throw InputError(std::string(path), error.cause());
    }
    return Scenario(path.starts_with("problem") && changed["problem.kind"] == value_["problem.kind"]
                        ? withItsDefaults(changed, *this)
                        : changed);
}

Scenario Scenario::withProblem(const std::string& kind) const {
    Scenario next = ofKind(kind);
    if (this->kind().readsTable() && next.kind().readsTable() && dataFile() && !dataFile()->starts_with(":/"))
        for (const char* path : {"problem.data", "problem.target", "problem.columns", "problem.use_text"})
            if (next.value_.find(path) && value_.find(path))
                next = next.with(path, value_[path]);
    return next;
}

std::vector<std::string> Scenario::files() const {
    std::vector<std::string> names;
    withFiles([&](const std::string& name) { return names.emplace_back(name); });
    return names;
}

Scenario Scenario::withFiles(const std::function<std::string(const std::string&)>& rename) const {
    Scenario renamed = *this;
    forEachField(description(), value_,
                 [&](const std::string& path, const Parameter& field, const Value& value) {
                     if (value.isText() &&
                         (field.type == Parameter::Type::file || field.type == Parameter::Type::array))
                         renamed.value_ = renamed.value_.with(path, rename(value.text()));
                 });
    std::vector<Pin> renamedPins = pins();
    for (std::size_t i = 0; i < renamedPins.size(); ++i) {
        Scenario& pin = renamedPins[i].scenario;
        pin = pin.withFiles(rename);
        renamed.value_ = renamed.value_.with("pins." + std::to_string(i) + ".scenario", pin.value_);
    }
    renamed.settings_ = std::make_shared<const Settings>(renamed.value_);
    renamed.pins_ = std::make_shared<const std::vector<Pin>>(std::move(renamedPins));
    return renamed;
}

} // namespace admm
