#include "core/base/paths.h"
#include "core/base/text.h"
#include "core/data/arrays.h"
#include "core/formula/markup.h"
#include "core/io/lesson_file.h"
#include "core/io/scenario_file.h"
#include "core/metric/schedule.h"
#include "tests/fuzz/parsers.h"

#include <QByteArrayView>

#include <filesystem>

namespace admm::fuzz {
namespace {

/// No data file is opened: the parsers only make the names absolute.
const char* const jsonPath = "/no-such-folder/week/input.json";

void checkMarkup(const std::string& text) {
    require(QByteArrayView(markup::toPlain(text)).isValidUtf8(), "markup gives UTF-8");
    require(markup::toPlain(markup::literal(text)) == text, "literal text stays as it is");
}

/// Saving follows links, so two names count as the same when they lead to the same file.
Scenario withLinksFollowed(const Scenario& scenario) {
    return scenario.withFiles([](const std::string& name) {
        if (name.starts_with(":/"))
            return name;
        require(systemPath(name).has_root_directory(), "a file is shipped or has an absolute name");
        std::error_code unreachable;
        const std::filesystem::path real = std::filesystem::weakly_canonical(systemPath(name), unreachable);
        return unreachable ? name : real.generic_string();
    });
}

Lesson withLinksFollowed(Lesson lesson) {
    for (LessonStep& step : lesson.steps)
        step.scenario = withLinksFollowed(step.scenario);
    return lesson;
}

/// Schedules and arrays are read only when a run starts, and their errors name the field.
std::string outcomeOfField(const std::string& path, const Parameter& field, const Value& value) {
    return readOrRefuse(path, [&] {
        if (field.key == "schedule") {
            const Schedule schedule(
                scheduleIn(Fields(Value().with(field.key, value), path.substr(0, path.rfind('.')))));
            for (const int k : {0, 1, 1000})
                require(std::isfinite(schedule.at(k)), "a schedule gives a finite level");
        } else if (field.type == Parameter::Type::array && value.isList() && field.isMatrix) {
            require(operatorFrom(value, path, {}).rows() == std::ssize(value.items()),
                    "a matrix has its rows");
        } else if (field.type == Parameter::Type::array && value.isList()) {
            require(vectorFrom(value, path, {}, std::ssize(value.items()), "").allFinite(),
                    "a vector is finite");
        }
        const bool namesFile = field.type == Parameter::Type::file || field.type == Parameter::Type::array;
        return namesFile && value.isText() ? path + " = " + value.text() : "";
    });
}

/// A refusal of our own output is a fault, and must not pass for one of the input.
void requireRoundTrip(const std::function<bool()>& isUnchanged) {
    const std::string failure = readOrRefuse("", [&] { return isUnchanged() ? "" : "it has changed"; });
    require(failure.empty(), ("what is written reads back, but " + failure).c_str());
}

} // namespace

std::string checkScenario(std::string_view bytes) {
    return readOrRefuse(jsonPath, [&] {
        const Scenario scenario = io::parseScenario(bytes, jsonPath);
        requireRoundTrip([&] {
            const Scenario again = io::parseScenario(io::scenarioText(scenario, jsonPath), jsonPath);
            return withLinksFollowed(again) == withLinksFollowed(scenario);
        });
        std::vector<std::string> parts{scenario["problem.kind"].text()};
        forEachField(Scenario::description(), scenario.value(),
                     [&](const std::string& path, const Parameter& field, const Value& value) {
                         parts.push_back(outcomeOfField(path, field, value));
                     });
        std::erase(parts, "");
        return joined(parts, "; ");
    });
}

std::string checkLesson(std::string_view bytes) {
    return readOrRefuse(jsonPath, [&] {
        const Lesson lesson = io::parseLesson(bytes, jsonPath);
        require(!lesson.steps.empty() && lesson.steps.size() <= Lesson::mostSteps,
                "a lesson has 1 to 200 steps");
        for (const std::string& text : {lesson.title, lesson.summary})
            checkMarkup(text);
        for (const LessonStep& step : lesson.steps) {
            for (const std::string& text : {step.title, step.text, step.tryThis})
                checkMarkup(text);
            require(!step.plots.empty() && step.plots.size() <= LessonStep::mostPlots,
                    "a step has 1 to 6 plots");
            require(step.k.value_or(0) >= (step.substep == Substep::whole ? 0 : 1),
                    "a step shows an iteration");
        }
        requireRoundTrip([&] {
            const Lesson again = io::parseLesson(io::lessonText(lesson, jsonPath), jsonPath);
            return withLinksFollowed(again) == withLinksFollowed(lesson);
        });
        std::vector<std::string> parts = dataFilesOf(lesson);
        parts.insert(parts.begin(), markup::toPlain(lesson.title));
        return joined(parts, "; ");
    });
}

} // namespace admm::fuzz
