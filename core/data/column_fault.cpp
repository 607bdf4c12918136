#include "core/data/column_fault.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <algorithm>

namespace admm {
namespace {

std::string faultHeading(const std::string& columnName) {
    return "Column " + inQuotes(columnName) + " cannot be used as numbers. On ";
}

/// Such as "line 3: …", or nothing.
std::string_view faultOfColumn(const Table& table, const Table::Column& column) {
    const std::string heading = faultHeading(column.name);
    const auto note =
        std::ranges::find_if(table.notes, [&](const auto& text) { return text.starts_with(heading); });
    return note == table.notes.end()
               ? std::string_view()
               : std::string_view(*note).substr(heading.size(), note->size() - heading.size() - 1);
}

} // namespace

std::string faultNote(const std::string& columnName, int line, const std::string& cause) {
    return faultHeading(columnName) + "line " + std::to_string(line) + ": " + cause + ".";
}

bool hasFault(const Table& table, const Table::Column& column) {
    return !faultOfColumn(table, column).empty();
}

void refuseFault(const Table& table, const Table::Column& column, const std::string& file) {
    const std::string fault(faultOfColumn(table, column));
    if (const std::size_t colon = fault.find(": "); colon != std::string::npos)
        throw InputError(file + ", " + fault.substr(0, colon), fault.substr(colon + 2));
}

} // namespace admm
