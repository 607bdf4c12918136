#include "core/views/worst_plot.h"

#include "core/formula/markup.h"
#include "core/views/curve.h"
#include "core/views/studies.h"

namespace admm {
namespace {

Series worstSeries(std::string help) {
    return {.label = "worst case",
            .ink = runInk(5), // no other line of these plots has it
            .stroke = Stroke::dashed,
            .reach = Reach::bound,
            .help = std::move(help),
            .pattern = 3};
}

bool hasDistance(const RunState& run) {
    return run.snapshot.lastGuarantee.d0 > 0 && !hasNoSolution(run.snapshot.status);
}

double unitOf(WorstMeasure measure, double d0) {
    return measure == WorstMeasure::epsilon ? d0 * d0 : d0;
}

Quantity measuredAs(WorstMeasure measure) {
    return std::array{&Record::resStep, &Record::ergLargest, &Record::epsSum}.at(std::size_t(measure));
}

/// A ring wherever the run is as bad as any can be.
Series touchesOf(const Series& line, const RunState& run, WorstMeasure measure) {
    Series rings{.ink = line.ink, .stroke = Stroke::rings, .reach = Reach::any};
    for (const Point& point : line.points)
        if (point.y > 0 && run.trace.at(int(point.x)).*measuredAs(measure) >= 0.999 * point.y)
            rings.points.push_back(point);
    return rings;
}

/// For d₀ = 1. Absent where the paper's assumptions fail.
double paperBound(const ScalarMethod& method, WorstMeasure measure) {
    MetricTotals totals;
    double fall = 1;
    for (int k = 1; k <= method.k(); ++k) {
        double factor = 1;
        for (const auto level : {&Levels::H, &Levels::R, &Levels::S})
            if (const double ratio = method.levels[k].*level / (method.levels[k - 1].*level); ratio > 0)
                factor = std::max({factor, ratio, 1 / ratio});
        if (factor > 1 + largestChange)
            return absent;
        totals.add(factor - 1);
        fall = k < 2 ? 1 : std::max(fall, method.levels[k - 1].H / method.levels[k].H);
    }
    const std::optional<double> sigma = sigmaFor(method.theta, fall);
    if (!sigma)
        return absent;
    const Bounds bounds = Bounds::of(*sigma, tauFor(method.theta, *sigma), totals, 1);
    return measure == WorstMeasure::step      ? bounds.pointwise / std::sqrt(method.k())
           : measure == WorstMeasure::ergodic ? bounds.ergodic / method.k()
                                              : bounds.epsilon / method.k();
}

constexpr int thetaPieces = 22;

double lastThetaOf(const Scenario& scenario) {
    return std::max(thetaPieces / 10.0, scenario.settings().theta);
}

struct WorstCurve {
    WorstSetting setting;
    WorstMeasure measure = WorstMeasure::step;
    std::vector<Point> values; ///< against θ
};

WorstCurve findWorstCurve(const Scenario& scenario, ProblemCache& cache, const Choices& choices,
                          const Progress& progress) {
    WorstCurve curve{worstSettingOf(scenario, cache, std::stoi(choices.at("at")), progress),
                     worstMeasureNamed(choices.at("measure"), "measure")};
    ScalarMethod method = curve.setting.method;
    const double last = lastThetaOf(scenario);
    for (int piece = 1; piece <= thetaPieces && curve.setting.reason.empty(); ++piece) {
        method.theta = last * piece / thetaPieces;
        const std::optional<WorstCase> worst = worstCase(
            method, curve.measure,
            Progress([&](std::string_view, double) { progress.report({}, (piece - 1.0) / thetaPieces); }));
        curve.values.push_back({method.theta, worst ? worst->value : absent});
    }
    return curve;
}

/// The levels of a fixed schedule do not depend on θ.
Value worstCurveInputs(const Scenario& scenario, const Choices& choices) {
    const Value fields = scenario.value().without("pins").without("stop");
    return Value::list({scenario.metrics().followRun() ? fields : fields.without("theta"), choices.at("at"),
                        choices.at("measure"), lastThetaOf(scenario)});
}

Figure drawWorstCurve(const WorstCurve& curve, const RunState& run) {
    const std::string title = "Worst case against $θ$";
    if (!curve.setting.reason.empty())
        return {title, {}, "There is no exact worst case here: " + curve.setting.reason + "."};
    const int k = curve.setting.method.k();
    const auto index = std::size_t(curve.measure);
    constexpr std::array axes{"step $/ d_0$", "ergodic residual $/ d_0$", "$(ε_x + ε_y) / d_0^2$"};
    constexpr std::array bounded{&Record::boundPointwise, &Record::boundErgodic, &Record::boundEps};
    Series worst =
        worstSeries("A guarantee: the most that any convex problem can give at this $k$, with these "
                    "levels. It joins 22 values of $θ$.");
    worst.points = curve.values;
    worst.reach = Reach::inside;
    Series paper{.label = "the paper's bound",
                 .ink = Ink::bound,
                 .stroke = Stroke::dashed,
                 .reach = Reach::inside,
                 .help = std::string(columnSpec(bounded.at(index)).meaning)};
    ScalarMethod method = curve.setting.method;
    for (int hundredth = 10; hundredth <= 161; ++hundredth) {
        method.theta = hundredth / 100.0;
        paper.points.push_back({method.theta, paperBound(method, curve.measure)});
    }
    Chart chart{
        .x = {.label = "$θ$"},
        .y = {.label = std::string(axes.at(index)) + " at $k = " + std::to_string(k) + "$", .log = true},
        .series = {std::move(paper), std::move(worst)},
        .rules = {{goldenRatio, "$φ$"}},
        .namesLines = true};
    if (run.trace.size() >= k && hasDistance(run))
        chart.series.push_back({.label = "this run",
                                .stroke = Stroke::dots,
                                .weight = Weight::bold,
                                .points = {{run.snapshot.scenario.settings().theta,
                                            run.trace.at(k).*measuredAs(curve.measure) /
                                                unitOf(curve.measure, run.snapshot.lastGuarantee.d0)}},
                                .help = "Measured on this problem."});
    return {title,
            {std::move(chart)},
            std::string("A value for one $k$ says nothing of later ones.") +
                (curve.measure == WorstMeasure::step ? " The paper bounds only the best step so far." : "")};
}

} // namespace

void addWorstCase(Figure& figure, const RunState& run, WorstMeasure measure, const PlotOptions& options) {
    if (!options.worst || !options.pinned.empty() || figure.charts.empty() || !run.snapshot.model ||
        !run.snapshot.scenario.method().column(&Record::ergGamma))
        return;
    const WorstSetting setting = worstSettingOf(run, lastWorstCase);
    std::string reason = setting.reason;
    if (reason.empty() && std::isnan(run.snapshot.lastGuarantee.d0) && !run.snapshot.awaitsReference)
        reason = "it needs the distance $d_0$ to a solution";
    Series line = worstSeries("A guarantee: the most that any convex problem with this $d_0$ can give at "
                              "each $k$, for this $θ$ and these "
                              "levels. Some problem attains it. It says nothing of later iterations.");
    if (measure == WorstMeasure::step)
        line.help += " It is for the whole step, which is at least as long as each of its parts.";
    for (int k = 1; k <= setting.method.k() && hasDistance(run) && reason.empty(); ++k) {
        const std::optional<double> value = options.worst->known(setting.method.upTo(k), measure);
        if (!value)
            break;
        line.points.push_back({double(k), *value * unitOf(measure, run.snapshot.lastGuarantee.d0)});
    }
    const auto isSolved = [](Point point) { return !std::isnan(point.y); };
    if (std::ranges::any_of(line.points, isSolved))
        figure.charts.front().series.push_back(line);
    if (Series touches = touchesOf(line, run, measure); !touches.points.empty())
        figure.charts.front().series.push_back(std::move(touches));
    if (!reason.empty())
        figure.remarks.push_back("No exact worst case: " + reason + ".");
    else if (!std::ranges::all_of(line.points, isSolved))
        figure.remarks.emplace_back(
            "The worst case is left out where round-off keeps it from being computed.");
}

std::vector<WorstQuestion> worstQuestions(const std::vector<const PlotKind*>& plots, const RunState& run,
                                          int last) {
    std::vector<WorstQuestion> questions;
    if (!run.snapshot.model || !hasDistance(run))
        return questions;
    const ScalarMethod method = worstSettingOf(run, last).method;
    for (int k = 1; k <= method.k(); ++k)
        for (const WorstMeasure measure : {WorstMeasure::step, WorstMeasure::ergodic, WorstMeasure::epsilon})
            if (std::ranges::any_of(plots,
                                    [&](const PlotKind* plot) { return plot->worstMeasure == measure; }))
                questions.push_back({method.upTo(k), measure});
    return questions;
}

PlotKind worstPlot() {
    std::vector<Kind> iterations;
    for (const char* k : {"10", "2", "5", "15"})
        iterations.push_back({k, k, "The time grows as $k^6$."});
    return {
        .name = "worst",
        .title = "Worst case against θ",
        .help =
            "The most that any convex problem can leave after $k$ steps with these schedules, for each $θ$. "
            "It also exists beyond the golden ratio, where the paper has no bound.",
        .figure =
            [](const RunState& run, const PlotOptions& options) {
                return studyFigure<WorstCurve>(
                    "worst", options, [&](const WorstCurve& curve) { return drawWorstCurve(curve, run); });
            },
        .choices = {choiceField("measure", "Of the", worstMeasureKinds(), "What is at its worst."),
                    choiceField("at", "at $k =$", std::move(iterations), "The iteration.")},
        .study = Study{"Finding the worst cases", findWorstCurve, worstCurveInputs}};
}

} // namespace admm
