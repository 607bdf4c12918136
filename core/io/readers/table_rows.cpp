#include "core/io/readers/table_rows.h"

#include "core/base/text.h"
#include "core/io/readers/suffix_tally.h"
#include "core/io/readers/summary_rows.h"

#include <QRegularExpression>

#include <algorithm>
#include <map>

namespace admm::io {
namespace {

/// Rows or cells that a note speaks of: how many, and the first few.
struct LeftOut {
    static constexpr std::size_t shown = 6;
    std::size_t count = 0;
    std::vector<std::string> examples;

    void add(const std::string& example) {
        if (count++ < shown)
            examples.push_back(example);
    }
    std::string list() const { return someOf(examples, shown, count); }
};

std::string placeOfText(std::string_view text, int line) {
    return (text.empty() ? "" : excerpt(text) + " on ") + "line " + std::to_string(line);
}

std::string noteOnRows(RowRole role, const LeftOut& rows) {
    const std::string lines = counted(rows.count, "line");
    switch (role) {
    case RowRole::units:
        return "Skipped as units below the header: " + rows.list() + ".";
    case RowRole::caption:
        return "Skipped " + lines + " of text among the rows: " + rows.list() + ".";
    case RowRole::footer:
        return "Skipped " + lines + " below the table, starting with " + rows.examples[0] + ".";
    case RowRole::summary:
        return std::string("Left out as ") +
               (rows.count == 1 ? "a total or summary" : "totals or summaries") +
               " of other rows: " + rows.list() + ".";
    default:
        return "Skipped " + lines + " with cells only beside the table, starting with " + rows.examples[0] +
               ".";
    }
}

class RowCollector {
public:
    RowCollector(LineReader& lines, const TableLayout& layout, const TableOptions& options)
        : lines_(lines), layout_(layout), options_(options) {}

    TableRows run() {
        readEveryRow();
        if (findSuffixedColumns())
            readEveryRow();
        for (const ColumnReader& column : table_.columns) {
            table_.marks.point |= column.marks().point;
            table_.marks.comma |= column.marks().comma;
        }
        table_.marks.separator = layout_.separator;
        table_.marks.isSheet = options_.sheet != nullptr;
        findFooters(rows_);
        const std::vector<int> doubted =
            options_.use == TableUse::samples ? markSummaries() : std::vector<int>();
        if (!std::ranges::all_of(rows_,
                                 [](const RowFacts& row) { return row.fits && row.role == RowRole::sample; }))
            readSamples();
        tell(doubted);
        return std::move(table_);
    }

private:
    /// Calls `visit` for each row below the header, with its cells in `cells_`.
    template <class Visit>
    void forEachRow(const Visit& visit) {
        table_.columns = {layout_.names.begin(), layout_.names.end()};
        table_.lines.clear();
        comments_ = sideNotes_ = {};
        for (RecordReader records(lines_, layout_.separator); records.next();) {
            if (records.line() < layout_.firstLine)
                continue;
            if (records.isComment()) {
                comments_.add(placeOfText({}, records.line()));
                continue;
            }
            cells_.clear();
            for (const std::string_view text : records.cells())
                cells_.push_back(parseTableCell(text));
            if (lines_.firstUndecoded() > 0)
                refuseLostData(records);
            visit(records);
        }
    }

    /// A word survives the loss of an accent. A number, such as 12 € or 1 234, would turn into a word and
    /// drop out of the fit. Cells with no letter left, such as a dash or Cyrillic classes, would all look
    /// alike.
    void refuseLostData(const RecordReader& records) const {
        static const QRegularExpression startsAsNumber(R"(^[-+(.,\s]*\d)");
        const bool mayBeSample = std::ranges::any_of(cells_, &Cell::isNumeric);
        for (const std::string_view text : records.cells()) {
            if (!hasLostLetter(text))
                continue;
            const QString rest = QString::fromUtf8(text).remove(QChar::ReplacementCharacter).trimmed();
            const bool hasLetter = std::ranges::any_of(rest, [](QChar sign) { return sign.isLetter(); });
            if (rest.contains(startsAsNumber) || parseTableCell(rest.toStdString()).isNumeric() ||
                (mayBeSample && !hasLetter))
                throw errorAtLine(lines_.name(), records.line(),
                                  "the cell " + excerpt(text) + " cannot be read");
        }
    }

