#include "app/solving.h"

#include "app/terminal.h"
#include "core/base/text.h"
#include "core/io/file_source.h"
#include "core/io/files.h"
#include "core/io/json.h"
#include "core/io/lesson_file.h"
#include "core/io/scenario_file.h"
#include "core/run/presets.h"

#include <QFileInfo>

#include <cmath>

namespace admm::app {
namespace {

/// JSON, or else plain text. A field that takes only text gets even 2020 as text.
Value settingValue(const std::string& text, const Parameter* field) {
    const bool takesText =
        field && (field->type == Parameter::Type::text || field->type == Parameter::Type::file);
    try {
        const Value value = io::parseJson(text, "the value");
        return takesText && !value.isText() && !value.isNull() ? Value(text) : value;
    } catch (const InputError&) {
        if (takesText)
            return text;
        if (text.starts_with('[') || text.starts_with('{'))
            throw;
        // People type .5 and +2, which JSON does not allow.
        const std::optional<double> number = parseNumber(text);
        return number && std::isfinite(*number) ? Value(*number) : Value(text);
    }
}

Scenario withSetting(const Scenario& scenario, const std::string& setting) {
    const std::size_t equals = setting.find('=');
    if (equals == 0 || equals == std::string::npos)
        throw InputError("--set", inQuotes(setting) + " must be PATH=VALUE, as in theta=1.5");
    const std::string path = setting.substr(0, equals);
    try {
        const Scenario base = scenario.readyToSet(path);
        const Parameter* field = findParameter(Scenario::description(), base.value(), path);
        return io::withFilesIn(base.with(path, settingValue(setting.substr(equals + 1), field)), ".");
    } catch (const InputError& error) {
        throw InputError("--set " + path, error.where() == path ? error.cause() : error.what());
    }
}

bool isSameFile(const std::string& a, const std::string& b) {
    const QFileInfo first(QString::fromStdString(a));
    return first.exists() && first == QFileInfo(QString::fromStdString(b));
}

void tellOfChangedData(const std::string& file, const io::Fingerprints& saved) {
    const std::string since = " has changed since " + file + " was saved, so the numbers may differ";
    for (const std::string& data : io::changedFiles(saved))
        tell(("the data file " + data).append(since));
}

} // namespace

std::vector<Option> withScenarioOptions(std::vector<Option> own) {
    own.push_back({"preset", "NAME", "use a named variant of the method; see \"list presets\""});
    own.push_back({.name = "set",
                   .value = "PATH=VALUE",
                   .help = "change one field of the scenario, as in H.schedule.value=2",
                   .repeats = true});
    return own;
}

Scenario scenarioFrom(const Arguments& arguments) {
    if (io::isLessonFile(io::resolveLessonName(arguments.operand)))
        throw InputError(arguments.operand, "this is a lesson; open it in the window, or export it as a PDF");
    const std::optional<Scenario> named = io::problemByName(arguments.operand);
    const io::ScenarioFile file = named ? io::ScenarioFile{*named} : io::loadScenarioFile(arguments.operand);
    Scenario scenario = file.scenario;
    if (const auto preset = arguments.value("preset"))
        scenario = presetNamed(*preset).apply(scenario);
    for (const std::string& setting : arguments.values("set"))
        scenario = withSetting(scenario, setting);
    tellOfChangedData(arguments.operand, io::fingerprintsAmong(file.fingerprints, scenario.files()));
    if (file.lacksPins)
        tell(arguments.operand + " was exported without the pins that have its author's own data");
    return scenario;
}

Lesson lessonIn(const std::string& file) {
    const io::LessonFile read = io::loadLessonFile(file);
    tellOfChangedData(file, read.fingerprints);
    return read.lesson;
}

void checkOutput(const std::string& path, const Scenario& scenario) {
    for (const std::string& name : scenario.files())
        if (isSameFile(path, io::splitVariable(name).first))
            throw InputError(path, "the scenario reads this file; choose another name for the output");
    io::checkWritable(path);
}

void checkOutput(const std::string& path, const Scenario& scenario, const std::string& file) {
    if (isSameFile(path, file))
        throw InputError(path, "this is the input file; choose another name for the output");
    checkOutput(path, scenario);
}

InputError namingFile(const std::string& file, const InputError& error) {
    const std::string line = error.where().substr(0, error.where().rfind(", line "));
    const std::string named = line.substr(0, line.rfind(", variable "));
    return isSameFile(named, io::splitVariable(file).first) ? error : InputError(file, error.what());
}

Solved solveInTerminal(const Scenario& scenario, const std::string& file, Detail detail,
                       ProblemCache* shared) {
    const Interruption interruption;
    ProgressLine line;
    ProblemCache cache(io::makeFileSource());
    bool iterating = false;
    const Progress progress = line.progress([&] {
        if (!iterating)
            throw Cancelled();
    });
    try {
        return solve(
            scenario, shared ? *shared : cache, progress,
            [&] {
                iterating = true;
                return Interruption::requested();
            },
            detail);
    } catch (const Cancelled&) {
        Solved nothing{.setupSeconds = absent, .referenceSeconds = absent};
        nothing.run.snapshot.scenario = scenario;
        nothing.run.snapshot.status = Status::stopped;
        nothing.run.snapshot.guarantee.reason = "The run was stopped before its first iteration.";
        return nothing;
    } catch (const InputError& error) {
        throw namingFile(file, error);
    }
}

} // namespace admm::app
