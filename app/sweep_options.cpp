#include "app/sweep_options.h"

#include "app/solving.h"
#include "app/terminal.h"
#include "core/base/error.h"
#include "core/io/file_source.h"
#include "core/study/rate_curve.h"

#include <algorithm>

namespace admm::app {
namespace {

bool setsStopRule(const std::string& setting) {
    return setting.starts_with("stop.rule=") ||
           (setting.starts_with("stop=") && setting.find("\"rule\"") != std::string::npos);
}

} // namespace

Option varyOption(const std::string& help, bool required) {
    return {.name = "vary",
            .value = "PATH=FROM:TO:COUNT[:log]",
            .help = help,
            .repeats = true,
            .required = required};
}

Sweep sweepFrom(const Arguments& arguments, const Scenario& scenario) {
    const bool keepsRule = std::ranges::any_of(arguments.values("set"), setsStopRule);
    try {
        std::vector<SweepAxis> axes;
        Scenario base = scenario;
        for (const std::string& text : arguments.values("vary"))
            base = base.readyToSet(axes.emplace_back(parseSweepAxis(text)).path);
        Sweep sweep(base, axes.empty() ? defaultAxes(scenario) : axes,
                    keepsRule ? Sweep::Rule::given : Sweep::Rule::kkt);
        if (scenario.stop().rule != sweep.base().stop().rule)
            tell("the sweep stops by the kkt rule, whose residuals do not depend on the metric; "
                 "--set stop.rule=" +
                 scenario["stop.rule"].text() + " keeps the scenario's");
        return sweep;
    } catch (const InputError& error) {
        throw InputError(error.where().empty() ? "--vary" : "--vary " + error.where(), error.cause());
    }
}

SweepResult sweepInTerminal(const Sweep& sweep, const std::string& file, bool isPredicted) {
    SweepResult result;
    try {
        const Interruption interruption;
        ProgressLine line;
        ProblemCache cache(io::makeFileSource());
        const Progress progress = line.progress([] { throw Cancelled(); });
        result = runSweep(sweep, cache, progress,
                          {.sink = [&](const SweepResult& part) { result = part; },
                           .evaluate = isPredicted ? predictedCell : nullptr});
    } catch (const Cancelled&) {
        const int count = sweep.base().settings().instances.count;
        tell("stopped after " +
             std::to_string(result.done * std::max<std::size_t>(1, result.instances.size())) + " of " +
             std::to_string(sweep.size() * count) + " runs");
    } catch (const InputError& error) {
        throw namingFile(file, error);
    }
    if (const auto refused = std::ranges::count_if(result.cells, &SweepCell::refused); refused > 0)
        tell("refused " + std::to_string(refused) + " of the runs; the first because of " + result.refusal);
    return result;
}

std::optional<MapState> mapFrom(const Arguments& arguments, const Scenario& scenario) {
    if (std::ranges::count(arguments.values("plot"), "map") == 0) {
        if (arguments.has("vary"))
            throw InputError("--vary", "only the map varies a field; add --plot map");
        if (arguments.has("predicted"))
            throw InputError("--predicted", "is a layer of the map; add --plot map");
        return std::nullopt;
    }
    if (arguments.values("vary").size() > 2)
        throw InputError("--vary", "a map shows one field or two; the command sweep takes more");
    MapState map{sweepFrom(arguments, scenario)};
    map.isPredicted = arguments.has("predicted");
    map.result = sweepInTerminal(*map.sweep, arguments.operand, map.isPredicted);
    if (!map.result.isComplete())
        map.remark = "Stopped early.";
    return map;
}

} // namespace admm::app
