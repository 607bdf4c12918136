#include "core/method/step_parts.h"

#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/linalg/dense.h"

namespace admm {
namespace {

/// An entry that is round-off beside the others, or beside `scale`, is shown as 0.
std::string tupleText(const Vector& values, double scale = 0) {
    constexpr Index mostShown = 4;
    std::vector<std::string> entries;
    for (Index i = 0; i < std::min(values.size(), mostShown); ++i)
        entries.push_back(markup::number(
            std::abs(values[i]) < 1e-12 * std::max(scale, largest(values)) ? 0 : values[i] + 0.0, 3));
    return entries.size() == 1 ? entries[0]
                               : "(" + joined(entries) + (values.size() > mostShown ? ", …)" : ")");
}

/// The multiplier has another sign and scale in the other notations, and so other numbers.
std::string equationOf(const PartWriter::Named& named, const Matrix& H) {
    constexpr std::string_view multiplier = "γ";
    const auto& [name, value] = named;
    std::string usual = "$" + name + " = " + tupleText(value) + "$";
    Cholesky factored;
    if (!name.starts_with(multiplier) || !factored.factor(H))
        return usual;
    Vector scaled = Vector::Zero(value.size()) - value;
    const std::string index = name.substr(multiplier.size());
    const std::string boyd = "$y" + index + " = " + tupleText(scaled) + "$";
    factored.solveInPlace(scaled);
    return markup::byNotation(usual, boyd, "$u" + index + " = " + tupleText(scaled) + "$");
}

} // namespace

std::string PartWriter::numbered(std::string text) const {
    for (const auto& [index, offset] :
         {std::pair<std::string_view, int>{"_{k−1}", -1}, {"_{k+1}", 1}, {"_k", 0}})
        for (std::size_t at = 0; (at = text.find(index, at)) != std::string::npos;)
            text.replace(at, index.size(), "_{" + std::to_string(k_ + offset) + "}");
    return text;
}

StepPart PartWriter::part(StepPart::Moves moves, const std::string& title, const std::string& formula,
                          const std::vector<Named>& given, const Named& result) const {
    std::vector<std::string> inputs;
    inputs.reserve(given.size());
    for (const Named& input : given)
        inputs.push_back(equationOf(input, H));
    return {moves, title, numbered(formula),
            numbered(joined(inputs, " and ") + (given.size() == 1 ? " gives " : " give ") +
                     equationOf(result, H))};
}

StepPart PartWriter::minimization(StepPart::Moves moves, const std::string& formula,
                                  const std::vector<Named>& given, Matrix Q, Vector v) const {
    StepPart step = moves == StepPart::Moves::x ? part(moves, "the $x$-step", formula, given, {"x_k", now.x})
                                                : part(moves, "the $y$-step", formula, given, {"y_k", now.y});
    step.Q = std::move(Q);
    step.v = std::move(v);
    return step;
}

StepPart PartWriter::augmented(StepPart::Moves moves, const std::string& formula,
                               const std::vector<Named>& given, const Vector& other,
                               const Matrix& proximal) const {
    const bool isX = moves == StepPart::Moves::x;
    const Operator& K = isX ? problem.A : problem.B;
    Matrix Q = denseGram(K, Operator::of(H));
    Vector v = K.transposedTimes(before.gamma - H.lazyProduct(other - problem.b));
    if (proximal.size() > 0) {
        Q += proximal;
        v += proximal.lazyProduct(isX ? before.x : before.y);
    }
    return minimization(moves, formula, given, std::move(Q), std::move(v));
}

StepPart PartWriter::multiplierStep(const std::string& formula, const Vector& violation) const {
    return {StepPart::Moves::multiplier, "the multiplier step", numbered(formula),
            numbered("The violation $" + tupleText(violation, 1e-2 * largest(now.y)) + "$ turns " +
                     equationOf({"γ_{k−1}", before.gamma}, H) + " into " +
                     equationOf({"γ_k", now.gamma}, H))};
}

StepPart PartWriter::along(StepPart part, const std::vector<Named>& route) const {
    for (const auto& [symbol, point] : route)
        part.route.emplace_back(symbol.empty() ? "" : numbered("$" + symbol + "$"),
                                Point{point[0], point.size() > 1 ? point[1] : 0});
    return part;
}

} // namespace admm
