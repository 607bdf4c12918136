#pragma once

#include "core/base/progress.h"
#include "core/data/data.h"

namespace admm::io {

/// A MATLAB file (.mat) that holds P, q, r, A, l and u, otherwise QPS or MPS.
QuadraticProgram readQuadraticProgram(const std::string& path, const Progress& progress = {});

/// QPS or MPS, in fixed or free form. The bounds of variables become the last rows of A. Any bytes are safe.
QuadraticProgram parseQps(std::string_view bytes, const std::string& name, const Progress& progress = {});

QuadraticProgram parseMatProgram(std::string_view bytes, const std::string& name,
                                 const Progress& progress = {});

} // namespace admm::io
