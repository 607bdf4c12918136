#include "core/method/block_order.h"

#include "core/formula/symbols.h"

#include <numeric>

namespace admm {
namespace {

formula::Expr blockViolation() {
    using namespace formula::symbols;
    return sumOver(scalar("j"), A.sub("j") * x.sub("j")) - b;
}

/// H without the shape and the schedules that need the two blocks of VM-PADMM.
Parameter blockPenalty() {
    Parameter H = metricParameter(MetricName::H, Schedules::fixed);
    H.help = "The penalty: the metric in which a violation of $Σ A_ix_i = b$ is weighed.";
    std::erase_if(H.kinds, [](const Kind& shape) { return shape.name == "equilibrated"; });
    return H;
}

/// Each order is a preset, so that one action pins them all.
MethodVariant presetOf(const OrderMethod& order) {
    return {{order.presetName, order.kind.title, order.kind.help},
            [](const Value& scenario, const Value& /*automatic*/) { return scenario; },
            [](const Settings& /*settings*/) { return true; }};
}

} // namespace

BlockOrder::BlockOrder(const StepSetting& setting, double linearization)
    : PlainStep(setting), blocks(setting.setup.task.form.blocks()),
      steps_(blocks, metric.baseH(), linearization) {}

formula::Expr BlockOrder::blockUpdate(const std::string& when, const formula::Expr& proximal) {
    using namespace formula::symbols;
    const Expr u = x.sub("i");
    const Expr penalized =
        f.sub("i")(u) - inner(gamma, A.sub("i") * u) + half * squaredNorm(blockViolation(), H);
    return sentence({assign(u, argmin(u, proximal.is(0) ? penalized : penalized + proximal)), words(when)});
}

formula::Expr BlockOrder::multiplierUpdate() {
    using namespace formula::symbols;
    return assign(gamma, gamma - H * blockViolation());
}

BlockSteps& BlockOrder::steps() {
    steps_.setLevel(levels().H);
    return steps_;
}

void BlockOrder::adopt(const Vector& state, Iterate& z) {
    z.x = state.head(blocks.size());
    z.gamma = state.tail(blocks.b.size());
}

int BlockOrder::move(Vector& state, Iterate& z) {
    adopt(state, z);
    Vector predicted;
    const int work = pass(z.x, z.gamma, predicted);
    state << z.x, z.gamma;
    if (predicted.size() > 0)
        z.x = std::move(predicted);
    return work;
}

int BlockOrder::passThrough(const std::vector<std::size_t>& sequence, Vector& x, Vector& gamma) {
    BlockSteps& step = steps();
    Vector violation = step.violation(x);
    for (const std::size_t i : sequence)
        violation += step.minimize(i, x, gamma, violation);
    gamma -= step.timesH(violation);
    return static_cast<int>(sequence.size());
}

std::vector<std::size_t> BlockOrder::firstToLast() const {
    std::vector<std::size_t> sequence(blocks.parts.size());
    std::iota(sequence.begin(), sequence.end(), 0);
    return sequence;
}

MethodKind entryOf(OrderMethod order) {
    MethodKind entry{
        .kind = order.kind,
        .form = FormKind::manyBlocks,
        .columns = columnsOf({&Record::levelH, &Record::objective, &Record::primal, &Record::objectiveGap,
                              &Record::resStep, &Record::gap, &Record::distance, &Record::work}),
        .updates = order.updates,
        .variants = {presetOf(order)},
        .results = {{"x", &Iterate::x}}};
    entry.kind.fields.push_back(blockPenalty());
    std::vector<Parameter>& start =
        entry.kind.fields.emplace_back(startParameter({"x", "y", "gamma"})).fields;
    start[0].help = "All blocks end to end. None means zero, or ones for a linear system with $b = 0$.";
    start[1].help = "It has no entries, since $x$ holds all the blocks.";
    entry.ownColumn(&Record::objective).label = "$Σ f_i(x_i)$";
    entry.ownColumn(&Record::objectiveGap).label = "$|Σ f_i(x_i) − p^*|$";
    entry.ownColumn(&Record::gap).label = "$Σ f_i(x_i) − p^*$";
    entry.ownColumn(&Record::primal).label = "primal $‖Σ A_ix_i − b‖$";
    entry.ownColumn(&Record::distance).label = "$‖x_k − x^*‖$";
    entry.makeStep = [make = std::move(order.makeStep)](const RunSetup& setup) { return make({setup}); };
    return entry;
}

} // namespace admm
