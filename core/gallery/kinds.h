#pragma once

#include "core/gallery/model.h"

/// The built-in problems, each in the file of its name.
namespace admm::kinds {

ProblemKind custom();
ProblemKind lasso();
ProblemKind plane();
ProblemKind qp();

} // namespace admm::kinds
