#include "core/method/plain_step.h"

#include "core/base/text.h"
#include "core/formula/markup.h"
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

Metrics withAdvisedLevel(const StepSetting& setting) {
    Metrics metrics = setting.setup.settings.metrics;
    if (metrics.H.schedule.isLeftToMethod)
        metrics.H.schedule.level = setting.tuning.advice.value_or(StepAdvice()).suggested;
    return metrics;
}

Tuning tuningOf(const SplitMethod& method, const RunSetup& setup) {
    const Problem& problem = setup.task.problem();
    const Operator H = shapesFrom(setup.settings.metrics, problem, setup.units, setup.context).H.base;
    const SpectrumBounds shape =
        H.rows() == 0 ? SpectrumBounds{1, 1} : gramSpectrum(Operator::identity(H.rows()), H);

    StepAdvice advice =
        method.advise ? method.advise(problem, setup.usualLevel) : StepAdvice{setup.usualLevel};
    const bool isUpper = advice.side == StepAdvice::Side::below;
    const double scale = isUpper ? shape.greatest : shape.least;
    if (scale != 1 && !advice.symbol.empty())
        advice.symbol = "(" + advice.symbol + ")/λ_{\"" + (isUpper ? "max" : "min") + "\"}";
    // The least eigenvalue of a large matrix is not computed, and then no level is known to be enough.
    advice.limit = scale > 0 ? advice.limit / scale : infinity;
    advice.suggested /= scale > 0 ? scale : 1;
    advice.suggested = tidyStep(advice);
    return {advice, shape};
}

/// H without the schedules that only ADMM's residuals can drive, and with the method's own step by default.
Parameter stepMetric(const std::string& help) {
    Parameter schedule = scheduleParameter("β", Schedules::fixed);
    Parameter& level = schedule.kinds.front().fields.front();
    level.fallback = {};
    level.help = help + " Until you set it, the program chooses a value that converges, if there is one.";
    Parameter H = metricParameter(MetricName::H, schedule);
    H.help = help;
    return H;
}

} // namespace

PlainStep::PlainStep(const StepSetting& setting)
    : PathStep(setting.setup, withAdvisedLevel(setting)), tuning_(setting.tuning),
      solution_(setting.setup.solution) {
    memory.keep(now_);
}

void PlainStep::startAt(const Iterate& z) {
    now_.before = now_.z = z;
    now_.stateBefore = now_.state = stateAt(z);
    if (solution_ && metric.baseH().rows() == z.y.size())
        startDistance_ = metric.baseH().quadratic(z.y - solution_->z.y);
}

int PlainStep::advance() {
    now_.before = now_.z;
    now_.stateBefore = now_.state;
    try {
        return move(now_.state, now_.z);
    } catch (const NoMinimizer&) {
        now_.z = now_.before;
        throw;
    }
}

int PlainStep::setState(const Vector& state) {
    now_.state = state;
    adopt(state, now_.z);
    return 0;
}

// H_0 is never used, so the theorem is judged again for H_1, which may differ from it.
void PlainStep::certify(const MetricChange& change, Record& record, Certificate& certificate) {
    const int k = record.k;
    report(now_.z);
    record.resStep = lengthOf(stepTaken(now_.stateBefore, now_.state));
    if (k == 1)
        judge(certificate);
    watch(k, certificate);
    if (k > 1 && change.c != 0)
        certificate.breach(k, "$" + std::string(1, change.moved) + "$ changed at $k = " + std::to_string(k) +
                                  "$, and the method's theorem is for a constant $" + change.moved + "$");
    if (const StepAdvice* limit = advice(); k == 1 && limit && !limit->allows(levels().H)) {
        constexpr std::array sides{"below", "above", "at least"};
        certificate.breach(1, "$β = " + markup::number(levels().H) + "$ is not " +
                                  sides.at(std::size_t(limit->side)) + " $" + limit->symbol + " = " +
                                  markup::number(limit->limit) + "$");
    }
    if (certificate.holds())
        record.boundGap = gapFactor(k) * levels().H * startDistance_;
}

StepDetail PlainStep::detail(int k) {
    StepDetail step = detailFrom(now_.before);
    if (k > 0)
        step.parts = parts({problem, k, step, now_.z}, now_.stateBefore, now_.state);
    return step;
}

Vector stacked(std::initializer_list<Eigen::Ref<const Vector>> parts) {
    Index size = 0;
    for (const auto& part : parts)
        size += part.size();
    Vector whole(size);
    double* next = whole.data();
    for (const auto& part : parts)
        next = std::copy_n(part.data(), part.size(), next);
    return whole;
}

MethodKind entryOf(SplitMethod method) {
    MethodKind entry{.kind = method.kind,
                     .columns = columnsOf({&Record::objective, &Record::objectiveGap, &Record::resStep,
                                           &Record::gap, &Record::distance, &Record::work, &Record::levelH}),
                     .updates = method.updates};
    entry.kind.fields.push_back(stepMetric(method.stepHelp));
    if (method.hasProximalTerms) {
        for (const MetricName name : {MetricName::R, MetricName::S})
            entry.kind.fields.push_back(proximalParameter(name, Schedules::fixed));
        entry.columns.insert(entry.columns.end(), {columnSpec(&Record::levelR), columnSpec(&Record::levelS)});
    }
    if (method.isOneMap)
        entry.kind.fields.push_back(accelerationParameter());
    entry.kind.fields.push_back(startParameter({"x", "y", "gamma"}));
    entry.columns.insert(entry.columns.end(), method.columns.begin(), method.columns.end());
    entry.refusal = method.lack;
    entry.makeStep = [method = std::move(method)](const RunSetup& setup) {
        return method.makeStep({setup, tuningOf(method, setup)});
    };
    return entry;
}

} // namespace admm
