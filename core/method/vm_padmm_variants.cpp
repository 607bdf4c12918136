#include "core/method/vm_padmm_variants.h"

#include "core/metric/metric_settings.h"

#include <algorithm>

namespace admm {
namespace {

struct AdmmSetting {
    double theta = 1;
    Value H;
    Value R = metricValue("zero");
    Value S = metricValue("zero");
    double alpha = 1;

    Value appliedTo(const Value& scenario) const {
        const Value plain = Value().with("kind", "none");
        const Value own = scenario.with("theta", theta).with("H", H).with("R", R).with("S", S);
        return own.with("alpha", alpha).with("acceleration", plain).with("inexact", plain);
    }
};

Value steady(double level) {
    return metricValue("identity", constantSchedule(level));
}

Value gliding(double from, double to) {
    return metricValue("identity", scheduleAround("geometric", to).with("from", from));
}

/// A variant is known by its θ, its shapes and its kinds of schedule.
auto outlineOf(const Settings& settings) {
    const Metrics& all = settings.metrics;
    return std::tuple(settings.theta, settings.alpha, settings.acceleration.kind, settings.inexact.kind,
                      all.H.shape, all.R.shape, all.S.shape, all.H.schedule.kind, all.R.schedule.kind,
                      all.S.schedule.kind);
}

/// `setting` is given the scenario's level of the penalty.
MethodVariant admmVariant(Kind kind, AdmmSetting (*setting)(double beta)) {
    return {.kind = std::move(kind),
            .apply =
                [setting](const Value& scenario, const Value& /*automatic*/) {
                    return setting(Metrics(scenario).H.schedule.level).appliedTo(scenario);
                },
            .matches = [outline = outlineOf(Settings(setting(1).appliedTo({})))](
                           const Settings& settings) { return outlineOf(settings) == outline; },
            .fixesSchedules = true};
}

/// A linearized shape stays, since its step may have no other closed form.
Value withAutomaticMetric(const Value& scenario, const Value& automatic) {
    const Settings now(scenario);
    const auto proximal = [&](const MetricSettings& metric) {
        return metric.isLinearized() ? scenario[keyOf(metric.name)] : metricValue("zero");
    };
    return AdmmSetting{1, automatic["H"], proximal(now.metrics.R), proximal(now.metrics.S)}
        .appliedTo(scenario)
        .with("stop.rule", "kkt")
        .with("stop.iterations", std::max(now.stop.iterations, Settings(automatic).stop.iterations));
}

MethodVariant automaticVariant() {
    return {.kind = {"automatic", "Automatic",
                     "$H_k$ starts from the units of the data, and then adapts. It is the default for your "
                     "own data."},
            .apply = withAutomaticMetric,
            .matches =
                [](const Settings& settings) {
                    return settings.metrics.H.schedule.kind == ScheduleKind::adaptive &&
                           settings.theta == 1 && settings.alpha == 1 && !settings.acceleration.isOn() &&
                           !settings.inexact.isOn();
                },
            .fixesSchedules = true};
}

} // namespace

std::vector<MethodVariant> admmVariants() {
    std::vector<MethodVariant> all{
        admmVariant({"standard", "Standard ADMM", "$H = βI$ and $R = S = 0$, with $θ = 1$."},
                    [](double beta) -> AdmmSetting {
                        return {1, steady(beta)};
                    }),
        admmVariant({"linearized", "Linearized (Uzawa)",
                     "$R$ cancels $A^{\"T\"}HA$, so the $x$-step is one prox of $f$."},
                    [](double beta) -> AdmmSetting {
                        return {1, steady(beta), linearizedMetric()};
                    }),
        admmVariant({"proximal", "Proximal", "Constant $R$ and $S$ hold each iterate near the last one."},
                    [](double beta) -> AdmmSetting {
                        return {1, steady(beta), steady(beta / 2), steady(beta / 2)};
                    }),
        admmVariant(
            {"variable-penalty", "Variable penalty", "$H_k = β_kI$ changes with $k$, and $R = S = 0$."},
            [](double beta) -> AdmmSetting {
                return {1, gliding(beta / 4, beta)};
            }),
        admmVariant({"variable-metric", "Variable H, R and S",
                     "All three change with $k$, and $R_k$ and $S_k$ are positive definite."},
                    [](double beta) -> AdmmSetting {
                        return {1, gliding(beta / 4, beta), gliding(beta, beta / 4), gliding(beta, beta / 4)};
                    }),
        admmVariant({"variable-proximal", "Constant H, variable R and S",
                     "The penalty stands still while the proximal terms fade."},
                    [](double beta) -> AdmmSetting {
                        return {1, steady(beta), gliding(beta, beta / 4), gliding(beta, beta / 4)};
                    }),
        admmVariant({"fully-linearized", "Fully linearized",
                     "Both steps are one prox each, whatever $A$ and $B$ are."},
                    [](double beta) -> AdmmSetting {
                        return {1, steady(beta), linearizedMetric(), linearizedMetric()};
                    }),
        admmVariant({"long-step", "Long step", "Standard ADMM with $θ = 1.6$, just below the golden ratio."},
                    [](double beta) -> AdmmSetting {
                        return {1.6, steady(beta)};
                    }),
        automaticVariant(),
        admmVariant({"row-wise", "Row by row",
                     "$H_k$ evens out the sizes of the rows, and then favours the active ones."},
                    [](double /*beta*/) -> AdmmSetting {
                        return {1, rowWiseMetrics()["H"], rowWiseMetrics()["R"]};
                    })};
    all.back().needsProgram = true;
    all.push_back(admmVariant(
        {"fastest", "Fastest (no guarantee)",
         "$H_k$ follows the margins of the rows. It changes too fast for the paper's bounds, so only the KKT "
         "residuals vouch for the result."},
        [](double /*beta*/) -> AdmmSetting {
            return {1, metricValue("equilibrated", Value().with("kind", "margins")), rowWiseMetrics()["R"]};
        }));
    all.back().needsProgram = true;
    // A step in so uneven a metric says little about the distance to a solution.
    all.back().apply = [setting = all.back().apply](const Value& scenario, const Value& automatic) {
        return setting(scenario, automatic).with("stop.rule", "kkt");
    };
    return all;
}

} // namespace admm
