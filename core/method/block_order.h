#pragma once

#include "core/method/plain_step.h"
#include "core/step/block_steps.h"

namespace admm {

/// An order in which to take any number of blocks. Its state is all of x, and γ.
class BlockOrder : public PlainStep {
public:
    Vector stateAt(const Iterate& z) final { return stacked({z.x, z.gamma}); }
    Vector inMetric(const Vector& v) final { return steps().inMetric(v); }
    bool hasManyMinimizers() const final { return steps_.hasManyMinimizers(); }

    /// Of x_i, with `proximal` added to what it minimizes, and with `when` in words.
    static formula::Expr blockUpdate(const std::string& when, const formula::Expr& proximal = 0);
    static formula::Expr multiplierUpdate();

protected:
    /// The theorem of every order that makes a plain pass through one block.
    static constexpr const char* oneBlockTheorem =
        "Rockafellar (1976) proves convergence, since one block gives the method of multipliers";

    /// See BlockSteps for `linearization`. Throws an InputError.
    explicit BlockOrder(const StepSetting& setting, double linearization = 0);

    /// One iteration. It reports x, unless it sets `predicted`. Returns the subproblems that it solved.
    virtual int pass(Vector& x, Vector& gamma, Vector& predicted) = 0;

    /// Each block sees those before it in `sequence` at their new values.
    int passThrough(const std::vector<std::size_t>& sequence, Vector& x, Vector& gamma);
    std::vector<std::size_t> firstToLast() const;
    /// In the present H.
    BlockSteps& steps();

    const Blocks& blocks;

private:
    int move(Vector& state, Iterate& z) final;
    void adopt(const Vector& state, Iterate& z) final;

    BlockSteps steps_;
};

/// The entry of a BlockOrder.
struct OrderMethod {
    Kind kind; ///< with its parameters other than H and the start
    std::string presetName;
    std::vector<formula::Expr> updates;
    std::function<std::unique_ptr<Step>(const StepSetting&)> makeStep;
};

MethodKind entryOf(OrderMethod order);

} // namespace admm
