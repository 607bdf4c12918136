#include "core/method/vm_hpe_engine.h"

#include "core/data/arrays.h"
#include "core/formula/markup.h"
#include "core/metric/shapes.h"
#include "core/metric/steered_level.h"
#include "core/theory/ergodic.h"

namespace admm {
namespace {

/// The one block z is reported where VM-PADMM has x.
class HpeEngine : public Engine, private Iteration {
public:
    HpeEngine(const RunSetup& setup, VmHpe::Step step, bool isCoupled)
        : inclusion_(*setup.model.inclusion), reference_(setup.solution), detail_(setup.detail), step_(step),
          level_(setup.settings.metrics.M, setup.settings.metrics.moves, setup.settings.stop.iterations),
          metric_(inclusion_,
                  shapeFrom(setup.settings.metrics.M, inclusion_.size(), "the entries of z", setup.context)
                      .base.toDense(),
                  isCoupled),
          method_(inclusion_, metric_, step_,
                  setup.scenario["start.z"].isNull()
                      ? inclusion_.start
                      : vectorFrom(setup.scenario["start.z"], "start.z", setup.context, inclusion_.size(),
                                   "the problem")),
          now_{level_.start(), Comoment(inclusion_.size()), Vector::Zero(inclusion_.size())} {}

    void begin(Certificate& certificate, const Iterate* solution) override {
        solution_ = solution;
        if (step_ == VmHpe::Step::forward)
            certificate.breach(1, "the forward step is no HPE step, whatever its length");
        checkMetric(0, certificate);
        certificate.expect(method_.sigma(now_.level.level), 0);
    }

    void step(Record& record, Certificate& certificate) override {
        const double c = moveMetric(record.k);
        const double v = now_.level.level;
        now_.hasMoved = c > 0;
        checkMetric(record.k, certificate);
        certificate.checkChange(record.k, c, 'M');
        now_.sigma = std::max(now_.sigma, method_.sigma(v));
        if (now_.sigma >= 1 - 1e-12)
            certificate.breach(record.k, "the step is too long at $k = " + std::to_string(record.k) +
                                             "$: $σ = " + markup::number(now_.sigma) + "$ is not below 1");
        if (!method_.step(v))
            certificate.breach(record.k,
                               "the subproblem has no solution at $k = " + std::to_string(record.k) + "$");

        const auto& [z, previous, tilde] = method_.state();
        const Vector weights = metric_.weights(v);
        const auto squared = [&](const Vector& d) { return metric_.coordinates(d).cwiseAbs2().dot(weights); };
        record.resStep = record.resX = std::sqrt(squared(previous - z));
        // The extragradient step applies F twice.
        record.work = step_ == VmHpe::Step::extragradient ? 2 : 1;
        record.resY = record.resGamma = 0;
        certificate.observe({.c = c,
                             .allowance = {std::min(now_.sigma, 1.0)},
                             .paper = {std::min(now_.sigma, 1.0)},
                             .before = squared(previous - tilde),
                             .after = squared(z - tilde),
                             .distance = solution_ ? squared(solution_->x - z) : absent,
                             .magnitude = record.k == 1 ? squared(z) : 0},
                            record);
        if (detail_ != Detail::pointwise)
            measureRest(record, weights);
    }

    double objective() const override { return inclusion_.naturalResidual(method_.state().z).norm(); }
    Iterate iterate() const override { return {method_.state().z, method_.state().tilde}; }
    StepDetail stepDetail() const override { return {}; }

    double distanceTo(const Iterate& z) override {
        const Vector offset = z.x.size() > 0 ? Vector(z.x - method_.state().z) : method_.state().z;
        return std::sqrt(metric_.coordinates(offset).cwiseAbs2().dot(metric_.weights(now_.level.level)));
    }

    bool hasManyMinimizers() const override { return false; }
    Summable summable() const override { return level_.summable(); }

    bool metricMoved() const override { return now_.hasMoved; }
    Iteration* iteration() override { return this; }

    std::any save() const override { return std::pair(now_, method_.state()); }

    void restore(const std::any& saved) override {
        const auto& [progress, state] = std::any_cast<const std::pair<Memory, VmHpe::State>&>(saved);
        now_ = progress;
        method_.restore(state);
    }

private:
    struct Memory {
        SteeredLevel::State level;
        Comoment error;
        Vector residualSum; ///< in the metric's coordinates
        double sigma = 0;
        bool hasMoved = false;
    };

    Vector state() const override { return method_.state().z; }
    int setState(const Vector& z) override {
        method_.restore({z, z, z});
        return 0;
    }
    Vector stateAt(const Iterate& z) override { return z.x; }
    void advance() override { method_.step(now_.level.level); }
    Vector inMetric(const Vector& v) override { return metric_.at(now_.level.level) * v; }
    double averagedness() const override { return absent; }

    /// Returns c_{k−1}. What may double or halve in a step is the level's distance from the singular one.
    double moveMetric(int k) {
        const double from = now_.level.level;
        level_.aim(now_.level, k);
        const double floor =
            std::min(from, now_.level.target) > metric_.singularLevel() ? metric_.singularLevel() : 0;
        now_.level.follow((2 * from - floor) / from, 2 * from / (from + floor));
        return metric_.change(from, now_.level.level);
    }

    void checkMetric(int k, Certificate& certificate) const {
        if (now_.level.level < metric_.singularLevel())
            certificate.breach(std::max(k, 1), "$M$ is not positive semidefinite at $k = " +
                                                   std::to_string(k) + "$, since $m < 1$");
    }

    void measureRest(Record& record, const Vector& weights) {
        const auto& [z, previous, tilde] = method_.state();
        const Vector r = metric_.at(now_.level.level).lazyProduct(previous - z);
        now_.error.add(r, tilde, record.k);
        now_.residualSum += weights.cwiseProduct(metric_.coordinates(previous - z));
        const double squared =
            (weights.array() > 0).select(now_.residualSum.array().square() / weights.array(), 0).sum();
        record.ergLargest = record.ergX = std::sqrt(squared) / record.k;
        record.epsSum = record.epsX = now_.error.sum / record.k;
        record.ergY = record.ergGamma = record.epsY = 0;
        record.objective = objective();
        record.primal = (previous - z).norm();
        record.dual = r.norm();
        record.levelH = now_.level.level;
        if (reference_)
            record.distance = (z - reference_->z.x).norm();
    }

    const Inclusion& inclusion_;
    const Reference* reference_;
    Detail detail_;
    VmHpe::Step step_;
    SteeredLevel level_;
    HpeMetric metric_;
    VmHpe method_;
    Memory now_;
    const Iterate* solution_ = nullptr;
};

} // namespace

std::unique_ptr<Engine> startVmHpe(const RunSetup& setup, VmHpe::Step step, bool isCoupled) {
    return std::make_unique<HpeEngine>(setup, step, isCoupled);
}

} // namespace admm
