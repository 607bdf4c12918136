#pragma once

#include "core/base/fields.h"

namespace admm::typed {

/// The fields of a typed problem.
struct ModelSettings {
    Fields in;
    std::string model = in.text("model", "model", "minimize (x - 3)^2 + 2*abs(y)\nsubject to x - y = 0",
                                "The problem, as it stands on a homework sheet.");
    Value data =
        in.field(namedField("data", "The numbers, vectors and matrices that the model names.")).value;
    Given inG = in.any("in_g", "in $g$", {},
                       "The squares that move from $f$ to $g$, by their place in the objective.");
};

} // namespace admm::typed
