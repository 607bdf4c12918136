#include "ui/map/map_controller.h"

#include "core/base/error.h"
#include "core/formula/markup.h"
#include "core/run/pins.h"
#include "core/study/rate_curve.h"
#include "core/views/plots.h"
#include "ui/map/map_bar.h"
#include "ui/plots/figure_view.h"
#include "ui/session/document.h"
#include "ui/session/live_run.h"
#include "ui/session/notices.h"
#include "ui/session/playhead.h"
#include "ui/window/actions.h"
#include "ui/window/icons.h"
#include "ui/window/plot_grid.h"
#include "ui/window/plot_panel.h"
#include "ui/worker/task_runner.h"

#include <QMenu>

#include <algorithm>
#include <atomic>
#include <mutex>
#include <utility>

namespace admm::ui {
namespace {

const std::string mapPlot = "map";
const std::string staleRemark = "Out of date.";

std::string mapFault(const std::string& message) {
    return "The map cannot be computed: " + markup::literal(message) + ".";
}

} // namespace

/// What the sweep's thread leaves for the window. Only the latest result is kept, so none queue up.
struct MapController::Mailbox {
    std::atomic<bool> abandoned = false;
    std::mutex mutex;
    std::optional<SweepResult> result;
    std::optional<std::string> ending; ///< the remark

    void post(SweepResult latest) {
        const std::lock_guard lock(mutex);
        result = std::move(latest);
    }

    void end(std::string remark) {
        const std::lock_guard lock(mutex);
        ending = std::move(remark);
    }

