#pragma once

#include "core/method/method.h"

namespace admm {

/// The presets of VM-PADMM.
std::vector<MethodVariant> admmVariants();

} // namespace admm
