#include "core/io/readers/sheet_formulas.h"

#include <QRegularExpression>

namespace admm::io {
namespace {

/// Such as SUM(C2:C9) in C10.
bool sumsOwnColumn(const QString& formula, const std::string& address) {
    static const QRegularExpression call(
        R"(\b(?:SUM|SUBTOTAL|AVERAGE|MEDIAN|MIN|MAX|COUNTA?|STDEV|VAR)(?:\.?[SP])?\((?:\d+, ?)?\$?([A-Z]+)\$?\d+:\$?\1\$?\d+\))",
        QRegularExpression::CaseInsensitiveOption);
    const auto match = call.match(formula);
    return match.hasMatch() &&
           match.captured(1).toUpper().toStdString() == address.substr(0, address.find_first_of("123456789"));
}

} // namespace

void SheetFormulas::addFormula(const SheetFacts::Formula& cell, const QString& formula, Result result) {
    if (result == Result::other)
        calculatedColumns_.insert(cell.column);
    else
        doubtful_.emplace_back(cell, result);
    if (formula.contains(':') && sumsOwnColumn(formula, cell.address))
        summingRows_.insert(cell.line);
}

void SheetFormulas::addConstantNumber(int row) {
    hasConstant_.resize(row + 1);
    hasConstant_[row] = true;
}

SheetFacts SheetFormulas::facts(std::size_t rows, bool awaitsCalculation) const {
    SheetFacts facts;
    for (const auto& [cell, result] : doubtful_)
        if (result == Result::none || (awaitsCalculation && !calculatedColumns_.contains(cell.column)))
            facts.uncalculated.push_back(cell);
    // Where most rows sum those above, they are the terms of a recurrence.
    if (2 * summingRows_.size() <= rows)
        for (const int row : summingRows_)
            if (row >= std::ssize(hasConstant_) || !hasConstant_[row])
                facts.summaryLines.insert(row);
    return facts;
}

} // namespace admm::io
