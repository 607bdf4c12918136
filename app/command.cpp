#include "app/command.h"

#include "app/terminal.h"
#include "core/base/error.h"
#include "core/base/text.h"

#include <QCommandLineParser>

namespace admm::app {
namespace {

QString qtText(const std::string& text) {
    return QString::fromStdString(text);
}

std::string withValue(const std::string& flag, const Option& option) {
    return option.value.empty() ? flag : flag + " " + option.value;
}

[[noreturn]] void refuseUsage(const Command& command, const std::string& cause) {
    throw InputError(command.name, cause + "\nUsage: " + usageOf(command));
}

void parseWords(QCommandLineParser& parser, const Command& command, const std::vector<std::string>& words) {
    parser.setSingleDashWordOptionMode(QCommandLineParser::ParseAsLongOptions);
    std::vector<std::string> known{"help"};
    for (const Option& option : command.options) {
        QStringList names{qtText(option.name)};
        if (!option.letter.empty())
            names << qtText(option.letter);
        parser.addOption({names, "", qtText(option.value)});
        known.push_back(option.name);
    }
    QStringList all{"admm-lab"};
    for (const std::string& word : words)
        all << qtText(word);
    if (parser.parse(all))
        return;
    if (parser.unknownOptionNames().isEmpty())
        refuseUsage(command, parser.errorText().toStdString());
    const std::string unknown = parser.unknownOptionNames().constFirst().toStdString();
    refuseUsage(command, "unknown option " + inQuotes(unknown) + "; the nearest known one is --" +
                             nearestWord(unknown, known));
}

} // namespace

std::optional<std::string> Arguments::value(const std::string& option) const {
    const std::vector<std::string> all = values(option);
    return all.empty() ? std::nullopt : std::optional(all.front());
}

std::vector<std::string> Arguments::values(const std::string& option) const {
    return has(option) ? given.at(option) : std::vector<std::string>();
}

Arguments parseArguments(const Command& command, const std::vector<std::string>& words) {
    QCommandLineParser parser;
    parseWords(parser, command, words);

    Arguments arguments;
    for (const Option& option : command.options) {
        const std::string flag = "--" + option.name;
        if (!parser.isSet(qtText(option.name))) {
            if (option.required)
                refuseUsage(command, withValue(option.letter.empty() ? flag : "-" + option.letter, option) +
                                         " is missing");
            continue;
        }
        std::vector<std::string>& values = arguments.given[option.name];
        for (const QString& value :
             option.value.empty() ? QStringList() : parser.values(qtText(option.name))) {
            if ((value.isEmpty() && !option.mayBeEmpty) || value.startsWith("--"))
                refuseUsage(command, flag + " must be followed by " + option.value);
            values.push_back(value.toStdString());
        }
        if (values.size() > 1 && !option.repeats)
            refuseUsage(command, flag + " may be given only once");
    }

    const QStringList operands = parser.positionalArguments();
    if (operands.isEmpty() || operands[0].isEmpty())
        refuseUsage(command, command.operand + " is missing");
    if (operands.size() > 1)
        refuseUsage(command, inQuotes(operands[1].toStdString()) + " is one argument too many");
    arguments.operand = operands[0].toStdString();
    return arguments;
}

std::string usageOf(const Command& command) {
    std::string usage = "admm-lab " + command.name + " " + command.operand;
    for (const Option& option : command.options) {
        const std::string form =
            withValue(option.letter.empty() ? "--" + option.name : "-" + option.letter, option);
        usage += option.required ? " " + form : " [" + form + (option.repeats ? "]..." : "]");
    }
    return usage;
}

std::string helpOf(const Command& command) {
    Rows rows;
    rows.reserve(command.options.size());
    for (const Option& option : command.options) {
        const std::string letter = option.letter.empty() ? "" : "-" + option.letter + ", ";
        rows.emplace_back(withValue("  " + letter + "--" + option.name, option), option.help);
    }
    return usageOf(command) + "\n  " + command.help + "\n" + aligned(rows);
}

} // namespace admm::app
