#include "app/solving.h"
#include "app/sweep_options.h"
#include "core/base/text.h"
#include "core/io/files.h"

#include <cmath>

namespace admm::app {
namespace {

std::string valuesText(const Sweep& sweep, int cell) {
    std::string text;
    for (std::size_t axis = 0; axis < sweep.axes().size(); ++axis)
        text += exactText(sweep.valueOn(axis, cell)) + ",";
    return text;
}

std::string outcomeText(const SweepCell& cell) {
    if (cell.status == Status::running)
        return std::string(cell.refused ? "refused" : nameOf(Status::stopped)) + ",,";
    return std::string(nameOf(cell.status)) + "," + std::to_string(cell.iterations) + "," +
           (std::isnan(cell.objective) ? "" : exactText(cell.objective));
}

std::string headingsOf(const Sweep& sweep) {
    std::string text;
    for (const SweepAxis& axis : sweep.axes())
        text += axis.path + ",";
    return text;
}

/// A row for each cell. Many instances add its quartiles and two points of its performance profile.
std::string sweepTable(const Sweep& sweep, const SweepResult& result) {
    const bool hasMany = sweep.base().settings().instances.count > 1;
    std::string text =
        headingsOf(sweep) + "status,iterations,objective" +
        (hasMany ? ",instances,failures,lower_quartile,upper_quartile,share_best,share_within_2\n" : "\n");
    std::vector<std::vector<double>> costs(sweep.size());
    for (int cell = 0; cell < sweep.size(); ++cell)
        costs[cell] = result.costsOf(cell);
    const std::vector<std::vector<double>> ratios = ratiosToBest(costs);
    for (int cell = 0; cell < sweep.size(); ++cell) {
        text.append(valuesText(sweep, cell)).append(outcomeText(result.cells[cell]));
        if (const std::vector<double>& own = costs[cell]; !own.empty()) {
            const Quartiles quartiles = Quartiles::of(own);
            for (const double number :
                 {double(own.size()), double(std::ranges::count(own, infinity)), quartiles.low,
                  quartiles.high, shareWithin(ratios[cell], 1), shareWithin(ratios[cell], 2)})
                text.append(",").append(std::isinf(number) ? "" : exactText(number));
        } else if (hasMany) {
            text += ",0,,,,,";
        }
        text += '\n';
    }
    return text;
}

std::string tableOfRuns(const Sweep& sweep, const SweepResult& result) {
    std::string text = headingsOf(sweep) + "instance,status,iterations,objective\n";
    for (int cell = 0; cell < sweep.size(); ++cell)
        for (std::size_t i = 0; i < std::max<std::size_t>(1, result.instances.size()); ++i)
            text.append(valuesText(sweep, cell))
                .append(std::to_string(i + 1) + ",")
                .append(outcomeText((result.instances.empty() ? result.cells : result.instances[i])[cell]) +
                        '\n');
    return text;
}

void runSweepCommand(const Arguments& arguments) {
    const Scenario scenario = scenarioFrom(arguments);
    const std::string csv = arguments.values("csv").front();
    checkOutput(csv, scenario, arguments.operand);
    const Sweep sweep = sweepFrom(arguments, scenario);
    const SweepResult result = sweepInTerminal(sweep, arguments.operand);
    io::writeAtomically(csv, arguments.has("each") ? tableOfRuns(sweep, result) : sweepTable(sweep, result));
}

} // namespace

Command sweepCommand() {
    return {"sweep", "FILE", "Runs the method for each combination of some values. Ctrl-C stops it early.",
            withScenarioOptions({
                varyOption("a number to vary, as in theta=0.1:2:20", true),
                {.name = "csv", .value = "OUT", .help = "write a row for each run", .required = true},
                {"each", "",
                 "with instances.count above 1, write a row for each instance in place of the median"},
            }),
            runSweepCommand};
}

} // namespace admm::app
