#include "core/method/block_order.h"

#include "core/metric/shapes.h"
#include "core/metric/steered_level.h"

namespace admm {
namespace {

class BlockEngine : public Engine, public Iteration {
public:
    BlockEngine(const BlockOrder& order, const RunSetup& setup)
        : order_(order), blocks_(*setup.model.blocks), problem_(setup.model.problem),
          solution_(setup.solution), detail_(setup.detail),
          parameter_(order.kind.fields.empty() ? 0 : setup.scenario[order.kind.fields[0].key].number()),
          level_(setup.settings.metrics.H, setup.settings.metrics.moves, setup.settings.stop.iterations),
          steps_(blocks_,
                 shapeFrom(setup.settings.metrics.H, blocks_.b.size(), "the rows of A", setup.context).base,
                 order.isLinearized ? parameter_ : 0),
          now_{startOf(setup), level_.start()} {
        steps_.setLevel(now_.level.level);
    }

    void begin(Certificate& certificate, const Iterate* /*solution*/) override {
        order_.judge(blocks_, parameter_, certificate);
    }

    void step(Record& record, Certificate& certificate) override {
        moveLevel(record.k, certificate);
        const Vector before = state();
        record.work = order_.advance(steps_, now_.state, parameter_);
        record.resStep = lengthOf(state() - before);
        if (detail_ == Detail::pointwise)
            return;
        record.objective = objective();
        record.primal = steps_.violation(reported()).norm();
        record.levelH = now_.level.level;
        if (solution_)
            record.distance = (reported() - solution_->z.x).norm();
    }

    Iterate iterate() const override { return {reported(), {}, now_.state.gamma}; }
    double objective() const override { return problem_.f->value(reported()); }
    StepDetail stepDetail() const override { return {}; }
    double distanceTo(const Iterate& z) override { return lengthOf(stateAt(z) - state()); }
    bool hasManyMinimizers() const override { return steps_.hasManyMinimizers(); }
    Summable summable() const override { return level_.summable(); }
    Iteration* iteration() override { return order_.isRandom ? nullptr : this; }

    std::any save() const override { return now_; }

    void restore(const std::any& saved) override {
        now_ = std::any_cast<const Memory&>(saved);
        steps_.setLevel(now_.level.level);
    }

    Vector state() const override { return joinedState(now_.state.x, now_.state.gamma); }
    Vector stateAt(const Iterate& z) override { return joinedState(z.x, z.gamma); }
    void advance() override { order_.advance(steps_, now_.state, parameter_); }
    Vector inMetric(const Vector& v) override { return steps_.inMetric(v); }
    double averagedness() const override { return absent; }

    int setState(const Vector& state) override {
        now_.state.x = state.head(blocks_.size());
        now_.state.gamma = state.tail(blocks_.b.size());
        now_.state.predicted = {};
        return 0;
    }

private:
    struct Memory {
        BlockState state;
        SteeredLevel::State level;
    };

    static Vector joinedState(const Vector& x, const Vector& gamma) {
        Vector both(x.size() + gamma.size());
        both.head(x.size()) = x;
        both.tail(gamma.size()) = gamma;
        return both;
    }

    BlockState startOf(const RunSetup& setup) const {
        Iterate z = setup.start();
        return {std::move(z.x), std::move(z.gamma),
                Random(order_.isRandom ? static_cast<std::uint64_t>(parameter_) : 0)};
    }

    const Vector& reported() const {
        return now_.state.predicted.size() > 0 ? now_.state.predicted : now_.state.x;
    }
    double lengthOf(const Vector& v) { return std::sqrt(std::abs(v.dot(steps_.inMetric(v)))); }

    /// H_0 is never used, so it may differ from H_1.
    void moveLevel(int k, Certificate& certificate) {
        level_.aim(now_.level, k);
        if (now_.level.follow(2, 2) == 1)
            return;
        steps_.setLevel(now_.level.level);
        if (k > 1)
            certificate.breach(k, "$H$ changed at $k = " + std::to_string(k) +
                                      "$, and the method's theorem is for a constant $H$");
    }

    BlockOrder order_;
    const Blocks& blocks_;
    const Problem& problem_;
    const Reference* solution_;
    Detail detail_;
    double parameter_;
    SteeredLevel level_;
    BlockSteps steps_;
    Memory now_;
};

/// H without the shape and the schedules that need the two blocks of VM-PADMM.
Parameter blockPenalty() {
    Parameter H = metricParameter(MetricName::H, scheduleParameter("β", false));
    H.help = "The penalty: the metric in which a violation of $Σ A_ix_i = b$ is weighed.";
    std::erase_if(H.kinds, [](const Kind& shape) { return shape.name == "equilibrated"; });
    return H;
}

/// Each order is a preset, so that one action pins them all.
MethodVariant presetOf(const BlockOrder& order) {
    return {{order.presetName, order.kind.title, order.kind.help},
            [](const Value& scenario) { return scenario; },
            [](const Value& /*scenario*/) { return true; }};
}

} // namespace

MethodKind entryOf(BlockOrder order) {
    MethodKind entry{.kind = order.kind,
                     .key = "order",
                     .columns = columnsOf({&Record::objective, &Record::primal, &Record::objectiveGap,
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
    entry.start = [order = std::move(order)](const RunSetup& setup) -> std::unique_ptr<Engine> {
        return std::make_unique<BlockEngine>(order, setup);
    };
    return entry;
}

} // namespace admm
