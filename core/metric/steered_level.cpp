#include "core/metric/steered_level.h"

#include "core/base/error.h"

#include <algorithm>

namespace admm {

double SteeredLevel::State::unavoidableFactor() const {
    return spreading ? 1 : std::max(target / level, level / target);
}

double SteeredLevel::State::follow(double rise, double fall) {
    if (level == target) {
        spreading = false;
        return 1;
    }
    const double before = level;
    level = spreading ? std::clamp(target, level / std::max(1.0, fall), level * std::max(1.0, rise)) : target;
    spreading = level != target;
    return std::max(level / before, before / level);
}

SteeredLevel::SteeredLevel(const MetricSettings& metric, const std::vector<MetricMove>& moves, int lastK) {
    stages_.push_back({0, Schedule(metric.schedule)});
    for (std::size_t i = 0; i < moves.size(); ++i) {
        const MetricMove& move = moves[i];
        if (move.metric != metric.name)
            continue;
        if (move.k <= stages_.back().from)
            throw InputError("moves." + std::to_string(i) + ".k",
                             "must come after the earlier move of " + keyOf(metric.name) +
                                 " at k = " + std::to_string(stages_.back().from));
        stages_.push_back({move.k, Schedule(move.schedule), move.spread});
        const bool followsRule = move.schedule.kind == ScheduleKind::rule && metric.name != MetricName::M;
        if (metric.name != MetricName::H && !followsRule &&
            (stages_.back().schedule.isAdaptive() || move.schedule.weighsSingleRows()))
            throw InputError(move.schedule.where + ".kind", "an adaptive schedule is for H only");
    }
    for (std::size_t i = 0; i < stages_.size(); ++i)
        stages_[i].schedule.check(stages_[i].from, i + 1 < stages_.size() ? stages_[i + 1].from - 1 : lastK);
}

SteeredLevel::State SteeredLevel::start() const {
    const double level = stages_[0].schedule.at(0);
    return {level, level};
}

void SteeredLevel::aim(State& state, int k, Feedback feedback) const {
    if (state.stage + 1 < stages_.size() && stages_[state.stage + 1].from <= k) {
        const Schedule& old = stages_[state.stage].schedule;
        const Stage& next = stages_[++state.stage];
        state.spreading = next.spread;
        // An adaptive schedule goes on from where it is, unless it was its starting value that moved.
        if (next.schedule.isAdaptive() && !(old.isAdaptive() && old.at(0) == next.schedule.at(0)))
            state.target = next.schedule.at(0);
    }
    const Schedule& schedule = stages_[state.stage].schedule;
    if (!schedule.needsTrueLevel() || state.target == state.level)
        state.target = schedule.at(k, state.target, feedback);
}

} // namespace admm
