#pragma once

#include "core/base/progress.h"
#include "core/data/data.h"
#include "core/io/readers/table_options.h"

#include <string>
#include <string_view>

namespace admm::io {

/// Reads CSV, TSV or spaced text as people save it. What is ambiguous is an InputError that names the line.
Table readTable(const std::string& path, const Progress& progress = {}, TableUse use = TableUse::samples);

/// The same for text in memory. Any bytes are safe, and are decoded as those of a file.
Table parseTable(std::string_view utf8, const std::string& name, const Progress& progress = {},
                 const TableOptions& options = {});

} // namespace admm::io
