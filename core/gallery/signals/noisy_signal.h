#pragma once

#include "core/gallery/problem_kind.h"
#include "core/gallery/signals/denoising.h"

/// What the problems on a noisy signal share.
namespace admm {

struct SignalRecipe {
    int order = 1; ///< of the differences that are penalized
    int mostPoints = 0;
    /// The true signal at t in (0, 1).
    double (*truth)(double t) = nullptr;
    DenoisingMethod method = nullptr;
    // The defaults of its fields.
    int points = 0;
    double lambdaRatio = 0;
};

std::vector<Parameter> signalFields(const SignalRecipe& recipe);
/// From the completed field `problem`.
Model signalModel(const SignalRecipe& recipe, const Value& problem, Context& context);

} // namespace admm
