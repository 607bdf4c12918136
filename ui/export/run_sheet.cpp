#include "ui/export/run_sheet.h"

#include "core/views/comparison.h"
#include "core/views/summary.h"

namespace admm::ui {

std::vector<const PlotKind*> plotsNamed(const std::vector<std::string>& plotNames) {
    if (plotNames.empty())
        return plotsNamed(defaultPlots());
    std::vector<const PlotKind*> plots;
    for (const std::string& name : plotNames)
        for (const PlotKind* plot : name == "all"     ? plotsNamed({})
                                    : name == "proof" ? plotsNamed(proofPlots())
                                                      : std::vector{&plotKind(name)})
            plots.push_back(plot);
    return plots;
}

bool showsTrace(const Chart& chart) {
    return std::ranges::any_of(chart.series, [](const Series& series) { return series.column != nullptr; });
}

Sheet sheetOf(const RunState& run, const std::vector<std::string>& plotNames, const PlotOptions& options) {
    Sheet sheet{.title = titleOf(run.snapshot.scenario), .caption = captionOf(run)};
    for (const PlotKind* plot : plotsNamed(plotNames))
        sheet.figures.push_back(plot->figure(run, options));
    if (const int k = run.snapshot.k; k < run.trace.size())
        for (Figure& figure : sheet.figures)
            for (Chart& chart : figure.charts)
                if (showsTrace(chart))
                    chart.rules.push_back({static_cast<double>(k), "$k = " + std::to_string(k) + "$"});
    for (const PinnedRun& pin : options.pinned)
        if (const std::string tag = legendLabel(pin, options.pinned); tag != pin.label)
            sheet.key[tag] = {pin.label, pin.ink};
    return sheet;
}

} // namespace admm::ui
