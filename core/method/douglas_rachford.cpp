#include "core/method/composite.h"
#include "core/method/plain_step.h"
#include "core/method/updates.h"
#include "core/metric/inverse_h.h"

namespace admm {
namespace {

std::vector<formula::Expr> rachfordUpdates() {
    using namespace updates;
    const Expr s = symbol("s");
    return {minimizing(x, f(x) + square(x - s[k - 1], H)),
            minimizing(y, g(y) + square(y - (2 * x[k] - s[k - 1]), H)),
            s[k] == s[k - 1] + alpha * (y[k] - x[k])};
}

/// Its state is s.
class DouglasRachford : public PlainStep {
public:
    explicit DouglasRachford(const StepSetting& setting)
        : PlainStep(setting), inverseH_(metric), f_(*problem.f, metric.x(), "f"),
          g_(*problem.g, metric.y(), "g"), alpha_(setting.setup.settings.alpha),
          contracts_(alpha_ == 2 && (isWellCurved(*problem.f) || isWellCurved(*problem.g))) {}

    Vector stateAt(const Iterate& z) override { return z.y + inverseH_ * (problem.A * z.gamma); }

    int move(Vector& s, Iterate& z) override {
        int work = f_.minimize(metric * s, z.x);
        work += g_.minimize(metric * (2 * z.x - s), z.y);
        z.gamma = problem.A * (metric * (s - z.x));
        s += alpha_ * (z.y - z.x);
        return work;
    }

    Vector inMetric(const Vector& v) override { return metric * v; }
    double averagedness() const override { return alpha_ / 2; }

    void judge(Certificate& certificate) const override {
        certificate.appealTo(
            contracts_
                ? "Giselsson and Boyd (2017) prove convergence for $α = 2$, since one term is strongly "
                  "convex and smooth"
            : alpha_ == 1 ? "Lions and Mercier (1979) prove convergence for every $β$"
                          : "Eckstein and Bertsekas (1992) prove convergence for every $β$, since $α < 2$");
        if (alpha_ == 2 && !contracts_)
            certificate.breach(1, "$α = 2$ is not below 2, so the iterates may circle for ever");
    }

    std::vector<StepPart> parts(const PartWriter& write, const Vector& before, const Vector& s) override {
        using namespace updates;
        using Moves = StepPart::Moves;
        const std::vector<Expr> lines = rachfordUpdates();
        const PartWriter::Named from{symbol("s")[k - 1], before};
        const PartWriter::Named mirrored{2 * x[k] - from.name, 2 * write.xNow.value - before};
        const PartWriter::Named to{symbol("s")[k], s};
        const auto proxPart = [&](Moves moves, const Expr& update, const PartWriter::Named& at,
                                  const Vector& result) {
            return write.along(
                write.minimization(moves, update, {at}, write.H, write.H.lazyProduct(at.value)),
                {at, {0, result}});
        };
        return {
            proxPart(Moves::x, lines[0], from, write.xNow.value),
            proxPart(Moves::y, lines[1], mirrored, write.yNow.value),
            write.along(write.part(Moves::point, "the step of $s$", lines[2], {write.xNow, write.yNow}, to),
                        {from, to})};
    }

private:
    static bool isWellCurved(const ConvexFunction& h) {
        const Curvature curvature = h.curvature();
        return curvature.least > 0 && std::isfinite(curvature.greatest);
    }

    InverseH inverseH_;
    MetricProx f_;
    MetricProx g_;
    double alpha_;
    bool contracts_;
};

} // namespace

MethodKind method_kinds::douglasRachford() {
    return entryOf(
        {.kind = {"douglas_rachford",
                  "Douglas–Rachford",
                  "The prox of $f$, a reflection, and the prox of $g$. Standard ADMM is this method "
                  "with $g$ taken first.",
                  {alphaParameter("$α = 2$ is Peaceman–Rachford splitting.")}},
         .stepHelp = "Each prox has the step $1/β$.",
         .updates = rachfordUpdates(),
         .columns = {columnSpec(&Record::primal)},
         .lack = lackOfEqualBlocks,
         .makeStep = PlainStep::make<DouglasRachford>});
}

} // namespace admm
