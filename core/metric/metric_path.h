#pragma once

#include "core/data/data_source.h"
#include "core/metric/metric.h"
#include "core/metric/natural_units.h"
#include "core/metric/row_margins.h"
#include "core/metric/secant_rule.h"
#include "core/metric/spectral_rule.h"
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
        SecantRule::State secants;
        SpectralRule::State spectral;
    };
    /// How a schedule of H reacts to the iterates. With `margins`, the active set only gives the first
    /// weights.
    struct Rules {
        std::optional<RowWeights> activeSet;
        std::optional<RowMargins> margins;
        std::optional<SecantRule> secants;
        std::optional<SpectralRule> spectral;

        bool weighRows() const { return activeSet || (secants && secants->weighsRows()); }
    };

    /// For a run with the multiplier step θ that ends by `lastK`. The problem must outlive it. Throws an
    /// InputError.
    MetricPath(const Metrics& metrics, double theta, int lastK, const Problem& problem,
               const LazyUnits& units, const Context& context);

    const Metric& metric() const { return metric_; }
    /// From the metric of iteration k − 1 to that of k, given y_{k−1}. The schedules `margins`,
    /// `adaptive` and `spectral` also need γ_{k−1} and x_{k−1}.
    MetricChange advance(int k, const Vector& y, const Vector* gamma = nullptr, const Vector* x = nullptr);
    void observe(Feedback feedback) { state_.feedback = feedback; }
    /// The length of the step in M_k, and whether that differed from M_{k−1}.
    void observeStep(double length, bool metricMoved) { state_.margins.observe(length, metricMoved); }
    Summable summable() const;

    const State& state() const { return state_; }
    void restore(const State& state);

private:
    Levels levels() const { return {state_.H.level, state_.R.level, state_.S.level}; }
    double factorOfLevel(int k, const Vector& x, const Vector& y, const Vector& gamma);
    bool moveRows(const Rules& rules, int k, const Vector& y, const Vector* gamma);

    SteeredLevel H_;
    SteeredLevel R_;
    SteeredLevel S_;
    std::vector<Rules> rules_; ///< for the first schedule of H and each move of it
    State state_;
    Metric metric_;
    std::optional<InverseH> inverseH_; ///< once `spectral` has needed it
    Vector shapeOfH_;                  ///< its diagonal, once `margins` has needed it
    double safeFall_;                  ///< of H in one step, so that a σ still exists
};

} // namespace admm
