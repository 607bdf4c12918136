#include "core/views/update_lines.h"

#include "core/formula/algebra.h"
#include "core/formula/objective.h"
#include "core/formula/symbols.h"
#include "core/formula/writer.h"
#include "core/method/method.h"
#include "core/problem/prox_form.h"

namespace admm {
namespace {

using formula::Expr;

/// How one update is computed.
struct ClosedForm {
    std::string name; ///< markup, such as "a soft threshold"; empty if there is nothing to say
    std::optional<Expr> value{};
    std::string meaning{};
};

bool hasTwoBlocks(const Snapshot& snapshot) {
    return snapshot.model && snapshot.scenario.kind().form == FormKind::twoBlocks;
}

bool hasPlainPenalty(const Metrics& metrics) {
    return metrics.H.shape == ShapeKind::identity && !metrics.H.schedule.weighsSingleRows();
}

/// What the problem and the settings make of the paper's symbols.
formula::Substitution knownValues(const Snapshot& snapshot) {
    using namespace formula::symbols;
    const Problem& problem = snapshot.model->problem();
    const Settings& settings = snapshot.scenario.settings();
    const auto unlessUnit = [](const Operator& K, const Expr& letter) {
        return K.form() == Operator::Form::identity && std::abs(K.scale()) == 1 ? K.scale() * I : letter;
    };
    Substitution values{{A, unlessUnit(problem.A, A)},
                        {B, unlessUnit(problem.B, B)},
                        {b, problem.b.isZero(0) ? 0 : b},
                        {alpha, settings.alpha == 1 ? 1 : alpha},
                        {theta, settings.theta == 1 ? 1 : theta}};
    for (const auto& [metric, value] : Substitution{{H, hasPlainPenalty(settings.metrics) ? beta * I : H},
                                                    {R, settings.metrics.R.isZero() ? 0 : R},
                                                    {S, settings.metrics.S.isZero() ? 0 : S}})
        values.insert(values.end(), {{metric, value}, {metric[k], value}});
    return values;
}

/// For the argmin over x or y.
ClosedForm closedFormOf(const formula::Objective& objective, bool isX, const Snapshot& snapshot) {
    using namespace formula::symbols;
    const Problem& problem = snapshot.model->problem();
    const Settings& settings = snapshot.scenario.settings();
    const ConvexFunction& h = isX ? *problem.f : *problem.g;
    const auto proxAt = [&](const Objective::Prox& at) {
        const ProxForm form = h.proxForm({isX ? f : g, at.weight, at.point});
        return ClosedForm{h.proxName(), form.value, form.meaning};
    };
    if (isX && settings.inexact.isOn())
        return {"a few steps of conjugate gradients"};
    const Expr& proximal = isX ? R : S;
    if (const auto at = objective.linearized(proximal, tau);
        at && (isX ? settings.metrics.R : settings.metrics.S).isLinearized()) {
        const Expr& K = isX ? A : B;
        ClosedForm form = proxAt(*at);
        form.meaning += " $" + toMath(proximal == tau * I - transposed(K) * H * K) + "$ cancels the matrix.";
        return form;
    }
    const Expr metric = objective.metric();
    if (h.quadratic() && (!metric.is(0) || h.curvature().least > 0)) {
        ClosedForm form = proxAt({beta, x});
        form.value = simplified(inverse(symbol("P") + metric) * (objective.force() - symbol("q")));
        return form;
    }
    if (const auto at = objective.asProx())
        return proxAt(*at);
    if (metric.is(0))
        return {};
    if (problem.stepWork > 0 && !h.needsDiagonalMetric())
        return {"iterations of its own"};
    return {h.proxName() + ", in the metric $" + toMath(metric) + "$"};
}

UpdateLine lineOf(const Expr& update, const Snapshot& snapshot) {
    using namespace formula::symbols;
    const Expr& penalty = hasPlainPenalty(snapshot.scenario.metrics()) ? beta : H;
    UpdateLine line{update, toMarkup(update, penalty)};
    if (!update.is(Op::relation) || !update.arg(1).is(Op::argmin))
        return line;
    const Objective objective(update.arg(1));
    const bool isX = same(objective.h(), f(x));
    const ClosedForm form =
        isX || same(objective.h(), g(y)) ? closedFormOf(objective, isX, snapshot) : ClosedForm{};
    if (form.value)
        line.closed = toMarkup(update.arg(0) == *form.value, penalty) + ", " + form.name;
    else if (!form.name.empty())
        line.closed = "$" + toMath(update.arg(0)) + "$ takes " + form.name;
    line.meaning = form.meaning;
    return line;
}

} // namespace

std::vector<UpdateLine> updateLinesOf(const Snapshot& snapshot) {
    const std::vector<Expr>& updates = snapshot.scenario.method().updates;
    const bool isKnown = hasTwoBlocks(snapshot);
    std::vector<UpdateLine> lines;
    for (const Expr& update : isKnown ? specialized(updates, knownValues(snapshot)) : updates)
        lines.push_back(isKnown ? lineOf(update, snapshot) : UpdateLine{update, toMarkup(update)});
    return lines;
}

std::string augmentedLagrangian(const Snapshot& snapshot) {
    using namespace formula::symbols;
    if (!hasTwoBlocks(snapshot))
        return {};
    const Expr violation = A * x + B * y - b;
    const Expr value = f(x) + g(y) - inner(gamma, violation) + half * squaredNorm(violation, H);
    return "$L(x, y, γ) = " + toMath(simplified(substituted(value, knownValues(snapshot)))) + "$";
}

} // namespace admm
