#include "ui/study/worst_finder.h"

#include "ui/session/live_run.h"
#include "ui/window/plot_grid.h"

namespace admm::ui {

WorstFinder::WorstFinder(const LiveRun& run, PlotGrid& plots) : QObject(&plots), run_(run), plots_(plots) {
    rest_.setSingleShot(true);
    rest_.setInterval(100);
    connect(&rest_, &QTimer::timeout, this, &WorstFinder::start);
    connect(&plots, &PlotGrid::runShown, this, &WorstFinder::follow);
    connect(&plots, &PlotGrid::plotsChanged, this, &WorstFinder::follow);
    plots.addOptions([this](PlotOptions& options) { options.worst = isOn() ? cache_.get() : nullptr; });
}

void WorstFinder::setReach(int last) {
    reach_ = last;
    follow();
    plots_.showRunSoon();
}

void WorstFinder::setSuspended(bool suspended) {
    if (std::exchange(isSuspended_, suspended) != suspended)
        setReach(reach_);
}

std::optional<WorstQuestion> WorstFinder::firstOpenQuestion() const {
    if (!isOn() || !plots_.options().pinned.empty())
        return std::nullopt;
    std::vector<const PlotKind*> shown;
    for (const PlotKind& plot : plotKinds())
        if (plot.worstMeasure && plots_.isShown(plot.name))
            shown.push_back(&plot);
    for (WorstQuestion& question : worstQuestions(shown, run_.state(), reach_))
        if (!cache_->known(question.method, question.measure))
            return std::move(question);
    return std::nullopt;
}

void WorstFinder::follow() {
    std::optional<WorstQuestion> wanted = firstOpenQuestion();
    if (wanted == next_)
        return;
    tasks_.cancel();
    next_ = std::move(wanted);
    rest_.start();
}

void WorstFinder::start() {
    if (!next_)
        return;
    tasks_.start(
        "Finding the worst case",
        [cache = cache_, question = *next_](const Progress& progress) {
            cache->find(question.method, question.measure, progress);
        },
        [this] {
            next_ = firstOpenQuestion();
            start();
            plots_.showRunSoon();
        },
        // For want of memory, the line ends here until the next change.
        [this](const Failure&) { next_.reset(); });
}

} // namespace admm::ui
