#pragma once

#include "core/linalg/types.h"

#include <string>
#include <string_view>

namespace admm::io {

/// What is typed or pasted into an editor: spreadsheet cells, [1 2; 3 4] or [[1, 2], [3, 4]]. Entries may be
/// infinite. An InputError names `field`.
Matrix parseMatrixText(std::string_view text, const std::string& field);

} // namespace admm::io
