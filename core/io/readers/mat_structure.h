#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"

#include <vector>

namespace admm::io {

/// libmatio believes the sizes that a file declares, and unpacks cells and structures merely to list them.
/// These are the parts of a MATLAB file that are safe to give it: the header and the numeric variables, whose
/// sizes agree with their bytes. A version 7.3 file is HDF5, and passes whole.
std::vector<std::string_view> numericMatParts(std::string_view bytes, const std::string& name,
                                              const Progress& progress);

InputError damagedMat(const std::string& where);

} // namespace admm::io