    void fill(const Sweep& sweep, ProblemCache& cache, SweepOptions options, const Progress& progress) {
        const Progress whileWanted([&](std::string_view stage, double fraction) {
            if (abandoned)
                throw Cancelled();
            progress.report(stage, fraction);
        });
        try {
            options.sink = [this](const SweepResult& part) { post(part); };
            post(runSweep(sweep, cache, whileWanted, options));
            end("");
        } catch (const Cancelled&) {
            end("Cancelled.");
        } catch (...) {
            end(mapFault(Failure::current().message().toStdString()));
        }
    }
};

MapController::MapController(Document& document, const LiveRun& run, Playhead& playhead, TaskRunner& tasks,
                             Notices& notices, PlotGrid& plots, QMenu& menu)
    : QObject(&plots), document_(document), run_(run), playhead_(playhead), tasks_(tasks), notices_(notices),
      plots_(plots), bar_(new MapBar) {
    action_ = addCommand(menu, "map", tr("&Map the Parameters"), {Qt::CTRL | Qt::Key_M},
                         tr("See which parameters converge fastest"), [this] { toggle(); });
    action_->setIconText(tr("Map"));
    connect(&plots_, &PlotGrid::themeChanged, this,
            [this](Theme theme) { action_->setIcon(iconOf(Symbol::map, theme)); });

    bar_->chosen = [this](const std::vector<SweepAxis>& axes) {
        chosen_ = axes;
        compute(0);
    };
    bar_->restarted = [this] { compute(0); };
    plots_.setAccessory(mapPlot, bar_);
    plots_.addOptions([this](PlotOptions& options) { options.map = &map_; });

    debounce_.setSingleShot(true);
    debounce_.setInterval(250);
    poll_.setInterval(50);
    connect(&debounce_, &QTimer::timeout, this, [this] { compute(1); });
    connect(&poll_, &QTimer::timeout, this, &MapController::collect);
    connect(&document_, &Document::scenarioChanged, this, &MapController::follow);
    connect(&run_, &LiveRun::problemReplaced, this, [this] {
        // A file may have been read anew, so even an equal scenario can give another map.
        abandon();
        cache_.reset();
        map_ = {};
        follow();
    });
    connect(&plots_, &PlotGrid::plotsChanged, this, [this] {
        if (plots_.isShown(mapPlot) && !isCurrent())
            compute(0);
        else
            follow();
    });
    connect(&plots_, &PlotGrid::clicked, this, [this](const std::string& name, Point point) {
        if (name == mapPlot)
            load(point);
    });
}

MapController::~MapController() {
    abandon();
}

void MapController::toggle() {
    PlotPanel& last = plots_.panel(plots_.count() - 1);
    const bool isUpToDate = plots_.isShown(mapPlot) && isCurrent() && (mailbox_ || map_.result.isComplete());
    if (isUpToDate && last.plot() == mapPlot)
        return last.setPlot(replaced_);
    if (last.plot() != mapPlot)
        replaced_ = last.plot();
    plots_.showPlot(mapPlot);
    // Its controls and its note would leave a small panel no room for the cells.
    constexpr int leastHeight = 250;
    for (int i = 0; i < plots_.count(); ++i)
        if (plots_.panel(i).plot() == mapPlot && plots_.panel(i).height() < leastHeight)
            plots_.maximize(i);
    if (!isCurrent() || (!mailbox_ && !map_.result.isComplete()))
        compute(0);
}

bool MapController::isCurrent() const {
    return map_.sweep && map_.sweep->isSweepOf(document_.scenario());
}

void MapController::follow() {
    const bool isShown = plots_.isShown(mapPlot);
    if (!isShown && mailbox_) {
        abandon();
        map_ = {};
    }
    debounce_.stop();
    if (!isShown || (isCurrent() && map_.remark != staleRemark))
        return;
    abandon();
    map_.remark = map_.sweep ? staleRemark : "The map will follow in a moment.";
    debounce_.start();
}

void MapController::abandon() {
    poll_.stop();
    if (mailbox_)
        std::exchange(mailbox_, nullptr)->abandoned = true;
}

void MapController::compute(int spareCores) {
    abandon();
    debounce_.stop();
    const Scenario& scenario = document_.scenario();
    const std::vector<std::string> paths = sweepablePaths(scenario);
    const bool choiceHolds = !chosen_.empty() && std::ranges::all_of(chosen_, [&](const SweepAxis& axis) {
        return std::ranges::count(paths, axis.path) > 0;
    });
    const std::vector<SweepAxis> axes = choiceHolds ? chosen_ : defaultAxes(scenario);
    if (!map_.sweep || map_.sweep->axes() != axes)
        for (int i = 0; i < plots_.count(); ++i)
            if (plots_.panel(i).plot() == mapPlot)
                plots_.panel(i).view().resetZoom();
    bar_->display(scenario, axes);
    bar_->offerRestart(false);
    try {
        const Sweep sweep(scenario, axes);
        map_ = {sweep, {std::vector<SweepCell>(sweep.size())}, "", bar_->wantsPrediction()};
    } catch (const InputError& error) {
        map_ = {};
        return finish(mapFault(error.what()));
    }
    if (!cache_)
        cache_ = std::make_shared<ProblemCache>(run_.files());
    mailbox_ = std::make_shared<Mailbox>();
    const SweepOptions options{.spareCores = spareCores,
                               .evaluate = map_.isPredicted ? predictedCell : nullptr};
    tasks_.start(
        "Mapping",
        [mailbox = mailbox_, sweep = *map_.sweep, cache = cache_, options](const Progress& progress) {
            mailbox->fill(sweep, *cache, options, progress);
        },
        [] {}, [mailbox = mailbox_](const Failure& failure) { mailbox->end(mapFault(failure.cause)); });
    poll_.start();
}

void MapController::collect() {
    std::unique_lock lock(mailbox_->mutex);
    std::optional<SweepResult> result = std::exchange(mailbox_->result, std::nullopt);
    const std::optional<std::string> ending = mailbox_->ending;
    lock.unlock();
    if (result)
        map_.result = std::move(*result);
    if (ending)
        finish(*ending);
    else if (result || map_.result.done == 0)
        plots_.showRun();
}

void MapController::finish(const std::string& remark) {
    abandon();
    map_.remark = remark;
    if (map_.result.done == 0)
        map_.sweep.reset();
    bar_->offerRestart(!remark.empty());
    plots_.showRun();
}

void MapController::load(Point point) {
    const std::optional<int> cell = isCurrent() ? cellUnder(*map_.sweep, point) : std::nullopt;
    if (!cell || map_.result.cells[*cell].refused)
        return;
    try {
        document_.editOnce(withPins(map_.sweep->cellScenario(*cell), document_.scenario().pins()));
        playhead_.runToEnd();
    } catch (const InputError&) {
        notices_.fail(tr("The settings of that cell cannot be run."), Failure::current().message());
    }
}

} // namespace admm::ui
