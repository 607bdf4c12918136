#include "ui/study/study_commands.h"

#include "core/base/error.h"
#include "core/run/start.h"
#include "core/views/plots.h"
#include "ui/session/document.h"
#include "ui/session/editor.h"
#include "ui/session/live_run.h"
#include "ui/session/notices.h"
#include "ui/session/playhead.h"
#include "ui/study/study_controller.h"
#include "ui/window/actions.h"
#include "ui/window/plot_grid.h"

#include <QMenu>

namespace admm::ui {

void addRaceCommands(PlotGrid& plots, StudyController& studies, QMenu& menu) {
    const auto showsRace = [&plots] {
        return plots.isShown("race") && (plots.count() == 1 || plots.maximized() != PlotGrid::all);
    };
    const auto earlier = std::make_shared<std::vector<std::string>>(defaultPlots());
    const auto add = [&](const char* name, const QString& text, const QList<QKeySequence>& keys,
                         const QString& help, const char* entrants) {
        const auto isShown = [&plots, showsRace, entrants] {
            return showsRace() && plots.options().choices.at("race").at("entrants") == entrants;
        };
        QAction* action = addCommand(menu, name, text, keys, help,
                                     [&plots, &studies, showsRace, isShown, earlier, entrants] {
                                         if (isShown())
                                             return plots.setPlotLayout(*earlier);
                                         if (!showsRace())
                                             *earlier = plots.plotLayout();
                                         studies.choose("race", "entrants", entrants);
                                         plots.setPlots({"race"});
                                     });
        action->setCheckable(true);
        for (const auto signal : {&PlotGrid::plotsChanged, &PlotGrid::runShown})
            QObject::connect(&plots, signal, action, [action, isShown] { action->setChecked(isShown()); });
    };
    menu.addSeparator();
    add("race", QObject::tr("R&ace the Methods"), {Qt::CTRL | Qt::SHIFT | Qt::Key_M},
        QObject::tr("Run every method on this problem and rank them, or go back"), "methods");
    add("raceSplittings", QObject::tr("Race the Splittin&gs"), {},
        QObject::tr("Overlay this method on each splitting of the problem, or go back"), "splittings");
    add("racePins", QObject::tr("Race the Pi&ns"), {},
        QObject::tr("Race this run against the pinned ones, on as many instances as you choose, or go back"),
        "pins");
}

void addStartCommands(Document& document, const LiveRun& run, const Editor& editor, Playhead& playhead,
                      Notices& notices, QMenu& menu) {
    menu.addSeparator();
    QAction* here = addCommand(
        menu, "startHere", QObject::tr("Start from &Here"), {Qt::CTRL | Qt::Key_H},
        QObject::tr("Make the iterate that is shown the start of the run, also of a changed problem"), [&] {
            try {
                const int k = run.k();
                document.editOnce(startedFrom(editor.inForce(), run.state().snapshot.z));
                playhead.runToEnd();
                notices.tell(QObject::tr("The run now starts at what was iteration %1. Change the problem to "
                                         "see a warm start.")
                                 .arg(k));
            } catch (const InputError& error) {
                notices.fail(QObject::tr("The run cannot start from here."),
                             QString::fromStdString(error.cause()));
            }
        });
    addCommand(menu, "usualStart", QObject::tr("Start as Usua&l"), {},
               QObject::tr("Begin at zero again, or at the problem's own start"),
               [&] { document.editOnce(withUsualStart(editor.inForce())); });
    const auto enable = [&document, &run, here] {
        // While another problem is being set up, the iterate still belongs to the old one.
        here->setEnabled(run.hasResults() && run.k() > 0 && !document.error() &&
                         run.state().snapshot.scenario.problem() == document.scenario().problem());
    };
    enable();
    QObject::connect(&run, &LiveRun::changed, here, enable);
    QObject::connect(&document, &Document::scenarioChanged, here, enable);
    QObject::connect(&document, &Document::errorChanged, here, enable);
}

} // namespace admm::ui
