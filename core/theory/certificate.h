#pragma once

#include "core/metric/schedule.h"
#include "core/theory/constants.h"
#include "core/theory/record.h"

#include <string>

namespace admm {

/// What the theorems say about a run so far.
struct Guarantee {
    /// The first iteration at which an assumption failed, or 0.
    int brokenAt = 0;

    /// Markup: that assumption, or else why d₀ is missing or rough. Empty when the bounds are rigorous.
    std::string reason;

    double sigma = absent;
    double tau = absent;
    MetricTotals totals;
    double d0 = absent;
    bool estimated = false; ///< d₀ comes from a rough z*
    Summable summable = Summable::yes;

    bool isCertified() const { return reason.empty(); }

    /// With the constants of now. None once an assumption has failed, or without d₀.
    std::optional<Bounds> bounds() const;
};

/// One step as the VM-HPE framework sees it.
struct HpeStep {
    double c = 0;
    double sigma = 0;
    double tau = 0;
    double before = 0;      ///< ‖z_{k−1} − z̃_k‖² in M_k
    double after = 0;       ///< ‖z_k − z̃_k‖² in M_k
    double eta = 0;         ///< η_k
    double previousEta = 0; ///< η_{k−1}; at k = 1 it is τd₀² whatever stands here
};

/// Follows the assumptions of the VM-HPE framework through a run, and gives its bounds while they hold.
class Certificate {
public:
    explicit Certificate(Guarantee start) : guarantee_(std::move(start)) {}

    /// From iteration k on there is no guarantee. Only the first call counts.
    void breach(int k, const std::string& reason);

    /// The constants to show before the first step.
    void expect(double sigma, double tau);
    /// Fills c, C_S, C_P and, while the assumptions hold, σ, the slack and the bounds.
    void observe(const HpeStep& step, Record& record);

    const Guarantee& guarantee() const { return guarantee_; }
    bool holds() const { return guarantee_.brokenAt == 0; }

private:
    Guarantee guarantee_;
    std::optional<Bounds> bounds_;
};

} // namespace admm
