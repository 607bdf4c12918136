#pragma once

#include "core/views/plots.h"
#include "ui/window/plot_grid.h"

#include <QTimer>

class QAction;

namespace admm::ui {

class ChoiceBar;
class Document;
class LiveRun;
class TaskRunner;

/// Keeps the choices of the plots, and brings the study of each shown plot up to date on another thread. It
/// lives as long as the plots.
class StudyController : public QObject {
public:
    StudyController(const Document& document, const LiveRun& run, TaskRunner& tasks, PlotGrid& plots);
    ~StudyController() override;

    void choose(const std::string& plot, const std::string& key, const std::string& option);
    /// Adds buttons to the row above a plot that has choices.
    void offer(const std::string& plot, const QList<QAction*>& actions);

private:
    struct Ticket;
    struct Entry {
        const PlotKind* plot = nullptr;
        ChoiceBar* bar = nullptr;
        Choices choices;
        StudyState state;
        std::optional<Value> settled; ///< the inputs of `state`
        std::optional<Value> refused; ///< the inputs for which the user cancelled it, or it failed
        std::string refusal;
        std::shared_ptr<Ticket> ticket; ///< of the runs under way
    };
    /// An export that waits for the studies of its plots, which need not be shown.
    struct Waiter {
        PlotGrid::Request request;
        std::vector<std::string> plots;
        Scenario scenario;
    };

    Value inputsNow(const Entry& entry) const;
    bool isWanted(const Entry& entry) const;
    bool isDue(const Entry& entry) const;
    void addTo(PlotOptions& options) const;
    void follow();
    void advance();
    void start(Entry& entry);
    void refuse(Entry& entry, const std::string& remark);
    void showChange();
    void await(const PlotGrid::Request& request);
    void dropStaleWaiters();

    const Document& document_;
    const LiveRun& run_;
    TaskRunner& tasks_;
    PlotGrid& plots_;
    std::map<std::string, Entry> entries_; ///< by the name of the plot
    std::vector<Waiter> waiters_;
    std::shared_ptr<ProblemCache> cache_;
    QTimer timer_; ///< waits for a slider to rest, and then watches the runs
};

} // namespace admm::ui
