#include "app/drawing.h"
#include "app/solving.h"
#include "app/sweep_options.h"
#include "app/terminal.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/io/file_source.h"
#include "core/io/lesson_file.h"
#include "core/io/scenario_file.h"
#include "core/views/exhibit.h"
#include "core/views/studies.h"
#include "ui/export/animation.h"
#include "ui/export/pgfplots.h"
#include "ui/export/run_sheet.h"
#include "ui/lessons/printout.h"

namespace admm::app {
namespace {

Substep substepFrom(const Arguments& arguments) {
    const auto name = arguments.value("substep");
    const Substep substep = substepNamed(name.value_or(""));
    if (name && substep == Substep::whole)
        throw InputError("--substep", "must be x, y or multiplier, but is " + inQuotes(*name));
    return substep;
}

ui::ExportOptions exportOptionsFrom(const Arguments& arguments, std::size_t figures, std::size_t pins) {
    ui::ExportOptions options;
    if (const auto size = arguments.value("size"); size == "slide" || size == "column") {
        options = ui::presetOptions(size == "slide" ? ui::SizePreset::slide : ui::SizePreset::column, figures,
                                    pins);
    } else if (size) {
        options.size = sizeFrom(*size, "a width and a height such as 1600x1000, or slide or column");
    }
    if (const auto dpi = arguments.value("dpi")) {
        options.dpi = QString::fromStdString(*dpi).toInt();
        if (options.dpi <= 0)
            throw InputError("--dpi", "must be a whole number above 0, but is " + inQuotes(*dpi));
    }
    options.dark = arguments.has("dark");
    options.embedsOwnData = arguments.has("embed-data");
    options.style = {.title = arguments.value("title"),
                     .caption = arguments.value("caption"),
                     .greyscale = arguments.has("greyscale")};
    for (const std::string& pair : arguments.values("name")) {
        const std::size_t arrow = pair.find("->");
        if (arrow == std::string::npos)
            throw InputError("--name", "must be OLD->NEW, but is " + inQuotes(pair));
        options.style.names[pair.substr(0, arrow)] = pair.substr(arrow + 2);
    }
    if (const auto range = arguments.value("xrange"))
        options.style.x = ui::rangeFrom(*range, "--xrange");
    if (const auto range = arguments.value("yrange"))
        options.style.y = ui::rangeFrom(*range, "--yrange");
    return options;
}

/// Throws if the run has no such iteration or no such part of one.
void moveCursor(Exhibit& exhibit, std::optional<int> at, const Progress& progress) {
    const int length = exhibit.run().trace.size();
    if (at > length)
        throw InputError("--at", "the run ends at iteration " + std::to_string(length) + ", before " +
                                     std::to_string(*at));
    if (exhibit.options.substep != Substep::whole && !hasSubsteps(exhibit.run().snapshot))
        throw InputError("--substep",
                         "only a problem with two variables, or a very small one, shows its steps");
    if (exhibit.options.substep != Substep::whole && at == 0)
        throw InputError("--substep", "the start has no steps; choose --at 1 or later");
    exhibit.goTo(at.value_or(length), progress);
}

void giveUpExport() {
    throw std::runtime_error("stopped, so nothing was exported");
}

void exportLesson(const Arguments& arguments, const std::string& file) {
    for (const auto& option : arguments.given)
        if (option.first != "output" && option.first != "as" && option.first != "notation")
            throw InputError("--" + option.first,
                             "a lesson's steps say what its pages show; give only -o, --as and --notation");
    const std::string form = arguments.value("as").value_or(ui::printoutNames.front());
    const auto* named = std::ranges::find(ui::printoutNames, form);
    if (named == ui::printoutNames.end())
        throw InputError("--as", "must be one of " +
                                     joined({ui::printoutNames.begin(), ui::printoutNames.end()}) +
                                     ", but is " + inQuotes(form));
    const auto kind = static_cast<ui::Printout>(named - ui::printoutNames.begin());
    const Lesson lesson = lessonIn(file);
    const Interruption interruption;
    ProgressLine line;
    const Progress progress = line.progress(giveUpExport);
    drawOffscreen([&] {
        ui::savePrintout(lesson, kind, io::makeFileSource(), arguments.values("output").front(), progress);
    });
}

/// Throws if the figure would lose the scenario of the PNG that it replaces.
io::LeftOut checkEmbedding(const Arguments& arguments, const Scenario& scenario, const std::string& path) {
    const bool isPng = lowerCase(path).ends_with(".png");
    if (arguments.has("embed-data") && !isPng)
        throw InputError("--embed-data", "only a PNG holds its scenario");
    if (arguments.has("embed-data") || !isPng)
        return io::LeftOut::nothing;
    const io::LeftOut leftOut = io::leftOutOfFigure(scenario);
    if (leftOut != io::LeftOut::nothing)
        checkOutput(path, scenario, arguments.operand);
    return leftOut;
}

void runExport(const Arguments& arguments) {
    useNotation(arguments);
    if (const std::string file = io::resolveLessonName(arguments.operand); io::isLessonFile(file))
        return exportLesson(arguments, file);
    if (arguments.has("as"))
        throw InputError("--as", "only a lesson has these forms");
    const std::string path = arguments.values("output").front();
    const std::vector<std::string> plots = arguments.values("plot");
    // Every fault in the options is found before the solving.
    const std::size_t figures = plotsNamed(plots).size();
    const auto choices = parseChoices(arguments.values("choose"), plotsNamed(plots), "--choose");
    const std::optional<int> at = countFrom(arguments, "at");
    const std::optional<int> frames = countFrom(arguments, "frames");
    const int worstUpTo = lastWorstCaseFrom(arguments);
    const Substep substep = substepFrom(arguments);
    const bool animated = frames || ui::namesGif(path);
    const ui::Animation animation{.plots = plots, .frames = frames.value_or(ui::Animation{}.frames)};
    ui::checkAnimation(animation, exportOptionsFrom(arguments, figures, 0), path);
    const Scenario scenario = scenarioFrom(arguments);
    const bool numbered = animated && !ui::namesGif(path);
    for (int i = 1; i <= (numbered ? animation.frames : 1); ++i)
        checkOutput(numbered ? ui::framePath(path, i) : path, scenario);
    ui::ExportOptions options = exportOptionsFrom(arguments, figures, scenario.pins().size());
    const io::LeftOut leftOut = checkEmbedding(arguments, scenario, path);

    const std::optional<MapState> map = mapFrom(arguments, scenario);
    const std::shared_ptr<io::FileSource> files = io::makeFileSource();
    const auto cache = std::make_shared<ProblemCache>(files);
    RunState run = solveInTerminal(scenario, arguments.operand, Detail::proof, cache.get()).run;
    if (!run.snapshot.model)
        throw std::runtime_error("stopped before the first iteration, so nothing was exported");
    for (const std::string& note : run.snapshot.notes)
        tell(markup::toPlain(note));

    // A run that Ctrl-C has stopped is still exported. Later, Ctrl-C gives up and leaves no partial file.
    const bool wasStopped = Interruption::requested();
    std::optional<Interruption> interruption;
    if (!wasStopped)
        interruption.emplace();
    ProgressLine line;
    const Progress progress = wasStopped ? line.progress() : line.progress(giveUpExport);
    Exhibit exhibit(std::move(run), cache, progress);
    for (const PinState& pin : exhibit.pins())
        if (!pin.trouble.empty())
            tell("the pin " + inQuotes(markup::toPlain(pin.label)) + " is left out: " + pin.trouble);
    exhibit.options.logK = !arguments.has("semilog");
    exhibit.options.substep = substep;
    exhibit.options.map = map ? &*map : nullptr;
    exhibit.options.choices = choices;
    moveCursor(exhibit, at, progress);
    exhibit.findRateFor(plots, progress);
    exhibit.findWorstCaseFor(plots, worstUpTo, progress);
    runStudies(plotsNamed(plots), scenario, *cache, exhibit.options, progress);
    for (const auto& [plot, study] : exhibit.options.studies)
        if (!study.result)
            tell("the plot " + plot + " is empty: " + markup::toPlain(study.remark));
    ui::embedScenario(options, scenario, *files, path);
    drawOffscreen([&] {
        if (animated) {
            ui::saveAnimation(exhibit, animation, options, path, progress);
            return;
        }
        const ui::Sheet sheet = ui::sheetOf(exhibit.run(), plots, exhibit.options);
        ui::exportSheet(sheet, options, path);
        if (const std::string note = ui::pgfplotsNoteOf(sheet, options, path); !note.empty())
            tell(note);
    });
    if (leftOut != io::LeftOut::nothing)
        tell(std::string(leftOut == io::LeftOut::pins ? "the pins with your own data are"
                                                      : "the scenario has your own data, so it is") +
             " not stored in " + path + "; give --embed-data if the file should open again as it is");
}

} // namespace

Command exportCommand() {
    return {"export", "FILE", "Runs the method and saves its plots as a figure, or a lesson as a PDF.",
            withScenarioOptions({
                {.name = "output",
                 .value = "OUT",
                 .help = "the figure's file, ending in .png, .svg, .pdf, .tex or .gif",
                 .letter = "o",
                 .required = true},
                {.name = "plot",
                 .value = "NAME",
                 .help = "a plot from \"list plots\" (default: all)",
                 .repeats = true},
                chooseOption(),
                varyOption("an axis of the map (default: theta against the level of H)", false),
                {"predicted", "", "fill the map from the local rate, and not from runs"},
                worstOption(),
                {"size", "WxH", "the size in pixels, or slide or column (default: 1600x1000)"},
                {"dpi", "N", "pixels to the inch; more gives larger type (default: to suit the size)"},
                {"dark", "", "draw on a dark background"},
                notationOption(),
                {.name = "title",
                 .value = "TEXT",
                 .help = "your own title, or none if it is empty",
                 .mayBeEmpty = true},
                {.name = "caption",
                 .value = "TEXT",
                 .help = "your own caption, or none if it is empty",
                 .mayBeEmpty = true},
                {.name = "name", .value = "OLD->NEW", .help = "another name for a curve", .repeats = true},
                {"xrange", "LOW:HIGH", "the ends of the horizontal axes"},
                {"yrange", "LOW:HIGH", "the ends of the vertical axes"},
                {"greyscale", "", "give each line a mark or a dash of its own"},
                {"semilog", "", "give k a linear axis"},
                {"at", "K", "show iteration K (default: the last)"},
                {"substep", "PART", "in the plane, show the step x, y or multiplier"},
                {"frames", "N", "animate in N frames: a GIF (default: 60), or else numbered files"},
                {"embed-data", "", "store your own model, pasted data and file names in a PNG"},
                {"as", "FORM", "for a lesson: handout (the default), worksheet, key or slides"},
            }),
            runExport};
}

} // namespace admm::app
