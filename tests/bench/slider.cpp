#include "tests/bench/bench.h"
#include "ui/plots/figure_view.h"
#include "ui/window/main_window.h"

#include <QAbstractSlider>
#include <QCoreApplication>

#include <set>

namespace admm::bench {
namespace {

/// Notes which plots are painted on the window after it has been given the run of its current scenario.
class PaintWatch : public QObject {
public:
    explicit PaintWatch(ui::MainWindow& window) : views_(window.findChildren<ui::FigureView*>()) {
        for (const ui::FigureView* view : views_)
            view->findChild<QWidget*>()->installEventFilter(this);
        connect(&window, &ui::MainWindow::runShown, this, [this, &lab = window.lab()] {
            shown_ = lab.isAtEnd() && lab.run().snapshot.scenario == lab.scenario();
            painted_.clear();
        });
    }

    void wait() {
        QTimer patience;
        patience.setSingleShot(true);
        patience.start(10'000);
        for (shown_ = false; !shown_ || std::ssize(painted_) < views_.size();) {
            if (!patience.isActive())
                throw std::runtime_error("The plots were not redrawn.");
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
    }

protected:
    bool eventFilter(QObject* canvas, QEvent* event) override {
        if (event->type() == QEvent::Paint)
            painted_.insert(canvas);
        return false;
    }

private:
    QList<ui::FigureView*> views_;
    std::set<QObject*> painted_;
    bool shown_ = false;
};

void measureSlider() {
    constexpr int iterations = 1000;
    constexpr int moves = 100;
    ui::MainWindow window;
    PaintWatch watch(window);
    window.show();
    window.lab().edit(Scenario().with("stop.rule", "none").with("stop.iterations", iterations));
    window.lab().endGesture();
    watch.wait();

    auto* slider = window.findChild<QAbstractSlider*>("theta:slider");
    const int from = slider->value();
    const int stride = std::max(1, (slider->maximum() - slider->minimum()) / 250);
    slider->setSliderDown(true);
    std::vector<double> times;
    times.reserve(moves);
    for (int move = 0; move < moves; ++move) {
        QElapsedTimer clock;
        clock.start();
        slider->setValue(from + (move - moves / 2) * stride);
        watch.wait();
        times.push_back(clock.nsecsElapsed() / 1e6);
        if (window.lab().k() != iterations)
            throw std::runtime_error("The run ended early.");
    }
    atMost("median", median(times), 16, "ms");
}

[[maybe_unused]] const bool sliderAdded = add(
    "slider", {"from a move of θ to four repainted plots, default lasso, 1,000 iterations", measureSlider});

} // namespace
} // namespace admm::bench
