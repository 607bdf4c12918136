#pragma once

#include "core/gallery/model.h"
#include "core/gallery/signals/denoising.h"

/// What the problems on a noisy signal share.
namespace admm {

struct SignalRecipe {
    int order = 1; ///< of the differences that are penalized
    int mostPoints = 0;
    /// The true signal at t in (0, 1).
    double (*truth)(double t) = nullptr;
    DenoisingMethod method = nullptr;
};

/// `data`, `target`, the generator's fields and `lambda_ratio`.
std::vector<Parameter> signalFields(const SignalRecipe& recipe, int size, double noise, double ratio);
Model signalModel(const SignalRecipe& recipe, const Value& spec, Context& context);

} // namespace admm
