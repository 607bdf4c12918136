#pragma once

#include "core/base/progress.h"
#include "core/data/data.h"
#include "core/io/readers/table_options.h"

namespace admm::io {

/// A table of text, a workbook or LIBSVM's format. `sheet` chooses among those of a workbook.
Table readAnyTable(const std::string& path, const std::string& sheet = "", const Progress& progress = {},
                   TableUse use = TableUse::samples);

/// By its suffix. Under a suffix that says nothing, any text but JSON is a table. Reads only the first bytes.
bool isTableFile(const std::string& path);

} // namespace admm::io
