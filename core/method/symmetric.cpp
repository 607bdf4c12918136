#include "core/formula/markup.h"
#include "core/method/plain_step.h"
#include "core/method/updates.h"
#include "core/metric/inverse_h.h"
#include "core/step/block_step.h"

namespace admm {
namespace {

struct SymmetricFields {
    Fields in;
    double thetaHalf = in.number(
        "theta_half", "$θ_{½}$", 0.5, {-1, 1.5}, {},
        "The length of the multiplier step between the $x$-step and the $y$-step. With 0 the method is ADMM. "
        "The theorem needs $|θ_{½}| < 1$, $|θ_{½}| < 1 + θ − θ^2$ and $θ_{½} + θ > 0$.");
};

std::vector<formula::Expr> symmetricUpdates() {
    using namespace updates;
    const Expr between = gamma[k - 0.5];
    return {minimizing(x, lagrangianOfX() + square(A * x + B * y[k - 1] - b, H) + square(x - x[k - 1], R)),
            between == gamma[k - 1] - theta.sub("½") * H * (A * x[k] + B * y[k - 1] - b),
            minimizing(y, lagrangianOfY(between) + square(A * x[k] + B * y - b, H) + square(y - y[k - 1], S)),
            gamma[k] == between - theta * H * (A * x[k] + B * y[k] - b)};
}

double longestHalfStep(double theta) {
    return std::min(1.0, 1 + theta - theta * theta);
}

/// Its state is (y, γ). With an R, x stands before them.
class Symmetric : public PlainStep {
public:
    explicit Symmetric(const StepSetting& setting)
        : PlainStep(setting), thetaHalf_(setting.setup.own<SymmetricFields>().thetaHalf),
          theta_(setting.setup.settings.theta), f_(BlockStep::ofX(problem, metric)),
          g_(BlockStep::ofY(problem, metric)), b_(problem.b), inverseH_(metric),
          sizeX_(metric.x().isZero() ? 0 : problem.A.columns()) {}

    Vector stateAt(const Iterate& z) override { return stacked({z.x.head(sizeX_), z.y, z.gamma}); }

    // The paper's M_k, so that with θ_½ = 0 a step is as long as that of VM-PADMM.
    Vector inMetric(const Vector& v) override {
        return stacked({sizeX_ > 0 ? metric.x().proximal * Vector(v.head(sizeX_)) : Vector(),
                        metric.y().Q * Vector(v.segment(sizeX_, problem.B.columns())),
                        inverseH_ * Vector(v.tail(problem.b.size())) / theta_});
    }

    bool hasManyMinimizers() const override {
        return f_.subproblem().minimizers() == Subproblem::Minimizers::many ||
               g_.subproblem().minimizers() == Subproblem::Minimizers::many;
    }

private:
    void adopt(const Vector& state, Iterate& z) override {
        z.x.head(sizeX_) = state.head(sizeX_);
        z.y = state.segment(sizeX_, z.y.size());
        z.gamma = state.tail(z.gamma.size());
    }

    int move(Vector& state, Iterate& z) override {
        adopt(state, z);
        Block x = Block::at(z.x, problem.A);
        Block y = Block::at(z.y, problem.B);
        Vector violation(z.gamma.size());
        Vector weighted(z.gamma.size());
        const Penalty H{metric, violation, weighted};

        f_.minimize(x, z.gamma - H * (y.image - b_));
        z.gamma -= thetaHalf_ * H * (x.image + y.image - b_);
        g_.minimize(y, z.gamma - H * (x.image - b_));
        z.gamma -= theta_ * H * (x.image + y.image - b_);

        z.x = std::move(x.u);
        z.y = std::move(y.u);
        state = stateAt(z);
        return f_.subproblem().work() + g_.subproblem().work();
    }

    void judge(Certificate& certificate) const override {
        const std::string steps =
            "$θ_{½} = " + markup::number(thetaHalf_) + "$ and $θ = " + markup::number(theta_) + "$";
        certificate.appealTo("He, Ma and Yuan (2016) prove convergence for " + steps);
        if (!metric.x().isZero() || !metric.y().isZero())
            certificate.breach(1, "the theorem of He, Ma and Yuan (2016) is for $R = S = 0$");
        else if (!(std::abs(thetaHalf_) < longestHalfStep(theta_) && thetaHalf_ + theta_ > 0))
            certificate.breach(
                1,
                "He, Ma and Yuan (2016) need $|θ_{½}| < \"min\"(1, 1 + θ − θ^2)$ and $θ_{½} + θ > 0$, but " +
                    steps);
    }

    // The half step moves nothing in the plane, so it is shown with the y-step that it feeds.
    std::vector<StepPart> parts(const PartWriter& write, const Vector& /*before*/,
                                const Vector& /*state*/) override {
        const std::vector<formula::Expr> lines = symmetricUpdates();
        const Vector Ax = problem.A * write.xNow.value;
        const Vector By = problem.B * write.yBefore.value;
        const Vector shift = thetaHalf_ * (Ax + By - problem.b);
        const PartWriter::Named between{lines[1].arg(0), write.gammaBefore.value - metric * shift};
        return {write.augmented(StepPart::Moves::x, lines[0], {write.yBefore, write.gammaBefore}, By),
                write.augmented(StepPart::Moves::y,
                                formula::sentence({lines[1], formula::words(", and "), lines[2]}),
                                {write.xNow, between}, Ax + shift),
                write.multiplierStep(lines[3], Ax, between)};
    }

    double thetaHalf_;
    double theta_;
    BlockStep f_;
    BlockStep g_;
    RightSide b_;
    InverseH inverseH_;
    Index sizeX_; ///< within the state
};

} // namespace

MethodKind method_kinds::symmetric() {
    std::vector<Parameter> fields = describe<SymmetricFields>();
    fields.push_back(thetaParameter());
    fields.back().help = "The length of the multiplier step after the $y$-step. The theorem needs "
                         "$|θ_{½}| < 1 + θ − θ^2$.";
    MethodKind entry = entryOf(
        {.kind = {"symmetric", "Symmetric ADMM",
                  "ADMM with one more multiplier step, between the $x$-step and the $y$-step. With both "
                  "lengths at 1 it is Peaceman–Rachford splitting.",
                  std::move(fields)},
         .stepHelp = "The penalty.",
         .updates = symmetricUpdates(),
         .columns = {columnSpec(&Record::primal)},
         .makeStep = PlainStep::make<Symmetric>,
         .hasProximalTerms = true});
    entry.limits["theta"] = [](const Value& scenario) {
        const double half = SymmetricFields{Fields(scenario)}.thetaHalf;
        return StepAdvice{.limit = std::abs(half) < 1 ? (1 + std::sqrt(5 - 4 * std::abs(half))) / 2 : 0,
                          .symbol = "\"max\"",
                          .least = -half};
    };
    entry.limits["theta_half"] = [](const Value& scenario) {
        const double theta = scenario["theta"].number();
        return StepAdvice{.limit = longestHalfStep(theta),
                          .symbol = "\"max\"",
                          .least = -std::min(theta, longestHalfStep(theta))};
    };
    return entry;
}

} // namespace admm
