#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace admm::app {

struct Option {
    std::string name;  ///< without its dashes
    std::string value; ///< what the help calls its value; empty for a switch
    std::string help;
    std::string letter; ///< a short form, if any
    bool repeats = false;
    bool required = false;
    bool mayBeEmpty = false;
};

/// What followed a command's name, checked against its options.
struct Arguments {
    std::string operand;
    std::map<std::string, std::vector<std::string>> given;

    bool has(const std::string& option) const { return given.contains(option); }
    std::optional<std::string> value(const std::string& option) const;
    std::vector<std::string> values(const std::string& option) const;
};

/// A new command is a file with a function that returns this, declared below and listed in main.cpp.
struct Command {
    std::string name;
    std::string operand; ///< what the help calls it
    std::string help;
    std::vector<Option> options;
    std::function<void(const Arguments&)> run;
};

/// Throws an InputError for what the command does not take.
Arguments parseArguments(const Command& command, const std::vector<std::string>& words);

/// One line, such as "admm-lab solve FILE [--json]".
std::string usageOf(const Command& command);
/// What it does, and each option.
std::string helpOf(const Command& command);

Command solveCommand();
Command exportCommand();
Command screenshotCommand();
Command sweepCommand();
Command rateCommand();
Command worstCommand();
Command listCommand();

} // namespace admm::app
