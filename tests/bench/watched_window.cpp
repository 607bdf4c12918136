#include "tests/bench/watched_window.h"

#include "ui/plots/figure_view.h"
#include "ui/window/plot_grid.h"

#include <QCoreApplication>
#include <QDeadlineTimer>

namespace admm::bench {

Scenario lasting(const Scenario& scenario, int iterations) {
    return scenario.with("stop.rule", "none").with("stop.iterations", iterations);
}

WatchedWindow::WatchedWindow() {
    for (const ui::FigureView* view : window.findChildren<ui::FigureView*>())
        view->findChild<QWidget*>()->installEventFilter(this);
    connect(&document, &ui::Document::scenarioChanged, this, [this] { isCurrent_ = false; });
    connect(&notices, &ui::Notices::failed, this,
            [this](const QString& what, const QString& cause) { failure_ = what + " " + cause; });
    connect(&window.plots(), &ui::PlotGrid::runShown, this, [this] {
        isCurrent_ = run.state().snapshot.scenario == document.scenario() && run.k() > 0;
        isWhole_ = playhead.isAtEnd();
        shownIterations_ = run.k();
        painted_.clear();
    });
    window.show();
    settle();
}

void WatchedWindow::waitUntil(const std::function<bool()>& holds) {
    QTimer wake;
    wake.start(10);
    for (const QDeadlineTimer patience(60'000); !holds();) {
        if (const std::optional<ui::Failure>& error = document.error())
            failure_ = error->message();
        if (!failure_.isEmpty() || patience.hasExpired())
            throw std::runtime_error("The window did not get there. " + failure_.toStdString());
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
}

void WatchedWindow::waitForCurves(bool whole) {
    waitUntil(
        [&] { return isCurrent_ && (isWhole_ || !whole) && std::ssize(painted_) >= window.plots().count(); });
}

void WatchedWindow::waitForIterations(int k) {
    waitUntil([&] {
        return isCurrent_ && (isWhole_ || shownIterations_ >= k) &&
               std::ssize(painted_) >= window.plots().count();
    });
}

void WatchedWindow::settle() {
    waitUntil([this] { return !background.isBusy(); });
    const QDeadlineTimer quiet(20);
    waitUntil([&] { return quiet.hasExpired() && !background.isBusy() && !painted_.empty(); });
}

void WatchedWindow::load(const Scenario& scenario) {
    document.edit(scenario);
    document.endGesture();
    playhead.runToEnd();
    settle();
}

void WatchedWindow::redraw() {
    isCurrent_ = false;
    window.plots().showRunSoon();
    waitForCurves(true);
}

bool WatchedWindow::eventFilter(QObject* canvas, QEvent* event) {
    if (event->type() == QEvent::Paint)
        painted_.insert(canvas);
    return false;
}

} // namespace admm::bench
