#pragma once

#include "core/gallery/fitting/samples.h"

/// What the robust fits share: they minimize a loss of the residuals y = Xx − w.
namespace admm::fitting {

/// The observations that the picture rings, by their residual in y_k.
struct Marked {
    std::string label;
    std::function<bool(double)> holds;
};

struct RobustData {
    Fields in;
    TableChoice table = tableFields(in, "a noisy line with outliers");
    Fields generated = withoutData(in);
    int rows = countField(generated, "rows", "rows", 50, {5, 500, true}, "The number of observations.");
    int features =
        countField(generated, "features", "features", 1, {1, 20}, "The number of columns to fit from.");
    double noise = noiseField(generated, 0.3, 2);
    double outliers = generated.number("outliers", "outliers", 0.2, {0, 0.6}, {0, 1},
                                       "The share of the observations that follow another trend.");
    int seed = seedField(generated);
};

bool interceptField(const Fields& in);

Model robustModel(const RobustData& spec, bool intercept, Context& context,
                  std::shared_ptr<const ConvexFunction> loss, Marked marked);

} // namespace admm::fitting
