#include "app/command.h"
#include "app/open_window.h"
#include "app/system.h"
#include "app/terminal.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/lesson_file.h"
#include "core/io/scenario_file.h"

#include <QCoreApplication>
#include <QFileInfo>

#include <algorithm>
#include <csignal>

namespace admm::app {
namespace {

std::vector<Command> commands() {
    return {
        solveCommand(), exportCommand(), screenshotCommand(), sweepCommand(),
        rateCommand(),  worstCommand(),  listCommand(),
    };
}

std::string programHelp() {
    std::string help = "ADMM Lab: experiments with the variable metric proximal ADMM.\n\n"
                       "admm-lab [FILE]\n  Opens the window. No other form needs a display.\n\n";
    for (const Command& command : commands())
        help += helpOf(command) + "\n";
    return help +
           "admm-lab --help | --version\n\n"
           "FILE is a scenario (JSON), a table (CSV, XLSX, LIBSVM), a quadratic program (QPS, MPS),\n"
           "arrays (MAT, NPZ), a typed model (ADMM), an image, an exported PNG, or a name from \"list "
           "problems\".\n"
           "The window, export and screenshot also take a lesson: its file, or a name from \"list "
           "lessons\".\n"
           "The exit status is 0 once a run ends, even if it diverged, 2 for bad input, and 1 otherwise.\n";
}

bool asksForHelp(const std::string& word) {
    return word == "--help" || word == "-h";
}

/// The window takes one word at most, and it must look like a file's name or be one.
void checkWindowWords(const std::vector<std::string>& words) {
    if (words.empty())
        return;
    const std::string& first = words.front();
    if (first.starts_with('-'))
        throw InputError("", "unknown option " + inQuotes(first) + "; the nearest known one is " +
                                 nearestWord(first, {"--help", "--version"}) +
                                 ", and others follow a command");
    std::vector<std::string> names;
    for (const Command& command : commands())
        names.push_back(command.name);
    if (first.find_first_of("./\\") == std::string::npos && !io::problemByName(first) &&
        !QFileInfo(QString::fromStdString(first)).isFile())
        throw InputError("", inQuotes(first) +
                                 " is neither a command nor a file; the nearest known command is " +
                                 inQuotes(nearestWord(first, names)));
    if (words.size() > 1)
        throw InputError("", "the window takes one FILE and nothing else; for " + inQuotes(words[1]) +
                                 ", start with one of the commands " + joined(names));
}

int dispatch(char* programName, const std::vector<std::string>& words) {
    const std::string first = words.empty() ? "" : words.front();
    for (const Command& command : commands()) {
        if (command.name != first)
            continue;
        if (std::ranges::any_of(words, asksForHelp))
            print(helpOf(command));
        else
            command.run(parseArguments(command, {words.begin() + 1, words.end()}));
        return 0;
    }
    if (asksForHelp(first) || first == "help" || first == "--version") {
        print(first == "--version" ? "admm-lab " ADMM_VERSION "\n" : programHelp());
        return 0;
    }
    std::vector<std::string> resolved = words;
    if (!words.empty())
        resolved.front() = io::resolveLessonName(first);
    checkWindowWords(resolved);
    return openWindow(programName, words.empty() ? "" : resolved.front());
}

} // namespace
} // namespace admm::app

int main(int argc, char** argv) {
#ifdef SIGXFSZ
    // A write past the limit on a file's size is then reported like any other that fails.
    std::signal(SIGXFSZ, SIG_IGN);
#endif
    admm::app::joinConsole();
    try {
        QCoreApplication::setApplicationName("admm-lab");
        QCoreApplication::setApplicationVersion(ADMM_VERSION);
        return admm::app::dispatch(argv[0], admm::app::wordsGiven(argc, argv));
    } catch (const admm::InputError& error) {
        admm::app::tell(error.what());
        return 2;
    } catch (const std::bad_alloc&) {
        admm::app::tell("there is not enough memory");
    } catch (const std::exception& error) {
        admm::app::tell(error.what());
    }
    return 1;
}
