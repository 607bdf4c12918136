#pragma once

#include "core/base/text.h"
#include "core/io/readers/table_reader.h"
#include "tests/core/readers/reader_support.h"

namespace admm::test {

/// Such as "x: 1 2 | kind: [a] [b]".
inline QString tableText(const Table& table) {
    std::vector<std::string> columns;
    for (const Table::Column& column : table.columns) {
        std::string& text = columns.emplace_back(column.name + ":");
        for (const double value : column.values)
            text += std::isnan(value) ? " _"
                    : column.isText   ? " [" + column.levels.at(std::size_t(value)) + "]"
                                      : " " + exactText(value);
    }
    return QString::fromStdString(joined(columns, " | "));
}

inline QString tableOutcome(const std::string& text) {
    return outcomeOf([&] { return tableText(io::parseTable(text, "t.csv")); });
}

inline QString tableNotes(const std::string& text) {
    return QString::fromStdString(joined(io::parseTable(text, "t.csv").notes));
}

} // namespace admm::test
