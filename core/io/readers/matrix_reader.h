#pragma once

#include "core/base/progress.h"
#include "core/data/data.h"

namespace admm::io {

/// By extension: Matrix Market (.mtx, .mm), NumPy (.npy), MATLAB (.mat), otherwise a table of numbers.
/// `variable` chooses among those of a MATLAB file. The matrix is not empty and holds no NaN.
MatrixData readMatrix(const std::string& path, const std::string& variable = "",
                      const Progress& progress = {});

/// The same for a file's bytes. The extension of `name` gives the format.
MatrixData parseMatrix(std::string_view bytes, const std::string& name, const std::string& variable = "",
                       const Progress& progress = {});

/// Whether a MATLAB file has exactly one numeric variable. False for one that cannot be read.
bool holdsOneMatrix(const std::string& matPath);

} // namespace admm::io
