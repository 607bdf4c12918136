#include "core/lesson/lesson.h"

#include "core/base/error.h"
#include "core/base/format.h"
#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/lesson/words.h"

#include <algorithm>

namespace admm {
namespace {

constexpr std::string_view formatFamily = "admm-lab-lesson/";

struct LessonFields {
    Fields in;
    std::string format = wordsField(in, "format");
    std::string title = requiredMarkupField(in, "title");
    std::string summary = markupField(in, "summary");
    std::string chapter = markupField(in, "chapter");
    Given steps = in.any("steps", "", {}, "");
};

struct StepFields {
    Fields in;
    std::string title = requiredMarkupField(in, "title");
    std::string text = markupField(in, "text");
    std::string tryThis = markupField(in, "try");
    std::string tryAnswer = markupField(in, "try_answer");
    Given question = in.any("question", "", {}, "");
    Given scenario = in.any("scenario", "", {}, "");
    std::vector<std::string> plots = in.words("plots", "", "").value_or(std::vector<std::string>());
    std::vector<std::string> controls = in.words("controls", "", "").value_or(std::vector<std::string>());
    std::optional<int> k = iterationField(in);
    Substep substep = static_cast<Substep>(nameField(in, "substep", substepNames));
    bool semilog = in.flag("semilog", "", false, "");
    bool steer = in.flag("steer", "", false, "");
};

/// A URL, or a path to another machine's share.
bool isRemote(const std::string& name) {
    const auto isSlash = [&](std::size_t i) {
        return i < name.size() && (name[i] == '/' || name[i] == '\\');
    };
    return name.find("://") != std::string::npos || (isSlash(0) && isSlash(1));
}

Scenario stepScenario(const Value& given) {
    if (given.isNull())
        throw InputError("scenario", "is missing");
    try {
        return Scenario(given).withFiles([](const std::string& name) {
            if (isRemote(name))
                throw InputError("", inQuotes(name) + " is on the network, and a lesson loads nothing from "
                                                      "there; put the file beside the lesson");
            return name;
        });
    } catch (const InputError& error) {
        throw InputError(joinPath("scenario", error.where()), error.cause());
    }
}

std::vector<std::string> stepPlots(const std::vector<std::string>& names, const Scenario& scenario) {
    std::vector<std::string> plots;
    try {
        for (const std::string& name : names)
            for (const PlotKind* plot : plotsNamed({name}, scenario))
                plots.push_back(plot->name);
    } catch (const InputError& error) {
        throw InputError("plots", error.cause());
    }
    if (plots.size() > LessonStep::mostPlots)
        throw InputError("plots", "may have at most " + std::to_string(LessonStep::mostPlots) + " entries");
    return plots.empty() ? defaultPlots(scenario) : plots;
}

/// Under every kind, as the student may choose another.
void collectPaths(const Parameter& parent, const std::string& path, std::vector<std::string>& paths) {
    const auto collect = [&](const std::vector<Parameter>& fields) {
        for (const Parameter& field : fields) {
            paths.push_back(joinPath(path, field.key));
            collectPaths(field, joinPath(path, field.key), paths);
        }
    };
    collect(parent.fields);
    for (const Kind& kind : parent.kinds)
        collect(kind.fields);
    if (parent.type == Parameter::Type::variant)
        paths.push_back(joinPath(path, parent.tag));
}

void checkControls(const std::vector<std::string>& controls, const Scenario& scenario) {
    static const std::vector<std::string> known = [] {
        std::vector<std::string> paths{"preset"};
        collectPaths(Scenario::description(), "", paths);
        return paths;
    }();
    for (const std::string& path : controls)
        if (path.empty() || (!scenario.value().find(path) && std::ranges::count(known, path) == 0))
            throw InputError("controls", inQuotes(path) + " is no control; the nearest known one is " +
                                             inQuotes(nearestWord(path, known)));
}

LessonStep stepFrom(const Value& given) {
    const auto fields = checkedAs<StepFields>(given);
    const Scenario scenario = stepScenario(fields.scenario.value);
    LessonStep step{
        fields.title,    fields.text, fields.tryThis, scenario,       stepPlots(fields.plots, scenario),
        fields.controls, fields.k,    fields.substep, fields.semilog, fields.steer,
        fields.tryAnswer};
    checkControls(step.controls, scenario);
    if (step.substep != Substep::whole) {
        if (step.k == 0)
            throw InputError("substep", "the start has no sub-steps; give k = 1 or later");
        step.k = step.k.value_or(1);
    }
    if (fields.question)
        step.question = questionFrom(fields.question.value, scenario);
    return step;
}

Value stepValue(const LessonStep& step) {
    Value::Object fields{{"title", step.title}, {"text", step.text}};
    const auto addIf = [&](bool wanted, const char* key, const Value& value) {
        if (wanted)
            fields.emplace_back(key, value);
    };
    addIf(!step.tryThis.empty(), "try", step.tryThis);
    addIf(!step.tryAnswer.empty(), "try_answer", step.tryAnswer);
    if (step.question)
        fields.emplace_back("question", valueOf(*step.question));
    addIf(true, "plots", Value::list({step.plots.begin(), step.plots.end()}));
    addIf(!step.controls.empty(), "controls", Value::list({step.controls.begin(), step.controls.end()}));
    addIf(step.k.has_value(), "k", step.k.value_or(0));
    addIf(step.substep != Substep::whole, "substep", substepNames.at(static_cast<std::size_t>(step.substep)));
    addIf(step.semilog, "semilog", true);
    addIf(step.steer, "steer", true);
    addIf(true, "scenario", step.scenario.value());
    return Value::object(std::move(fields));
}

} // namespace

bool claimsToBeLesson(const Value& given) {
    const Value& named = given["format"];
    return given.find("steps") || (named.isText() && named.text().starts_with(formatFamily));
}

Lesson lessonFrom(const Value& given) {
    checkFormat(given, Lesson::format, "lesson");
    const auto fields = checkedAs<LessonFields>(given);
    Lesson lesson{fields.title, fields.summary, {}, fields.chapter};
    const Value::List& steps = fields.steps.value.items();
    if (steps.empty() || steps.size() > Lesson::mostSteps)
        throw InputError("steps", "must be a list of 1 to " + std::to_string(Lesson::mostSteps) + " steps");
    lesson.steps.reserve(steps.size());
    for (const Value& step : steps) {
        try {
            lesson.steps.push_back(stepFrom(step));
        } catch (const InputError& error) {
            const Value& title = step["title"];
            throw InputError(stepName(lesson.steps.size(), title.isText() ? title.text() : ""), error.what());
        }
    }
    return lesson;
}

Value valueOf(const Lesson& lesson) {
    Value::List steps(lesson.steps.size());
    std::ranges::transform(lesson.steps, steps.begin(), stepValue);
    const Value head = Value::object(
        {{"format", std::string(Lesson::format)}, {"title", lesson.title}, {"summary", lesson.summary}});
    return (lesson.chapter.empty() ? head : head.with("chapter", lesson.chapter))
        .with("steps", Value::list(std::move(steps)));
}

std::string stepName(std::size_t index, const std::string& title) {
    const std::string number = "step " + std::to_string(index + 1);
    return title.empty() ? number : number + " (" + inQuotes(markup::toPlain(title)) + ")";
}

std::vector<std::string> dataFilesOf(const Lesson& lesson) {
    std::vector<std::string> files;
    for (const LessonStep& step : lesson.steps)
        for (const std::string& name : step.scenario.files())
            if (!name.starts_with(":/") && std::ranges::count(files, name) == 0)
                files.push_back(name);
    return files;
}

} // namespace admm