    void addRow(const RecordReader& records) {
        const auto& texts = records.cells();
        for (std::size_t j = 0; j < texts.size(); ++j) {
            const bool isStored = options_.sheet && !records.isQuoted(j);
            if (const auto tally = suffixed_.find(j); tally != suffixed_.end())
                table_.columns[j].add(texts[j], tally->second.amountOf(texts[j], cells_[j]), records.line(),
                                      isStored);
            else if (j < table_.columns.size())
                table_.columns[j].add(texts[j], cells_[j], records.line(), isStored);
            else if (!texts[j].empty())
                sideNotes_.add(placeOfText(texts[j], records.line()));
        }
        table_.lines.push_back(records.line());
    }

    void readEveryRow() {
        rows_.clear();
        tallies_.assign(layout_.names.size(), {});
        forEachRow([&](const RecordReader& records) {
            RowFacts& row = rows_.emplace_back(
                describeRow(records, cells_, layout_, rows_.empty() ? nullptr : &rows_.back()));
            if (options_.use == TableUse::matrix && row.role == RowRole::summary)
                row.role = RowRole::sample;
            if (!row.fits)
                return;
            addRow(records);
            for (std::size_t j = 0; j < std::min(tallies_.size(), cells_.size()); ++j)
                tallies_[j].add(records.cells()[j], cells_[j]);
        });
    }

    bool findSuffixedColumns() {
        for (std::size_t j = 0; j < tallies_.size(); ++j)
            if (layout_.isInside(j) && tallies_[j].showsUnits())
                suffixed_.emplace(j, tallies_[j]);
        return !suffixed_.empty();
    }

    std::vector<int> markSummaries() {
        if (options_.sheet)
            for (RowFacts& row : rows_)
                if (options_.sheet->summaryLines.contains(row.line) && row.role != RowRole::beside)
                    row.role = RowRole::summary;
        // More columns would cost time and prove no more. Totals are kept of the last ones, if of any.
        constexpr std::size_t mostColumns = 12;
        std::vector<std::vector<double>> numbers;
        for (std::size_t j = layout_.end; j-- > layout_.begin && numbers.size() < mostColumns;)
            if (layout_.holdsNumbers[j])
                numbers.push_back(table_.columns[j].numbersSoFar(table_.marks));
        return findSummaries(rows_, numbers);
    }

    /// The row's text. Of a summary, only the words.
    std::string labelOf(const RecordReader& records, RowRole role) const {
        std::vector<std::string> words;
        for (std::size_t j = 0; j < cells_.size(); ++j) {
            const std::string_view text = records.cells()[j];
            const bool isInside = j >= layout_.begin && j < layout_.end;
            if (role == RowRole::summary ? isInside && cells_[j].kind == Cell::Word : !text.empty())
                words.emplace_back(text);
        }
        return joined(words, layout_.separator == RecordReader::spaces ? " " : ", ");
    }

    void readSamples() {
        const std::string& file = lines_.name();
        auto row = rows_.begin();
        forEachRow([&](const RecordReader& records) {
            if (row == rows_.end() || row->line != records.line())
                throw InputError(file, "the file changed while it was read");
            if (row->role != RowRole::sample)
                leftOut_[row->role].add(placeOfText(labelOf(records, row->role), row->line));
            else if (row->fits && cells_.size() >= layout_.names.size())
                addRow(records);
            else
                throw errorAtLine(file, row->line,
                                  "the row has " + counted(cells_.size(), "cell") + ", but the table has " +
                                      counted(layout_.names.size(), "column"));
            ++row;
        });
    }

    void tell(const std::vector<int>& doubted) {
        std::vector<std::string>& notes = table_.notes;
        for (const auto& [role, rows] : leftOut_)
            notes.push_back(noteOnRows(role, rows));
        for (const int line : doubted)
            notes.push_back("The row on line " + std::to_string(line) +
                            " looks like a total or summary, but its numbers do not prove that, so it stays. "
                            "If it is no sample, delete it from the file.");
        if (sideNotes_.count > 0)
            notes.push_back("Skipped " + counted(sideNotes_.count, "cell") +
                            " beside the table, starting with " + sideNotes_.examples[0] + ".");
        if (comments_.count > 0)
            notes.push_back("Skipped " + counted(comments_.count, "comment") + " among the rows, from " +
                            comments_.examples[0] + ".");
    }

    LineReader& lines_;
    const TableLayout& layout_;
    const TableOptions& options_;
    TableRows table_;
    std::vector<RowFacts> rows_;
    std::vector<TableCell> cells_;
    std::vector<SuffixTally> tallies_;
    std::map<std::size_t, SuffixTally> suffixed_; ///< by column, where the suffixes are read as units
    std::map<RowRole, LeftOut> leftOut_;
    LeftOut comments_, sideNotes_;
};

} // namespace

TableRows readTableRows(LineReader& lines, const TableLayout& layout, const TableOptions& options) {
    return RowCollector(lines, layout, options).run();
}

} // namespace admm::io
