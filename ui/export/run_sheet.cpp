#include "ui/export/run_sheet.h"

#include "core/views/comparison.h"
#include "core/views/summary.h"

namespace admm::ui {

Sheet sheetOf(const RunState& run, const std::vector<std::string>& plotNames, const PlotOptions& options) {
    Sheet sheet{.title = titleOf(run.snapshot.scenario), .caption = captionOf(run)};
    const std::vector<const PlotKind*> plots = plotsNamed(plotNames, run.snapshot.scenario);
    if (std::ranges::none_of(plots, &PlotKind::showsRun))
        sheet = {.title = run.snapshot.scenario.kind().kind.title,
                 .caption = problemText(run.snapshot.scenario)};
    for (const PlotKind* plot : plots) {
        if (plot->table)
            sheet.tables[sheet.figures.size()] = plot->table(run, options);
        sheet.figures.push_back(plot->figure(run, options));
    }
    for (const Figure& figure : sheet.figures)
        for (const std::string& remark : figure.remarks)
            if (sheet.caption.find(remark) == std::string::npos)
                sheet.caption += " " + remark;
    for (Figure& figure : sheet.figures)
        for (Chart& chart : figure.charts)
            chart.grips.clear(); // nothing can be dragged in a file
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
