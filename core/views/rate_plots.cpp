#include "core/views/rate_plots.h"

#include "core/formula/markup.h"
#include "core/study/rate_curve.h"
#include "core/views/rate_text.h"
#include "core/views/studies.h"

#include <numbers>

namespace admm {
namespace {

constexpr const char* spectrumTitle = "Spectrum of the step";
constexpr const char* activeTitle = "Active set";
constexpr const char* rateTitle = "Predicted rate";
constexpr const char* settlesLabel = "active set settles";

Figure awaitedFigure(const std::string& title, const Snapshot& snapshot) {
    return {title,
            {},
            snapshot.awaitsRate || snapshot.awaitsReference ? "This is being computed."
                                                            : "This has not been computed."};
}

std::vector<Point> circleOf(double radius) {
    constexpr int corners = 120;
    std::vector<Point> points;
    for (int i = 0; i <= corners; ++i) {
        const std::complex<double> corner = std::polar(radius, 2 * std::numbers::pi * i / corners);
        points.push_back({corner.real(), corner.imag()});
    }
    return points;
}

Figure spectrumFigure(const RunState& run, const PlotOptions& /*options*/) {
    if (!run.snapshot.rate)
        return awaitedFigure(spectrumTitle, run.snapshot);
    const StepSpectrum& spectrum = run.snapshot.rate->spectrum;
    if (!spectrum.hasRate())
        return {spectrumTitle, {}, describe(spectrum)};
    Series others{spectrum.isWhole ? "eigenvalues" : "leading eigenvalues", Ink::x, Stroke::dots};
    Series outside{"outside the circle", Ink::warning, Stroke::dots, Weight::bold};
    for (const std::complex<double> lambda : spectrum.eigenvalues)
        (std::abs(lambda) > 1 + 1e-7 ? outside : others).points.push_back({lambda.real(), lambda.imag()});
    others.help = "Of the derivative of the step at $z^*$. Each is the factor by which one part of the error "
                  "changes in a step. The eigenvalue 1, which moves along the set of solutions, is left out.";
    const double reach = 1.1 * std::clamp(spectrum.rho, 1.0, 1e100);
    Chart chart{.x = {.label = "real part", .range = Range{-reach, reach}},
                .y = {.label = "imaginary part", .range = Range{-reach, reach}},
                .series = {{.label = "unit circle", .ink = Ink::bound, .points = circleOf(1)},
                           {.label = "radius $ρ$",
                            .ink = Ink::accent,
                            .stroke = Stroke::dotted,
                            .points = circleOf(spectrum.rho)},
                           std::move(others),
                           std::move(outside)},
                .equalScales = true};
    std::erase_if(chart.series, [](const Series& series) { return series.points.empty(); });
    return {spectrumTitle, {std::move(chart)}, describe(spectrum)};
}

/// In the order of EntryPiece.
const std::array<HeatMap::Special, 6> pieceLooks{{{0, "free", Ink::good},
                                                  {1, "positive", Ink::x},
                                                  {2, "negative", Ink::y},
                                                  {3, "at the kink", Ink::data},
                                                  {4, "at its lower bound", Ink::data},
                                                  {5, "at its upper bound", Ink::gamma}}};

HeatMap piecesThrough(const ActiveHistory& history, int last) {
    constexpr int mostColumns = 400;
    HeatMap heat{.rows = int(history.stages.front().pieces.size()),
                 .columns = std::min(last, mostColumns),
                 .x = {0.5, last + 0.5},
                 .y = {0.5, double(history.entries) + 0.5},
                 .scale = {.hidden = true}};
    std::vector<double> values(std::size_t(heat.rows) * heat.columns);
    for (int column = 0; column < heat.columns; ++column) {
        const int k = 1 + int((column + 0.5) * last / heat.columns);
        const auto& stage =
            *(std::ranges::upper_bound(history.stages, k, {}, &ActiveHistory::Stage::from) - 1);
        for (int row = 0; row < heat.rows; ++row)
            values[(heat.rows - 1 - row) * heat.columns + column] = double(stage.pieces[row]);
    }
    for (const HeatMap::Special& look : pieceLooks)
        if (std::ranges::count(values, look.value) > 0)
            heat.specials.push_back(look);
    heat.values = std::move(values);
    return heat;
}

Figure activeSetFigure(const RunState& run, const PlotOptions& /*options*/) {
    if (!run.snapshot.rate)
        return awaitedFigure(activeTitle, run.snapshot);
    const ActiveHistory& history = run.snapshot.rate->active;
    if (history.stages.empty() || history.entries == 0)
        return {
            activeTitle, {}, "Neither $f$ nor $g$ is a sum over single entries, so there is no active set."};
    // After it has settled, nothing more happens.
    const int last = std::min({run.trace.size(), history.lastKept, 2 * history.lastChange + 10});
    if (last == 0)
        return {activeTitle, {}, "It shows from the first iteration on."};
    HeatMap heat = piecesThrough(history, last);
    Chart chart{
        .x = {.label = "iteration $k$", .whole = true, .range = heat.x},
        .y = {.label = std::string("entry of $") + history.block + "$", .whole = true, .range = heat.y}};
    chart.heatMap = std::move(heat);
    if (history.hasSettled && history.lastChange > 1)
        chart.rules.push_back({history.lastChange - 0.5, "settled", Ink::strong});
    return {activeTitle,
            {std::move(chart)},
            describe(history) +
                (history.stride > 1 ? " One entry in " + std::to_string(history.stride) + " is shown." : "")};
}

Figure drawRateCurve(const RateCurve& curve, const Value& current) {
    Series predicted{"predicted $ρ$", Ink::accent, Stroke::line, Weight::bold, Reach::any};
    Series measured{"measured", Ink::strong, Stroke::dots, Weight::normal, Reach::any};
    predicted.help = "The largest modulus of an eigenvalue of the step at $z^*$. It is no guarantee.";
    measured.help = "The factor by which the steps shrank in the later half of a real run.";
    Range shown{1, 1};
    for (const RateCurve::Sample& sample : curve.samples) {
        predicted.points.push_back({sample.value, sample.rho});
        if (!std::isnan(sample.measured))
            measured.points.push_back({sample.value, sample.measured});
        for (const double rate : {sample.rho, sample.measured})
            shown = {std::fmin(shown.low, rate), std::fmax(shown.high, rate)};
    }
    const double spread = std::max(1e-3, 1 - shown.low);
    shown = {shown.low - 0.08 * spread, std::clamp(shown.high, 1 + 0.15 * spread, 1 + 0.6 * spread)};
    Chart chart{.x = {.label = "$" + curve.symbol + "$",
                      .log = curve.isLog,
                      .range = Range{curve.samples.front().value, curve.samples.back().value}},
                .y = {.label = "factor in each step", .range = shown},
                .series = {std::move(predicted), std::move(measured)},
                .rules = {{1, "diverges above 1", Ink::warning, false}}};
    if (current.isNumber())
        chart.rules.push_back({current.number(), "this run"});
    return {rateTitle, {std::move(chart)}, "The lower the factor, the faster the tail of a run."};
}

} // namespace

void addPrediction(Chart& chart, const RunState& run) {
    const LocalRate* rate = run.snapshot.rate.get();
    const int last = run.trace.size();
    if (!rate || !rate->predictsCurve() || last <= rate->from)
        return;
    Series line{"prediction $ρ^k$", Ink::accent, Stroke::dotted, Weight::bold, Reach::any};
    line.help =
        "A prediction, and no guarantee. Near $z^*$ the step is linear, so it should shrink by $ρ = " +
        rateNumber(rate->spectrum.rho) +
        "$, the largest modulus of its eigenvalues, in each iteration. The line starts at the run's own "
        "step.";
    constexpr int pieces = 60;
    for (int i = 0; i <= pieces; ++i) {
        const double k = rate->from * std::pow(double(last) / rate->from, double(i) / pieces);
        line.points.push_back({k, rate->lengthAt(k)});
    }
    chart.series.push_back(std::move(line));
    if (rate->active.hasSettled && rate->active.lastChange > 1)
        chart.rules.push_back({double(rate->active.lastChange), settlesLabel});
}

PlotKind spectrumPlot() {
    return {
        .name = "spectrum",
        .title = spectrumTitle,
        .help =
            "The eigenvalues of the step at the solution. The largest modulus $ρ$ predicts the tail of the "
            "curve, and one outside the unit circle drives the run away.",
        .figure = spectrumFigure,
        .opensGroup = "Why it converges",
        .rateUse = RateUse::always};
}

PlotKind activeSetPlot() {
    return {
        .name = "active",
        .title = activeTitle,
        .help =
            "Which entries sit at a kink or a bound in each iteration. Once that stops changing, the step "
            "is linear and the local rate takes over.",
        .figure = activeSetFigure,
        .rateUse = RateUse::always};
}

PlotKind ratePlot() {
    return {
        .name = "rate",
        .title = rateTitle,
        .help = "The predicted rate $ρ$ against one parameter, with the rates that runs show as dots.",
        .figure =
            [](const RunState& run, const PlotOptions& options) {
                return studyFigure<RateCurve>("rate", options, [&](const RateCurve& curve) {
                    return drawRateCurve(curve, run.snapshot.settledScenario()[curve.path]);
                });
            },
        .choices = {choiceField("against", "Against",
                                {{"beta", "penalty", "The penalty, or the method's own step, held constant."},
                                 {"theta", "θ", "The length of the multiplier's step."},
                                 {"alpha", "α", "Over-relaxation."}},
                                "The parameter that varies.")},
        .study = Study{"Finding the rates",
                       [](const Scenario& scenario, ProblemCache& cache, const Choices& choices,
                          const Progress& progress) {
                           return findRateCurve(
                               scenario,
                               cache.solved(scenario.problem(), scenario.settings().seeksReference, progress),
                               choices.at("against"), progress);
                       },
                       [](const Scenario& scenario, const Choices& choices) {
                           return rateCurveInputs(scenario, choices.at("against"));
                       }}};
}

} // namespace admm
