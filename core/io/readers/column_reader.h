#pragma once

#include "core/io/readers/amounts.h"
#include "core/io/readers/column_builder.h"

namespace admm::io {

/// A column that may hold amounts. Among words, "10%" is a word too, so both readings are kept to the end.
class ColumnReader {
public:
    explicit ColumnReader(std::string name) : plain_(std::move(name)) {}

    /// `isStored` is for a number that a workbook holds as one. Its spelling shows no decimal mark.
    void add(std::string_view text, const TableCell& cell, int line, bool isStored);

    ColumnBuilder::Marks marks() const { return (holdsAmounts() ? *amounts_ : plain_).marks(); }
    bool holdsAmounts() const { return amounts_ && !amounts_->isText(); }

    /// With NaN for words, and the likelier reading of 1,234.
    std::vector<double> numbersSoFar(ColumnBuilder::Marks tableMarks) const;

    BuiltColumn finish(ColumnBuilder::Marks tableMarks);

private:
    ColumnBuilder::Marks marksFor(ColumnBuilder::Marks tableMarks) const;
    ColumnFault unitFault() const;

    ColumnBuilder plain_;
    std::optional<ColumnBuilder> amounts_; ///< from the first amount on
    TableCell::Dress dress_ = TableCell::bare;
    std::string unit_;
    CellExample withUnit_, withOtherUnit_, withoutUnit_, accounting_, formula_, numberAsText_;
};

} // namespace admm::io
