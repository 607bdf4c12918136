#include "ui/study/rate_commands.h"

#include "core/study/best_step.h"
#include "core/views/plots.h"
#include "ui/look/rich_text.h"
#include "ui/session/document.h"
#include "ui/session/live_run.h"
#include "ui/session/notices.h"
#include "ui/session/playhead.h"
#include "ui/window/actions.h"
#include "ui/window/plot_grid.h"

#include <QMenu>

namespace admm::ui {

void findRateForPlots(LiveRun& run, PlotGrid& plots) {
    QObject::connect(&plots, &PlotGrid::plotsChanged, &run, [&run, &plots] {
        run.wantRate(std::ranges::any_of(plotKinds(), [&](const PlotKind& plot) {
            return plot.rateUse == RateUse::always && plots.isShown(plot.name);
        }));
    });
}

QList<QAction*> addSuggestCommands(Document& document, const LiveRun& run, Playhead& playhead,
                                   TaskRunner& tasks, Notices& notices, QMenu& menu) {
    const auto suggest = [&document, &run, &playhead, &tasks, &notices](bool withAlpha) {
        const Snapshot& shown = run.state().snapshot;
        const Scenario scenario = shown.scenario;
        tasks.start(
            "Trying penalties",
            [scenario, withAlpha, model = shown.model, reference = shown.reference,
             files = run.files()](const Progress& progress) {
                return findBestStep(scenario, {model, reference, files.get()}, withAlpha, progress);
            },
            [&document, &playhead, &notices, scenario](const BestStep& best) {
                if (document.scenario() != scenario)
                    return notices.tell(
                        QObject::tr("The settings have changed, so the suggestion was dropped."));
                if (best.isFound()) {
                    document.editOnce(withBestStep(scenario, best));
                    playhead.runToEnd();
                }
                notices.tell(toPlainText(describe(best, scenario)));
            },
            [&notices](const Failure& failure) {
                notices.fail(QObject::tr("No penalty can be suggested."), failure.message());
            });
    };
    menu.addSeparator();
    QAction* level = addCommand(menu, "suggest", QObject::tr("Su&ggest the Penalty"), {Qt::CTRL | Qt::Key_J},
                                QObject::tr("Set the penalty with the least predicted rate. This uses the "
                                            "solution, so it is no practical rule"),
                                [suggest] { suggest(false); });
    QAction* both = addCommand(menu, "suggestBoth", QObject::tr("Suggest the Penalty and α"),
                               {Qt::CTRL | Qt::SHIFT | Qt::Key_J},
                               QObject::tr("The same with over-relaxation. It needs θ = 1 and R = S = 0"),
                               [suggest] { suggest(true); });
    const auto enable = [&document, &run, level, both] {
        const Snapshot& shown = run.state().snapshot;
        level->setEnabled(run.hasResults() && !shown.awaitsReference &&
                          shown.scenario == document.scenario());
        both->setEnabled(level->isEnabled() && canSearchAlpha(shown.scenario));
    };
    enable();
    QObject::connect(&run, &LiveRun::changed, level, enable);
    QObject::connect(&document, &Document::errorChanged, level, enable);
    return {level, both};
}

} // namespace admm::ui
