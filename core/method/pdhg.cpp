#include "core/formula/markup.h"
#include "core/method/dual_step.h"
#include "core/method/updates.h"

namespace admm {
namespace {

struct PdhgFields {
    Fields in;
    double mu = in.positive(
        "x_weight", "$μ$", 1.01, 0.3, 30,
        "The $x$-step has the length $1/τ$, where $τ = μ‖A^{\"T\"}HA‖$. The theorem needs $μ > 1$.");
};

std::vector<formula::Expr> pdhgUpdates() {
    using namespace updates;
    const Expr ahead = A * (2 * x[k] - x[k - 1]);
    return {tau == symbol("μ") * norm(transposed(A) * H * A),
            minimizing(x, lagrangianOfX() + square(x - x[k - 1], tau * I)),
            minimizing(y, lagrangianOfY() + square(ahead + B * y - b, H)), multiplierStep(H, ahead)};
}

/// Its state is (x, γ). By Moreau's identity, the y-step and the multiplier step are one prox of g*.
class Pdhg : public PlainStep {
public:
    explicit Pdhg(const StepSetting& setting)
        : PlainStep(setting), mu_(setting.setup.own<PdhgFields>().mu), n_(problem.A.columns()),
          gramNorm_(gramSpectrum(problem.A, metric.baseH()).greatest), weight_{.size = n_,
                                                                               .coefficients = {.shift =
                                                                                                    tau()}},
          f_(problem.f->subproblem(weight_)), g_(problem, metric, false), inverseH_(metric) {}

    Vector stateAt(const Iterate& z) override { return stacked({z.x, z.gamma}); }

    // The step is a proximal point step in [τI, Aᵀ; A, H⁻¹]. Where that is no metric, its diagonal serves.
    Vector inMetric(const Vector& v) override {
        const Vector x = v.head(n_);
        const Vector gamma = v.tail(problem.b.size());
        const double coupling = mu_ > 1 ? 1 : 0;
        return stacked({tau() * x + coupling * problem.A.transposedTimes(gamma),
                        inverseH_ * gamma + coupling * (problem.A * x)});
    }

    double averagedness() const override { return mu_ > 1 ? 0.5 : absent; }

private:
    /// An x outside the constraint still needs a weight.
    double tau() const { return mu_ * levels().H * (gramNorm_ > 0 ? gramNorm_ : 1); }

    void adopt(const Vector& state, Iterate& z) override {
        z.x = state.head(n_);
        z.gamma = state.tail(problem.b.size());
    }

    int move(Vector& state, Iterate& z) override {
        adopt(state, z);
        weight_.coefficients.shift = tau();
        f_->solve(tau() * z.x + problem.A.transposedTimes(z.gamma), z.x);
        const Vector ahead = problem.A * (2 * z.x - state.head(n_)) - problem.b;
        const int work = f_->work() + g_.minimize(z.gamma, ahead, z.y);
        z.gamma -= metric * (ahead - z.y);
        state << z.x, z.gamma;
        return work;
    }

    void judge(Certificate& certificate) const override {
        certificate.appealTo("Chambolle and Pock (2011) prove convergence for every $β$, since $μ > 1$");
        if (mu_ <= 1)
            certificate.breach(1, "$μ = " + markup::number(mu_) +
                                      "$ is not above 1, as Chambolle and Pock (2011) need");
    }

    std::vector<StepPart> parts(const PartWriter& write, const Vector& /*before*/,
                                const Vector& /*state*/) override {
        const std::vector<formula::Expr> lines = pdhgUpdates();
        const Vector ahead = problem.A * (2 * write.xNow.value - write.xBefore.value);
        return {write.minimization(
                    StepPart::Moves::x, lines[1],
                    {{formula::symbols::tau, Vector{{tau()}}}, write.xBefore, write.gammaBefore},
                    tau() * Matrix::Identity(n_, n_),
                    tau() * write.xBefore.value + problem.A.transposedTimes(write.gammaBefore.value)),
                write.augmented(StepPart::Moves::y, lines[2], {write.xNow, write.gammaBefore}, ahead),
                write.multiplierStep(lines[3], ahead, write.gammaBefore)};
    }

    double mu_;
    Index n_;
    double gramNorm_;      ///< ‖AᵀHA‖ for β = 1
    QuadraticForm weight_; ///< τI
    std::unique_ptr<Subproblem> f_;
    PenalizedBlock g_;
    InverseH inverseH_;
};

std::string lackForPdhg(const Problem& problem) {
    if (problem.B.form() != Operator::Form::identity || problem.B.scale() != -1)
        return "needs the constraint Ax − y = b, and this problem has another B than −I";
    if (!problem.f->hasSubproblem({.size = problem.A.columns(), .coefficients = {.shift = 1}}))
        return "needs the prox of f, which has no closed form for this problem";
    return PenalizedBlock::lack(problem, false);
}

} // namespace

MethodKind method_kinds::pdhg() {
    MethodKind entry = entryOf(
        {.kind =
             {"pdhg", "PDHG (Chambolle–Pock)",
              "The primal-dual hybrid gradient method takes the prox of $f$, and then a multiplier step from "
              "a point beyond the new $x$. It only multiplies by $A$ and $A^{\"T\"}$.",
              describe<PdhgFields>()},
         .stepHelp = "The length of the multiplier step. A larger one shortens the $x$-step.",
         .updates = pdhgUpdates(),
         .columns = {columnSpec(&Record::primal)},
         .lack = lackForPdhg,
         .makeStep = PlainStep::make<Pdhg>});
    entry.limits["x_weight"] = [](const Value&) {
        return StepAdvice{.limit = 1, .side = StepAdvice::Side::above, .symbol = "μ = 1"};
    };
    return entry;
}

} // namespace admm
