#pragma once

#include "core/io/readers/lines.h"

namespace admm::io {

/// How a table is laid out, judged from its first rows.
struct TableLayout {
    char separator = ',';
    std::vector<std::string> names; ///< one for each column, all different
    int firstLine = 0;              ///< of the data
    std::vector<std::string> notes;
};

TableLayout detectLayout(LineReader& lines);

} // namespace admm::io
