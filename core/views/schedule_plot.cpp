#include "core/views/schedule_plot.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/metric/schedule.h"
#include "core/theory/constants.h"
#include "core/views/comparison.h"
#include "core/views/curve.h"

namespace admm {
namespace {

Quantity levelOf(MetricName name) {
    return name == MetricName::R   ? &Record::levelR
           : name == MetricName::S ? &Record::levelS
                                   : &Record::levelH;
}

std::vector<const MetricSettings*> scheduledMetrics(const Scenario& scenario) {
    std::vector<const MetricSettings*> metrics;
    for (const MetricSettings* metric : scenario.metrics().all())
        if (!metric->isZero())
            metrics.push_back(metric);
    return metrics;
}

Series levelSeries(MetricName name, const Trace& trace) {
    Series series = columnSeries(columnSpec(levelOf(name)), trace);
    series.label = "$" + levelSymbolOf(name) + "_k$";
    series.ink = name == MetricName::M ? Ink::accent : series.ink;
    return series;
}

/// v_0, which no record has.
double firstLevel(const RunState& run, MetricName name) {
    return Schedule(run.snapshot.settledScenario().metrics().withKey(keyOf(name))->schedule).at(0);
}

/// A cross on each level that has jumped by more than a factor of 2, from iteration `first` on.
Series jumpsOf(const MetricSettings& metric, const RunState& run, int first) {
    constexpr int longestScanned = 20'000;
    Series jumps{.ink = Ink::warning, .stroke = Stroke::crosses, .reach = Reach::any};
    const Column& levels = *run.trace.column(levelOf(metric.name));
    for (int k = first; k <= std::min(run.trace.size(), first + longestScanned); ++k) {
        const double ratio = levels[k - 1] / (k > 1 ? levels[k - 2] : firstLevel(run, metric.name));
        if (std::max(ratio, 1 / ratio) > 1 + largestChange)
            jumps.points.push_back({double(k), levels[k - 1]});
    }
    return jumps;
}

/// The levels of some metrics, or of one metric in all runs.
Chart levelsChart(const std::vector<const MetricSettings*>& metrics, const RunState& run,
                  const PlotOptions& options) {
    Chart chart = iterationChart({"level"}, options.logK);
    for (const MetricSettings* metric : metrics)
        chart.series.push_back(levelSeries(metric->name, run.trace));
    if (!options.pinned.empty()) {
        const Quantity level = levelOf(metrics.front()->name);
        chart.y.label = chart.series.front().label;
        chart.namesAllOrNone = true;
        chart.series = {seriesOf(
            {currentLabel(run, options.pinned).c_str(), level, Ink::strong, Weight::bold}, run.trace)};
        for (const PinnedRun& pin : options.pinned)
            chart.series.push_back(
                seriesOf({legendLabel(pin, options.pinned).c_str(), level, pin.ink}, pin.run->trace));
    }
    Extent levels;
    for (const Series& series : chart.series)
        levels.add(series.column->extent(0, series.count));
    // The margin leaves room to draw in.
    if (!levels.empty())
        chart.y.range = Range{levels.low / 5, levels.high * 5};
    if (const int broken = run.snapshot.lastGuarantee.failures.assumption; broken > 0) {
        for (const MetricSettings* metric : metrics)
            if (Series jumps = jumpsOf(*metric, run, broken); !jumps.points.empty())
                chart.series.push_back(std::move(jumps));
        chart.rules.push_back({double(broken), "Assumption 3.1 breaks", Ink::warning});
    }
    return chart;
}

Figure schedulesFigure(const RunState& run, const PlotOptions& options) {
    const Snapshot& snapshot = run.snapshot;
    const std::vector<const MetricSettings*> metrics = scheduledMetrics(snapshot.scenario);
    std::vector<Chart> charts;
    if (options.pinned.empty())
        charts.push_back(levelsChart(metrics, run, options));
    else
        for (const MetricSettings* metric : metrics)
            charts.push_back(levelsChart({metric}, run, options));
    // Side by side, a stroke would not tell which metric it is for.
    charts.front().takesStrokes = charts.size() == 1 && run.trace.size() > 0;
    const bool weighsRows =
        std::ranges::any_of(snapshot.scenario.metrics().schedulesOfH(), &ScheduleSettings::weighsSingleRows);
    return {"Schedules", std::move(charts),
            weighsRows
                ? "Each row of $H$ also has a weight of its own, which the plot “Weights of the rows” shows."
                : ""};
}

} // namespace

PlotKind schedulesPlot() {
    return {
        "schedules", "Schedules",
        "The levels of $H_k$, $R_k$ and $S_k$ that the run took. Drag along a line to draw another schedule. "
        "A cross marks a jump by more than the factor of 2 that Assumption 3.1 allows.",
        schedulesFigure};
}

Series scheduleSeries(const RunState& run, const std::string& key) {
    const MetricSettings& metric = *run.snapshot.scenario.metrics().withKey(key);
    Series series = levelSeries(metric.name, run.trace);
    if (series.count > 0 || metric.isZero())
        return series;
    // Before the first step, it shows what lies ahead.
    const Schedule schedule(run.snapshot.settledScenario().metrics().withKey(key)->schedule);
    const auto ahead = std::make_shared<Column>();
    const int last = schedule.isAdaptive() ? 1 : std::min(50, run.snapshot.scenario.stop().iterations);
    for (int k = 1; k <= last; ++k)
        ahead->append(schedule.at(k));
    series.column = ahead;
    series.count = ahead->size();
    return series;
}

ScheduleSketch::ScheduleSketch(const RunState& run, Point from) : last_(from) {
    const Scenario& scenario = run.snapshot.scenario;
    const Record near = run.trace.at(int(std::clamp<double>(std::round(from.x), 1, run.trace.size())));
    const MetricSettings& metric =
        *std::ranges::min(scheduledMetrics(scenario), {}, [&](const MetricSettings* one) {
            return std::abs(std::log(near.*levelOf(one->name) / from.y));
        });
    key_ = keyOf(metric.name);
    if (metric.schedule.kind == ScheduleKind::steps && !scenario.isSteered()) {
        steps_ = stepsOf(metric.schedule);
        return;
    }
    // What came before the stroke stays as the run had it, and its last level holds on after it.
    const Column& levels = *run.trace.column(levelOf(metric.name));
    steps_[0] = firstLevel(run, metric.name);
    for (int k = 1; k <= std::min<double>(from.x, run.trace.size()); k += 1 + k / 200)
        steps_[k] = levels[k - 1];
}

Scenario ScheduleSketch::drawnTo(Point point, const Scenario& scenario) {
    const auto iterationAt = [](Point at) {
        return int(std::clamp<double>(std::round(at.x), 1, limits::iterations));
    };
    const Point from = std::exchange(last_, point);
    const int begin = iterationAt(from);
    const int end = iterationAt(point);
    const int first = std::min(begin, end);
    const int last = std::max(begin, end);
    steps_.erase(steps_.lower_bound(first), steps_.upper_bound(last));
    for (int k = first; k <= last; k = k == last ? k + 1 : std::min(last, k + 1 + k / 50)) {
        const double share = begin == end ? 1 : double(k - begin) / (end - begin);
        steps_[k] = shortNumber(from.y * std::pow(point.y / from.y, share), 3); // as a slider gives
    }
    if (first == 1)
        steps_[0] = steps_[1];
    Value::List pairs;
    double before = absent;
    for (const auto& [k, level] : steps_)
        if (std::exchange(before, level) != level)
            pairs.push_back(Value::list({k, level}));
    // The metric may have been switched off since the stroke began.
    if (scenario.metrics().withKey(key_)->isZero())
        return scenario;
    return scenario.with(key_ + ".schedule",
                         Value::object({{"kind", "steps"}, {"at", Value::list(std::move(pairs))}}));
}

} // namespace admm
