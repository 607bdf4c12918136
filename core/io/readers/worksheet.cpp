#include "core/io/readers/worksheet.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/io/gzip.h"
#include "core/io/readers/amounts.h"
#include "core/io/readers/lines.h"
#include "core/io/readers/sheet_formulas.h"

#include <QRegularExpression>

#include <algorithm>

namespace admm::io {
namespace {

constexpr int mostSheetRows = 1 << 20;
constexpr int mostSheetColumns = 1 << 14;

/// Counts from 0 for "A7".
int columnOfAddress(QStringView address) {
    int column = 0;
    for (const QChar letter : address)
        if (letter >= 'A' && letter <= 'Z' && column <= mostSheetColumns)
            column = 26 * column + letter.unicode() - 'A' + 1;
    return column - 1;
}

std::string addressOf(int row, int column) {
    std::string letters;
    for (++column; column > 0; column = (column - 1) / 26)
        letters.insert(letters.begin(), char('A' + (column - 1) % 26));
    return letters + std::to_string(row);
}

std::string textCell(const std::string& text) {
    return text.empty() ? "" : quotedCell(text);
}

/// Cells that a note speaks of: how many, and the first.
struct CellTally {
    std::size_t count = 0;
    std::string first;

    void add(const std::string& where) {
        if (count++ == 0)
            first = where;
    }
};

class WorksheetReader {
public:
    WorksheetReader(const WorkbookParts& book, const WorkbookParts::Sheet& sheet)
        : book_(book), rangesWithTotals_(book.rangesWithTotals(sheet)) {
        book.forEachElement(sheet.member, [this](QXmlStreamReader& xml) {
            if (xml.name() == u"c")
                readCell(xml);
            else if (xml.name() == u"row")
                startRow(xml);
            else if (xml.name() == u"mergeCell")
                merged_.add(xml.attributes().value("ref").left(24).toString().toStdString());
            else if (xml.name() == u"col" && isFlagSet(xml, "hidden"))
                hasHidden_ = true;
        });
    }

    SheetText finish() {
        SheetText sheet{.numbers = numbers_};
        dropFootnotes(sheet.notes);
        int left = mostSheetColumns;
        int right = 0;
        for (const Row& row : rows_) {
            left = std::min(left, row.first);
            right = std::max(right, row.last);
        }
        if (std::ssize(rows_) * (right - left + 1) > limits::denseEntries)
            throw InputError(book_.name(), "the sheet has more than the limit of " +
                                               std::to_string(limits::denseEntries / 1'000'000) +
                                               " million entries");
        sheet.facts = factsFrom(left);
        int line = 1;
        for (Row& row : rows_) {
            sheet.text.append(row.number - line, '\n').append(row.first - left, '\t');
            sheet.text.append(std::exchange(row.text, {})).append(right - row.last, '\t');
            line = row.number;
        }
        if (book_.awaitsCalculation() && !formulas_.hasResults())
            storedResults_ = {};
        describe(sheet.notes);
        return sheet;
    }

private:
    /// The cells from column `first` to `last`, with tabs between them.
    struct Row {
        int number = 0;
        int first = 0;
        int last = 0;
        std::string text;

        bool isOneText() const {
            return first == last && text.starts_with('"') &&
                   parseTableCell(text.substr(1, text.size() - 2)).kind == Cell::Word;
        }
    };

    void startRow(QXmlStreamReader& xml) {
        const int stated = xml.attributes().value("r").toInt();
        if ((stated != 0 && stated <= row_) || std::max(stated, row_ + 1) > mostSheetRows)
            xml.raiseError("its rows are out of order");
        row_ = stated != 0 ? stated : row_ + 1;
        column_ = -1;
        hasHidden_ |= isFlagSet(xml, "hidden");
    }

    void readCell(QXmlStreamReader& xml) {
        const QXmlStreamAttributes attributes = xml.attributes();
        const QStringView address = attributes.value(QLatin1String("r"));
        const int column = address.isEmpty() ? column_ + 1 : columnOfAddress(address);
        if (row_ == 0 || column <= column_ || column >= mostSheetColumns)
            return xml.raiseError("its cells are out of order");
        column_ = column;
        std::string stored;
        std::optional<QString> formula;
        while (xml.readNextStartElement()) {
            if (xml.name() == u"v") {
                stored = xml.readElementText().simplified().toStdString();
            } else if (xml.name() == u"is") {
                stored = readCellText(xml);
            } else if (xml.name() == u"f") {
                formula = xml.readElementText(QXmlStreamReader::SkipChildElements);
            } else {
                xml.skipCurrentElement();
            }
        }
        const QStringView type = attributes.value(QLatin1String("t"));
        using Result = SheetFormulas::Result;
        const bool isNumber = type.isEmpty() || type == u"n";
        const Result result = stored.empty() && type != u"str" ? Result::none
                              : stored == "0" && isNumber      ? Result::zero
                                                               : Result::other;
        if (formula) {
            const std::string where = addressOf(row_, column_);
            formulas_.addFormula({row_, std::size_t(column_), where}, *formula, result);
            if (result == Result::none) {
                append(textCell("#N/A"));
                ++numbers_;
            } else {
                storedResults_.add(where);
            }
        } else if (isNumber && !stored.empty()) {
            formulas_.addConstantNumber(row_);
        }
        if (!stored.empty())
            append(cellText(stored, type, attributes.value(QLatin1String("s")).toInt()));
    }

