#pragma once

#include <numbers>
#include <optional>

namespace admm {

constexpr double goldenRatio = std::numbers::phi;
/// The c_k that Assumption 3.1 allows, with room for round-off.
constexpr double largestChange = 1 + 1e-12;

/// σ_θ, when H never fell by more than the factor s ≥ 1 in one step. It exists when 2 − θ > s(1 − θ)².
std::optional<double> sigmaFor(double theta, double s = 1);

/// τ_θ, which sets η_0 = τd₀².
double tauFor(double theta, double sigma);

/// C_S and C_P over the steps so far.
struct MetricTotals {
    double CS = 0;
    double CP = 1;    ///< infinite past 1e308
    double logCP = 0; ///< still finite there

    void add(double c);
};

/// Theorems 2.2 and 2.3 with η_0 = τd₀², which for VM-PADMM are Theorems 3.2 and 3.3.
struct Bounds {
    double pointwise = 0; ///< the bound at k is this over √k
    double ergodic = 0;   ///< over k
    double epsilon = 0;   ///< over k

    static Bounds of(double sigma, double tau, const MetricTotals& totals, double d0);

    /// The iterations after which each theorem promises its tolerances, if the metric moves no further.
    double pointwiseIterations(double rho) const;
    double ergodicIterations(double rho, double epsilonTolerance) const;
};

/// For θ = 1 and a constant metric, step k ≥ 2 is at most this many times d₀ long (Gu and Yang, 2020).
double sharpFactor(int k);

} // namespace admm
