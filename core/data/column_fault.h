#pragma once

#include "core/data/data.h"

/// A column that is meant to hold numbers and cannot be read so. The table's notes say why, and the rest of
/// the table stays usable.
namespace admm {

/// For Table::notes.
std::string faultNote(const std::string& columnName, int line, const std::string& cause);

bool hasFault(const Table& table, const Table::Column& column);

/// Throws an InputError that names the line and the cause, if the column has a fault.
void refuseFault(const Table& table, const Table::Column& column, const std::string& file);

} // namespace admm
