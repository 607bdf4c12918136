#include "core/io/readers/matrix_text.h"

#include "core/io/readers/cell.h"
#include "core/io/readers/lines.h"
#include "core/io/readers/matrix_checks.h"

#include <algorithm>

namespace admm::io {
namespace {

using TextRow = std::vector<std::string_view>;
using TextGrid = std::vector<TextRow>;

TextRow splitAtAny(std::string_view text, std::string_view separators) {
    TextRow pieces;
    for (std::size_t at = 0, end = 0; at <= text.size(); at = end + 1) {
        end = std::min(text.find_first_of(separators, at), text.size());
        pieces.push_back(trimmed(text.substr(at, end - at)));
    }
    return pieces;
}

bool holdsAny(std::string_view text, std::string_view letters) {
    return text.find_first_of(letters) != std::string_view::npos;
}

std::string_view withoutEnds(std::string_view text, std::string_view letters) {
    text = trimmed(text);
    while (holdsAny(text.substr(0, 1), letters))
        text = trimmed(text.substr(1));
    while (!text.empty() && holdsAny(text.substr(text.size() - 1), letters))
        text = trimmed(text.substr(0, text.size() - 1));
    return text;
}

TextRow spacedEntries(std::string_view row) {
    TextRow entries = splitAtAny(row, " \t\r\n");
    std::erase(entries, "");
    return entries;
}

/// Commas or spaces part the entries. Nothing between two commas is an empty entry.
TextRow typedEntries(std::string_view row) {
    TextRow entries;
    const TextRow pieces = splitAtAny(row, ",");
    for (const std::string_view& piece : pieces) {
        const TextRow words = spacedEntries(piece);
        entries.insert(entries.end(), words.begin(), words.end());
        if (words.empty() && &piece != &pieces.back())
            entries.emplace_back();
    }
    return entries;
}

TextGrid gridOf(std::string_view text, std::string_view rowEnds, TextRow (*entriesOf)(std::string_view)) {
    TextGrid grid;
    for (std::size_t at = 0, end = 0; at < text.size(); at = end + 1) {
        end = std::min(text.find_first_of(rowEnds, at), text.size());
        if (const std::string_view row = text.substr(at, end - at); !trimmed(row).empty())
            grid.push_back(entriesOf(row));
    }
    return grid;
}

TextGrid bracketedGrid(std::string_view text, const std::string& field) {
    const auto require = [&](bool holds) {
        if (!holds)
            throw InputError(field, "the brackets do not match; write [1 2; 3 4] or [[1, 2], [3, 4]]");
    };
    require(text.starts_with('[') && text.ends_with(']'));
    text = text.substr(1, text.size() - 2);
    if (!holdsAny(text, "[]"))
        return gridOf(text, ";\r\n", typedEntries);
    TextGrid grid;
    while (!(text = withoutEnds(text, ",;\r\n")).empty()) {
        const std::size_t end = text.find_first_of("[]", 1);
        require(text.starts_with('[') && end != std::string_view::npos && text[end] == ']');
        grid.push_back(typedEntries(text.substr(1, end - 1)));
        text.remove_prefix(end + 1);
    }
    return grid;
}

bool isGridOfNumbers(const TextGrid& grid) {
    return !grid.empty() && std::ranges::all_of(grid, [&](const TextRow& row) {
        return row.size() == grid[0].size() &&
               std::ranges::all_of(row, [](std::string_view entry) { return parseCell(entry).isNumeric(); });
    });
}

/// Outside brackets, a comma may part entries or start decimals.
TextGrid bareGrid(std::string_view text, const std::string& field) {
    if (holdsAny(text, "\t") && !holdsAny(text, ";"))
        return gridOf(text, "\r\n", [](std::string_view row) { return splitAtAny(row, "\t"); });
    TextGrid typed = gridOf(text, ";\r\n", typedEntries);
    TextGrid spaced = gridOf(text, ";\r\n", spacedEntries);
    if (!holdsAny(text, ",") || !isGridOfNumbers(spaced))
        return typed;
    if (isGridOfNumbers(typed) && (spaced[0].size() == 1 || holdsAny(text, ";")))
        throw InputError(
            field,
            "the commas could part entries or start decimals; write [1, 5] for two entries, or 1.5 for one");
    return spaced;
}

Matrix matrixOfGrid(const TextGrid& grid, const std::string& field) {
    if (grid.empty() || grid[0].empty())
        throw InputError(field, "there are no numbers; write a matrix such as [1 2; 3 4], or paste cells");
    bool point = false;
    bool comma = false;
    for (const TextRow& row : grid) {
        if (row.size() != grid[0].size())
            throw InputError(field, "row " + std::to_string(&row - grid.data() + 1) + " has " +
                                        counted(row.size(), "number") + ", but row 1 has " +
                                        std::to_string(grid[0].size()));
        for (const std::string_view entry : row) {
            const Cell cell = parseCell(entry);
            point |= cell.decimalMark == '.' && !cell.ambiguous;
            comma |= cell.decimalMark == ',' && !cell.ambiguous;
        }
    }
    if (point && comma)
        throw InputError(field,
                         "some numbers have a decimal point and others a decimal comma; use one throughout");

    checkDeclaredSize(grid.size(), grid[0].size(), field);
    Matrix matrix(std::ssize(grid), std::ssize(grid[0]));
    for (Index i = 0; i < matrix.rows(); ++i)
        for (Index j = 0; j < matrix.cols(); ++j) {
            const std::string_view entry = grid[i][j];
            const Cell cell = parseCell(entry);
            if (!cell.isNumeric())
                throw InputError(field, entryText(i, j) + (entry.empty()
                                                               ? " is empty"
                                                               : ": " + excerpt(entry) + " is not a number"));
            if (cell.ambiguous && cell.decimalMark == ',' && !point && !comma)
                throw InputError(field, entryText(i, j) + ": " + excerpt(entry) +
                                            " is ambiguous; write it with a decimal point and no grouping");
            const bool groups = cell.ambiguous && cell.decimalMark == (comma ? '.' : ',');
            matrix(i, j) = groups ? std::round(1000 * cell.value) : cell.value;
        }
    return matrix;
}

} // namespace

Matrix parseMatrixText(std::string_view text, const std::string& field) {
    if (text.size() > std::size_t{16} << 20)
        throw InputError(field, "the text is longer than 16 MB; open the matrix as a file");
    return matrixOfGrid(holdsAny(text, "[]") ? bracketedGrid(withoutEnds(text, ";\r\n"), field)
                                             : bareGrid(text, field),
                        field);
}

} // namespace admm::io
