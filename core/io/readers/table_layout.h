#pragma once

#include "core/io/readers/lines.h"

namespace admm::io {

/// How a table is laid out, judged from its first rows.
struct TableLayout {
    char separator = ',';
    std::vector<std::string> names; ///< one for each column, all different
    int firstLine = 0;              ///< of the data
    std::vector<std::string> notes;
    bool firstIsUnnamed = false; ///< in a header
    bool hasHeader = false;
    std::size_t begin = 0; ///< the columns before this one, and from `end` on, hold notes beside the table
    std::size_t end = 0;
    std::vector<bool> holdsNumbers;   ///< for each column
    std::vector<bool> holdsAmounts;   ///< in more than one row
    std::size_t columnsOfNumbers = 0; ///< inside the table

    bool isInside(std::size_t column) const { return column >= begin && column < end; }
};

/// In the text of a sheet, only the stored numbers have no quotes.
TableLayout detectLayout(LineReader& lines, bool isSheet);

} // namespace admm::io
