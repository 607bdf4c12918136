#include "core/views/race_plot.h"

#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/study/race.h"
#include "core/study/step_search.h"
#include "core/views/studies.h"

namespace admm {
namespace {

RaceRules rulesFrom(const Choices& choices) {
    const std::string& measure = choices.at("error");
    return {choices.at("entrants") == "methods" ? RaceRules::Field::methods : RaceRules::Field::splittings,
            measure == "kkt"         ? Measure::kkt
            : measure == "objective" ? Measure::objective
                                     : Measure::distance,
            choices.at("axis") == "iterations"};
}

Cost costIn(const PlotOptions& options) {
    const std::string axis = choicesOf(plotKind("race"), options).at("axis");
    return axis == "iterations" ? Cost::iterations : axis == "work" ? Cost::work : Cost::seconds;
}

Ink inkOf(const Entrant& entrant, const RaceResult& race) {
    return runInk(&entrant - race.entrants.data());
}

/// Two digits are all that a timing has.
std::string durationText(double seconds) {
    if (std::isnan(seconds))
        return "–";
    const double rounded = parseNumber(shortText(seconds, 2)).value_or(seconds);
    const auto [factor, unit] = rounded < 1e-3 ? std::pair(1e6, " µs")
                                : rounded < 1  ? std::pair(1e3, " ms")
                                               : std::pair(1.0, " s");
    return shortText(rounded * factor, 6) + unit;
}

Series raceCurve(const Entrant& entrant, const RaceResult& race, Cost cost) {
    // A curve ends at the edge of the plot, however far below the line its last step goes.
    const double floor = race.tolerance / 30;
    Series curve{entrant.name, inkOf(entrant, race), entrant.laps.size() > 30 ? Stroke::line : Stroke::path,
                 Weight::normal, entrant.diverged ? Reach::any : Reach::inside};
    for (std::size_t i = 0; i < entrant.laps.size(); ++i)
        curve.points.push_back({costOf(entrant, i, cost), std::max(floor, entrant.laps[i].error)});
    return curve;
}

Figure drawRace(const RaceResult& race, Cost cost, bool logK) {
    constexpr std::array costs{"iterations", "work: subproblems and gradients", "seconds, with the set-up"};
    constexpr std::array errors{"KKT residual", "objective error", "distance to $z^*$"};
    Chart chart{.x = {.label = costs.at(std::size_t(cost)), .log = logK, .whole = cost != Cost::seconds},
                .y = {.label = errors.at(std::size_t(race.rules.measure)), .log = true}};
    if (race.tolerance > 0)
        chart.rules.push_back({race.tolerance, "finish", Ink::bound, false});
    for (const Entrant* entrant : ranking(race, cost))
        if (!entrant->laps.empty() && !entrant->diverged)
            chart.series.push_back(raceCurve(*entrant, race, cost));
    Figure figure{race.rules.field == RaceRules::Field::methods ? "Race of the methods"
                                                                : "Race of the splittings · " + race.method};
    if (chart.series.empty()) {
        figure.note = "No entrant can solve this problem.";
        return figure;
    }
    figure.charts.push_back(std::move(chart));
    figure.note = "Each runs with the best of " + std::to_string(triedSteps) +
                  " steps $β$ that its theory allows. The search is not counted.";
    if (race.solutionIsOneOfMany && race.rules.measure == Measure::distance)
        figure.note = "There are many solutions, and a run may find another than $z^*$. " + figure.note;
    return figure;
}

PlotTable::Row rankingRow(const Entrant& entrant, const RaceResult& race, int place) {
    PlotTable::Row row{.cells = {entrant.name}, .remark = entrant.remark};
    if (entrant.laps.empty() || entrant.diverged)
        return row;
    const Entrant::Lap& last = entrant.laps.back();
    const std::string more = entrant.finished ? "" : "> ";
    row.ink = inkOf(entrant, race);
    row.cells = {(entrant.finished ? std::to_string(place) + ". " : "") + entrant.name,
                 "$" + markup::number(entrant.beta) + "$",
                 more + std::to_string(entrant.laps.size()),
                 more + std::to_string(std::lround(last.work)),
                 more + durationText(last.seconds),
                 durationText(entrant.setupSeconds),
                 durationText(entrant.iterationSeconds)};
    if (!entrant.finished)
        row.remark = "stopped at an error of $" + markup::number(last.error, 2) + "$";
    return row;
}

PlotTable rankingTable(const RunState& /*run*/, const PlotOptions& options) {
    const auto* race = studyOf("race", options).as<RaceResult>();
    if (!race)
        return {};
    const Cost cost = costIn(options);
    PlotTable table{{"To a relative error of $" + markup::number(race->tolerance) + "$", "$β$", "iterations",
                     "work", "time", "set-up", "one iteration"}};
    int place = 0;
    double before = absent;
    for (const Entrant* entrant : ranking(*race, cost)) {
        const double own = entrant->finished ? costOf(*entrant, entrant->laps.size() - 1, cost) : absent;
        if (own != std::exchange(before, own))
            place = static_cast<int>(table.rows.size()) + 1;
        table.rows.push_back(rankingRow(*entrant, *race, place));
    }
    return table;
}

std::vector<Parameter> raceChoices() {
    return {
        choiceField("entrants", "Race",
                    {{"methods", "methods", "Every method that can take the problem."},
                     {"splittings", "splittings", "The current method on each splitting of the problem."}},
                    "Who takes part."),
        choiceField("error", "by",
                    {{"kkt", "KKT residual", "How far the optimality conditions are from holding."},
                     {"objective", "objective error", "How far the objective is from the optimum."},
                     {"distance", "distance to z*", "How far $(x_k, y_k)$ is from the solution."}},
                    "The relative error that must fall to the tolerance of the KKT stop rule."),
        choiceField(
            "axis", "against",
            {{"work", "work", "Subproblems solved and gradients taken, with inner iterations."},
             {"iterations", "iterations", "One iteration of one method may cost as much as many of another."},
             {"seconds", "seconds", "On this machine, with factorizations and other set-up."}},
            "The cost by which the entrants are ranked.")};
}

} // namespace

PlotKind racePlot() {
    return {.name = "race",
            .title = "Race",
            .help =
                "Every method that can take the problem, or every splitting of it, each with a well-chosen "
                "step. The enlarged plot has a table that ranks them.",
            .figure =
                [](const RunState&, const PlotOptions& options) {
                    return studyFigure<RaceResult>("race", options, [&](const RaceResult& race) {
                        return drawRace(race, costIn(options), options.logK);
                    });
                },
            .choices = raceChoices(),
            .study = Study{"Racing",
                           [](const Scenario& scenario, ProblemCache& cache, const Choices& choices,
                              const Progress& progress) {
                               return runRace(scenario, cache, rulesFrom(choices), progress);
                           },
                           [](const Scenario& scenario, const Choices& choices) {
                               return raceInputs(scenario, rulesFrom(choices));
                           }},
            .table = rankingTable,
            .showsRun = false};
}

} // namespace admm
