#include "core/views/fit_text.h"

#include "core/base/text.h"

namespace admm {
namespace {

/// A name stays one cell of text, also if a spreadsheet would take it for a formula.
std::string spreadsheetCell(std::string name) {
    if (name.find_first_of("=+-@") == 0)
        name.insert(0, "'");
    return name.find_first_of("\t\r\n\"") == std::string::npos ? name : quotedCell(name);
}

} // namespace

std::optional<Fit> fitOf(const Snapshot& snapshot) {
    if (!snapshot.model || !snapshot.model->fit || snapshot.z.x.size() == 0)
        return std::nullopt;
    return snapshot.model->fit(snapshot.z);
}

std::string fitHeading(const Fit& fit) {
    const std::string event = inQuotes(fit.target) + " = " + inQuotes(fit.positive);
    const std::string subject = fit.predicts == Fit::Predicts::logOdds ? "log-odds of " + event
                                : fit.predicts == Fit::Predicts::side  ? "score for " + event
                                                                       : "fit of " + inQuotes(fit.target);
    return "The " + subject + ", in the data's units";
}

std::string fitExplanation(const Fit& fit) {
    const std::string sum = std::string("Multiply each column by its coefficient and add up") +
                            (fit.hasIntercept ? ", with the intercept. " : ". ");
    switch (fit.predicts) {
    case Fit::Predicts::logOdds:
        return sum + "The sum is log(p/(1 − p)), where p is the probability of " + inQuotes(fit.positive) +
               ".";
    case Fit::Predicts::side:
        return sum + "A sum above zero predicts " + inQuotes(fit.positive) + ".";
    case Fit::Predicts::target:
        break;
    }
    return sum + "The sum predicts " + inQuotes(fit.target) + ".";
}

std::string fitCells(const Fit& fit) {
    std::string text = "predictor\tcoefficient\n";
    if (fit.hasIntercept)
        text += std::string(interceptName) + "\t" + exactText(fit.intercept) + "\n";
    for (std::size_t j = 0; j < fit.names.size(); ++j)
        text += spreadsheetCell(fit.names[j]) + "\t" + exactText(fit.coefficients[Index(j)]) + "\n";
    return text;
}

} // namespace admm
