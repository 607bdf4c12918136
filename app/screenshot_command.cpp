#include "app/drawing.h"
#include "app/solving.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/lesson_file.h"
#include "core/views/plots.h"
#include "core/views/studies.h"
#include "ui/export/figure_export.h"
#include "ui/shell/screenshot.h"

namespace admm::app {
namespace {

void chooseLessonStep(ui::Screenshot& shot, const Arguments& arguments, const std::string& file) {
    for (const char* option : {"plot", "choose", "preset", "set"})
        if (arguments.has(option))
            throw InputError(std::string("--") + option, "a lesson's steps say what the window shows");
    const Lesson& lesson = shot.lesson.emplace(lessonIn(file));
    shot.step = countFrom(arguments, "step").value_or(1) - 1;
    if (shot.step < 0 || shot.step >= std::ssize(lesson.steps))
        throw InputError("--step", "must be from 1 to " + std::to_string(lesson.steps.size()));
    shot.answered = arguments.has("answered");
}

void runScreenshot(const Arguments& arguments) {
    useNotation(arguments);
    const std::string path = arguments.values("output").front();
    if (!lowerCase(path).ends_with(".png"))
        throw InputError(path, "a screenshot's name must end in .png");
    ui::Screenshot shot{.dark = arguments.has("dark"),
                        .lastWorstCase = lastWorstCaseFrom(arguments),
                        .lecture = arguments.has("lecture")};
    if (const auto size = arguments.value("size"))
        shot.size = sizeFrom(*size, "a width and a height such as 1280x720");
    ui::checkExport({.size = shot.size}, path);
    if (const std::string file = io::resolveLessonName(arguments.operand); io::isLessonFile(file))
        chooseLessonStep(shot, arguments, file);
    else if (arguments.has("step"))
        throw InputError("--step", "only a lesson has steps");
    else if (arguments.has("answered"))
        throw InputError("--answered", "only a lesson has answers");
    else
        shot.scenario = scenarioFrom(arguments);
    for (const PlotKind* plot : plotsNamed(arguments.values("plot"), shot.scenario))
        shot.plots.push_back(plot->name);
    shot.choices = parseChoices(arguments.values("choose"), plotsNamed(shot.plots), "--choose");
    checkOutput(path, shot.lesson ? shot.lesson->steps[shot.step].scenario : shot.scenario,
                arguments.operand);
    drawOffscreen([&] { ui::saveScreenshot(shot, path); });
}

} // namespace

Command screenshotCommand() {
    return {"screenshot", "FILE", "Saves the whole window as it shows a finished run or a lesson's step.",
            withScenarioOptions({
                {.name = "output", .value = "OUT", .help = "the PNG file", .letter = "o", .required = true},
                {.name = "plot",
                 .value = "NAME",
                 .help = "a plot from \"list plots\" (default: all)",
                 .repeats = true},
                chooseOption(),
                {"size", "WxH", "the size in pixels (default: 1280x720)"},
                {"dark", "", "use the dark theme"},
                {"lecture", "", "show it in lecture mode"},
                worstOption(),
                notationOption(),
                {"step", "N", "the step of a lesson (default: 1)"},
                {"answered", "", "show that step with its answers"},
            }),
            runScreenshot};
}

} // namespace admm::app
