#pragma once

#include "core/gallery/model.h"

/// What the robust fits share: they minimize a loss of the residuals y = Xx − w.
namespace admm::fitting {

/// The observations that the picture rings, by their residual in y_k.
struct Marked {
    std::string label;
    std::function<bool(double)> holds;
};

std::vector<Parameter> robustFields(const std::vector<Parameter>& ofLoss);

Model robustModel(const Value& spec, Context& context, std::shared_ptr<const ConvexFunction> loss,
                  Marked marked);

} // namespace admm::fitting
