#include "ui/window/plot_grid.h"

#include "core/views/plots.h"
#include "ui/export/run_sheet.h"
#include "ui/plots/figure_view.h"
#include "ui/window/lab.h"
#include "ui/window/plot_panel.h"

#include <QGridLayout>

namespace admm::ui {

PlotGrid::PlotGrid(const Lab& lab) : lab_(lab) {
    // The background shows between the panels as hairlines.
    setBackgroundRole(QPalette::Mid);
    setAutoFillBackground(true);
    setFocusPolicy(Qt::ClickFocus);
    connect(&lab, &Lab::problemReplaced, this, &PlotGrid::resetZoom);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(1, 0, 0, 0);
    grid->setSpacing(1);
    for (const std::string& name : defaultPlots()) {
        const int index = count();
        PlotPanel* panel = panels_.emplace_back(new PlotPanel(name));
        panel->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
        grid->addWidget(panel, index / 2, index % 2);
        connect(panel, &PlotPanel::plotChanged, this, &PlotGrid::showRun);
        connect(panel, &PlotPanel::maximizeToggled, this,
                [this, index] { maximize(maximized_ == index ? all : index); });
        connect(panel, &PlotPanel::exportRequested, this, [this, index] { emit exportRequested(index); });
        connect(panel, &PlotPanel::copyRequested, this, [this, index] { emit copyRequested(index); });
    }
}

void PlotGrid::maximize(int index) {
    maximized_ = index;
    for (int i = 0; i < count(); ++i) {
        panels_[i]->setMaximized(i == index);
        panels_[i]->setVisible(index == all || i == index);
    }
    showRun();
}

void PlotGrid::setLogK(bool logK) {
    logK_ = logK;
    showRun();
}

void PlotGrid::setGhostShown(bool shown) {
    ghostShown_ = shown;
    showRun();
}

void PlotGrid::resetZoom() {
    for (PlotPanel* panel : panels_)
        panel->view().resetZoom();
}

void PlotGrid::setTheme(Theme theme) {
    for (PlotPanel* panel : panels_)
        panel->setTheme(theme);
}

void PlotGrid::showRun() {
    if (!lab_.hasRun())
        return;
    for (int i = 0; i < count(); ++i)
        if (maximized_ == all || maximized_ == i)
            panels_[i]->showRun(lab_.run(), {logK_, ghostShown_ ? lab_.ghost() : nullptr});
}

Sheet PlotGrid::sheet(int index) const {
    std::vector<std::string> names;
    std::vector<ViewState> views;
    for (int i = 0; i < count(); ++i) {
        if (index == all || index == i) {
            names.push_back(panels_[i]->plot());
            views.push_back(panels_[i]->view().viewState());
        }
    }
    // Without the ghost, which the caption does not describe.
    Sheet sheet = sheetOf(lab_.run(), names, {logK_});
    sheet.views = std::move(views);
    return sheet;
}

} // namespace admm::ui
