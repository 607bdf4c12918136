#include "core/method/vm_padmm_engine.h"

#include "core/base/error.h"
#include "core/formula/markup.h"
#include "core/method/acceleration.h"
#include "core/method/inexact.h"
#include "core/method/step_parts.h"
#include "core/method/vm_padmm_map.h"
#include "core/metric/metric_path.h"
#include "core/theory/admm_as_hpe.h"
#include "core/theory/no_solution.h"
#include "core/theory/step_bounds.h"

namespace admm {
namespace {

/// The three updates with the numbers of one iteration. A proximal term that is zero is left out.
std::vector<StepPart> admmParts(const PartWriter& write, const StepDetail& step, double alpha) {
    const Vector Ax = alpha * (write.problem.A * write.now.x) -
                      (1 - alpha) * (write.problem.B * write.before.y - write.problem.b);
    const std::string image = alpha == 1 ? "Ax_k" : "h_k";
    const std::string relaxation = alpha == 1 ? "" : ", $h_k = αAx_k − (1 − α)(By_{k−1} − b)$";
    const PartWriter::Named gamma{"γ_{k−1}", write.before.gamma};
    const std::string x = R"($x_k = "argmin"$ $f(x) − ⟨γ_{k−1}, Ax⟩$ $+ ½‖Ax + By_{k−1} − b‖^2_H$)";
    const std::string y = R"($y_k = "argmin"$ $g(y) − ⟨γ_{k−1}, By⟩$ $+ ½‖)" + image + " + By − b‖^2_H$";
    return {write.augmented(StepPart::Moves::x, x + (largest(step.R) > 0 ? " $+ ½‖x − x_{k−1}‖^2_R$" : ""),
                            {{"y_{k−1}", write.before.y}, gamma}, write.problem.B * write.before.y, step.R),
            write.augmented(StepPart::Moves::y,
                            y + (largest(step.S) > 0 ? " $+ ½‖y − y_{k−1}‖^2_S$" : "") + relaxation,
                            {{"x_k", write.now.x}, gamma}, Ax, step.S),
            write.multiplierStep("$γ_k = γ_{k−1} − θH_k(" + image + " + By_k − b)$",
                                 Ax + write.problem.B * write.now.y - write.problem.b)};
}

class AdmmEngine : public Engine {
public:
    explicit AdmmEngine(const RunSetup& setup)
        : problem_(withInexactStep(setup.model.problem, setup.settings.inexact, k_)),
          inexactReason_(inexactReason(setup.settings.inexact)), reference_(setup.solution),
          theta_(setup.settings.theta), detail_(setup.detail),
          path_(setup.settings.metrics, theta_, setup.settings.stop.iterations, problem_, setup.units,
                setup.context),
          method_(problem_, path_.metric(), theta_, setup.start(), setup.settings.alpha),
          map_(problem_, path_.metric(), method_, theta_), meter_(problem_, path_.metric(), method_, theta_),
          bounds_(problem_, path_.metric(), theta_, method_.alpha()),
          hasBounds_(reference_ && detail_ != Detail::pointwise && inexactReason_.empty() &&
                     setup.model.beyondTheory.empty()) {}

    void begin(Certificate& certificate, const Iterate* solution) override {
        solution_ = solution;
        if (!inexactReason_.empty())
            certificate.disclaim(inexactReason_);
        else if (method_.alpha() != 1)
            appealForRelaxation(certificate);
        else
            asHpe_.emplace(theta_, certificate);
    }

    void step(Record& record, Certificate& certificate) override {
        k_ = record.k;
        const MetricChange change = path_.advance(k_, now().y.u, &now().gamma, &now().x.u);
        metricMoved_ = change.c != 0;
        const bool startsOver = hasBounds_ && (k_ == 1 || metricMoved_);
        const double distance = startsOver && bounds_.needsDistanceOfZ() ? distanceTo(reference_->z) : absent;
        method_.step();
        record.work = method_.work();
        const StepNorms norms = meter_.measure(record, detail_ != Detail::pointwise);
        path_.observe({record.primal, record.dual});
        path_.observeStep(record.resStep, metricMoved_);
        certify(change, norms, record, certificate);
        if (startsOver)
            bounds_.startOver(k_, path_.metric().levels().H, distance,
                              bounds_.needsDistanceOfS() ? distanceOfS() : absent);
        if (hasBounds_)
            bounds_.fill(record);
        if (detail_ != Detail::pointwise)
            describe(record);
    }

    double objective() const override { return method_.objective(); }
    Iterate iterate() const override { return method_.iterate(); }

    StepDetail stepDetail() const override {
        const Metric& metric = path_.metric();
        StepDetail step{{now().x.previous, now().y.previous, now().gamma + theta_ * now().weighted},
                        meter_.state().x.direct.meanB,
                        metric.levels().H * metric.baseH().toDense(),
                        metric.x().proximal.toDense(),
                        metric.y().proximal.toDense()};
        if (k_ > 0)
            step.parts = admmParts({problem_, k_, step.before, iterate(), step.H}, step, method_.alpha());
        return step;
    }

