#pragma once

class QAction;
class QMenu;

namespace admm::ui {

class PlotGrid;

/// A switch between the links of the proof and the plots that were there before.
QAction* addProofCommand(PlotGrid& plots, QMenu& menu);

} // namespace admm::ui
