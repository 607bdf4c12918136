#include "core/views/tally_plot.h"

#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/views/band.h"

namespace admm {
namespace {

struct Standing {
    const Entrant* entrant;
    Quartiles cost;
    std::vector<double> ratios;

    bool hasRun() const { return !entrant->laps.empty() || entrant->tally.failures() < std::ssize(ratios); }
};

/// By their median cost, and then by their failures.
std::vector<Standing> standingsOf(const RaceResult& race, Cost cost) {
    std::vector<std::vector<double>> costs;
    costs.reserve(race.entrants.size());
    for (const Entrant& entrant : race.entrants)
        costs.push_back(entrant.tally.costs(cost));
    std::vector<std::vector<double>> ratios = ratiosToBest(costs);
    std::vector<Standing> standings;
    standings.reserve(costs.size());
    for (std::size_t i = 0; i < costs.size(); ++i)
        standings.push_back({&race.entrants[i], Quartiles::of(costs[i]), std::move(ratios[i])});
    std::ranges::stable_sort(standings, {}, [](const Standing& standing) {
        return std::tuple(!standing.hasRun(), standing.cost.median, standing.entrant->tally.failures());
    });
    return standings;
}

void addErrors(Chart& chart, const Standing& standing, Cost cost, double tolerance) {
    const Entrant& entrant = *standing.entrant;
    Series median{entrant.name, entrant.ink};
    Band band;
    for (const auto& [spent, errors] : entrant.tally.cuts(cost, tolerance)) {
        if (spent <= standing.cost.median)
            median.points.push_back({spent, std::isinf(errors.median) ? absent : errors.median});
        if (std::isfinite(errors.high))
            band.add(spent, {errors.low, errors.high});
    }
    chart.series.push_back(band.series(entrant.name, entrant.ink));
    chart.series.push_back(std::move(median));
}

Series profileOf(const Standing& standing, double widest) {
    std::vector<double> ratios = standing.ratios;
    std::ranges::sort(ratios);
    Series steps{standing.entrant->name, standing.entrant->ink};
    double share = shareWithin(ratios, 1);
    steps.points.push_back({1, share});
    for (const double ratio : ratios)
        if (ratio > steps.points.back().x && std::isfinite(ratio)) {
            steps.points.push_back({ratio, share});
            share = shareWithin(ratios, ratio);
            steps.points.push_back({ratio, share});
        }
    steps.points.push_back({widest, share});
    return steps;
}

std::string costText(double spent, Cost cost) {
    return std::isinf(spent)       ? "–"
           : cost == Cost::seconds ? durationText(spent)
                                   : std::to_string(std::lround(spent));
}

} // namespace

std::string durationText(double seconds) {
    if (std::isnan(seconds))
        return "–";
    const double rounded = shortNumber(seconds, 2);
    const auto [factor, unit] = rounded < 1e-3 ? std::pair(1e6, " µs")
                                : rounded < 1  ? std::pair(1e3, " ms")
                                               : std::pair(1.0, " s");
    return shortText(rounded * factor, 6) + unit;
}

std::vector<Chart> tallyCharts(Chart errors, const RaceResult& race, Cost cost) {
    std::vector<Standing> standings = standingsOf(race, cost);
    std::erase_if(standings, std::not_fn(&Standing::hasRun));
    if (standings.empty())
        return {};
    double widest = 2;
    for (const Standing& standing : standings)
        for (const double ratio : standing.ratios)
            widest = std::isfinite(ratio) ? std::max(widest, 1.2 * ratio) : widest;
    errors.title = "Median, and the middle half";
    Chart profile{.title = "Performance profile",
                  .x = {.label = "cost over that of the best", .log = true},
                  .y = {.label = "share of the instances", .range = Range{-0.03, 1.03}}};
    for (const Standing& standing : standings) {
        addErrors(errors, standing, cost, race.tolerance);
        profile.series.push_back(profileOf(standing, widest));
    }
    return {std::move(errors), std::move(profile)};
}

PlotTable tallyTable(const RaceResult& race, Cost cost) {
    constexpr std::array medians{"median iterations", "median work", "median time"};
    PlotTable table{{"To a relative error of $" + markup::number(race.tolerance) + "$",
                     medians.at(std::size_t(cost)), "middle half", "best in", "failed in"}};
    for (const Standing& standing : standingsOf(race, cost)) {
        const Entrant& entrant = *standing.entrant;
        const auto [low, median, high] = standing.cost;
        const auto outOfAll = [&](auto count) {
            return std::to_string(count) + " of " + std::to_string(standing.ratios.size());
        };
        if (!standing.hasRun())
            table.rows.push_back({.cells = {entrant.name}, .remark = entrant.remark});
        else
            table.rows.push_back(
                {entrant.ink,
                 {entrant.name, costText(median, cost),
                  std::isinf(low)
                      ? "–"
                      : costText(low, cost) + (std::isinf(high) ? " or more" : " to " + costText(high, cost)),
                  outOfAll(std::ranges::count(standing.ratios, 1)), outOfAll(entrant.tally.failures())},
                 entrant.diverged && std::isinf(low) ? "diverged on the first" : ""});
    }
    return table;
}

} // namespace admm
