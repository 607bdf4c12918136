#pragma once

#include "core/metric/schedule.h"
#include "core/theory/columns.h"
#include "core/theory/constants.h"

namespace admm {

/// The first iteration at which each link of the proof was seen to fail, or 0.
struct Failures {
    int assumption = 0; ///< c_k ≤ 1
    int inequality = 0; ///< the HPE inequality
    int paper = 0;      ///< the same with the paper's σ
    int decrease = 0;   ///< Lemma A.2
};

/// What the theorems say about a run so far.
struct Guarantee {
    /// The first iteration at which an assumption failed, or 0.
    int brokenAt = 0;
    /// Markup: that assumption, or else why d₀ is missing. Empty when the bounds are rigorous.
    std::string reason;
    double sigma = absent;
    double tau = absent;
    MetricTotals totals;
    double d0 = absent;
    Summable summable = Summable::yes;
    Failures failures;
    /// Markup: for a run outside the paper, the theorem that applies until `brokenAt`. Otherwise empty.
    std::string theorem;

    bool isCertified() const { return reason.empty(); }
    /// With the constants of now. None once an assumption has failed, or without d₀.
    std::optional<Bounds> bounds() const;
};

/// The constants of the HPE inequality at one step.
struct Allowance {
    double sigma = absent;
    double tau = 0;
    double eta = 0;         ///< η_k
    double previousEta = 0; ///< η_{k−1}; at k = 1 it is τd₀² whatever stands here
};

/// One step as the VM-HPE framework sees it. All norms are squared, and in M_k.
struct HpeStep {
    double c = 0;
    Allowance allowance;
    Allowance paper;          ///< with the paper's own σ
    double before = 0;        ///< of z_{k−1} − z̃_k
    double after = 0;         ///< of z_k − z̃_k
    double distance = absent; ///< of z* − z_k
    double magnitude = 0;     ///< of z_k, at k = 1. It tells round-off from failure.
};

/// Follows the assumptions of the VM-HPE framework through a run, and gives its bounds while they hold.
class Certificate {
public:
    explicit Certificate(Guarantee start) : guarantee_(std::move(start)) {}

    /// From iteration k on there is no guarantee. Only the first call counts.
    void breach(int k, const std::string& reason);
    /// The paper's bounds do not cover this run. This theorem does, unless it is breached.
    void appealTo(const std::string& theorem);
    /// Neither the paper nor another theorem covers this run.
    void disclaim(const std::string& reason);
    /// The run cannot go on at iteration k. This reason replaces any earlier one.
    void endWith(int k, const std::string& reason);
    /// The constants to show before the first step.
    void expect(double sigma, double tau);
    /// Assumption 3.1, for the change c of the metric with this name.
    void checkChange(int k, double c, char name);
    /// Fills c, C_S and C_P alone, for a run outside the paper.
    void observeChange(double c, Record& record);
    /// Checks the relative error condition. Fills c, C_S, C_P, the sides of each inequality and, while the
    /// assumptions hold, σ, the slack and the bounds.
    void observe(const HpeStep& step, Record& record);

    const Guarantee& guarantee() const { return guarantee_; }
    bool holds() const { return guarantee_.brokenAt == 0; }

private:
    /// Sets `failedAt` to k if this is the first time that left ≤ right fails by more than round-off.
    void checkLink(int k, double left, double right, int& failedAt) const;
    void checkProof(const HpeStep& step, Record& record);

    Guarantee guarantee_;
    std::optional<Bounds> bounds_;
    double noise_ = 0;
    double beforeSum_ = 0;
};

} // namespace admm
