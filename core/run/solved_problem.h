#pragma once

#include "core/gallery/problem_kind.h"

namespace admm {

/// A problem with its solution, for runs beside the one on the screen.
struct SolvedProblem {
    std::shared_ptr<const Model> model;
    std::shared_ptr<const Reference> reference; ///< null if there is none
    DataSource* source = nullptr;
};

} // namespace admm
