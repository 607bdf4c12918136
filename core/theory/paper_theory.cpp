#include "core/theory/paper_theory.h"

#include "core/theory/constants.h"

namespace admm {

const PaperTheory& PaperTheory::ofAdmm() {
    static const PaperTheory theory{
        .theorems = "3.2 and 3.3",
        .assumption = "Assumption 3.1",
        .metric = "Q",
        .assumptionRemark = ", for $Q = H, R, S$",
        .factors = "$√[2(1 + σ)C_P(1 + τ)/(1 − σ) + 2τ]$, $E√(1 + τ)$ and $Ê(1 + τ)$",
        .sigma = {"$σ_θ$", "The relative error that each step may make as an HPE step. It tends to 1 as $θ$ "
                           "nears the golden ratio."},
        .tau = {"$τ_θ$", "Sets the allowance $η_0 = τ_θd_0^2$ for the first step."},
        .parameter = "$θ$",
        .isOfTheta = true,
        .parameterLimit = goldenRatio,
        .limitRemark = "$σ_θ$ reaches 1 at the golden ratio.",
        .sigmaAt = [](double theta, double fall) { return sigmaFor(theta, fall).value_or(absent); },
        .tauAt = tauFor};
    return theory;
}

const PaperTheory& PaperTheory::ofHpe() {
    static const PaperTheory theory{.theorems = "2.2 and 2.3",
                                    .assumption = "Change of $M$",
                                    .metric = "M",
                                    .assumptionRemark = " (Assumption 2.1 allows more)",
                                    .factors = "$√[2(1 + σ)C_P/(1 − σ)]$, $E$ and $Ê$",
                                    .sigma = {"$σ$", "The relative error that each step may make."},
                                    .tau = {"$η_0$", "These steps need no allowance for their first error."},
                                    .parameter = "$σ$",
                                    .limitRemark = "The bounds need $σ < 1$.",
                                    .sigmaAt = [](double sigma, double /*fall*/) { return sigma; },
                                    .tauAt = [](double /*parameter*/, double /*sigma*/) { return 0.0; }};
    return theory;
}

} // namespace admm
