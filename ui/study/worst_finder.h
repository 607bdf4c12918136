#pragma once

#include "core/views/worst_plot.h"
#include "ui/worker/task_runner.h"

#include <QTimer>

namespace admm::ui {

class LiveRun;
class PlotGrid;

/// Finds the exact worst case for the plots that are shown, one k after another and once the sliders rest.
/// Nothing waits for it, so it shows no progress. It lives as long as the plots.
class WorstFinder : public QObject {
public:
    WorstFinder(const LiveRun& run, PlotGrid& plots);

    /// The last iteration to find it for. With 0 the plots leave it out.
    void setReach(int last);
    /// A lesson's plots show only what its text explains.
    void setSuspended(bool suspended);
    bool isBusy() const { return next_.has_value(); }

private:
    bool isOn() const { return reach_ > 0 && !isSuspended_; }
    std::optional<WorstQuestion> firstOpenQuestion() const;
    void follow();
    void start();

    const LiveRun& run_;
    PlotGrid& plots_;
    std::shared_ptr<WorstCache> cache_ = std::make_shared<WorstCache>();
    int reach_ = lastWorstCase;
    bool isSuspended_ = false;
    std::optional<WorstQuestion> next_; ///< under way, or about to be
    QTimer rest_;
    TaskRunner tasks_;
};

} // namespace admm::ui
