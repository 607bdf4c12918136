#include "core/run/steering.h"

#include <algorithm>
#include <map>

namespace admm {
namespace {

/// A run that will ever weigh single rows factorizes in another way from its start, and so rounds otherwise.
bool weighsRows(const Scenario& scenario) {
    return std::ranges::any_of(scenario.metrics().schedulesOfH(), &ScheduleSettings::weighsSingleRows);
}

} // namespace

Scenario inForceAfter(const Scenario& scenario, int k) {
    if (!scenario.isSteered())
        return scenario;
    std::map<std::string, Value> schedules;
    for (const MetricMove& move : scenario.metrics().moves)
        if (move.k - 1 <= k)
            schedules[keyOf(move.metric) + ".schedule"] = scenario[move.schedule.where];
    Value fields = scenario.value().without("moves");
    for (const auto& [path, schedule] : schedules)
        if (fields.find(path))
            fields = fields.with(path, schedule);
    return Scenario(fields);
}

std::optional<Scenario> steered(const Scenario& scenario, const Scenario& next, Steering steering) {
    Value shown = inForceAfter(scenario, steering.k).value();
    const int k = steering.k + 1;
    Value::List made;
    std::vector<MetricName> moved;
    for (const MetricSettings* metric : scenario.metrics().all()) {
        const std::string& path = metric->schedule.where;
        if (metric->isZero() || next[path] == shown[path])
            continue;
        shown = shown.with(path, next[path]);
        moved.push_back(metric->name);
        made.push_back(Value::object({{"k", k},
                                      {"metric", keyOf(metric->name)},
                                      {"schedule", next[path]},
                                      {"spread", steering.spread}}));
    }
    if (shown != next.value())
        return std::nullopt;
    Value::List moves;
    const Value::List& written = scenario["moves"].items();
    for (std::size_t i = 0; i < written.size(); ++i)
        if (const MetricMove& move = scenario.metrics().moves[i];
            move.k < k || (move.k == k && std::ranges::count(moved, move.metric) == 0))
            moves.push_back(written[i]);
    moves.insert(moves.end(), made.begin(), made.end());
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
    for (const std::vector<MetricMove>* moves : {&a.metrics().moves, &b.metrics().moves})
        for (auto move = moves->begin() + common; move != moves->end(); ++move)
            shared = std::min(shared, move->k - 1);
    return shared;
}

std::vector<Gesture> gesturesOf(const Scenario& scenario) {
    std::vector<Gesture> gestures;
    int last = 0;
    for (const MetricMove& move : scenario.metrics().moves) {
        const std::string metric = keyOf(move.metric);
        if (gestures.empty() || metric != gestures.back().metric || move.k > last + std::max(3, last / 20))
            gestures.push_back({move.k, metric});
        last = move.k;
    }
    return gestures;
}

} // namespace admm
