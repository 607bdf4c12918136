#include "core/method/composite.h"
#include "core/method/plain_step.h"
#include "core/method/updates.h"

namespace admm {
namespace {

struct FistaFields {
    Fields in;
    bool restarts = in.flag("restart", "restart", false,
                            "Drops the momentum whenever it points uphill. This often removes the ripples, "
                            "but the bound no longer applies.");
};

/// Its state is y_k, w_{k+1} and t_{k+1}, end to end.
class Fista : public PlainStep {
public:
    explicit Fista(const StepSetting& setting)
        : PlainStep(setting), gradient_(*problem.f), g_(*problem.g, metric.y(), "g"),
          restarts_(setting.setup.own<FistaFields>().restarts), n_(problem.B.columns()) {}

    Vector stateAt(const Iterate& z) override { return packed(z.y, z.y, 1); }

    int move(Vector& state, Iterate& z) override {
        const Vector before = state.head(n_);
        const Vector w = state.segment(n_, n_);
        const double t = state[2 * n_];
        const int work = 1 + g_.minimize(metric * w - gradient_(w), z.y);
        const double next = (1 + std::sqrt(1 + 4 * t * t)) / 2;
        // The test of O'Donoghue and Candès (2015): the momentum points uphill.
        state = restarts_ && (w - z.y).dot(metric * (z.y - before)) > 0
                    ? packed(z.y, z.y, 1)
                    : packed(z.y, z.y + (t - 1) / next * (z.y - before), next);
        return work;
    }

    void report(Iterate& z) override {
        z.x = z.y;
        z.gamma = problem.A * gradient_(z.y);
    }

    /// y_k − w_k is zero only at a solution, while y_k − y_{k−1} also vanishes where the iterate turns round.
    Vector stepTaken(const Vector& before, const Vector& after) const override {
        return packed(after.head(n_) - before.segment(n_, n_), Vector::Zero(n_), 0);
    }

    Vector inMetric(const Vector& v) override { return packed(metric * v.head(n_), Vector::Zero(n_), 0); }

    void judge(Certificate& certificate) const override {
        certificate.appealTo("Beck and Teboulle (2009) bound the gap by $O(1/k^2)$, since $β ≥ L$");
        if (restarts_)
            certificate.breach(
                1, "the restart is a rule of thumb, which the bound of Beck and Teboulle does not cover");
    }

    bool isOneMap() const override { return false; }
    double gapFactor(int k) const override { return 2 / std::pow(k + 1.0, 2); }

    std::vector<StepPart> parts(const PartWriter& write, const Vector& before,
                                const Vector& /*state*/) override {
        const Vector w = before.segment(n_, n_);
        return gradientParts(write, {formula::symbol("w")[updates::k], w}, gradient_(w));
    }

private:
    Vector packed(const Vector& y, const Vector& w, double t) const {
        Vector state(2 * n_ + 1);
        state << y, w, t;
        return state;
    }

    Gradient gradient_;
    MetricProx g_;
    bool restarts_;
    Index n_;
};

} // namespace

MethodKind method_kinds::fista() {
    using namespace updates;
    const Expr w = symbol("w"), t = scalar("t");
    ColumnSpec bound = columnSpec(&Record::boundGap);
    bound.label = "bound $O(1/k^2)$";
    return entryOf(
        {.kind = {"fista", "FISTA",
                  "Proximal gradient with momentum: each step starts a little beyond the last iterate. An "
                  "iteration "
                  "costs the same, and the worst case is far better.",
                  describe<FistaFields>()},
         .stepHelp = "The gradient step has the length $1/β$.",
         .updates = {proximalGradientUpdate(w[k]), t[k + 1] == (1 + root(1 + 4 * power(t[k], 2))) / 2,
                     w[k + 1] == y[k] + (t[k] - 1) * (y[k] - y[k - 1]) / t[k + 1]},
         .columns = {bound},
         .lack = lackOfSmoothPart,
         .advise =
             [](const Problem& problem, double /*usual*/) {
                 return gradientAdvice(problem, 1, StepAdvice::Side::atLeast, "L");
             },
         .makeStep = PlainStep::make<Fista>,
         .isOneMap = false});
}

} // namespace admm
