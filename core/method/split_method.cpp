#include "core/method/split_method.h"

#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/gallery/gallery.h"
#include "core/method/acceleration.h"
#include "core/metric/metric_path.h"
#include "core/metric/shapes.h"

namespace admm {
namespace {

/// To three digits, away from the limit.
double tidyStep(const StepAdvice& advice) {
    const double nearest = parseNumber(shortText(advice.suggested, 3)).value_or(1);
    if (advice.side == StepAdvice::Side::below || nearest >= advice.suggested * (1 - 1e-13))
        return nearest;
    const double unit = std::pow(10, std::floor(std::log10(nearest)) - 2);
    return parseNumber(shortText(nearest + unit, 3)).value_or(1);
}

/// In terms of the level of H, whose shape has this spectrum.
StepAdvice adviceFor(const SplitMethod& method, const RunSetup& setup, const SpectrumBounds& shape) {
    const double usual = Metrics(problemKind(setup.scenario["problem.kind"]).defaults).H.schedule.level;
    StepAdvice advice = method.advise(setup.model.problem, usual);
    const bool isUpper = advice.side == StepAdvice::Side::below;
    const double scale = isUpper ? shape.greatest : shape.least;
    if (scale != 1 && !advice.symbol.empty())
        advice.symbol = "(" + advice.symbol + ")/λ_{\"" + (isUpper ? "max" : "min") + "\"}";
    // The least eigenvalue of a large matrix is not computed, and then no level is known to be enough.
    advice.limit = scale > 0 ? advice.limit / scale : infinity;
    advice.suggested /= scale > 0 ? scale : 1;
    advice.suggested = tidyStep(advice);
    return advice;
}

SpectrumBounds spectrumOfShape(const RunSetup& setup) {
    const Operator shape =
        shapesFrom(setup.settings.metrics, setup.model.problem, setup.units, setup.context).H.base;
    return shape.rows() == 0 ? SpectrumBounds{1, 1} : gramSpectrum(Operator::identity(shape.rows()), shape);
}

Metrics withAdvisedLevel(Metrics metrics, double level) {
    if (metrics.H.schedule.isLeftToMethod)
        metrics.H.schedule.level = level;
    return metrics;
}

class SplitEngine : public Engine, public Iteration {
public:
    SplitEngine(const SplitMethod& method, const RunSetup& setup)
        : problem_(setup.model.problem), solution_(setup.solution), detail_(setup.detail),
          isOneMap_(method.isOneMap),
          measuresPrimal_(std::ranges::count(method.columns, &Record::primal, &ColumnSpec::quantity) > 0),
          shape_(spectrumOfShape(setup)), advice_(adviceFor(method, setup, shape_)),
          path_(withAdvisedLevel(setup.settings.metrics, advice_.suggested), 1,
                setup.settings.stop.iterations, problem_, setup.units, setup.context),
          step_(method.makeStep({problem_, path_.metric(), setup.scenario})) {
        now_.before = now_.z = setup.start();
        now_.stateBefore = now_.state = step_->stateAt(now_.z);
        if (solution_)
            startDistance_ = path_.metric().baseH().rows() == now_.z.y.size()
                                 ? path_.metric().baseH().quadratic(now_.z.y - solution_->z.y)
                                 : absent;
    }

    void begin(Certificate& certificate, const Iterate* /*solution*/) override {
        checkConditions(0, certificate);
    }

    void step(Record& record, Certificate& certificate) override {
        now_.k = record.k;
        now_.before = now_.z;
        now_.stateBefore = now_.state;
        const MetricChange change = path_.advance(record.k, now_.z.y);
        now_.metricMoved = change.c != 0;
        try {
            record.work = step_->advance(now_.state, now_.z);
        } catch (const NoMinimizer& failure) {
            now_.z = now_.before;
            now_.hasFailed = true;
            record.work = 1;
            return certificate.endWith(record.k,
                                       "at $k = " + std::to_string(record.k) + "$, " + failure.reason);
        }
        step_->report(now_.z);
        checkConditions(record.k, certificate);
        record.resStep = lengthOf(step_->stepTaken(now_.stateBefore, now_.state));
        if (detail_ == Detail::pointwise)
            return;
        record.objective = objective();
        record.levelH = level();
        if (measuresPrimal_)
            record.primal = (problem_.A * now_.z.x + problem_.B * now_.z.y - problem_.b).norm();
        if (solution_)
            record.distance = solution_->distanceTo(now_.z.x, now_.z.y);
        if (certificate.holds())
            record.boundGap = step_->gapFactor(record.k, spectrumOfH()) * level() * startDistance_;
    }

    Iterate iterate() const override { return now_.z; }
    double objective() const override { return problem_.f->value(now_.z.x) + problem_.g->value(now_.z.y); }

