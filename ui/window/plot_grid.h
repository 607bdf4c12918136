#pragma once

#include "ui/export/figure_export.h"

#include <QWidget>

namespace admm::ui {

class Lab;
class PlotPanel;

/// The plot panels, two by two, or one of them alone.
class PlotGrid : public QWidget {
    Q_OBJECT

public:
    /// In place of a panel's index.
    static constexpr int all = -1;

    explicit PlotGrid(const Lab& lab);

    int count() const { return static_cast<int>(panels_.size()); }
    PlotPanel& panel(int index) const { return *panels_.at(index); }

    int maximized() const { return maximized_; }
    void maximize(int index);
    void setLogK(bool logK);
    void setGhostShown(bool shown);
    void resetZoom();
    void setTheme(Theme theme);
    void showRun();

    /// For an export, with the zoom and the hidden curves of now.
    Sheet sheet(int index) const;

signals:
    void exportRequested(int index);
    void copyRequested(int index);

private:
    const Lab& lab_;
    std::vector<PlotPanel*> panels_;
    int maximized_ = all;
    bool logK_ = true;
    bool ghostShown_ = true;
};

} // namespace admm::ui
