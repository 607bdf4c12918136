#include "core/gallery/gallery.h"
#include "tests/bench/bench.h"
#include "tests/bench/watched_window.h"

#include <QAbstractSlider>

namespace admm::bench {
namespace {

constexpr int sliderIterations = 1000;
constexpr int firstIterations = 200;

/// The median from a move of θ, or of M or H for a method without θ, to repainted plots of that many
/// iterations. Each move meets an idle solver.
double sliderMilliseconds(WatchedWindow& app, int moves, int iterations) {
    const bool hasTheta = !app.document.scenario()["theta"].isNull();
    const QString prefix = hasTheta ? "theta" : app.document.scenario()["H"].isNull() ? "M." : "H.";
    const auto sliders = app.window.findChildren<QAbstractSlider*>();
    const auto found = std::ranges::find_if(sliders, [&](const QWidget* slider) {
        return slider->isVisible() && slider->objectName().startsWith(prefix);
    });
    if (found == sliders.end())
        throw std::runtime_error("There is no slider for " + prefix.toStdString());
    QAbstractSlider& slider = **found;
    const int stride = std::max(1, (slider.maximum() - slider.minimum()) / 250);
    slider.setSliderDown(true);
    std::vector<double> times(moves);
    for (double& time : times) {
        time = millisecondsOf([&] {
            slider.setValue(slider.value() + (hasTheta ? -stride : stride)); // away from divergence
            app.waitForIterations(iterations);
        });
        app.waitForCurves(true);
        if (app.run.k() < iterations)
            throw std::runtime_error("The run ended early.");
    }
    slider.setSliderDown(false);
    return median(times);
}

void measureSlider() {
    WatchedWindow app;
    for (const ProblemKind& problem : gallery()) {
        const std::string& name = problem.kind.name;
        app.load(lasting(Scenario::ofKind(name), sliderIterations));
        if (&problem == &Scenario().kind() || app.run.state().snapshot.frame)
            atMost(name + ", whole run", sliderMilliseconds(app, 41, sliderIterations), 16, "ms");
        else if (name == "image_denoising")
            atMost(name + ", first curves", sliderMilliseconds(app, 5, 1), 50, "ms");
        else
            atMost(name + ", 200 iterations", sliderMilliseconds(app, 11, firstIterations), 16, "ms");
    }
}

[[maybe_unused]] const bool sliderAdded = add(
    "slider", {"from a move of θ to four repainted plots, each default at 1,000 iterations", measureSlider});

} // namespace
} // namespace admm::bench
