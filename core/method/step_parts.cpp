#include "core/method/step_parts.h"

#include "core/base/text.h"
#include "core/formula/algebra.h"
#include "core/formula/markup.h"
#include "core/formula/symbols.h"
#include "core/formula/writer.h"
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

namespace the = formula::symbols;

} // namespace

PartWriter::PartWriter(const Problem& problem, int k, const StepDetail& step, const Iterate& now)
    : problem(problem), xBefore{the::x[the::k - 1], step.before.x}, yBefore{the::y[the::k - 1],
                                                                            step.before.y},
      gammaBefore{the::gamma[the::k - 1], step.before.gamma}, xNow{the::x[the::k], now.x},
      yNow{the::y[the::k], now.y}, gammaNow{the::gamma[the::k], now.gamma}, H(step.H), step_(step), k_(k) {}

std::string PartWriter::written(const Expr& update) const {
    formula::Substitution zeros;
    for (const auto& [name, matrix] : {std::pair(the::R, &step_.R), {the::S, &step_.S}})
        if (largest(*matrix) == 0)
            zeros.insert(zeros.end(), {{name, 0}, {name[the::k], 0}});
    return toMarkup(atIteration(simplified(substituted(update, zeros)), k_), the::H);
}

// The multiplier has another sign and scale in the other notations, and so other numbers.
std::string PartWriter::equationOf(const Named& named) const {
    const Expr name = atIteration(named.name, k_);
    const auto equation = [&](const std::string& letter, const Vector& value) {
        Expr::Node renamed = name.node();
        renamed.text = letter;
        return "$" + toMath(Expr(renamed)) + " = " + tupleText(value) + "$";
    };
    std::string usual = equation(name->text, named.value);
    Cholesky factored;
    if (name->text != the::gamma->text || !factored.factor(H))
        return usual;
    Vector scaled = Vector::Zero(named.value.size()) - named.value;
    const std::string boyd = equation("y", scaled);
    factored.solveInPlace(scaled);
    return markup::byNotation(usual, boyd, equation("u", scaled));
}

StepPart PartWriter::part(StepPart::Moves moves, const std::string& title, const Expr& update,
                          const std::vector<Named>& given, const Named& result) const {
    std::vector<std::string> inputs;
    inputs.reserve(given.size());
    for (const Named& input : given)
        inputs.push_back(equationOf(input));
    return {moves, title, written(update),
            joined(inputs, " and ") + (given.size() == 1 ? " gives " : " give ") + equationOf(result)};
}

StepPart PartWriter::minimization(StepPart::Moves moves, const Expr& update, const std::vector<Named>& given,
                                  Matrix Q, Vector v) const {
    StepPart step = moves == StepPart::Moves::x ? part(moves, "the $x$-step", update, given, xNow)
                                                : part(moves, "the $y$-step", update, given, yNow);
    step.Q = std::move(Q);
    step.v = std::move(v);
    return step;
}

StepPart PartWriter::augmented(StepPart::Moves moves, const Expr& update, const std::vector<Named>& given,
                               const Vector& other) const {
    const bool isX = moves == StepPart::Moves::x;
    const Operator& K = isX ? problem.A : problem.B;
    const Matrix& proximal = isX ? step_.R : step_.S;
    return minimization(moves, update, given, denseGram(K, Operator::of(H)) + proximal,
                        K.transposedTimes(gammaBefore.value - H.lazyProduct(other - problem.b)) +
                            proximal.lazyProduct((isX ? xBefore : yBefore).value));
}

StepPart PartWriter::multiplierStep(const Expr& update, const Vector& Ax, const Named& from) const {
    const Vector violation = Ax + problem.B * yNow.value - problem.b;
    const bool isOfIterate = Ax == problem.A * xNow.value;
    return {StepPart::Moves::multiplier, "the multiplier step", written(update),
            (isOfIterate ? "The violation $" : "The violation at the shifted point $") +
                tupleText(violation, 1e-2 * largest(yNow.value)) + "$ turns " + equationOf(from) + " into " +
                equationOf(gammaNow)};
}

StepPart PartWriter::along(StepPart part, const std::vector<Named>& route) const {
    for (const auto& [name, point] : route)
        part.route.emplace_back(name.is(0) ? "" : "$" + toMath(atIteration(name, k_)) + "$",
                                Point{point[0], point.size() > 1 ? point[1] : 0});
    return part;
}

} // namespace admm
