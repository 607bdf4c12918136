#include "app/report.h"
#include "app/solving.h"
#include "app/terminal.h"
#include "core/base/paths.h"
#include "core/io/file_source.h"
#include "core/io/iterates_file.h"
#include "core/io/json.h"
#include "core/io/trace_file.h"

#include <filesystem>

namespace admm::app {
namespace {

/// Also for a file that does not exist yet.
std::filesystem::path resolvedOutput(const std::string& path) {
    return std::filesystem::weakly_canonical(std::filesystem::absolute(systemPath(path)));
}

void runSolve(const Arguments& arguments) {
    const Scenario scenario = scenarioFrom(arguments);
    const std::optional<std::string> csv = arguments.value("csv");
    const std::optional<std::string> iterates = arguments.value("iterates");
    for (const std::optional<std::string>& output : {csv, iterates})
        if (output)
            checkOutput(*output, scenario, arguments.operand);
    if (csv && iterates && resolvedOutput(*csv) == resolvedOutput(*iterates))
        throw InputError("--iterates", "names the same file as --csv");
    ProblemCache cache(io::makeFileSource());
    const Solved solved = solveInTerminal(scenario, arguments.operand, Detail::full, &cache);
    // The files come first: a reader such as `head` may end the program by closing the pipe.
    if (csv)
        io::saveTrace(solved.run.trace, *csv, ProgressLine().progress());
    if (iterates && solved.run.snapshot.model)
        io::saveIterates(solved.run, cache.source(), *iterates, ProgressLine().progress());
    print(arguments.has("json") ? io::jsonText(reportValue(solved)) + "\n" : reportText(solved));
}

} // namespace

Command solveCommand() {
    return {"solve", "FILE", "Runs the method and prints a summary. Ctrl-C stops it early.",
            withScenarioOptions({
                {"csv", "OUT", "write the trace, with a row for each iteration"},
                {"iterates", "OUT", "write x, y and gamma, with a row for each iteration"},
                {"json", "", "print the result as one JSON object"},
            }),
            runSolve};
}

} // namespace admm::app
