#pragma once

#include "core/base/progress.h"
#include "core/data/data.h"
#include "core/io/readers/table_options.h"

/// Excel's .xlsx. The line of a row is its number in the sheet.
namespace admm::io {

/// An empty `sheet` asks for the first visible one that holds a table of numbers.
Table parseWorkbook(std::string_view bytes, const std::string& name, const std::string& sheet = "",
                    const Progress& progress = {}, TableUse use = TableUse::samples);

/// The worksheets in their order, or none if the file is no workbook. Throws as readBytes does.
std::vector<std::string> sheetNames(const std::string& path);
/// The sheet that is read when none is named.
std::string defaultSheet(const std::string& path, const Progress& progress = {});

} // namespace admm::io
