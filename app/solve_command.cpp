#include "app/report.h"
#include "app/solving.h"
#include "app/terminal.h"
#include "core/io/json.h"
#include "core/io/trace_file.h"

namespace admm::app {
namespace {

void runSolve(const Arguments& arguments) {
    const Scenario scenario = scenarioFrom(arguments);
    const std::optional<std::string> csv = arguments.value("csv");
    if (csv)
        checkOutput(*csv, scenario, arguments.operand);
    const Solved solved = solveInTerminal(scenario, arguments.operand, Detail::full);
    // The trace comes first: a reader such as `head` may end the program by closing the pipe.
    if (csv) {
        ProgressLine line;
        io::saveTrace(solved.run.trace, *csv, line.progress());
    }
    print(arguments.has("json") ? io::jsonText(reportValue(solved)) + "\n" : reportText(solved));
}

} // namespace

Command solveCommand() {
    return {"solve", "FILE", "Runs the method and prints a summary. Ctrl-C stops it early.",
            withScenarioOptions({
                {"csv", "OUT", "write the trace, with a row for each iteration"},
                {"json", "", "print the result as one JSON object"},
            }),
            runSolve};
}

} // namespace admm::app
