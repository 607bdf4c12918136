#include "core/metric/formula.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/metric/formula_spelling.h"

#include <muParser.h>

#include <cmath>
#include <mutex>
#include <numbers>

namespace admm {
namespace {

/// With the sign of the divisor, as in mathematics and MATLAB.
double flooredRemainder(double a, double b) {
    return a - b * std::floor(a / b);
}

void defineUsualNames(mu::Parser& parser) {
    parser.DefineConst("pi", std::numbers::pi);
    parser.DefineConst("e", std::numbers::e);
    parser.DefineFun(
        "pow", +[](double base, double exponent) { return std::pow(base, exponent); });
    parser.DefineFun(
        "floor", +[](double value) { return std::floor(value); });
    parser.DefineFun(
        "ceil", +[](double value) { return std::ceil(value); });
    parser.DefineFun("mod", flooredRemainder);
    parser.DefineOprt("%", flooredRemainder, mu::prMUL_DIV, mu::oaLEFT, true);
}

} // namespace

Formula::Formula(const std::string& expression, const std::string& where, Names names) {
    // muparser sets up static tables when a parser is made and first reads its text.
    static std::mutex setUp;
    const std::lock_guard lock(setUp);
    parser_ = std::make_unique<mu::Parser>();
    const std::string failure = "cannot read " + inQuotes(shortened(expression, 80)) + ": ";
    if (expression.find("rnd") != std::string::npos)
        throw InputError(where, failure + "a run must be repeatable, so there are no random numbers");
    try {
        parser_->DefineVar("k", &variables_.k);
        if (names == Names::ofRule) {
            parser_->DefineVar("previous", &variables_.previous);
            parser_->DefineVar("primal", &variables_.primal);
            parser_->DefineVar("dual", &variables_.dual);
        }
        defineUsualNames(*parser_);
        parser_->SetExpr(respelledFormula(expression, where));
        usesK_ = !parser_->GetUsedVar().empty();
        parser_->Eval();
    } catch (const mu::ParserError& error) {
        const bool lacksName = names == Names::ofRule && error.GetCode() == mu::ecUNASSIGNABLE_TOKEN;
        throw InputError(where, failure + error.GetMsg() +
                                    (lacksName ? " A rule knows k, previous, primal and dual" : ""));
    }
    if (parser_->GetNumResults() != 1)
        throw InputError(where, failure + "a comma parts two expressions; write decimals with a point");
}

Formula::~Formula() = default;

double Formula::at(const Variables& variables) {
    variables_ = variables;
    return parser_->Eval();
}

} // namespace admm
