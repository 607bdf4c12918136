#include "ui/study/worst_commands.h"

#include "ui/look/rich_text.h"
#include "ui/session/document.h"
#include "ui/session/live_run.h"
#include "ui/session/notices.h"
#include "ui/session/playhead.h"
#include "ui/study/worst_finder.h"
#include "ui/window/actions.h"
#include "ui/window/plot_grid.h"

#include <QMenu>

namespace admm::ui {

void addWorstCaseSwitch(WorstFinder& finder, QMenu& menu) {
    QAction* action =
        addCommand(menu, "worstCase", QObject::tr("Exact &Worst Case"), {},
                   QObject::tr("Draw the most that any convex problem can give, for k up to 20"), [] {});
    action->setCheckable(true);
    action->setChecked(true);
    QObject::connect(action, &QAction::toggled, &finder,
                     [&finder](bool on) { finder.setReach(on ? lastWorstCase : 0); });
}

QAction* addWorstProblemCommands(Document& document, const LiveRun& run, Playhead& playhead,
                                 TaskRunner& tasks, Notices& notices, PlotGrid& plots, QMenu& menu) {
    const auto show = [&](const std::string& name, int k) {
        const Scenario scenario = document.runnable();
        tasks.start(
            "Finding the worst problem",
            [scenario, name, k, files = run.files()](const Progress& progress) {
                ProblemCache cache(files);
                return worstScenario(scenario, worstSettingOf(scenario, cache, k, progress),
                                     worstMeasureNamed(name, "measure"), progress);
            },
            [&, scenario, name, k](const Scenario& worst) {
                if (document.runnable() != scenario)
                    return notices.tell(
                        QObject::tr("The settings have changed, so the worst problem was dropped."));
                document.editOnce(worst);
                playhead.runToEnd();
                // Each measure has the name of its plot, which the new problem may bring along by itself.
                QObject::connect(
                    &run, &LiveRun::settled, &plots, [&plots, name] { plots.showPlot(name); },
                    Qt::SingleShotConnection);
                notices.tell(
                    QObject::tr("This run touches the worst case at k = %1. Undo brings your problem back.")
                        .arg(k));
            },
            [&notices](const Failure& failure) {
                notices.fail(QObject::tr("The worst problem cannot be shown."), failure.message());
            });
    };
    QMenu& measures = *menu.addMenu(QObject::tr("Show the &Worst Problem"));
    for (const Kind& kind : worstMeasureKinds())
        addCommand(
            measures, QString::fromStdString("worstProblem:" + kind.name),
            QObject::tr("For the %1").arg(toPlainText(kind.title)), {},
            QObject::tr("Open the f and g that are worst for these settings at the k that is shown, or at "
                        "k = 10 if that is not from 2 to 20"),
            [show, &run, name = kind.name] {
                show(name, run.k() >= 2 && run.k() <= lastWorstCase ? run.k() : 10);
            });
    auto* ofPlot = new QAction(QObject::tr("Show It"), &menu);
    ofPlot->setObjectName("worstProblem");
    ofPlot->setToolTip(
        QObject::tr("Show the worst problem: open the f and g that attain this line at the current θ"));
    QObject::connect(ofPlot, &QAction::triggered, &plots, [show, &plots] {
        const Choices choices = plots.options().choices.at("worst");
        show(choices.at("measure"), std::stoi(choices.at("at")));
    });
    return ofPlot;
}

} // namespace admm::ui
