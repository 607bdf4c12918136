#pragma once

#include "ui/plots/chart_rect.h"
#include "ui/plots/line_names.h"

namespace admm::ui {

/// A Figure as QCustomPlot's objects: headings, a legend and a row of charts in its layout grid. The window
/// and the exports both draw this.
class Plot : public QCustomPlot {
public:
    explicit Plot(QWidget* parent = nullptr);
    ~Plot() override;

    /// Call changed() after changing these.
    Figure figure;
    PlotSettings settings;

    /// Asks for a new layout and a redraw. Several calls before the next frame cost only one.
    void changed();

    /// These three lay the plot out first, if it has changed.
    const std::vector<ChartRect*>& charts();
    /// With the labels that stand at their lines.
    std::vector<Legend::Entry> legendEntries();
    /// Whether the figure's note is left to the panel.
    bool omitsNote();

    /// Unfreezes all charts. It does not lay them out again.
    void thaw();

protected:
    void updateLayout() override;
    /// Adds the curves and remarks, after the layout has placed the axes.
    virtual void addContents();

private:
    void arrange();
    void addHeadings(QSize& room);
    void addLegend(QSize room);
    bool namesLines() const;
    int spareHeight() const;
    void arrangeCharts();

    QCPLayoutGrid* row_; ///< of the charts
    std::vector<ChartRect*> charts_;
    LineNames names_;
    bool omitsNote_ = false;
    QSize laidOutSize_; ///< invalid after a change
};

} // namespace admm::ui
