#include "core/worst/scalar_method.h"

#include "core/data/arrays.h"
#include "core/formula/markup.h"
#include "core/method/method.h"
#include "core/run/run.h"
#include "core/run/start.h"
#include "core/worst/semidefinite.h"

namespace admm {
namespace {

// With R = S = 0 a change of variables turns any A, B and shape of H into the identity.
std::string whyNotScalar(const Scenario& scenario, const Task& task) {
    const Settings& settings = scenario.settings();
    if (!solvesSemidefinitePrograms)
        return "this program was built without the library DSDP";
    if (scenario.method().paper != &PaperTheory::ofAdmm())
        return "it is known for VM-PADMM only";
    if (!task.beyondTheory.empty())
        return task.beyondTheory;
    if (settings.alpha != 1)
        return "it needs $α = 1$";
    if (settings.acceleration.isOn() || settings.inexact.isOn())
        return "it needs exact steps without acceleration";
    const Metrics& metrics = settings.metrics;
    if (metrics.R.isZero() && metrics.S.isZero())
        return {};
    if (!task.problem().hasEqualBlocks())
        return "with an $R$ or $S$ it needs the constraint $x − y = 0$";
    const auto isScalar = [](const MetricSettings* metric) {
        return metric->isZero() || metric->isLinearized() || metric->shape == ShapeKind::identity;
    };
    const auto startsUneven = [](const ScheduleSettings* schedule) {
        return schedule->kind == ScheduleKind::activeSet || schedule->kind == ScheduleKind::margins;
    };
    if (!std::ranges::all_of(metrics.all(), isScalar))
        return "with an $R$ or $S$ it needs the shapes identity, linearized or zero";
    return std::ranges::any_of(metrics.schedulesOfH(), startsUneven)
               ? "with an $R$ or $S$, the rows of $H$ must have one weight"
               : "";
}

/// `recordAt` is for 1 ≤ k ≤ last, in that order. It may add to `rows`.
WorstSetting settingFrom(const Scenario& scenario, const Task& task, int last, const RowHistory& rows,
                         const std::function<Record(int)>& recordAt) {
    WorstSetting setting{{scenario.settings().theta}, whyNotScalar(scenario, task)};
    if (!setting.reason.empty())
        return setting;
    const Metrics& metrics = scenario.metrics();
    const auto first = [](const MetricSettings& metric) { return Schedule(metric.schedule).at(0); };
    setting.beta = first(metrics.H);
    const auto add = [&](double beta, double r, double s) {
        // For A = I, a linearized R is rβ·I.
        const auto weight = [&](const MetricSettings& metric, double level) {
            return metric.isZero()         ? 0
                   : metric.isLinearized() ? level * (beta / setting.beta)
                                           : level / setting.beta;
        };
        setting.method.levels.push_back({beta / setting.beta, weight(metrics.R, r), weight(metrics.S, s)});
    };
    add(setting.beta, first(metrics.R), first(metrics.S));
    for (int k = 1; k <= last; ++k) {
        const Record record = recordAt(k);
        if (k == rows.firstChange())
            break;
        add(record.levelH, record.levelR, record.levelS);
    }
    return setting;
}

Value valueOfPlanes(const Planes& planes, double scale) {
    Matrix rows(planes.slopes.rows(), planes.slopes.cols() + 1);
    rows << scale * planes.slopes, planes.heights;
    return rowsOf(rows);
}

/// The scenario's own metric if that gives the same levels on any problem, and else a schedule of steps.
Value scalarMetric(const Scenario& scenario, const MetricSettings& metric, const WorstSetting& setting,
                   double Levels::*level) {
    if (metric.isZero() || !scenario.metrics().followRun())
        return metric.isZero() || metric.isLinearized()
                   ? scenario[keyOf(metric.name)]
                   : metricValue("identity", scenario[metric.schedule.where]);
    Value::List steps;
    for (int k = 0; k <= setting.method.k(); ++k)
        if (k == 0 || setting.method.levels[k].*level != setting.method.levels[k - 1].*level)
            steps.push_back(Value::list({k, setting.beta * (setting.method.levels[k].*level)}));
    return metricValue("identity", Value::object({{"kind", "steps"}, {"at", Value::list(std::move(steps))}}));
}

} // namespace

WorstSetting worstSettingOf(const RunState& run, int last) {
    return settingFrom(run.snapshot.scenario, *run.snapshot.model, std::min(last, run.trace.size()),
                       run.snapshot.rowHistory, [&](int k) { return run.trace.at(k); });
}

WorstSetting worstSettingOf(const Scenario& scenario, ProblemCache& cache, int k, const Progress& progress) {
    const std::shared_ptr<const Model> model = cache.model(scenario.problem(), progress);
    if (std::string reason = whyNotScalar(scenario, *model); !reason.empty())
        return {.reason = std::move(reason)};
    // It steps on past the run's end, since the levels of a run that diverges have a worst case too.
    Run run(scenario.with("stop.rule", "none").with("stop.iterations", k + 1), model, nullptr,
            cache.source());
    RowHistory rows;
    WorstSetting setting = settingFrom(scenario, *model, k, rows, [&](int next) {
        progress.report({}, 0);
        const Record record = run.step(progress);
        rows.observe(next, run.engine().step().rowWeights());
        return record;
    });
    if (setting.method.k() < k)
        setting.reason = "$H$ changes row by row at $k = " + std::to_string(setting.method.k() + 1) + "$";
    return setting;
}

// The program is in units of β_0. In the scenario's, points shrink by √β_0 and slopes grow by it.
Scenario worstScenario(const Scenario& scenario, const WorstSetting& setting, WorstMeasure measure,
                       const Progress& progress) {
    const std::optional<WorstCase> worst =
        setting.reason.empty() ? worstCase(setting.method, measure, progress) : std::nullopt;
    if (!worst || worst->value == 0)
        throw InputError("", "there is no worst problem, since " +
                                 (worst                    ? "ε is zero at k = 1 on every problem"
                                  : setting.reason.empty() ? "round-off keeps its program from being solved"
                                                           : markup::toPlain(setting.reason)));
    const double scale = std::sqrt(setting.beta);
    const Metrics& metrics = scenario.metrics();
    const Scenario found(Value::object(
        {{"format", std::string(Scenario::format)},
         {"problem", Value::object({{"kind", "max_affine"},
                                    {"f", valueOfPlanes(worst->f, scale)},
                                    {"g", valueOfPlanes(worst->g, scale)}})},
         {"theta", setting.method.theta},
         {"H", scalarMetric(scenario, metrics.H, setting, &Levels::H)},
         {"R", scalarMetric(scenario, metrics.R, setting, &Levels::R)},
         {"S", scalarMetric(scenario, metrics.S, setting, &Levels::S)},
         {"stop",
          Value::object({{"rule", "none"}, {"iterations", std::max(lastWorstCase, setting.method.k())}})}}));
    return startedFrom(found, {worst->start.x / scale, worst->start.y / scale, worst->start.gamma * scale});
}

const std::vector<Kind>& worstMeasureKinds() {
    static const std::vector<Kind> all{
        {"step", "step", "The length of step $k$. It is at least each pointwise residual."},
        {"ergodic", "ergodic residual", "The largest of the three ergodic seminorms."},
        {"epsilon", "error ε", "The sum $ε_x + ε_y$."}};
    return all;
}

WorstMeasure worstMeasureNamed(const std::string& name, const std::string& where) {
    return WorstMeasure(&kindNamed(worstMeasureKinds(), name, where) - worstMeasureKinds().data());
}

} // namespace admm
