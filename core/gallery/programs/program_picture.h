#pragma once

#include "core/gallery/model.h"

namespace admm {

/// For Ax − y = 0 with g a Box: the plane if there are two variables, and otherwise which bounds are active.
Model programModel(const Problem& problem);

} // namespace admm
