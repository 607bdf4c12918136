#pragma once

#include "core/theory/step_advice.h"

namespace admm {

/// The paper's certificate, in the terms of the methods that one of its sections covers. Texts are markup.
struct PaperTheory {
    std::string theorems;   ///< their numbers
    std::string assumption; ///< the name of the condition on the metric
    std::string metric;     ///< the symbol in that condition
    std::string assumptionRemark;
    std::string factors; ///< the formulas of the three bounds' factors
    NamedConstant sigma; ///< without values
    NamedConstant tau;

    // The one number that the factors depend on while the metric is constant.
    std::string parameter;  ///< its symbol
    bool isOfTheta = false; ///< and not σ itself
    double parameterLimit = 1;
    std::string limitRemark;
    /// For a metric that has fallen by at most the factor `fall` in a step. Absent where there is no σ.
    double (*sigmaAt)(double parameter, double fall) = nullptr;
    double (*tauAt)(double parameter, double sigma) = nullptr;

    /// Whether σ grows when the metric falls, and so can differ from the paper's.
    bool correctsSigma() const { return isOfTheta; }

    /// Section 3, on VM-PADMM.
    static const PaperTheory& ofAdmm();
    /// Section 2, on the VM-HPE framework.
    static const PaperTheory& ofHpe();
};

} // namespace admm