    std::string cellText(const std::string& stored, QStringView type, int style) {
        if (type == u"s")
            return textCell(book_.sharedText(QByteArray::fromStdString(stored).toLongLong()));
        if (type == u"b")
            return stored == "0" || stored == "false" ? "FALSE" : "TRUE";
        const std::optional<double> number =
            type.isEmpty() || type == u"n" ? parseNumber(stored) : std::nullopt;
        if (type == u"d" || (number && book_.isDateStyle(style))) {
            dates_.add(addressOf(row_, column_));
            return textCell(number ? book_.dateText(*number) : stored);
        }
        if (!number)
            return textCell(stored);
        ++numbers_;
        return stored;
    }

    void append(const std::string& text) {
        if (text.empty())
            return;
        if (rows_.empty() || rows_.back().number != row_)
            rows_.push_back({row_, column_, column_, {}});
        Row& row = rows_.back();
        // Many cells can refer to one long text.
        bytes_ += std::ssize(text) + column_ - row.last;
        if (bytes_ > limits::fileBytes)
            throw tooLargeUnpacked(book_.name());
        row.text.append(column_ - row.last, '\t').append(text);
        row.last = column_;
    }

    /// Lines of text below the table, parted from it by an empty row.
    void dropFootnotes(std::vector<std::string>& notes) {
        auto first = std::find_if_not(rows_.rbegin(), rows_.rend(), std::mem_fn(&Row::isOneText)).base();
        if (first == rows_.begin())
            return;
        while (first != rows_.end() && first->number == std::prev(first)->number + 1)
            ++first;
        if (first == rows_.end())
            return;
        notes.push_back("Skipped " + counted(rows_.end() - first, "line") +
                        " below the table, starting with " +
                        excerpt(first->text.substr(1, first->text.size() - 2)) + " on line " +
                        std::to_string(first->number) + ".");
        rows_.erase(first, rows_.end());
    }

    /// `left` is the sheet's first column that holds anything.
    SheetFacts factsFrom(int left) const {
        SheetFacts facts = formulas_.facts(rows_.size(), book_.awaitsCalculation());
        for (SheetFacts::Formula& cell : facts.uncalculated)
            cell.column -= left;
        for (const QString& range : rangesWithTotals_) {
            const QString corner = range.section(':', 1);
            const int line = QString(corner).remove(QRegularExpression("\\D")).toInt();
            // Another table may have a sample in the same row.
            const auto row = std::ranges::lower_bound(rows_, line, {}, &Row::number);
            if (row != rows_.end() && row->number == line &&
                row->first >= columnOfAddress(range.section(':', 0, 0)) &&
                row->last <= columnOfAddress(corner))
                facts.summaryLines.insert(line);
        }
        return facts;
    }

    void describe(std::vector<std::string>& notes) const {
        const auto tell = [&](const CellTally& tally, const std::string& what, const std::string& noun) {
            if (tally.count > 0)
                notes.push_back(what + " (" + counted(tally.count, noun) + ", from " + tally.first + ").");
        };
        tell(storedResults_, "Formulas are read by the values stored with them", "cell");
        tell(dates_, "Dates and times are read as text, not as numbers", "cell");
        tell(merged_, "Of merged cells only the first has a value", "range");
        if (hasHidden_)
            notes.emplace_back("Hidden rows and columns are read like the others.");
    }

    const WorkbookParts& book_;
    std::vector<QString> rangesWithTotals_;
    std::vector<Row> rows_; ///< those that hold anything
    int row_ = 0;
    int column_ = -1;
    std::int64_t bytes_ = 0;
    std::size_t numbers_ = 0;
    SheetFormulas formulas_;
    CellTally storedResults_, dates_, merged_;
    bool hasHidden_ = false;
};

} // namespace

SheetText readWorksheet(const WorkbookParts& book, const WorkbookParts::Sheet& sheet) {
    return WorksheetReader(book, sheet).finish();
}

} // namespace admm::io
