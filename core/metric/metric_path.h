#pragma once

#include "core/data/data_source.h"
#include "core/metric/metric.h"
#include "core/metric/row_margins.h"
#include "core/metric/steered_level.h"

namespace admm {

/// Moves a Metric along the schedules of a scenario, and along the moves that its user made.
class MetricPath {
public:
    struct State {
        SteeredLevel::State H;
        SteeredLevel::State R;
        SteeredLevel::State S;
        Feedback feedback; ///< of the last iteration
        Vector rowWeights; ///< none unless the schedule of H works row by row
        RowMargins::State margins;
    };
    /// How a schedule of H weighs the rows. With `margins`, the active set only gives the first weights.
    struct RowSchedule {
        RowWeights activeSet;
        std::optional<RowMargins> margins;
    };

    /// From the completed fields of a scenario. The problem must outlive it. Throws an InputError.
    MetricPath(const Value& scenario, const Problem& problem, const Context& context);

    const Metric& metric() const { return metric_; }
    /// From the metric of iteration k − 1 to that of k, given y_{k−1}. The schedule `margins` also needs
    /// γ_{k−1}.
    MetricChange advance(int k, const Vector& y, const Vector* gamma = nullptr);
    void observe(Feedback feedback) { state_.feedback = feedback; }
    /// The length of the step in M_k, and whether that differed from M_{k−1}.
    void observeStep(double length, bool metricMoved) { state_.margins.observe(length, metricMoved); }
    Summable summable() const;

    const State& save() const { return state_; }
    void restore(const State& state);

private:
    Levels levels() const { return {state_.H.level, state_.R.level, state_.S.level}; }
    bool moveRows(const RowSchedule& rule, int k, const Vector& y, const Vector* gamma);

    SteeredLevel H_;
    SteeredLevel R_;
    SteeredLevel S_;
    /// For the first schedule of H and each move of it, if that works row by row.
    std::vector<std::optional<RowSchedule>> rowRules_;
    State state_;
    Metric metric_;
    Vector shapeOfH_; ///< its diagonal, once `margins` has needed it
    double safeFall_; ///< of H in one step, so that a σ still exists
};

} // namespace admm
