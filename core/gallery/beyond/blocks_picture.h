#pragma once

#include "core/form/blocks.h"
#include "core/gallery/model.h"

namespace admm {

/// The path of two entries, beside the length of each step and the factor by which it changes.
Figure blocksFigure(const Blocks& blocks, const Frame& frame);

} // namespace admm
