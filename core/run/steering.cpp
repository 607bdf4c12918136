#include "core/run/steering.h"

#include "core/metric/schedule.h"

#include <algorithm>
#include <map>

namespace admm {
namespace {

/// A run that will ever weigh single rows factorizes in another way from its start, and so rounds otherwise.
bool weighsRows(const Scenario& scenario) {
    const auto isRowWise = [](const Value& owner) { return weighsSingleRows(owner["schedule"]); };
    return isRowWise(scenario["H"]) || std::ranges::any_of(scenario["moves"].items(), isRowWise);
}

} // namespace

Scenario inForceAfter(const Scenario& scenario, int k) {
    if (scenario["moves"].items().empty())
        return scenario;
    std::map<std::string, Value> schedules;
    for (const Value& move : scenario["moves"].items())
        if (move["k"].integer() - 1 <= k)
            schedules[move["metric"].text() + ".schedule"] = move["schedule"];
    Value fields = scenario.value().without("moves");
    for (const auto& [path, schedule] : schedules)
        if (fields.find(path))
            fields = fields.with(path, schedule);
    return Scenario(fields);
}

std::optional<Scenario> steered(const Scenario& scenario, const Scenario& next, Steering steering) {
    Value shown = inForceAfter(scenario, steering.k).value();
    const int k = steering.k + 1;
    Value::List moves = scenario["moves"].items();
    std::erase_if(moves, [&](const Value& move) { return move["k"].integer() > k; });
    for (const std::string key : {"H", "R", "S", "M"}) {
        const std::string path = key + ".schedule";
        if (!shown.find(path) || next[path] == shown[path])
            continue;
        shown = shown.with(path, next[path]);
        std::erase_if(moves, [&](const Value& move) { return move["k"] == k && move["metric"] == key; });
        moves.push_back(Value::object(
            {{"k", k}, {"metric", key}, {"schedule", next[path]}, {"spread", steering.spread}}));
    }
    if (shown != next.value())
        return std::nullopt;
    return scenario.with("moves", Value::list(std::move(moves)));
}

int sharedIterations(const Scenario& a, const Scenario& b) {
    if (a.value().without("moves").without("pins") != b.value().without("moves").without("pins") ||
        weighsRows(a) != weighsRows(b))
        return 0;
    const Value::List& first = a["moves"].items();
    const Value::List& second = b["moves"].items();
    const auto common =
        std::mismatch(first.begin(), first.end(), second.begin(), second.end()).first - first.begin();
    int shared = std::numeric_limits<int>::max();
    for (const Value::List* moves : {&first, &second})
        for (auto move = moves->begin() + common; move != moves->end(); ++move)
            shared = std::min(shared, (*move)["k"].integer() - 1);
    return shared;
}

std::vector<Gesture> gesturesOf(const Scenario& scenario) {
    std::vector<Gesture> gestures;
    int last = 0;
    for (const Value& move : scenario["moves"].items()) {
        const int k = move["k"].integer();
        if (gestures.empty() || move["metric"] != gestures.back().metric || k > last + std::max(3, last / 20))
            gestures.push_back({k, move["metric"].text()});
        last = k;
    }
    return gestures;
}

} // namespace admm
