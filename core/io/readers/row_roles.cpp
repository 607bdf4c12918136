#include "core/io/readers/row_roles.h"

#include <algorithm>
#include <climits>
#include <cmath>

namespace admm::io {
namespace {

/// The cells of a row, without those of the notes beside the table.
struct RowCounts {
    std::string_view first; ///< that is not empty
    std::size_t filled = 0;
    std::size_t words = 0;
    std::size_t strayWords = 0;
    std::size_t numbers = 0;
    std::size_t bareNumbers = 0;
    std::size_t multiples = 0;     ///< such as "1000 t" in a column of bare numbers
    std::size_t placedNumbers = 0; ///< in columns of numbers
    std::size_t names = 0;         ///< that repeat the header
    std::size_t rules = 0;         ///< such as -----
};

RowCounts countCells(const std::vector<std::string_view>& texts, const std::vector<TableCell>& cells,
                     const TableLayout& layout) {
    RowCounts counts;
    for (std::size_t j = layout.begin; j < std::min(layout.end, cells.size()); ++j) {
        if (texts[j].empty())
            continue;
        if (counts.filled++ == 0)
            counts.first = texts[j];
        if (cells[j].isNumeric()) {
            ++counts.numbers;
            counts.bareNumbers += cells[j].isAmount() ? 0 : 1;
            counts.multiples += !cells[j].unit.empty() && !layout.holdsAmounts[j] &&
                                        (texts[j][0] == '1' || texts[j][0] == '(')
                                    ? 1
                                    : 0;
            counts.placedNumbers += layout.holdsNumbers[j] ? 1 : 0;
        } else if (cells[j].kind == Cell::Word) {
            ++counts.words;
            counts.strayWords += layout.holdsNumbers[j] ? 1 : 0;
            counts.names += texts[j] == layout.names[j] ? 1 : 0;
            counts.rules += texts[j].find_first_not_of("-=_: ") == std::string_view::npos ? 1 : 0;
        }
    }
    return counts;
}

/// A cell too many may come from a separator inside another, so only a clear note may follow the last column.
bool fitsLayout(const std::vector<std::string_view>& texts, const std::vector<TableCell>& cells,
                const TableLayout& layout) {
    const std::size_t width = layout.names.size();
    if (texts.size() <= width)
        return texts.size() == width;
    return texts[width].empty() ||
           (cells[width].kind == Cell::Word && layout.separator != RecordReader::spaces &&
            layout.holdsNumbers[width - 1] && cells[width - 1].kind != Cell::Word);
}

/// A unit may be 1 or "1000 t", but no other number.
bool couldBeUnits(const std::vector<TableCell>& cells, const RowCounts& counts, const TableLayout& layout) {
    const auto isUnit = [](const TableCell& cell) {
        const double size = std::abs(cell.value);
        return !cell.isNumeric() || size == 1 || size == 100 || size == 1e3 || size == 1e6;
    };
    return counts.strayWords + counts.multiples > counts.bareNumbers &&
           std::all_of(cells.begin() + layout.begin, cells.begin() + std::min(layout.end, cells.size()),
                       isUnit);
}

RowFacts::Remark remarkOf(const RowFacts& row, const RowCounts& counts, const TableLayout& layout) {
    if (counts.words == 0)
        return RowFacts::no;
    const std::size_t wanted = layout.columnsOfNumbers;
    const bool isFull = row.fits && counts.placedNumbers == wanted;
    if (isFull)
        return counts.filled == 1 && layout.names.size() > 1 ? RowFacts::afterGap : RowFacts::no;
    if (opensFootnote(counts.first) && (!row.fits || counts.placedNumbers < 2))
        return RowFacts::yes;
    const bool isOdd = !row.fits || row.hasStrayWord;
    if (counts.numbers > 0)
        return isOdd && (counts.placedNumbers < 2 || counts.words > counts.numbers) ? RowFacts::afterGap
                                                                                    : RowFacts::no;
    // In a single column, one word may be a mistyped number.
    const bool isProse = counts.first.find(' ') != std::string_view::npos;
    return !row.fits || (isProse && counts.filled == 1) ? RowFacts::yes : RowFacts::afterGap;
}

/// A label stands among the first few cells that are no measurements.
void findLabel(const std::vector<std::string_view>& texts, const std::vector<TableCell>& cells,
               const TableLayout& layout, bool followsStatistic, RowFacts& row) {
    int tried = 0;
    for (std::size_t j = layout.begin; j < std::min(layout.end, cells.size()) && tried < 3; ++j) {
        // pandas puts "25%" below "min".
        const bool isQuantile =
            followsStatistic && j == layout.begin && cells[j].dress == TableCell::percentage;
        if (cells[j].kind != Cell::Word && !isQuantile)
            continue;
        ++tried;
        row.word = summaryWordIn(texts[j]);
        if (row.word == SummaryWord::none)
            continue;
        row.labelHash = static_cast<unsigned char>(std::hash<std::string_view>()(texts[j]));
        row.labelLeads = std::all_of(texts.begin() + layout.begin, texts.begin() + j,
                                     std::mem_fn(&std::string_view::empty));
        // No sample has such a word in place of its first number.
        if (row.labelLeads && (layout.holdsNumbers[j] || (!row.fits && row.word == SummaryWord::total)))
            row.role = RowRole::summary;
        return;
    }
}

} // namespace

RowFacts describeRow(const RecordReader& records, const std::vector<TableCell>& cells,
                     const TableLayout& layout, const RowFacts* previous) {
    const auto& texts = records.cells();
    const RowCounts counts = countCells(texts, cells, layout);
    RowFacts row{.line = records.line(), .fits = fitsLayout(texts, cells, layout)};
    row.isAtTop = !previous || (previous->isAtTop && previous->role != RowRole::sample);
    if (counts.filled == 0) {
        row.role = RowRole::beside;
        return row;
    }
    row.lacksLabel = texts[layout.begin].empty();
    row.hasStrayWord = counts.strayWords > 0;
    row.remark = remarkOf(row, counts, layout);
    const bool isLoneText = counts.filled == 1 && counts.words == 1 && layout.end - layout.begin > 1 &&
                            (!row.fits || row.hasStrayWord);
    const bool isDivider = counts.numbers == 0 && row.hasStrayWord &&
                           (counts.names == counts.filled || counts.rules == counts.filled);
    // One word below the header is a caption in the first column, and a unit in another.
    const bool isUnits = row.isAtTop && layout.hasHeader && !isDivider && (!isLoneText || row.lacksLabel) &&
                         couldBeUnits(cells, counts, layout);
    if (isUnits)
        row.role = RowRole::units;
    else if (isDivider || isLoneText)
        row.role = RowRole::caption;
    else
        findLabel(texts, cells, layout, previous && previous->word == SummaryWord::statistic, row);
    return row;
}

void findFooters(std::vector<RowFacts>& rows) {
    // Some files have an empty line after every row.
    int step = INT_MAX;
    for (std::size_t i = 1; i < rows.size(); ++i)
        step = std::min(step, rows[i].line - rows[i - 1].line);
    for (std::size_t i = 1; i < rows.size(); ++i)
        rows[i].followsGap = rows[i].line - rows[i - 1].line > step || rows[i - 1].role == RowRole::beside;

    const auto isSureSample = [](const RowFacts& row) {
        return row.role == RowRole::sample && row.remark == RowFacts::no && row.word == SummaryWord::none;
    };
    const auto below = std::find_if(rows.rbegin(), rows.rend(), isSureSample).base();
    if (below == rows.begin())
        return;
    bool hasEnded = false;
    for (auto row = below; row != rows.end(); ++row) {
        hasEnded =
            hasEnded || row->followsGap || row->remark == RowFacts::yes || row->role != RowRole::sample;
        if (row->role == RowRole::caption ||
            (hasEnded && row->role == RowRole::sample && row->remark != RowFacts::no))
            row->role = RowRole::footer;
    }
}

} // namespace admm::io
