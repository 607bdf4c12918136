#include "core/data/arrays.h"
#include "core/metric/metric_path.h"
#include "core/run/engine.h"
#include "core/theory/admm_as_hpe.h"
#include "core/theory/kkt.h"
#include "core/theory/no_solution.h"

namespace admm {
namespace {

Iterate startOf(const Scenario& scenario, const Problem& problem, const Context& context) {
    const auto vector = [&](const char* path, Index size, const char* why) {
        return vectorFrom(scenario[path], path, context, size, why);
    };
    return {vector("start.x", problem.A.columns(), "the columns of A"),
            vector("start.y", problem.B.columns(), "the columns of B"),
            vector("start.gamma", problem.b.size(), "the rows of A")};
}

class AdmmEngine : public Engine {
public:
    AdmmEngine(const Scenario& scenario, const Problem& problem, Detail detail, const Context& context)
        : problem_(problem), theta_(scenario["theta"].number()), detail_(detail),
          path_(scenario.value(), problem, context),
          method_(problem, path_.metric(), theta_, startOf(scenario, problem, context)),
          meter_(problem, path_.metric(), method_, theta_), kkt_(problem) {}

    void begin(Certificate& certificate, const Iterate* solution) override {
        asHpe_.emplace(theta_, certificate);
        solution_ = solution;
    }

    void step(Record& record, Certificate& certificate) override {
        const MetricChange change = path_.advance(record.k, now().y.u);
        method_.step();
        const StepNorms norms = meter_.measure(record, detail_ != Detail::pointwise);
        path_.observe({record.primal, record.dual});
        HpeStep seen = asHpe_->translate(record.k, change, norms, certificate);
        if (solution_)
            seen.distance = meter_.squaredDistanceTo(*solution_);
        if (record.k == 1)
            seen.magnitude = meter_.squaredDistanceTo(Iterate::zero(problem_)) + unseenMagnitude();
        certificate.observe(seen, record);
        if (detail_ == Detail::pointwise)
            return;
        record.objective = objective();
        const Metric& metric = path_.metric();
        record.levelH = metric.levels().H;
        record.levelR = metric.x().isZero() ? absent : metric.levels().R;
        record.levelS = metric.y().isZero() ? absent : metric.levels().S;
    }

    double objective() const override { return method_.objective(); }
    Iterate iterate() const override { return method_.iterate(); }

    StepDetail stepDetail() const override {
        const Metric& metric = path_.metric();
        return {{now().x.previous, now().y.previous, now().gamma + theta_ * now().weighted},
                meter_.state().x.direct.meanB,
                metric.levels().H * metric.baseH().toDense(),
                metric.x().proximal.toDense(),
                metric.y().proximal.toDense()};
    }

    double distanceTo(const Iterate& z) override { return std::sqrt(meter_.squaredDistanceTo(z)); }

    bool meetsKkt(double tolerance) override {
        return kkt_.primal(now().x.image, now().y.image) <= tolerance &&
               kkt_.measure(now().x.u, now().y.u, now().gamma).worst() <= tolerance;
    }

    Status provenStatus() const override { return detectNoSolution(problem_, method_); }
    bool hasManyMinimizers() const override { return method_.meets(Subproblem::Minimizers::many); }
    Summable summable() const override { return path_.summable(); }

    const Vector* rowWeights() const override {
        const Vector& weights = path_.save().rowWeights;
        return weights.size() > 0 ? &weights : nullptr;
    }

    std::any save() const override { return Saved{path_.save(), method_.state(), meter_.state(), *asHpe_}; }

    void restore(const std::any& saved) override {
        const auto& state = std::any_cast<const Saved&>(saved);
        path_.restore(state.path);
        method_.restore(state.method);
        meter_.restore(state.meter);
        asHpe_ = state.asHpe;
    }

private:
    struct Saved {
        MetricPath::State path;
        VmPadmm::State method;
        Meter::State meter;
        AdmmAsHpe asHpe;
    };

    const VmPadmm::State& now() const { return method_.state(); }

    /// In an exact fit z_k may be zero in M_k, while Ax − b still rounds at the size of b. The small factor
    /// lets that excuse only residuals of about 1e-12‖b‖.
    double unseenMagnitude() const {
        return 1e-10 * path_.metric().levels().H * path_.metric().baseH().quadratic(problem_.b);
    }

    const Problem& problem_;
    double theta_;
    Detail detail_;
    MetricPath path_;
    VmPadmm method_;
    Meter meter_;
    KktMeter kkt_;
    std::optional<AdmmAsHpe> asHpe_;
    const Iterate* solution_ = nullptr;
};

} // namespace

std::unique_ptr<Engine> makeAdmmEngine(const Scenario& scenario, const Model& model, Detail detail,
                                       const Context& context) {
    return std::make_unique<AdmmEngine>(scenario, model.problem, detail, context);
}

} // namespace admm
