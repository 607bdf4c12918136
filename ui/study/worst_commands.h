#pragma once

class QAction;
class QMenu;

namespace admm::ui {

class Document;
class LiveRun;
class Notices;
class Playhead;
class PlotGrid;
class TaskRunner;
class WorstFinder;

void addWorstCaseSwitch(WorstFinder& finder, QMenu& menu);

/// Show the Worst Problem, for each measure. Returns the same command for the choices of the plot `worst`.
QAction* addWorstProblemCommands(Document& document, const LiveRun& run, Playhead& playhead,
                                 TaskRunner& tasks, Notices& notices, PlotGrid& plots, QMenu& menu);

} // namespace admm::ui
