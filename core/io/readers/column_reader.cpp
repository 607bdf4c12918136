#include "core/io/readers/column_reader.h"

#include "core/io/readers/lines.h"

namespace admm::io {

void ColumnReader::add(std::string_view text, const TableCell& cell, int line, bool isStored) {
    Cell read = cell;
    if (isStored) {
        read.decimalMark = 0;
        read.ambiguous = false;
    } else if (cell.isNumeric()) {
        numberAsText_.keep(text, line);
    } else if (text.size() > 2 && text.starts_with('=') && text[1] != '"' && text[1] != '=') {
        formula_.keep(text, line);
    }
    if (cell.isAmount() && !amounts_)
        amounts_ = plain_;
    plain_.add(text, cell.isAmount() ? Cell() : read, line);
    if (amounts_)
        amounts_->add(text, read, line);

    if (cell.hasAccountingSign)
        accounting_.keep(text, line);
    if (cell.unit.empty()) {
        if (cell.isNumeric() && cell.value != 0)
            withoutUnit_.keep(text, line);
    } else if (!withUnit_) {
        withUnit_.keep(text, line);
        unit_ = cell.unit;
        dress_ = cell.dress;
    } else if (cell.unit != unit_) {
        withOtherUnit_.keep(text, line);
    }
}

/// Money seldom has three decimals, so $1,250 needs no other cell to explain it, and 1.250 € does.
ColumnBuilder::Marks ColumnReader::marksFor(ColumnBuilder::Marks tableMarks) const {
    if (dress_ != TableCell::money || tableMarks.point || tableMarks.comma)
        return tableMarks;
    const bool hasCommas = amounts_->hasCommaOrThousands();
    tableMarks.point = tableMarks.separator != ';' &&
                       (goesWithDecimalPoint(unit_) || (hasCommas && tableMarks.separator == ','));
    tableMarks.needsEvidence = true;
    return tableMarks;
}

std::vector<double> ColumnReader::numbersSoFar(ColumnBuilder::Marks tableMarks) const {
    return (amounts_ ? *amounts_ : plain_).numbersSoFar(tableMarks);
}

ColumnFault ColumnReader::unitFault() const {
    if (withOtherUnit_)
        return plain_.faultAt(withOtherUnit_,
                              "has another unit than " + withUnit_.place() + "; use one throughout");
    if (dress_ == TableCell::percentage && withoutUnit_)
        return plain_.faultAt(withoutUnit_, "is ambiguous: it has no percent sign, and " + withUnit_.place() +
                                                " has one; write all with it or all without");
    return {};
}

BuiltColumn ColumnReader::finish(ColumnBuilder::Marks tableMarks) {
    ColumnFault fault;
    if (formula_ && (!plain_.isText() || formula_.line == plain_.firstWord().line))
        fault = plain_.faultAt(formula_, "is a formula that was never calculated; open the file in a "
                                         "spreadsheet program and save it again");
    if (!fault && holdsAmounts())
        fault = unitFault();
    BuiltColumn built;
    if (!fault) {
        built = holdsAmounts() ? amounts_->finish(marksFor(tableMarks)) : plain_.finish(tableMarks);
        fault = holdsAmounts() ? built.fault : ColumnFault();
    }
    if (fault) {
        built = plain_.finish(tableMarks);
        return {std::move(built.column), fault};
    }
    if (built.column.isText || built.fault)
        return built;
    if (dress_ == TableCell::percentage)
        for (double& value : built.column.values)
            value /= 100;
    if (withUnit_)
        built.readings.emplace_back(dress_ == TableCell::percentage ? "with percentages as fractions of 1"
                                                                    : "without the unit " + excerpt(unit_) +
                                                                          " (the numbers stay in that unit)",
                                    withUnit_);
    if (accounting_)
        built.readings.emplace_back("with the accountant's negative numbers", accounting_);
    if (tableMarks.isSheet && numberAsText_ && !withUnit_)
        built.readings.emplace_back("with numbers that are stored as text", numberAsText_);
    return built;
}

} // namespace admm::io
