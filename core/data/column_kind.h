#pragma once

#include "core/data/data.h"

/// What a table's columns are good for, judged from their names and their cells.
namespace admm {

enum class ColumnKind {
    numbers,
    rowLabels, ///< names or numbers of the rows or the subjects, which measure nothing
    category,  ///< words that repeat, so that indicator columns can stand for them
    freeText,  ///< any other words
    beside,    ///< notes beside the table, which the reader marks as unnamed
};

/// The column of this name, or else the only one whose name differs just in case or in letters that one of
/// the two has lost. Null if there is none.
const Table::Column* findColumn(const Table& table, const std::string& name);

ColumnKind kindOfColumn(const Table& table, std::size_t column);

/// Whether a column of words could become indicators, were it named. Row labels may.
bool hasRepeatingLevels(const Table::Column& column);

/// Whether its cells go up by 1 from each row to the next.
bool countsRows(const Table::Column& column);

/// Whole numbers with none twice, as identifiers are.
bool holdsDistinctWholeNumbers(const Table::Column& column);

std::size_t missingCells(const Table::Column& column);

/// The number of different values, counted no further than `most`.
std::size_t countValues(const Table::Column& column, std::size_t most);

/// The last column that can be a target: numbers that vary, or any two values if `twoClasses`, and no row
/// labels. One with a fault counts, so that no other silently takes its place. Where there is none, the
/// column about which a message helps most.
std::size_t defaultTarget(const Table& table, bool twoClasses);

/// For each column, whether a scenario without `columns` takes it.
std::vector<bool> defaultColumns(const Table& table);

/// For each column, whether to propose it for a new fit: the default ones, and categories with few values.
std::vector<bool> suggestedColumns(const Table& table);

} // namespace admm