    double distanceTo(const Iterate& z) override { return std::sqrt(meter_.squaredDistanceTo(z)); }

    Status provenStatus(KktMeter& meter) const override { return detectNoSolution(problem_, method_, meter); }
    bool hasManyMinimizers() const override { return method_.meets(Subproblem::Minimizers::many); }
    Summable summable() const override { return path_.summable(); }

    bool metricMoved() const override { return metricMoved_; }
    Iteration* iteration() override { return inexactReason_.empty() ? &map_ : nullptr; }

    std::optional<Range> spanOfH() const override {
        const Vector& H = path_.metric().diagonalH();
        return H.size() > 0 ? std::optional(Range{H.minCoeff(), H.maxCoeff()}) : std::nullopt;
    }

    const Vector* rowWeights() const override {
        const Vector& weights = path_.save().rowWeights;
        return weights.size() > 0 ? &weights : nullptr;
    }

    std::any save() const override {
        return Saved{path_.save(), method_.state(), meter_.state(), asHpe_, bounds_, k_, metricMoved_};
    }

    void restore(const std::any& saved) override {
        const auto& state = std::any_cast<const Saved&>(saved);
        path_.restore(state.path);
        method_.restore(state.method);
        meter_.restore(state.meter);
        asHpe_ = state.asHpe;
        bounds_ = state.bounds;
        k_ = state.k;
        metricMoved_ = state.metricMoved;
    }

private:
    struct Saved {
        MetricPath::State path;
        VmPadmm::State method;
        Meter::State meter;
        std::optional<AdmmAsHpe> asHpe;
        StepBounds bounds;
        int k = 0;
        bool metricMoved = false;
    };

    const VmPadmm::State& now() const { return method_.state(); }

    void appealForRelaxation(Certificate& certificate) const {
        const Metric& metric = path_.metric();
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

    void certify(const MetricChange& change, const StepNorms& norms, Record& record,
                 Certificate& certificate) {
        if (!asHpe_) {
            certificate.observeChange(change.c, record);
            if (metricMoved_ && k_ > 1)
                certificate.breach(k_, "$" + std::string(1, change.moved) +
                                           "$ changed at $k = " + std::to_string(k_) +
                                           "$, and the theorems for $α ≠ 1$ need a constant metric");
            return;
        }
        HpeStep seen = asHpe_->translate(k_, change, norms, certificate);
        if (solution_)
            seen.distance = meter_.squaredDistanceTo(*solution_);
        if (k_ == 1)
            seen.magnitude = meter_.squaredDistanceTo(Iterate::zero(problem_)) + unseenMagnitude();
        certificate.observe(seen, record);
    }

    void describe(Record& record) const {
        record.objective = objective();
        if (reference_)
            record.distance = reference_->distanceTo(now().x.u, now().y.u);
        // A rough x-step gives no subgradient of f.
        if (!inexactReason_.empty())
            record.epsX = record.epsSum = absent;
        const Metric& metric = path_.metric();
        record.levelH = metric.levels().H;
        record.levelR = metric.x().isZero() ? absent : metric.levels().R;
        record.levelS = metric.y().isZero() ? absent : metric.levels().S;
    }

    /// ‖s_k − s*‖ in H_k⁻¹.
    double distanceOfS() {
        const Vector offset = map_.state() - map_.stateAt(reference_->z);
        return std::sqrt(offset.dot(map_.inMetric(offset)));
    }

    /// In an exact fit z_k may be zero in M_k, while Ax − b still has round-off of the size of b. With the
    /// small factor, only residuals up to about 1e-12‖b‖ count as that round-off.
    double unseenMagnitude() const {
        return 1e-10 * path_.metric().levels().H * path_.metric().baseH().quadratic(problem_.b);
    }

    int k_ = 0;
    Problem problem_;
    std::string inexactReason_;
    const Reference* reference_;
    double theta_;
    Detail detail_;
    MetricPath path_;
    VmPadmm method_;
    VmPadmmMap map_;
    Meter meter_;
    StepBounds bounds_;
    bool hasBounds_;
    std::optional<AdmmAsHpe> asHpe_; ///< for the method as the paper states it
    const Iterate* solution_ = nullptr;
    bool metricMoved_ = false;
};

} // namespace

std::unique_ptr<Engine> startVmPadmm(const RunSetup& setup) {
    if (!inexactReason(setup.settings.inexact).empty() && setup.settings.stop.rule == StopRule::ergodic)
        throw InputError("stop.rule", "an inexact x-step has no ε to test; choose the rule kkt");
    return accelerated(std::make_unique<AdmmEngine>(setup), setup);
}

} // namespace admm
