#include "core/base/error.h"
#include "core/formula/algebra.h"
#include "core/formula/markup.h"
#include "core/method/inexact.h"
#include "core/method/path_step.h"
#include "core/method/step_parts.h"
#include "core/method/updates.h"
#include "core/method/vm_padmm_variants.h"
#include "core/step/vm_padmm_map.h"
#include "core/theory/admm_as_hpe.h"
#include "core/theory/constants.h"
#include "core/theory/no_solution.h"
#include "core/theory/step_bounds.h"

namespace admm {
namespace {

/// Equations (2) to (4) of the paper, where α = 1.
std::vector<formula::Expr> admmUpdates() {
    using namespace updates;
    const Expr h = symbol("h")[k];
    return {
        minimizing(x, lagrangianOfX() + square(A * x + B * y[k - 1] - b, H[k]) + square(x - x[k - 1], R[k])),
        define(h, alpha * A * x[k] - (1 - alpha) * (B * y[k - 1] - b)),
        minimizing(y, lagrangianOfY() + square(h + B * y - b, H[k]) + square(y - y[k - 1], S[k])),
        multiplierStep(theta * H[k], h)};
}

std::vector<StepPart> admmParts(const PartWriter& write, double alpha) {
    using namespace formula;
    const Vector By = write.problem.B * write.yBefore.value;
    const Vector Ax = alpha * (write.problem.A * write.xNow.value) - (1 - alpha) * (By - write.problem.b);
    const std::vector<Expr> lines =
        alpha == 1 ? specialized(admmUpdates(), {{symbols::alpha, 1}}) : admmUpdates();
    const Expr ofY = alpha == 1 ? lines[1] : sentence({lines[2], words(", "), lines[1]});
    return {write.augmented(StepPart::Moves::x, lines.front(), {write.yBefore, write.gammaBefore}, By),
            write.augmented(StepPart::Moves::y, ofY, {write.xNow, write.gammaBefore}, Ax),
            write.multiplierStep(lines.back(), Ax, write.gammaBefore)};
}

/// core/step/vm_padmm.cpp has the paper's three updates. This adds the paper's meter and theorems.
class AdmmStep : public PathStep {
public:
    explicit AdmmStep(const RunSetup& setup)
        : PathStep(setup, setup.settings.metrics),
          solved_(withInexactStep(problem, setup.settings.inexact, k_)),
          inexactReason_(inexactReason(setup.settings.inexact)), solution_(setup.solution),
          provenAgainst_(setup.provenAgainst()), theta_(setup.settings.theta),
          isMeasuredFully_(setup.detail != Detail::pointwise),
          method_(solved_, metric, theta_, setup.start(), setup.settings.alpha),
          map_(solved_, metric, method_, theta_), meter_(solved_, metric, method_, theta_),
          bounds_(solved_, metric, theta_, method_.alpha()),
          hasBounds_(solution_ && isMeasuredFully_ && isOneMap() && setup.task.beyondTheory.empty()) {
        if (!isOneMap() && setup.settings.stop.rule == StopRule::ergodic)
            throw InputError("stop.rule", "an inexact x-step has no ε to test; choose the rule kkt");
        memory.keep(k_, method_, meter_, asHpe_, bounds_);
    }

    MetricChange moveMetric(int k) override {
        k_ = k;
        const MetricChange change = path.advance(k, vectors().y.u, &vectors().gamma, &vectors().x.u);
        if (boundsStartOver(change))
            distanceBefore_ = bounds_.needsDistanceOfZ() ? distanceTo(solution_->z) : absent;
        return change;
    }

    int advance() override {
        method_.step();
        return method_.work();
    }

    IterateView now() const override { return {vectors().x.u, vectors().y.u, vectors().gamma}; }
    Vector state() const override { return map_.state(); }
    int setState(const Vector& state) override { return map_.setState(state); }
    Vector stateAt(const Iterate& z) override { return map_.stateAt(z); }
    Vector inMetric(const Vector& v) override { return map_.inMetric(v); }
    double averagedness() const override { return map_.isAveraged() ? method_.alpha() / 2 : absent; }
    bool isOneMap() const final { return inexactReason_.empty(); }

    void begin(Certificate& certificate) override {
        if (!inexactReason_.empty())
            certificate.disclaim(inexactReason_);
        else if (method_.alpha() != 1)
            appealForRelaxation(certificate);
        else
            asHpe_.emplace(theta_, certificate);
    }

    void certify(const MetricChange& change, Record& record, Certificate& certificate) override {
        const StepNorms norms = meter_.measure(record, isMeasuredFully_);
        path.observe({record.primal, record.dual});
        path.observeStep(record.resStep, change.c != 0);
        if (asHpe_)
            certifyAsHpe(change, norms, record, certificate);
        else
            certifyOutsideThePaper(change, record, certificate);
        if (boundsStartOver(change))
            bounds_.startOver(k_, metric.levels().H, distanceBefore_,
                              bounds_.needsDistanceOfS() ? Step::distanceTo(solution_->z) : absent);
        if (hasBounds_)
            bounds_.fill(record);
    }

