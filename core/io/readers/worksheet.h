#pragma once

#include "core/io/readers/table_options.h"
#include "core/io/readers/workbook_parts.h"

namespace admm::io {

/// A sheet as lines of tab-separated cells, so that titles, headers and missing cells are found as in a text
/// file. Line n is row n.
struct SheetText {
    std::string text;
    std::size_t numbers = 0; ///< cells that hold one
    std::vector<std::string> notes;
    SheetFacts facts;
};

SheetText readWorksheet(const WorkbookParts& book, const WorkbookParts::Sheet& sheet);

} // namespace admm::io
