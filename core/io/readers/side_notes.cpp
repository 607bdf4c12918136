#include "core/io/readers/side_notes.h"

#include <algorithm>

namespace admm::io {
namespace {

bool isGapColumn(const ColumnFill& column) {
    return column.cells == 0 && !column.isNamed;
}

/// Notes on the right start at an empty column, at one without a name, or at labels such as "mean".
std::size_t endOfTable(const std::vector<ColumnFill>& columns, bool hasHeader) {
    std::vector<std::size_t> rowsBefore{0};
    for (const ColumnFill& column : columns)
        rowsBefore.push_back(std::max(rowsBefore.back(), column.numbers));
    std::size_t end = columns.size();
    std::size_t longest = 0;
    std::size_t summaryWords = 0;
    bool lacksName = false;
    for (std::size_t j = columns.size(); j-- > 1;) {
        const ColumnFill& column = columns[j];
        const std::size_t rows = rowsBefore[j];
        const bool isNameless = hasHeader && !column.isNamed;
        longest = std::max(longest, column.cells);
        summaryWords += column.summaryWords;
        lacksName = lacksName || (isNameless && column.cells > 0);
        const bool isShort = 2 * longest <= rows;
        const bool startsNotes =
            isGapColumn(column)
                ? isShort || (longest < rows && (lacksName || summaryWords > 0)) ||
                      (rows > 2 && longest != rows && summaryWords > 2 && 3 * summaryWords > longest)
                : isShort && (isNameless || 2 * column.summaryWords > column.cells);
        if (startsNotes && (longest > 0 || end < columns.size()))
            end = j;
    }
    return end;
}

} // namespace

std::pair<std::size_t, std::size_t> columnsOfTable(const std::vector<ColumnFill>& columns, bool hasHeader) {
    const std::size_t end = endOfTable(columns, hasHeader);
    std::size_t rows = 0;
    for (std::size_t j = 0; j < end; ++j)
        rows = std::max(rows, columns[j].numbers);
    // On the left, only an empty column parts notes from labels of the rows.
    std::size_t begin = 0;
    bool holdsAny = false;
    for (std::size_t j = 0; j + 1 < end && 2 * columns[j].cells <= rows; ++j) {
        holdsAny = holdsAny || columns[j].cells > 0;
        if (holdsAny && isGapColumn(columns[j]))
            begin = j + 1;
    }
    return {begin, end};
}

} // namespace admm::io
