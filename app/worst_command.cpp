#include "app/drawing.h"
#include "app/solving.h"
#include "app/terminal.h"
#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/io/file_source.h"
#include "core/io/json.h"
#include "core/io/scenario_file.h"
#include "core/worst/scalar_method.h"

namespace admm::app {
namespace {

constexpr int lastAsked = 30;

/// `step`, `ergodic` and `epsilon`, and a `reason` if one of them is null.
Value worstValues(const WorstSetting& setting, const Progress& progress) {
    Value values = Value::object({});
    std::string reason = markup::toPlain(setting.reason);
    for (const Kind& kind : worstMeasureKinds()) {
        const std::optional<WorstCase> worst =
            setting.reason.empty() ? worstCase(setting.method, worstMeasureNamed(kind.name, ""), progress)
                                   : std::nullopt;
        values = values.with(kind.name, worst ? Value(worst->value) : Value());
        if (!worst && reason.empty())
            reason = "round-off keeps its program from being solved";
    }
    return reason.empty() ? values : values.with("reason", reason);
}

std::string worstText(const Value& values, int k) {
    std::string text;
    for (const Kind& kind : worstMeasureKinds())
        if (const Value& value = values[kind.name]; value.isNumber())
            text += "  " + kind.name + std::string(9 - kind.name.size(), ' ') + shortText(value.number(), 5) +
                    (kind.name == "epsilon" ? " d₀²\n" : " d₀\n");
    if (!text.empty())
        text.insert(0, "The most that any convex problem can give at k = " + std::to_string(k) + ":\n");
    return values.find("reason") ? text + "No exact worst case: " + values["reason"].text() + ".\n" : text;
}

void runWorst(const Arguments& arguments) {
    const int k = countFrom(arguments, "at").value_or(0);
    if (k < 1 || k > lastAsked)
        throw InputError("--at",
                         "must be from 1 to " + std::to_string(lastAsked) + ", but is " + std::to_string(k));
    const std::optional<std::string> output = arguments.value("problem");
    if (arguments.has("of") && !output)
        throw InputError("--of", "chooses the problem that --problem writes; add that option");
    const WorstMeasure measure = worstMeasureNamed(arguments.value("of").value_or("step"), "--of");
    const Scenario scenario = scenarioFrom(arguments);
    if (output)
        checkOutput(*output, scenario, arguments.operand);
    ProblemCache cache(io::makeFileSource());
    Value values;
    try {
        const Interruption interruption;
        ProgressLine line;
        const Progress shown =
            line.progress([] { throw std::runtime_error("stopped, so no worst case was found"); });
        const Progress progress([&](std::string_view, double) { shown.report("Finding the worst case", 0); });
        const WorstSetting setting = worstSettingOf(scenario, cache, k, progress);
        values = worstValues(setting, progress);
        if (output)
            io::saveScenario(worstScenario(scenario, setting, measure, progress), *output);
    } catch (const InputError& error) {
        throw namingFile(arguments.operand, error);
    }
    print(arguments.has("json") ? io::jsonText(values) + "\n" : worstText(values, k));
}

} // namespace

Command worstCommand() {
    return {"worst", "FILE",
            "Finds the exact worst case of the scenario's θ and schedules, over all convex problems.",
            withScenarioOptions({
                {.name = "at", .value = "K", .help = "the iteration, from 1 to 30", .required = true},
                {"json", "", "print the result as one JSON object"},
                {"problem", "OUT", "save the problem that attains it, as a scenario"},
                {"of", "MEASURE", "for which that problem is worst: step (the default), ergodic or epsilon"},
            }),
            runWorst};
}

} // namespace admm::app
