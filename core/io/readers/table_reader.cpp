#include "core/io/readers/table_reader.h"

#include "core/base/limits.h"
#include "core/io/files.h"
#include "core/io/readers/table_rows.h"

#include <QFileInfo>

#include <algorithm>
#include <limits>

namespace admm::io {
namespace {

/// An entry takes at least a byte, so only a long file can pass the limit. Its rows are counted first.
void checkTableSize(LineReader& lines, const TableLayout& layout, std::int64_t fileBytes) {
    if (fileBytes <= limits::denseEntries)
        return;
    const auto width = std::int64_t(layout.names.size());
    std::int64_t entries = 0;
    lines.rewind();
    for (std::string_view line; lines.next(line);) {
        if (lines.number() >= layout.firstLine && !line.empty() && std::ssize(line) >= width - 1)
            entries += width;
        if (entries > limits::denseEntries)
            throw InputError(lines.name(), "the table has more than the limit of " +
                                               std::to_string(limits::denseEntries / 1'000'000) +
                                               " million entries");
    }
}

/// Formulas in rows that were left out do no harm.
void markUncalculated(const SheetFacts& sheet, const std::vector<int>& lines,
                      std::vector<BuiltColumn>& columns) {
    std::vector<bool> isMarked(columns.size());
    for (const SheetFacts::Formula& cell : sheet.uncalculated) {
        const auto row = std::ranges::lower_bound(lines, cell.line);
        if (row == lines.end() || *row != cell.line || cell.column >= columns.size())
            continue;
        BuiltColumn& built = columns[cell.column];
        built.column.values[row - lines.begin()] = std::numeric_limits<double>::quiet_NaN();
        if (!isMarked[cell.column])
            built.fault = {cell.line,
                           "the formula in cell " + cell.address +
                               " was never calculated; open the workbook in a spreadsheet program, "
                               "recalculate it and save it again"};
        isMarked[cell.column] = true;
    }
}

/// One note for all columns that are read in the same way.
void tellReadings(const std::vector<BuiltColumn>& columns, std::vector<std::string>& notes) {
    struct Reading {
        std::string how;
        CellExample example;
        std::string column;
        std::size_t others = 0;
    };
    constexpr std::size_t mostReadings = 100;
    std::vector<Reading> readings;
    for (const BuiltColumn& built : columns)
        for (const auto& [how, example] : built.readings) {
            if (const auto known = std::ranges::find(readings, how, &Reading::how); known != readings.end())
                ++known->others;
            else if (readings.size() < mostReadings)
                readings.push_back({how, example, built.column.name});
        }
    for (const auto& [how, example, column, others] : readings)
        notes.push_back("Column " + excerpt(column) +
                        (others == 0 ? " is" : " and " + counted(others, "other") + " are") + " read " + how +
                        ", as in " + example.place() + ".");
}

void finishColumns(TableRows& rows, const TableLayout& layout, const TableOptions& options,
                   const std::string& name, Table& table) {
    std::vector<BuiltColumn> columns;
    for (ColumnReader& reader : rows.columns) {
        const bool isInside = layout.isInside(columns.size());
        const BuiltColumn& built = columns.emplace_back(reader.finish(rows.marks));
        // In text, a fault among plain numbers may also mean that the rows were split wrongly.
        if (built.fault && isInside && !built.column.isText && !options.sheet)
            throw errorAtLine(name, built.fault.line, built.fault.cause);
    }
    if (options.sheet)
        markUncalculated(*options.sheet, table.lines, columns);
    for (std::size_t j = 0; j < columns.size(); ++j) {
        BuiltColumn& built = columns[j];
        built.column.isUnnamed = !layout.isInside(j) || (j == 0 && layout.firstIsUnnamed);
        // An unnamed first column labels the rows, unless the notes go on beside it.
        built.column.isBeside =
            built.column.isUnnamed && (j > 0 || (columns.size() > 1 && !layout.isInside(1)));
        if (!layout.isInside(j)) {
            built.readings.clear();
        } else if (built.fault) {
            built.column.fault = {built.fault.line, built.fault.cause};
            table.notes.push_back("Column " + inQuotes(built.column.name) +
                                  " cannot be used as numbers. On line " + std::to_string(built.fault.line) +
                                  ": " + built.fault.cause + ".");
        }
    }
    tellReadings(columns, table.notes);
    for (BuiltColumn& built : columns)
        table.columns.push_back(std::move(built.column));
}

Table tableFrom(std::unique_ptr<QIODevice> device, const std::string& name, const Progress& progress,
                const TableOptions& options) {
    const std::int64_t fileBytes = device->size();
    // The file is looked through more than once, and only the first reading of all rows moves the bar.
    bool readsRows = false;
    double done = 0;
    LineReader lines(std::move(device), name, Progress([&](std::string_view stage, double fraction) {
                         done = readsRows ? std::max(done, fraction) : 0;
                         progress.report(stage, done);
                     }));
    const TableLayout layout = detectLayout(lines, options.sheet != nullptr);
    checkTableSize(lines, layout, fileBytes);
    readsRows = true;

    Table table{.notes = layout.notes};
    TableRows rows = readTableRows(lines, layout, options);
    if (const int line = lines.firstUndecoded())
        table.notes.insert(table.notes.begin(),
                           QFileInfo(QString::fromStdString(name)).fileName().toStdString() +
                               " is not UTF-8. From line " + std::to_string(line) +
                               " on, \uFFFD stands for each letter that could not be read. To keep them, " +
                               utf8Advice + ".");
    if (rows.lines.empty())
        throw InputError(name, "there are no rows of data below the header");
    table.lines = std::move(rows.lines);
    table.notes.insert(table.notes.end(), rows.notes.begin(), rows.notes.end());
    if (rows.marks.comma)
        table.notes.emplace_back("Commas in numbers are read as decimal marks.");
    progress.report("Reading", 1);
    finishColumns(rows, layout, options, name, table);
    return table;
}

} // namespace

Table readTable(const std::string& path, const Progress& progress, TableUse use) {
    return tableFrom(openFile(path), path, progress, {use});
}

Table parseTable(std::string_view utf8, const std::string& name, const Progress& progress,
                 const TableOptions& options) {
    return tableFrom(openBytes(utf8), name, progress, options);
}

} // namespace admm::io
