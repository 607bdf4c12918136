#pragma once

#include <set>
#include <string>
#include <vector>

namespace admm::io {

/// Every row of a matrix is data, even one that is the sum of others.
enum class TableUse { samples, matrix };

/// What a workbook knows of a sheet beyond the text of its cells.
struct SheetFacts {
    struct Formula {
        int line = 0;
        std::size_t column = 0;
        std::string address;
    };

    std::set<int> summaryLines;
    std::vector<Formula> uncalculated; ///< in the order of their lines
};

struct TableOptions {
    TableUse use = TableUse::samples;
    const SheetFacts* sheet = nullptr; ///< in a sheet's text, only the stored numbers have no quotes
};

} // namespace admm::io
