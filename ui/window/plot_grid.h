#pragma once

#include "ui/export/figure_export.h"

#include <QPointer>
#include <QTimer>
#include <QWidget>

#include <functional>
#include <map>

namespace admm {
struct PlotOptions;
}

namespace admm::ui {

class LiveRun;
class PlotPanel;
class Readout;

/// The plot panels, in one row or two, or one of them alone. A line under them has the notes that would crowd
/// them.
class PlotGrid : public QWidget {
    Q_OBJECT

public:
    /// Stands for all panels where an index is expected.
    static constexpr int all = -1;

    explicit PlotGrid(const LiveRun& run);

    static constexpr int mostPanels = 6;

    int count() const { return count_; }
    PlotPanel& panel(int index) const { return *panels_.at(index); }

    /// One to six of plotKinds(). From three on they take two rows, and with an odd number the upper row has
    /// one more.
    void setPlots(const std::vector<std::string>& names);
    std::vector<std::string> plotNames() const;
    /// The usual plots depend on the method that is shown. A layout names them as defaultPlots() does, so it
    /// can be kept and brought back under another method.
    std::vector<std::string> plotLayout() const;
    void setPlotLayout(const std::vector<std::string>& names);
    /// Shows the plot in the last panel, unless some panel has it already.
    void showPlot(const std::string& name);
    /// False also while another panel is maximized.
    bool isShown(const std::string& name) const;
    /// A slim row of controls under the header of the first panel that shows that plot. The grid owns it.
    /// Null takes it away.
    void setAccessory(const std::string& name, QWidget* widget);

    /// Called whenever figures are made, for the screen and for an export.
    void addOptions(std::function<void(PlotOptions&)> contribute);
    PlotOptions options() const;

    int maximized() const { return maximized_; }
    void maximize(int index);
    void setLogK(bool logK);
    void setGhostShown(bool shown);
    void resetZoom();
    void setTheme(Theme theme);
    void showRun();
    /// All calls that come before the next turn of the event loop share one redraw.
    void showRunSoon();

    /// The figures for an export, with their current zoom and hidden curves.
    Sheet sheet(int index) const;
    std::vector<std::string> plotsOfSheet(int index) const;

    /// Waits for the studies of a sheet. If the user cancels them, neither function is called.
    struct Request {
        int index = all;
        std::function<void()> proceed = [] {}; ///< once they are there, which is often at once
        std::function<void()> giveUp = [] {};  ///< if the scenario or the sheet's plots change before that
    };
    void whenComplete(const Request& request) const;
    using Preparation = std::function<void(const Request&)>;
    /// What whenComplete hands its request to.
    void setPreparation(Preparation prepare) { prepare_ = std::move(prepare); }

signals:
    void exportRequested(int index);
    void copyRequested(int index);
    /// Other plots are shown, or a panel was maximized or restored.
    void plotsChanged();
    void logKChanged(bool logK);
    /// The plots were redrawn after showRunSoon. Other widgets that show the run update on this signal.
    void runShown();
    void themeChanged(admm::ui::Theme theme);
    void clicked(const std::string& name, admm::Point point);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    bool shows(int index) const { return index < count_ && (maximized_ == all || maximized_ == index); }
    void followMethod();
    void arrange();
    void placeAccessories();
    void showNotes();

    const LiveRun& run_;
    std::vector<PlotPanel*> panels_;
    Readout* notes_;
    double scale_ = 1;
    std::vector<std::function<void(PlotOptions&)>> contributors_;
    Preparation prepare_;
    std::map<std::string, QPointer<QWidget>> accessories_;
    std::vector<std::string> usual_; ///< the default plots of the run that is shown
    QTimer redraw_;
    int count_ = 0;
    int maximized_ = all;
    bool logK_ = true;
    bool ghostShown_ = true;
};

} // namespace admm::ui
