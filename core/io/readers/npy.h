#pragma once

#include "core/base/progress.h"
#include "core/data/data.h"

namespace admm::io {

/// A NumPy array of at most two dimensions. One dimension gives a column. Any bytes are safe.
MatrixData parseNpy(std::string_view bytes, const std::string& name, const Progress& progress = {});

} // namespace admm::io
