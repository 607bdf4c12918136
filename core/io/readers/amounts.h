#pragma once

#include "core/io/readers/cell.h"

#include <string>

namespace admm::io {

/// A cell of a table, where people also write numbers as $1,200.50, 12 EUR, (2.5), 7% or 5 kg.
struct TableCell : Cell {
    enum Dress { bare, signOnly, money, percentage, measure };

    Dress dress = bare;
    bool hasAccountingSign = false; ///< (2.5) or 2.5-
    std::string unit;               ///< `value` is the number beside it, also for a percentage

    bool isAmount() const { return dress != bare; }
};

TableCell parseTableCell(std::string_view text);

/// Whether those who write this currency's sign also write a decimal point.
bool goesWithDecimalPoint(std::string_view currency);

} // namespace admm::io
