#include "core/io/readers/column_builder.h"

#include "core/base/text.h"
#include "core/io/readers/lines.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace admm::io {
namespace {

constexpr double missingCell = std::numeric_limits<double>::quiet_NaN();

} // namespace

void CellExample::keep(std::string_view cell, int cellLine) {
    if (line == 0)
        *this = {cellLine, excerpt(cell)};
}

void ColumnBuilder::store(double value, Stored stored) {
    if (stored != Stored::Plain) {
        stored_.resize(column_.values.size(), Stored::Plain);
        stored_.push_back(stored);
    }
    column_.values.push_back(value);
}

double ColumnBuilder::levelOf(std::string_view word) {
    auto& levels = column_.levels;
    const std::size_t level = std::ranges::find(levels, word) - levels.begin();
    if (level == mostLevels) {
        tooManyLevels_ = true;
        return missingCell;
    }
    if (level == levels.size())
        levels.emplace_back(word);
    return double(level);
}

void ColumnBuilder::add(std::string_view text, const Cell& cell, int line) {
    if (cell.kind == Cell::Missing) {
        store(missingCell, Stored::Plain);
    } else if (!cell.isNumeric()) {
        if (cell.kind == Cell::Word) {
            ++words_;
            word_.keep(text, line);
            if (hasLostLetter(text))
                damaged_.keep(text, line);
        }
        store(levelOf(text), Stored::Level);
    } else if (cell.ambiguous) {
        ++numbers_;
        (cell.decimalMark == '.' ? pointOrThousands_ : commaOrThousands_).keep(text, line);
        store(cell.value, cell.decimalMark == '.' ? Stored::PointOrThousands : Stored::CommaOrThousands);
    } else {
        ++numbers_;
        if (cell.kind == Cell::Infinite)
            infinite_.keep(text, line);
        if (cell.decimalMark != 0)
            (cell.decimalMark == '.' ? point_ : comma_).keep(text, line);
        if (cell.grouped)
            grouped_.keep(text, line);
        hasHundreds_ = hasHundreds_ || std::abs(cell.value) >= 100;
        store(cell.value, Stored::Plain);
    }
}

ColumnBuilder::Marks ColumnBuilder::marks() const {
    return isText() ? Marks{} : Marks{.point = bool(point_), .comma = bool(comma_)};
}

ColumnFault ColumnBuilder::faultAt(const CellExample& cell, const std::string& cause) const {
    return {cell.line, cell.text + " in column " + excerpt(column_.name) + " " + cause};
}

std::vector<double> ColumnBuilder::numbersSoFar(Marks tableMarks) const {
    std::vector<double> values = column_.values;
    resolveNumbers(values, marksOr(tableMarks));
    return values;
}

BuiltColumn ColumnBuilder::finish(Marks tableMarks) {
    BuiltColumn built;
    if (isText())
        finishText(built);
    else
        finishNumbers(tableMarks, built);
    stored_ = std::vector<Stored>();
    built.column = std::move(column_);
    return built;
}

/// Numbers among words become words too, and the levels are numbered again as first met.
void ColumnBuilder::finishText(BuiltColumn& built) {
    column_.isText = true;
    stored_.resize(column_.values.size(), Stored::Plain);
    if (numbers_ > 0) {
        const std::vector<std::string> words = std::exchange(column_.levels, {});
        for (std::size_t i = 0; i < stored_.size(); ++i)
            if (double& value = column_.values[i]; !std::isnan(value))
                value = levelOf(stored_[i] == Stored::Level ? words[std::size_t(value)] : exactText(value));
        built.readings.emplace_back(
            "as text, with " + counted(numbers_, "number") + " among " + counted(words_, "word"), word_);
    }
    if (damaged_)
        built.readings.emplace_back(
            "with lost letters, so its words may sort in another order, or count as one if only those differ",
            damaged_);
    column_.hasMoreLevels = tooManyLevels_;
}

void ColumnBuilder::resolveNumbers(std::vector<double>& values, Marks known) const {
    const Stored thousands = known.comma ? Stored::PointOrThousands : Stored::CommaOrThousands;
    for (std::size_t i = 0; i < stored_.size(); ++i) {
        if (stored_[i] == thousands)
            values[i] = std::round(1000 * values[i]);
        else if (stored_[i] == Stored::Level)
            values[i] = missingCell;
    }
}

ColumnFault ColumnBuilder::findFault(Marks known) const {
    if (word_)
        return faultAt(
            word_, "is not a number, though the column holds numbers; correct it, or leave the cell empty");
    if (infinite_)
        return faultAt(infinite_, "is not a finite number; correct it, or leave the cell empty");
    if (point_ && comma_) {
        const bool commaFirst = comma_.line < point_.line;
        return faultAt(commaFirst ? point_ : comma_, "has another decimal mark than " +
                                                         (commaFirst ? comma_ : point_).place() +
                                                         "; use one mark throughout");
    }
    // Semicolons are the separator where 1.234 is a thousand and more, and a sheet's text may come from there
    // if it stands among hundreds. Elsewhere a point is taken at its word.
    const bool doubtsPoint =
        known.comma || known.needsEvidence || known.separator == ';' || (known.isSheet && hasHundreds_);
    if (known.point != known.comma || !(commaOrThousands_ || (pointOrThousands_ && doubtsPoint)))
        return {};
    return faultAt(commaOrThousands_ ? commaOrThousands_ : pointOrThousands_,
                   std::string("is ambiguous: its mark could start decimals or group thousands; ") +
                       (known.isSheet
                            ? "the cell holds text, so convert it to a number in the spreadsheet"
                            : "save the numbers without grouping, or with another count of decimals"));
}

void ColumnBuilder::finishNumbers(Marks tableMarks, BuiltColumn& built) {
    const Marks known = marksOr(tableMarks);
    built.fault = findFault(known);
    resolveNumbers(column_.values, known);
    column_.levels.clear();
    if (built.fault)
        for (std::size_t i = 0; i < column_.values.size(); ++i)
            if (std::isinf(column_.values[i]) ||
                (!word_ && i < stored_.size() && stored_[i] != Stored::Plain))
                column_.values[i] = missingCell;
    const CellExample& guessed = known.comma ? pointOrThousands_ : commaOrThousands_;
    if (const CellExample& example = guessed ? guessed : grouped_; example && !built.fault)
        built.readings.emplace_back("with thousands separators", example);
}

} // namespace admm::io
