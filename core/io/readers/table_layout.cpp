#include "core/io/readers/table_layout.h"

#include "core/base/text.h"
#include "core/io/readers/amounts.h"
#include "core/io/readers/records.h"
#include "core/io/readers/side_notes.h"
#include "core/io/readers/summary_words.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <span>

namespace admm::io {
namespace {

struct SampleRow {
    int line = 0;
    std::vector<std::string> cells;
    std::vector<TableCell> parsed;
    std::vector<bool> isQuoted;
    std::size_t numbers = 0;
    std::size_t words = 0;
    std::size_t extent = 0; ///< cells up to the last that is not empty

    /// Notes may follow an empty cell.
    bool fits(std::size_t width) const {
        return cells.size() >= width && (extent <= width || cells[width].empty());
    }
};

/// The first rows, as one separator splits them.
struct Sample {
    char separator = 0;
    std::vector<SampleRow> rows;
    std::vector<SampleRow> comments;
    std::size_t width = 0;
};

SampleRow sampleRow(const RecordReader& records) {
    SampleRow row{.line = records.line()};
    for (const std::string_view text : records.cells()) {
        row.isQuoted.push_back(records.isQuoted(row.cells.size()));
        row.cells.push_back(shortened(text, 1000));
        const Cell& cell = row.parsed.emplace_back(parseTableCell(text));
        row.numbers += cell.isNumeric() ? 1 : 0;
        row.words += cell.kind == Cell::Word ? 1 : 0;
        row.extent = text.empty() ? row.extent : row.cells.size();
    }
    return row;
}

/// The commonest width. Rows with numbers outvote titles, and the earlier of two equals wins.
std::size_t usualWidth(const std::vector<SampleRow>& rows) {
    std::map<std::size_t, std::size_t> votes;
    for (const SampleRow& row : rows)
        votes[row.cells.size()] += row.numbers > 0 && row.numbers >= row.words ? 8 : 1;
    std::size_t width = 0;
    for (const SampleRow& row : rows)
        if (votes[row.cells.size()] > votes[width])
            width = row.cells.size();
    return width;
}

Sample takeSample(LineReader& lines, char separator) {
    Sample sample{.separator = separator};
    RecordReader records(lines, separator);
    try {
        for (std::size_t cells = 0;
             sample.rows.size() < 300 && cells < 3 * RecordReader::mostColumns && records.next();) {
            if (!records.isComment()) {
                sample.rows.push_back(sampleRow(records));
                cells += records.cells().size();
            } else if (sample.rows.empty()) {
                sample.comments = {sampleRow(records)};
            }
        }
    } catch (const InputError&) {
        // Either this is the wrong separator, or reading the data meets the fault again.
        if (sample.rows.empty())
            throw;
    }
    sample.width = usualWidth(sample.rows);
    return sample;
}

/// High when rows agree on their width and the cells are numbers.
double plausibility(const Sample& sample) {
    if (sample.width < 2)
        return 0;
    double score = 0;
    for (const SampleRow& row : sample.rows) {
        const double numeric =
            double(row.numbers) / double(std::max<std::size_t>(row.numbers + row.words, 1));
        if (row.cells.size() > 1)
            score += (row.cells.size() == sample.width ? 1 : 0.5) * (0.5 + numeric);
    }
    return score / double(sample.rows.size());
}

/// Excel's first line "sep=;".
std::optional<char> declaredSeparator(LineReader& lines) {
    lines.rewind();
    std::string_view line;
    if (!lines.next(line))
        return std::nullopt;
    line.remove_prefix(line.starts_with('"') ? 1 : 0);
    if (line.size() <= 4 || lowerCase(line.substr(0, 4)) != "sep=")
        return std::nullopt;
    // Rows are split at a byte, which would cut such a character in two.
    if (static_cast<unsigned char>(line[4]) >= 0x80)
        throw lines.error("the separator must be an ASCII character, such as a semicolon or a tab");
    return line[4];
}

Sample bestSample(LineReader& lines) {
    if (const auto separator = declaredSeparator(lines)) {
        Sample sample = takeSample(lines, *separator);
        std::erase_if(sample.rows, [](const SampleRow& row) { return row.line == 1; });
        sample.width = usualWidth(sample.rows);
        return sample;
    }
    // Commas and spaces also occur inside cells, so they count for less.
    static constexpr std::array<std::pair<char, double>, 5> candidates{
        {{'\t', 1.3}, {';', 1.3}, {'|', 1.2}, {',', 1.0}, {RecordReader::spaces, 0.8}}};
    Sample best;
    double bestScore = 0;
    std::exception_ptr fault;
    for (const auto& [separator, weight] : candidates) {
        try {
            Sample sample = takeSample(lines, separator);
            if (const double score = weight * plausibility(sample); score > bestScore) {
                bestScore = score;
                best = std::move(sample);
            }
        } catch (const InputError&) {
            fault = std::current_exception();
        }
    }
    if (bestScore == 0 && fault)
        std::rethrow_exception(fault);
    return bestScore > 0 ? best : takeSample(lines, RecordReader::noSeparator);
}

/// Such as "country, 2019, 2020". After several names, the years must be three or more in order.
bool namesYears(const SampleRow& row) {
    const auto isYear = [](const Cell& cell) {
        return cell.decimalMark == 0 && cell.value >= 1900 && cell.value <= 2100;
    };
    const std::size_t names = row.cells[0].empty() ? row.words + 1 : row.words;
    if (names == 0 || row.numbers < 2 || names + row.numbers != row.extent)
        return false;
    const auto years = std::span(row.parsed).subspan(names, row.numbers);
    return std::ranges::all_of(years, isYear) &&
           (names == 1 || (years.size() > 2 && std::ranges::is_sorted(years, {}, &Cell::value)));
}

/// Such as ",0,1,2", which pandas writes for columns that have no names. Names may follow.
bool numbersColumns(const Sample& sample, const SampleRow& row) {
    if (&row != sample.rows.data() || sample.rows.size() < 2 || row.numbers == 0 || !row.cells[0].empty() ||
        sample.rows[1].cells[0].empty())
        return false;
    for (std::size_t j = 1; j < row.extent; ++j)
        if (j <= row.numbers ? row.cells[j] != std::to_string(j - 1) : row.parsed[j].kind != Cell::Word)
            return false;
    return true;
}

/// Whether each number in a row is spelled as a name: "400" as text above stored numbers, or 10% above 3.5.
bool spellsNumbersAsNames(const SampleRow& row, const SampleRow& below, bool isSheet) {
    for (std::size_t j = 0; j < row.cells.size(); ++j) {
        if (!row.parsed[j].isNumeric())
            continue;
        if (j >= below.cells.size())
            return false;
        const bool isText = row.isQuoted[j] && !below.isQuoted[j] && below.parsed[j].isNumeric() &&
                            (isSheet || (row.words > 0 && row.cells[j].find(',') == std::string::npos));
        const bool isOtherAmount = row.parsed[j].isAmount() && row.parsed[j].unit != below.parsed[j].unit;
        const bool countsColumns = row.parsed[j].hasAccountingSign && row.parsed[j].decimalMark == 0 &&
                                   row.numbers > 1 && std::abs(row.parsed[j].value) <= double(j + 1);
        if (!isText && !isOtherAmount && !countsColumns)
            return false;
    }
    return true;
}

/// Only in the first row that is wide enough for a header, and in titles such as "(2024)" above that.
void takeNumbersAsNames(Sample& sample, bool isSheet) {
    const auto header = std::ranges::find_if(
        sample.rows, [&](const SampleRow& row) { return 2 * (row.words + row.numbers) > sample.width; });
    if (sample.rows.end() - header < 2 || !spellsNumbersAsNames(*header, header[1], isSheet))
        return;
    for (auto row = sample.rows.begin(); row <= header; ++row)
        for (TableCell& cell : row->parsed)
            if (cell.isNumeric() && (row == header || cell.isAmount())) {
                cell = {};
                --row->numbers;
                ++row->words;
            }
}

/// For each column, by how many its numbers outnumber its words in the rows that have numbers.
std::vector<int> leadOfNumbers(const Sample& sample) {
    std::vector<int> lead(sample.width);
    for (const SampleRow& row : sample.rows)
        for (std::size_t j = 0; j < std::min(sample.width, row.cells.size()) && row.numbers > 0; ++j)
            lead[j] += row.parsed[j].isNumeric() ? 1 : row.parsed[j].kind == Cell::Word ? -1 : 0;
    return lead;
}

/// Whether a row has a word in a column of numbers.
bool namesNumbers(const SampleRow& row, const std::vector<int>& lead) {
    for (std::size_t j = 0; j < std::min(lead.size(), row.cells.size()); ++j)
        if (lead[j] > 0 && row.parsed[j].kind == Cell::Word)
            return true;
    return false;
}

/// The first row that has numbers, and no word, where the rows mostly have numbers. Else the count of rows.
std::size_t firstPlainRow(const Sample& sample) {
    const std::vector<int> lead = leadOfNumbers(sample);
    const int longest = lead.empty() ? 0 : std::ranges::max(lead);
    const bool yearsAreNames = std::ranges::count_if(sample.rows, namesYears) == 1;
    const auto isPlain = [&](const SampleRow& row) {
        if ((yearsAreNames && namesYears(row)) || numbersColumns(sample, row))
            return false;
        if (row.numbers == 0 || (!row.fits(sample.width) && row.words > 0) || namesNumbers(row, lead))
            return false;
        // A few numbers in a column of their own may be a note beside the table, and start above it.
        bool fillsLongColumn = longest <= 0;
        for (std::size_t j = 0; j < std::min(sample.width, row.cells.size()); ++j)
            fillsLongColumn = fillsLongColumn || (2 * std::abs(lead[j]) > longest && !row.cells[j].empty());
        return fillsLongColumn;
    };
    // Pairs such as "Year, 2024" may stand above the header of a wider table.
    auto start = std::ranges::find_if(
        sample.rows, [](const SampleRow& row) { return row.words == 0 || row.words + row.numbers > 2; });
    if (start == sample.rows.end() || start->numbers > 0 || std::none_of(start, sample.rows.end(), isPlain) ||
        !namesNumbers(*start, lead))
        start = sample.rows.begin();
    return std::find_if(start, sample.rows.end(), isPlain) - sample.rows.begin();
}

/// Separators at the ends of the rows make no column.
void dropEmptyLastColumns(Sample& sample, std::size_t firstPlain) {
    std::size_t extent = 1;
    for (std::size_t i = 0; i < sample.rows.size(); ++i)
        if (i >= firstPlain || sample.rows[i].extent <= sample.width)
            extent = std::max(extent, sample.rows[i].extent);
    sample.width = std::min(sample.width, extent);
}

bool splitsProse(const Sample& sample) {
    return sample.separator == RecordReader::spaces || sample.separator == RecordReader::noSeparator;
}

/// R names every column but the first, which holds the rows' names. They are words, or whole numbers that all
/// differ: a subset of the rows keeps the numbers that they had.
bool omitsFirstName(const Sample& sample, std::size_t i) {
    const SampleRow& row = sample.rows[i];
    if (row.cells.size() + 1 != sample.width || row.words < 2 || i + 1 == sample.rows.size())
        return false;
    const SampleRow& below = sample.rows[i + 1];
    if (below.parsed[0].kind == Cell::Word || (below.cells[0] == "1" && splitsProse(sample)))
        return true;
    std::set<double> labels;
    bool counts = true;
    bool showsPoint = false;
    for (std::size_t k = i + 1; k < sample.rows.size(); ++k) {
        const std::vector<TableCell>& cells = sample.rows[k].parsed;
        if (cells[0].kind != Cell::Number || cells[0].decimalMark != 0 || cells[0].value < 0 ||
            !labels.insert(cells[0].value).second)
            return false;
        counts = counts && cells[0].value == below.parsed[0].value + double(k - i - 1);
        showsPoint = showsPoint || std::ranges::count(cells, '.', &Cell::decimalMark) > 0;
    }
    // Between commas, the cell too many may be the decimals of the first number.
    return below.line == row.line + 1 &&
           (sample.separator != ',' || showsPoint || (counts && labels.size() > 2));
}

/// The row above the data that names the most columns.
std::optional<std::size_t> findHeader(const Sample& sample, std::size_t firstPlain) {
    std::optional<std::size_t> best;
    for (std::size_t i = 0; i < firstPlain; ++i) {
        const SampleRow& row = sample.rows[i];
        const bool isTitle = row.extent == 1 && sample.width > 1;
        if (isTitle || (row.words <= row.numbers && !namesYears(row) && !numbersColumns(sample, row)) ||
            !(row.fits(sample.width) || omitsFirstName(sample, i)))
            continue;
        const bool mayFollowTitle = best && firstPlain < sample.rows.size() &&
                                    (splitsProse(sample) || row.line > sample.rows[*best].line + 1);
        if (!best || row.words + (mayFollowTitle ? 1 : 0) > sample.rows[*best].words)
            best = i;
    }
    return best;
}

/// Without a header, the titles are the first rows that could be neither data nor a faulty header.
std::size_t countTitles(const Sample& sample, std::size_t firstPlain) {
    std::size_t i = 0;
    for (; i < firstPlain; ++i) {
        const SampleRow& row = sample.rows[i];
        const bool isProse = splitsProse(sample) && !row.fits(sample.width) && row.words > row.numbers;
        if (!isProse && (row.words == 0 || row.extent > 1))
            break;
    }
    return i;
}

/// One name above rows such as 1,5 may be a title above two columns, or the header of one.
void refuseSplitDecimals(const Sample& sample, std::size_t first, const std::string& name) {
    if (sample.separator != ',' || sample.width != 2 || first == 0 ||
        sample.rows[first - 1].cells.size() != 1)
        return;
    const auto couldBeOneNumber = [](const SampleRow& row) {
        return parseCell(joined(row.cells, ",")).isNumeric();
    };
    if (std::all_of(sample.rows.begin() + first, sample.rows.end(), couldBeOneNumber))
        throw errorAtLine(name, sample.rows[first].line,
                          excerpt(joined(sample.rows[first].cells, ",")) +
                              " could be two cells or one number with a decimal comma; name both columns, or "
                              "add the first line sep=; for one column");
}

void nameColumns(std::vector<std::string> header, std::size_t width, TableLayout& layout) {
    if (header.size() + 1 == width)
        header.insert(header.begin(), "");
    layout.firstIsUnnamed = !header.empty() && header[0].empty();
    header.resize(width);
    std::map<std::string, int> uses;
    for (std::size_t j = 0; j < width; ++j) {
        const std::string wanted = header[j].empty() ? "column " + std::to_string(j + 1) : header[j];
        std::string name = wanted;
        while (uses[name] > 0)
            name = wanted + " (" + std::to_string(++uses[wanted]) + ")";
        uses[name] = 1;
        if (name != wanted && layout.notes.size() < 20)
            layout.notes.push_back("Column " + std::to_string(j + 1) + " repeats the name " +
                                   excerpt(wanted) + " and is called " + excerpt(name) + ".");
        layout.names.push_back(std::move(name));
    }
}

/// `header` may be null, and the data starts at row `first`.
void placeColumns(const Sample& sample, const SampleRow* header, std::size_t first, TableLayout& layout) {
    std::vector<ColumnFill> columns(sample.width);
    const std::size_t shift = header && header->cells.size() + 1 == sample.width ? 1 : 0;
    for (std::size_t j = 0; j < sample.width; ++j) {
        // pandas calls a column without a name "Unnamed: 3".
        columns[j].isNamed = header && (j < shift || (!header->cells[j - shift].empty() &&
                                                      !header->cells[j - shift].starts_with("Unnamed: ")));
    }
    std::vector<std::size_t> words(sample.width);
    std::vector<std::size_t> amounts(sample.width);
    for (const SampleRow& row : std::span(sample.rows).subspan(first))
        for (std::size_t j = 0; j < std::min(sample.width, row.cells.size()); ++j) {
            const bool isWord = row.parsed[j].kind == Cell::Word;
            const bool isLabel = isWord && summaryWordIn(row.cells[j]) != SummaryWord::none;
            columns[j].cells += row.cells[j].empty() ? 0 : 1;
            columns[j].numbers += row.parsed[j].isNumeric() ? 1 : 0;
            columns[j].summaryWords += isLabel ? 1 : 0;
            amounts[j] += row.parsed[j].unit.empty() ? 0 : 1;
            words[j] += isWord && row.numbers > 0 ? 1 : 0;
        }
    layout.hasHeader = header != nullptr;
    std::tie(layout.begin, layout.end) = columnsOfTable(columns, layout.hasHeader);
    for (std::size_t j = 0; j < sample.width; ++j) {
        layout.holdsNumbers.push_back(layout.isInside(j) && columns[j].numbers > words[j]);
        layout.holdsAmounts.push_back(amounts[j] > 1);
        layout.columnsOfNumbers += layout.holdsNumbers[j] ? 1 : 0;
    }
}

} // namespace

TableLayout detectLayout(LineReader& lines, bool isSheet) {
    const std::string& name = lines.name();
    Sample sample = bestSample(lines);
    if (sample.rows.empty())
        throw InputError(name, "there is no data: the file is empty or holds only comments");
    takeNumbersAsNames(sample, isSheet);
    dropEmptyLastColumns(sample, firstPlainRow(sample));
    const std::size_t firstPlain = firstPlainRow(sample);
    const auto header = findHeader(sample, firstPlain);
    const std::size_t titles = header ? *header : countTitles(sample, firstPlain);
    const std::size_t first = header ? *header + 1 : titles;

    TableLayout layout{.separator = sample.separator};
    layout.firstLine = first < sample.rows.size() ? sample.rows[first].line : sample.rows.back().line + 1;
    if (titles > 0)
        layout.notes.push_back("Skipped " + counted(titles, "line") + " above the table, starting with " +
                               excerpt(sample.rows[0].cells[0]) + " on line " +
                               std::to_string(sample.rows[0].line) + ".");
    if (header) {
        nameColumns(sample.rows[*header].cells, sample.width, layout);
    } else if (first == 0 && !sample.comments.empty() && sample.comments[0].fits(sample.width) &&
               sample.comments[0].words == sample.width) {
        // NumPy and gnuplot write the header as a comment.
        layout.notes.push_back("The comment on line " + std::to_string(sample.comments[0].line) +
                               " names the columns.");
        nameColumns(sample.comments[0].cells, sample.width, layout);
    } else {
        if (first < sample.rows.size())
            refuseSplitDecimals(sample, first, name);
        layout.notes.push_back("There is no header: the data starts on line " +
                               std::to_string(layout.firstLine) + ", and the columns are numbered.");
        nameColumns(std::vector<std::string>(sample.width), sample.width, layout);
        layout.firstIsUnnamed = false;
    }
    placeColumns(sample, header ? &sample.rows[*header] : nullptr, first, layout);
    return layout;
}

} // namespace admm::io
