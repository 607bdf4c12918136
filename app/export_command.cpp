#include "app/solving.h"
#include "app/sweep_options.h"
#include "app/terminal.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/scenario_file.h"
#include "ui/export/run_sheet.h"

#include <QGuiApplication>
#include <QRegularExpression>

namespace admm::app {
namespace {

ui::ExportOptions exportOptionsFrom(const Arguments& arguments) {
    ui::ExportOptions options{.dark = arguments.has("dark")};
    if (const auto size = arguments.value("size")) {
        const auto match =
            QRegularExpression("^([0-9]{1,9})[xX×]([0-9]{1,9})$").match(QString::fromStdString(*size));
        if (!match.hasMatch())
            throw InputError("--size",
                             "must be a width and a height such as 1600x1000, but is " + inQuotes(*size));
        options.size = {match.captured(1).toInt(), match.captured(2).toInt()};
    }
    if (const auto dpi = arguments.value("dpi")) {
        options.dpi = QString::fromStdString(*dpi).toInt();
        if (options.dpi <= 0)
            throw InputError("--dpi", "must be a whole number above 0, but is " + inQuotes(*dpi));
    }
    return options;
}

void drawOffscreen(const std::function<void()>& draw) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    // A desktop's theme, such as GTK's, would ask for the display after all.
    qunsetenv("QT_QPA_PLATFORMTHEME");
    std::string name = "admm-lab";
    std::array<char*, 2> argv{name.data(), nullptr};
    int argc = 1;
    // Qt warns that there is no desktop session, which nothing here needs.
    const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& message) {
            if (type == QtFatalMsg)
                tell(message.toStdString());
        });
    const QGuiApplication application(argc, argv.data());
    qInstallMessageHandler(usual);
    draw();
}

void runExport(const Arguments& arguments) {
    const std::string path = arguments.values("output").front();
    const std::vector<std::string> plots = arguments.values("plot");
    ui::ExportOptions options = exportOptionsFrom(arguments);
    // Every fault in the options is found before the solving.
    ui::checkExport(options, path);
    ui::plotsNamed(plots);
    const Scenario scenario = scenarioFrom(arguments);
    checkOutput(path, scenario);
    options.scenario = io::scenarioText(scenario, path);

    const std::optional<MapState> map = mapFrom(arguments, scenario);
    const RunState run = solveInTerminal(scenario, arguments.operand).run;
    if (!run.snapshot.model)
        throw std::runtime_error("stopped before the first iteration, so nothing was exported");
    for (const std::string& note : run.snapshot.notes)
        tell(markup::toPlain(note));
    const PlotOptions plotOptions{.logK = !arguments.has("semilog"), .map = map ? &*map : nullptr};
    drawOffscreen([&] { ui::exportSheet(ui::sheetOf(run, plots, plotOptions), options, path); });
}

} // namespace

Command exportCommand() {
    return {"export", "FILE", "Runs the method and saves its plots as a figure.",
            withScenarioOptions({
                {.name = "output",
                 .value = "OUT",
                 .help = "the figure's file, ending in .png, .svg or .pdf",
                 .letter = "o",
                 .required = true},
                {.name = "plot",
                 .value = "NAME",
                 .help = "a plot from \"list plots\" (default: all)",
                 .repeats = true},
                varyOption("an axis of the map (default: theta against the level of H)", false),
                {"size", "WxH", "the size in pixels (default: 1600x1000)"},
                {"dpi", "N", "pixels to the inch; more gives larger type (default: to suit the size)"},
                {"dark", "", "draw on a dark background"},
                {"semilog", "", "give k a linear axis"},
            }),
            runExport};
}

} // namespace admm::app