    double distanceTo(const Iterate& z) override { return std::sqrt(meter_.squaredDistanceTo(z)); }
    double objective() const override { return method_.objective(); }
    Status provenStatus(KktMeter& meter) const override { return detectNoSolution(solved_, method_, meter); }
    bool hasManyMinimizers() const override { return method_.meets(Subproblem::Minimizers::many); }

    StepDetail detail(int k) override {
        const auto& [x, y, gamma, residual, weighted] = vectors();
        StepDetail step = detailFrom({x.previous, y.previous, gamma + theta_ * weighted});
        step.alternates = true;
        step.meanX = meter_.state().x.direct.meanB;
        if (k > 0)
            step.parts = admmParts({problem, k, step, method_.iterate()}, method_.alpha());
        return step;
    }

private:
    const VmPadmm::State& vectors() const { return method_.state(); }
    bool boundsStartOver(const MetricChange& change) const {
        return hasBounds_ && (k_ == 1 || change.c != 0);
    }

    void appealForRelaxation(Certificate& certificate) const {
        const std::string alpha = "$α = " + markup::number(method_.alpha()) + "$";
        if (theta_ != 1)
            certificate.disclaim("the paper needs $α = 1$, and the theorems for " + alpha + " need $θ = 1$");
        else if (method_.alpha() < 2)
            certificate.appealTo((metric.x().isZero() && metric.y().isZero()
                                      ? "Eckstein and Bertsekas (1992)"
                                      : "Adona, Gonçalves and Melo (2019)") +
                                 std::string(" prove convergence, since $α < 2$"));
        else if (bounds_.linearFactor(metric.levels().H) < 1)
            certificate.appealTo("Giselsson and Boyd (2017) prove convergence for $α = 2$, since $f$ is "
                                 "strongly convex and smooth");
        else
            certificate.disclaim(alpha + " is not below 2, so the iterates may circle for ever");
    }

    void certifyAsHpe(const MetricChange& change, const StepNorms& norms, Record& record,
                      Certificate& certificate) {
        HpeStep seen = asHpe_->translate(k_, change, norms, certificate);
        if (provenAgainst_)
            seen.distance = meter_.squaredDistanceTo(*provenAgainst_);
        if (k_ == 1)
            seen.magnitude = meter_.squaredDistanceTo(Iterate::zero(problem)) + unseenMagnitude();
        certificate.observe(seen, record);
    }

    void certifyOutsideThePaper(const MetricChange& change, Record& record, Certificate& certificate) const {
        certificate.observeChange(change.c, record);
        if (change.c != 0 && k_ > 1)
            certificate.breach(k_, "$" + std::string(1, change.moved) +
                                       "$ changed at $k = " + std::to_string(k_) +
                                       "$, and the theorems for $α ≠ 1$ need a constant metric");
        // A rough x-step gives no subgradient of f.
        if (!inexactReason_.empty())
            record.epsX = record.epsSum = absent;
    }

    /// In an exact fit z_k may be zero in M_k, while Ax − b still has round-off of the size of b. With the
    /// small factor, only residuals up to about 1e-12‖b‖ count as that round-off.
    double unseenMagnitude() const { return 1e-10 * metric.levels().H * metric.baseH().quadratic(problem.b); }

    int k_ = 0;
    Problem solved_; ///< the problem, with its x-step made inexact if the scenario asks for that
    std::string inexactReason_;
    const Reference* solution_;
    const Iterate* provenAgainst_;
    double theta_;
    bool isMeasuredFully_;
    VmPadmm method_;
    VmPadmmMap map_;
    Meter meter_;
    StepBounds bounds_;
    bool hasBounds_;
    double distanceBefore_ = absent; ///< ‖z_{k−1} − z*‖ in M_k, within a step in which the bounds start over
    std::optional<AdmmAsHpe> asHpe_; ///< for the method as the paper states it
};

} // namespace

MethodKind method_kinds::vmPadmm() {
    std::vector<ColumnSpec> columns(columnSpecs.begin(), columnSpecs.end());
    std::erase_if(columns, [](const ColumnSpec& column) { return column.quantity == &Record::boundGap; });
    return {
        .kind = {"vm_padmm",
                 "VM-PADMM",
                 "The variable metric proximal ADMM minimizes the augmented Lagrangian over $x$, then over "
                 "$y$, and then moves the multiplier $γ$.",
                 {thetaParameter(), alphaParameter("The paper's theorems need $α = 1$."),
                  metricParameter(MetricName::H, Schedules::all),
                  proximalParameter(MetricName::R, Schedules::withRule),
                  proximalParameter(MetricName::S, Schedules::withRule), accelerationParameter(),
                  inexactParameter(), startParameter({"x", "y", "gamma"})}},
        .makeStep = [](const RunSetup& setup) { return std::make_unique<AdmmStep>(setup); },
        .columns = std::move(columns),
        .paper = &PaperTheory::ofAdmm(),
        .updates = admmUpdates(),
        .variants = admmVariants(),
        .limits = {{"theta", [](const Value&) { return StepAdvice{.limit = goldenRatio, .symbol = "φ"}; }}}};
}

} // namespace admm
