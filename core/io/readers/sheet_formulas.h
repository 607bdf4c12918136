#pragma once

#include "core/io/readers/table_options.h"

#include <QString>

namespace admm::io {

/// What a sheet's formulas tell: which were never calculated, and which rows only sum up others.
class SheetFormulas {
public:
    /// A program that writes formulas without calculating them stores nothing, or 0.
    enum class Result { none, zero, other };

    /// Cells come in the order of their rows.
    void addFormula(const SheetFacts::Formula& cell, const QString& formula, Result result);
    void addConstantNumber(int row);

    /// Whether any formula has a value other than 0.
    bool hasResults() const { return !calculatedColumns_.empty(); }

    /// `awaitsCalculation` says that the workbook asks to be calculated when it is opened.
    SheetFacts facts(std::size_t rows, bool awaitsCalculation) const;

private:
    std::vector<std::pair<SheetFacts::Formula, Result>> doubtful_;
    std::set<std::size_t> calculatedColumns_;
    std::set<int> summingRows_;
    std::vector<bool> hasConstant_;
};

} // namespace admm::io
