#include "core/metric/steered_level.h"

#include "core/base/error.h"
#include "core/base/limits.h"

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

Parameter SteeredLevel::movesParameter() {
    using Type = Parameter::Type;
    Parameter moves = plainField(Type::groups, "moves", "moves", Value::list({}),
                                 "The changes made by hand during the run.");
    moves.fields = {integerField("k", "$k$", 1, {1, 1000}, {1, limits::iterations},
                                 "The first iteration that it affects."),
                    choiceField("metric", "metric", {{"H", "H"}, {"R", "R"}, {"S", "S"}, {"M", "M"}},
                                "The metric that it changes."),
                    Schedule::parameter("v", true),
                    plainField(Type::flag, "spread", "spread", true,
                               "Whether a large change is spread over enough iterations to keep $c_k ≤ 1$.")};
    moves.allowed.most = 10'000;
    return moves;
}

SteeredLevel::SteeredLevel(const Value& scenario, const std::string& key) {
    stages_.push_back({0, Schedule(scenario[key]["schedule"], key + ".schedule")});
    const Value::List& moves = scenario["moves"].items();
    for (std::size_t i = 0; i < moves.size(); ++i) {
        const Value& move = moves[i];
        if (move["metric"] != key)
            continue;
        const std::string where = "moves." + std::to_string(i);
        if (move["k"].integer() <= stages_.back().from)
            throw InputError(where + ".k", "must come after the earlier move of " + key +
                                               " at k = " + std::to_string(stages_.back().from));
        stages_.push_back(
            {move["k"].integer(), Schedule(move["schedule"], where + ".schedule"), move["spread"].flag()});
        if (key != "H" && (stages_.back().schedule.isAdaptive() || weighsSingleRows(move["schedule"])))
            throw InputError(where + ".schedule.kind", "an adaptive schedule is for H only");
    }
    for (std::size_t i = 0; i < stages_.size(); ++i)
        stages_[i].schedule.check(stages_[i].from, i + 1 < stages_.size()
                                                       ? stages_[i + 1].from - 1
                                                       : scenario["stop.iterations"].integer());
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
    state.target = stages_[state.stage].schedule.at(k, state.target, feedback);
}

} // namespace admm
