#include "core/views/race_plot.h"

#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/study/race.h"
#include "core/study/step_search.h"
#include "core/views/comparison.h"
#include "core/views/studies.h"
#include "core/views/tally_plot.h"

namespace admm {
namespace {

RaceRules rulesFrom(const Choices& choices) {
    const std::string& measure = choices.at("error");
    const std::string& entrants = choices.at("entrants");
    return {entrants == "methods" ? RaceRules::Field::methods
            : entrants == "pins"  ? RaceRules::Field::pins
                                  : RaceRules::Field::splittings,
            measure == "kkt"         ? Measure::kkt
            : measure == "objective" ? Measure::objective
                                     : Measure::distance,
            choices.at("axis") == "iterations"};
}

Cost costIn(const PlotOptions& options) {
    const std::string axis = choicesOf(plotKind("race"), options).at("axis");
    return axis == "iterations" ? Cost::iterations : axis == "work" ? Cost::work : Cost::seconds;
}

/// The pins get the labels that they have in the plots.
RaceResult namedRace(const Scenario& scenario, ProblemCache& cache, const Choices& choices,
                     const Progress& progress) {
    RaceResult race = runRace(scenario, cache, rulesFrom(choices), progress);
    if (race.rules.field != RaceRules::Field::pins)
        return race;
    auto entrant = race.entrants.begin();
    entrant->name = "this run";
    for (const PinState& state : pinStatesOf(scenario))
        if (!state.pin.hidden)
            (++entrant)->name = state.label;
    return race;
}

Series raceCurve(const Entrant& entrant, const RaceResult& race, Cost cost) {
    // A curve ends at the edge of the plot, however far below the line its last step goes.
    const double floor = race.tolerance / 30;
    Series curve{entrant.name, entrant.ink, entrant.laps.size() > 30 ? Stroke::line : Stroke::path,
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
    const std::array<std::string, 3> titles{"Race of the methods", "Race of the splittings · " + race.method,
                                            "Race of the pins"};
    Figure figure{titles.at(std::size_t(race.rules.field))};
    if (race.instances.empty()) {
        for (const Entrant* entrant : ranking(race, cost))
            if (!entrant->laps.empty() && !entrant->diverged)
                chart.series.push_back(raceCurve(*entrant, race, cost));
        figure.charts.assign(chart.series.empty() ? 0 : 1, chart);
    } else {
        figure.title += " · " + race.instances;
        figure.charts = tallyCharts(std::move(chart), race, cost);
    }
    if (figure.charts.empty()) {
        figure.note = "No entrant can solve this problem.";
        return figure;
    }
    if (race.rules.field != RaceRules::Field::pins)
        figure.note =
            "Each runs with the best of " + std::to_string(triedSteps) + " steps $β$ that its theory allows" +
            (race.instances.empty() ? "" : ", chosen anew on each instance") + ". The search is not counted.";
    else
        figure.note =
            race.entrants.size() > 1 ? "Each runs with its own settings." : "Pin runs to race them here.";
    if (race.solutionIsOneOfMany && race.rules.measure == Measure::distance)
        figure.note = "There are many solutions, and a run may find another than $z^*$. " + figure.note;
    return figure;
}

PlotTable::Row rankingRow(const Entrant& entrant, int place) {
    PlotTable::Row row{.cells = {entrant.name}, .remark = entrant.remark};
    if (entrant.laps.empty() || entrant.diverged)
        return row;
    const Entrant::Lap& last = entrant.laps.back();
    const std::string more = entrant.finished ? "" : "> ";
    row.ink = entrant.ink;
    row.cells = {(entrant.finished ? std::to_string(place) + ". " : "") + entrant.name,
                 std::isnan(entrant.beta) ? "–" : "$" + markup::number(entrant.beta) + "$",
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
    if (!race->instances.empty())
        return tallyTable(*race, cost);
    PlotTable table{{"To a relative error of $" + markup::number(race->tolerance) + "$", "$β$", "iterations",
                     "work", "time", "set-up", "one iteration"}};
    int place = 0;
    double before = absent;
    for (const Entrant* entrant : ranking(*race, cost)) {
        const double own = entrant->finished ? costOf(*entrant, entrant->laps.size() - 1, cost) : absent;
        if (own != std::exchange(before, own))
            place = static_cast<int>(table.rows.size()) + 1;
        table.rows.push_back(rankingRow(*entrant, place));
    }
    return table;
}

std::vector<Parameter> raceChoices() {
    return {choiceField("entrants", "Race",
                        {{"methods", "methods", "Every method that can take the problem."},
                         {"splittings", "splittings", "The current method on each splitting of the problem."},
                         {"pins", "pins", "The current run and each pinned one, with their own settings."}},
                        "Who takes part."),
            choiceField("error", "by",
                        {{"kkt", "KKT residual", "How far the optimality conditions are from holding."},
                         {"objective", "objective error", "How far the objective is from the optimum."},
                         {"distance", "distance to z*", "How far $(x_k, y_k)$ is from the solution."}},
                        "The relative error that must fall to the tolerance of the KKT stop rule."),
            choiceField("axis", "against",
                        {{"work", "work", "Subproblems solved and gradients taken, with inner iterations."},
                         {"iterations", "iterations",
                          "One iteration of one method may cost as much as many of another."},
                         {"seconds", "seconds", "On this machine, with factorizations and other set-up."}},
                        "The cost by which the entrants are ranked.")};
}

} // namespace

PlotKind racePlot() {
    return {.name = "race",
            .title = "Race",
            .help =
                "Every method that can take the problem, or every splitting of it, each with a well-chosen "
                "step, or else the pinned runs. The enlarged plot has a table that ranks them.",
            .figure =
                [](const RunState&, const PlotOptions& options) {
                    return studyFigure<RaceResult>("race", options, [&](const RaceResult& race) {
                        return drawRace(race, costIn(options), options.logK);
                    });
                },
            .choices = raceChoices(),
            .study = Study{"Racing", namedRace,
                           [](const Scenario& scenario, const Choices& choices) {
                               return raceInputs(scenario, rulesFrom(choices));
                           }},
            .table = rankingTable,
            .showsRun = false};
}

} // namespace admm
