#pragma once

#include "core/formula/expr.h"

namespace admm {

/// The symbols in argmin function(u) + ½weight·‖u − point‖².
struct ProxSymbols {
    formula::Expr function;
    formula::Expr weight;
    formula::Expr point;
};

/// That minimizer, written out.
struct ProxForm {
    formula::Expr value;
    std::string meaning; ///< markup: the symbols that it brings in
};

/// For the indicator of a set.
ProxForm projectionForm(const ProxSymbols& of);

} // namespace admm
