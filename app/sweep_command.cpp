#include "app/solving.h"
#include "app/sweep_options.h"
#include "core/base/text.h"
#include "core/io/files.h"

#include <cmath>

namespace admm::app {
namespace {

std::string sweepTable(const Sweep& sweep, const SweepResult& result) {
    std::string text;
    for (const SweepAxis& axis : sweep.axes())
        text += axis.path + ",";
    text += "status,iterations,objective\n";
    for (int index = 0; index < sweep.size(); ++index) {
        for (std::size_t axis = 0; axis < sweep.axes().size(); ++axis)
            text += exactText(sweep.valueOn(axis, index)) + ",";
        const SweepCell& cell = result.cells[index];
        if (cell.status == Status::running)
            text.append(cell.refused ? "refused" : nameOf(Status::stopped)).append(",,");
        else
            text.append(nameOf(cell.status))
                .append("," + std::to_string(cell.iterations) + ",")
                .append(std::isnan(cell.objective) ? "" : exactText(cell.objective));
        text += '\n';
    }
    return text;
}

void runSweepCommand(const Arguments& arguments) {
    const Scenario scenario = scenarioFrom(arguments);
    const std::string csv = arguments.values("csv").front();
    checkOutput(csv, scenario, arguments.operand);
    const Sweep sweep = sweepFrom(arguments, scenario);
    const std::string table = sweepTable(sweep, sweepInTerminal(sweep, arguments.operand));
    io::writeAtomically(csv, table);
}

} // namespace

Command sweepCommand() {
    return {"sweep", "FILE", "Runs the method for each combination of some values. Ctrl-C stops it early.",
            withScenarioOptions({
                varyOption("a number to vary, as in theta=0.1:2:20", true),
                {.name = "csv", .value = "OUT", .help = "write a row for each run", .required = true},
            }),
            runSweepCommand};
}

} // namespace admm::app
