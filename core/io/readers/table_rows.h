#pragma once

#include "core/io/readers/column_reader.h"
#include "core/io/readers/table_layout.h"
#include "core/io/readers/table_options.h"

namespace admm::io {

/// The samples below a header, with notes on the rows and cells that are none.
struct TableRows {
    std::vector<ColumnReader> columns;
    std::vector<int> lines;
    ColumnBuilder::Marks marks; ///< a total may show them where no sample does
    std::vector<std::string> notes;
};

/// Only the whole table tells which rows are samples, so a file that has others is read twice.
TableRows readTableRows(LineReader& lines, const TableLayout& layout, const TableOptions& options);

} // namespace admm::io
