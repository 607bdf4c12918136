#pragma once

#include "ui/session/session.h"
#include "ui/shell/main_window.h"

#include <set>

namespace admm::bench {

/// That scenario for exactly so many iterations.
Scenario lasting(const Scenario& scenario, int iterations);

/// The real window at 1280 × 720, and what it has painted. Every wait throws after a minute, or on a failure.
class WatchedWindow : public QObject {
public:
    WatchedWindow();

    void waitUntil(const std::function<bool()>& holds);
    /// Until every plot is painted with some iterations of the current scenario, or with all of them.
    void waitForCurves(bool whole);
    /// The same, until they show k iterations or the run has ended.
    void waitForIterations(int k);
    /// Until all work has ended, and its results are painted.
    void settle();
    /// One whole edit, solved and painted.
    void load(const Scenario& scenario);

    /// Makes every plot anew from the run, and waits until it is painted.
    void redraw();

    ui::MainWindow window;
    ui::Notices& notices = window.session().notices;
    ui::Document& document = window.session().document;
    ui::LiveRun& run = window.session().run;
    ui::Background& background = window.session().background;
    ui::Playhead& playhead = window.session().playhead;
    ui::Editor& editor = window.session().editor;
    const ui::LiveRun& lab = run;

protected:
    bool eventFilter(QObject* canvas, QEvent* event) override;

private:
    std::set<QObject*> painted_; ///< since the plots were last given the run
    bool isCurrent_ = false;
    int shownIterations_ = 0;
    bool isWhole_ = false;
    QString failure_;
};

} // namespace admm::bench
