#pragma once

#include "core/gallery/model.h"

/// The built-in problems, each in the file of its name.
namespace admm::kinds {

ProblemKind custom();
ProblemKind intersection();
ProblemKind lasso();
ProblemKind linearProgram();
ProblemKind plane();
ProblemKind qp();
ProblemKind quadraticProgram();

} // namespace admm::kinds
