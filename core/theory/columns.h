#pragma once

#include "core/figure/chart.h"
#include "core/theory/record.h"

#include <algorithm>
#include <array>
#include <string_view>

namespace admm {

enum class Nature { measured, guaranteed, predicted };

/// One number of a Record, described once. Trace files, plots, summaries and the help all read this.
struct ColumnSpec {
    Quantity quantity = nullptr;
    std::string_view name;    ///< in a trace file; empty for one that only plots use
    std::string_view label;   ///< markup, for a legend
    std::string_view meaning; ///< markup
    Ink ink = Ink::strong;
    Weight weight = Weight::normal;
    Nature nature = Nature::measured;
};

constexpr ColumnSpec boundColumn(Quantity quantity, std::string_view name, std::string_view label,
                                 std::string_view meaning, Ink ink = Ink::bound) {
    return {quantity, name, label, meaning, ink, Weight::normal, Nature::guaranteed};
}

/// In the order of Record. The names and their order are a contract, so a new column goes last.
constexpr auto columnSpecs = std::to_array<ColumnSpec>({
    {&Record::objective, "objective", "$f(x_k) + g(y_k)$", "The objective at the iterate.", Ink::accent},
    {&Record::primal, "primal", "primal $‖Ax_k + By_k − b‖$", "How far the iterate is from the constraint.",
     Ink::gamma},
    {&Record::dual, "dual", "dual $‖A^{\"T\"}H_kBΔy_k‖$", "The dual residual of the textbooks.", Ink::y},
    {&Record::resX, "res_x", "$x$", "The length of the step of $x$ in $R_k$.", Ink::x},
    {&Record::resY, "res_y", "$y$", "The length of the step of $y$ in $B^{\"T\"}H_kB + S_k$.", Ink::y},
    {&Record::resGamma, "res_gamma", "$γ$", "The length of the step of $γ$ in $(θH_k)^{−1}$.", Ink::gamma},
    {&Record::resBest, "res_best", "best so far", "The least so far of the largest of those three lengths.",
     Ink::strong, Weight::bold},
    boundColumn(&Record::boundPointwise, "bound_pointwise", "bound $O(1/√k)$",
                "A guarantee for the best so far, from the paper's pointwise theorem. It holds while the "
                "paper's assumptions do."),
    {&Record::ergX, "erg_x", "$x$", "The dual seminorm of the mean residual of $x$.", Ink::x},
    {&Record::ergY, "erg_y", "$y$", "The dual seminorm of the mean residual of $y$.", Ink::y},
    {&Record::ergGamma, "erg_gamma", "$γ$", "The dual seminorm of the mean residual of $γ$.", Ink::gamma},
    {&Record::ergLargest, "", "largest seminorm", "The largest of the three ergodic seminorms."},
    boundColumn(&Record::boundErgodic, "bound_ergodic", "bound $O(1/k)$",
                "The paper's bound on each ergodic seminorm."),
    {&Record::epsX, "eps_x", "$ε_x$", "How far the mean subgradient of $f$ is from one at the mean point.",
     Ink::x},
    {&Record::epsY, "eps_y", "$ε_y$", "How far the mean subgradient of $g$ is from one at the mean point.",
     Ink::y},
    {&Record::epsSum, "", "$ε_x + ε_y$", "The sum of the two errors of the mean.", Ink::strong, Weight::bold},
    boundColumn(&Record::boundEps, "bound_eps", "bound $O(1/k)$", "The paper's bound on $ε_x + ε_y$."),
    {&Record::c, "c", "$c_{k−1}$", "How much the metric changed in this step: by at most the factor $1 + c$.",
     Ink::accent},
    {&Record::CS, "C_S", "$C_S$", "The sum of the changes $c$ of the metric so far.", Ink::good},
    {&Record::CP, "C_P", "$C_P$", "The product of the factors $1 + c$ so far. It lifts every bound."},
    {&Record::sigma, "sigma", "$σ$", "The relative error that each step may make."},
    {&Record::hpeSlack, "hpe_slack", "slack", "The right side of the HPE inequality minus its left side."},
    {&Record::objectiveGap, "", "$|f(x_k) + g(y_k) − p^*|$", "The size of the gap.", Ink::accent},
    {&Record::hpeLeft, "", "left side", "The left side of the HPE inequality.", Ink::accent},
    {&Record::hpeRight, "", "right side", "The right side of the HPE inequality.", Ink::strong, Weight::bold},
    {&Record::paperLeft, "", "left side", "The left side with the paper's $σ$.", Ink::accent},
    {&Record::paperRight, "", "right side", "The right side with the paper's $σ$.", Ink::strong,
     Weight::bold},
    {&Record::decreaseLeft, "", "left side", "The left side of Lemma A.2.", Ink::accent},
    {&Record::decreaseRight, "", "right side", "The right side of Lemma A.2.", Ink::strong, Weight::bold},
    {&Record::sharePointwise, "", "pointwise", "The best so far, divided by its bound.", Ink::x},
    {&Record::shareErgodic, "", "ergodic", "The largest ergodic seminorm, divided by its bound.", Ink::y},
    {&Record::shareEps, "", "$ε$", "The error of the mean, divided by its bound.", Ink::gamma},
    {&Record::resStep, "res_step", "length of the step",
     "The length of the whole step, in the method's own metric.", Ink::strong, Weight::bold},
    boundColumn(
        &Record::boundSharp, "bound_sharp", "sharp bound",
        "A guarantee: the longest that the last step of VM-PADMM can be (Gu and Yang, 2020). It needs "
        "$θ = 1$, and counts from the last change of the metric. With $α ≠ 1$ it is the bound for "
        "an averaged map, and needs $R = S = 0$.",
        Ink::good),
    {&Record::gap, "gap", "$f(x_k) + g(y_k) − p^*$",
     "The objective minus the optimum. It can be negative, since the iterate need not meet the constraint.",
     Ink::accent},
    boundColumn(&Record::boundGap, "bound_gap", "bound",
                "A gradient method's bound on the gap (Beck and Teboulle, 2009)."),
    {&Record::distance, "distance", "$‖(x_k, y_k) − (x^*, y^*)‖$",
     "The Euclidean distance to the solution that the program found.", Ink::x},
    {&Record::work, "work", "work",
     "The subproblems solved and gradients taken so far, inner iterations included."},
    boundColumn(&Record::boundLinear, "", "linear bound",
                "A guarantee that the step shrinks by a fixed factor (Giselsson and Boyd, 2017). It needs a "
                "strongly convex and smooth $f$, the constraint $x − y = 0$, $θ = 1$, $R = S = 0$ and a "
                "constant $H = βI$.",
                Ink::x),
    {&Record::levelH, "level_H", "$β_k$",
     "The level of $H_k$: the number that scales its shape. For an inclusion, that of $M_k$.", Ink::gamma},
    {&Record::levelR, "level_R", "$r_k$", "The level of $R_k$. It has none where $R = 0$.", Ink::x},
    {&Record::levelS, "level_S", "$s_k$", "The level of $S_k$. It has none where $S = 0$.", Ink::y},
});

/// Every number of a Record, in its order.
constexpr auto quantities = [] {
    std::array<Quantity, columnSpecs.size()> all{};
    std::ranges::transform(columnSpecs, all.begin(), &ColumnSpec::quantity);
    return all;
}();
static_assert(sizeof(Record) == (quantities.size() + 1) * sizeof(double));

constexpr const ColumnSpec& columnSpec(Quantity quantity) {
    return *std::ranges::find(columnSpecs, quantity, &ColumnSpec::quantity);
}

struct TraceColumn {
    std::string_view name;
    Quantity quantity;
};

/// The columns of a trace file after `k`: those that have a name.
constexpr auto fileColumns = [] {
    constexpr auto isNamed = [](const ColumnSpec& column) { return !column.name.empty(); };
    std::array<TraceColumn, std::ranges::count_if(columnSpecs, isNamed)> named{};
    std::size_t found = 0;
    for (const ColumnSpec& column : columnSpecs)
        if (isNamed(column))
            named[found++] = {column.name, column.quantity};
    return named;
}();

/// For an iteration that no theorem covers.
constexpr void dropBounds(Record& record) {
    record.sigma = record.hpeSlack = absent;
    for (const ColumnSpec& column : columnSpecs)
        if (column.nature == Nature::guaranteed)
            record.*column.quantity = absent;
}

} // namespace admm
