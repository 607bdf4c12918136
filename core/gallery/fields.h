#pragma once

#include "core/base/parameter.h"

/// Parameters that problems of several families share.
namespace admm {

inline Parameter seedField() {
    return integerField("seed", "seed", 1, {1, 100}, {0, 1e9}, "Each seed gives other random data.");
}

} // namespace admm