    StepDetail stepDetail() const override {
        StepDetail detail{.before = now_.before, .H = level() * path_.metric().baseH().toDense()};
        if (now_.k > 0 && !now_.hasFailed)
            detail.parts =
                step_->parts({problem_, now_.k, now_.before, now_.z, detail.H}, now_.stateBefore, now_.state);
        return detail;
    }

    double distanceTo(const Iterate& z) override { return lengthOf(step_->stateAt(z) - now_.state); }
    bool hasManyMinimizers() const override { return false; }
    Summable summable() const override { return path_.summable(); }
    const StepAdvice* stepAdvice() const override { return &advice_; }
    Iteration* iteration() override { return isOneMap_ ? this : nullptr; }
    bool metricMoved() const override { return now_.metricMoved; }

    std::any save() const override { return std::pair(now_, path_.save()); }

    void restore(const std::any& saved) override {
        const auto& [now, path] = std::any_cast<const std::pair<Memory, MetricPath::State>&>(saved);
        now_ = now;
        path_.restore(path);
    }

    Vector state() const override { return now_.state; }
    Vector stateAt(const Iterate& z) override { return step_->stateAt(z); }
    Vector inMetric(const Vector& v) override { return step_->inMetric(v); }
    double averagedness() const override { return step_->averagedness(spectrumOfH()); }
    void advance() override { step_->advance(now_.state, now_.z); }

    int setState(const Vector& state) override {
        now_.state = state;
        step_->adopt(state, now_.z);
        return 0;
    }

private:
    struct Memory {
        int k = 0;
        Vector state;
        Vector stateBefore;
        Iterate z;
        Iterate before;
        bool metricMoved = false;
        bool hasFailed = false;
    };

    double level() const { return path_.metric().levels().H; }
    SpectrumBounds spectrumOfH() const { return {level() * shape_.least, level() * shape_.greatest}; }
    double lengthOf(const Vector& v) const { return std::sqrt(std::abs(v.dot(step_->inMetric(v)))); }

    /// H_0 is never used, so before the first step this only says what to expect.
    void checkConditions(int k, Certificate& certificate) const {
        if (k <= 1)
            certificate.appealTo(step_->theorem(spectrumOfH()));
        if (const std::string unmet = step_->unmetCondition(); !unmet.empty())
            certificate.breach(std::max(1, k), unmet);
        if (k > 1 && now_.metricMoved)
            certificate.breach(k, "$H$ changed at $k = " + std::to_string(k) +
                                      "$, and the method's theorem is for a constant $H$");
        if (k != 1 || advice_.allows(level()))
            return;
        constexpr std::array sides{"below", "above", "at least"};
        certificate.breach(1, "$β = " + markup::number(level()) + "$ is not " +
                                  sides.at(std::size_t(advice_.side)) + " $" + advice_.symbol + " = " +
                                  markup::number(advice_.limit) + "$");
    }

    const Problem& problem_;
    const Reference* solution_;
    Detail detail_;
    bool isOneMap_;
    bool measuresPrimal_;
    SpectrumBounds shape_;
    StepAdvice advice_;
    MetricPath path_;
    std::unique_ptr<SplitStep> step_;
    double startDistance_ = absent; ///< ‖y_0 − y*‖² in the shape of H
    Memory now_;
};

/// H without the schedules that only ADMM's residuals can drive, and with the method's own step by default.
Parameter stepMetric(const std::string& help) {
    Parameter schedule = scheduleParameter("β", false);
    Parameter& level = schedule.kinds.front().fields.front();
    level.fallback = {};
    level.help = help + " Until you set it, the program chooses a value that converges, if there is one.";
    Parameter H = metricParameter(MetricName::H, schedule);
    H.help = help;
    return H;
}

} // namespace

MethodKind entryOf(SplitMethod method) {
    MethodKind entry{.kind = method.kind,
                     .columns = columnsOf({&Record::objective, &Record::objectiveGap, &Record::resStep,
                                           &Record::gap, &Record::distance, &Record::work}),
                     .updates = method.updates,
                     .proxUses = method.proxUses};
    entry.kind.fields.push_back(stepMetric(method.stepHelp));
    if (method.isOneMap)
        entry.kind.fields.push_back(accelerationParameter());
    entry.kind.fields.push_back(startParameter({"x", "y", "gamma"}));
    entry.columns.insert(entry.columns.end(), method.columns.begin(), method.columns.end());
    if (method.lack)
        entry.refusal = [lack = method.lack](const Model& model) { return lack(model.problem); };
    entry.start = [method = std::move(method)](const RunSetup& setup) -> std::unique_ptr<Engine> {
        return accelerated(std::make_unique<SplitEngine>(method, setup), setup);
    };
    return entry;
}

} // namespace admm
