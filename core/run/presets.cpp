#include "core/run/presets.h"

#include "core/base/text.h"
#include "core/metric/schedule.h"
#include "core/metric/shapes.h"

namespace admm {
namespace {

/// The method, for a penalty of β.
struct Variant {
    double theta = 1;
    Value H;
    Value R = metricValue("zero");
    Value S = metricValue("zero");
};

Value steady(double level) {
    return metricValue("identity", constantSchedule(level));
}

Value gliding(double from, double to) {
    return metricValue("identity", scheduleAround("geometric", to).with("from", from));
}

Value linearizedMetric() {
    return metricValue("linearized", constantSchedule(0.05));
}

void requireMethod(const Scenario& scenario, bool isInclusion) {
    if (scenario.kind().isInclusion != isInclusion)
        throw InputError("preset", isInclusion ? "this one is for monotone inclusions, such as rotation"
                                               : "this one is for VM-PADMM, and the problem is an inclusion");
}

/// Every inclusion of the gallery has ‖F‖ ≤ 1, so one level suits them all.
Preset stepPreset(std::string name, std::string title, std::string help, const char* step, double level) {
    return {std::move(name), std::move(title), std::move(help), [=](const Scenario& scenario) {
                requireMethod(scenario, true);
                return Scenario(
                    scenario.value().without("moves").with("step", step).with("M", steady(level)));
            }};
}

Preset presetOf(std::string name, std::string title, std::string help, Variant (*variant)(double)) {
    return {std::move(name), std::move(title), std::move(help), [variant](const Scenario& scenario) {
                requireMethod(scenario, false);
                const auto [theta, H, R, S] = variant(typicalLevel(scenario["H.schedule"]));
                return Scenario(scenario.value()
                                    .without("moves")
                                    .with("theta", theta)
                                    .with("H", H)
                                    .with("R", R)
                                    .with("S", S));
            }};
}

} // namespace

const std::vector<Preset>& presets() {
    static const std::vector<Preset> all{
        presetOf("standard", "Standard ADMM", "$H = βI$ and $R = S = 0$, with $θ = 1$.",
                 [](double beta) {
                     return Variant{1, steady(beta)};
                 }),
        presetOf("linearized", "Linearized (Uzawa)",
                 "$R$ cancels $A^{\"T\"}HA$, so the $x$-step is one prox of $f$.",
                 [](double beta) {
                     return Variant{1, steady(beta), linearizedMetric()};
                 }),
        presetOf("proximal", "Proximal", "Constant $R$ and $S$ hold each iterate near the last one.",
                 [](double beta) {
                     return Variant{1, steady(beta), steady(beta / 2), steady(beta / 2)};
                 }),
        presetOf("variable-penalty", "Variable penalty", "$H_k = β_kI$ changes with $k$, and $R = S = 0$.",
                 [](double beta) {
                     return Variant{1, gliding(beta / 4, beta)};
                 }),
        presetOf(
            "variable-metric", "Variable H, R and S",
            "All three change with $k$, and $R_k$ and $S_k$ are positive definite.",
            [](double beta) {
                return Variant{1, gliding(beta / 4, beta), gliding(beta, beta / 4), gliding(beta, beta / 4)};
            }),
        presetOf("variable-proximal", "Constant H, variable R and S",
                 "The penalty stands still while the proximal terms fade.",
                 [](double beta) {
                     return Variant{1, steady(beta), gliding(beta, beta / 4), gliding(beta, beta / 4)};
                 }),
        presetOf("fully-linearized", "Fully linearized",
                 "Both steps are one prox each, whatever $A$ and $B$ are.",
                 [](double beta) {
                     return Variant{1, steady(beta), linearizedMetric(), linearizedMetric()};
                 }),
        presetOf("long-step", "Long step", "Standard ADMM with $θ = 1.6$, just below the golden ratio.",
                 [](double beta) {
                     return Variant{1.6, steady(beta)};
                 }),
    };
    return all;
}

const std::vector<Preset>& programPresets() {
    static const std::vector<Preset> all = [] {
        std::vector<Preset> list = presets();
        list.push_back(presetOf("row-wise", "Row by row",
                                "$H_k$ evens out the sizes of the rows, and then favours the active ones.",
                                [](double) {
                                    return Variant{1, rowWiseMetrics()["H"], rowWiseMetrics()["R"]};
                                }));
        return list;
    }();
    return all;
}

const std::vector<Preset>& inclusionPresets() {
    static const std::vector<Preset> all{
        stepPreset("proximal-point", "Proximal point", "The exact implicit step, with $σ = 0$.",
                   "proximal_point", 2),
        stepPreset("extragradient", "Extragradient", "Tseng's explicit step, with $σ ≤ ¼$.", "extragradient",
                   2),
        stepPreset("chambolle-pock", "Chambolle–Pock", "The primal-dual step, in a positive definite metric.",
                   "chambolle_pock", 2),
        stepPreset("chambolle-pock-singular", "Chambolle–Pock, singular",
                   "Its longest step, where $M$ gives only a seminorm.", "chambolle_pock", 1),
        stepPreset("forward", "Forward step", "The step that fails: on a rotation it spirals outward.",
                   "forward", 2),
    };
    return all;
}

const std::vector<Preset>& presets(const Scenario& scenario) {
    return scenario.kind().isInclusion ? inclusionPresets()
           : scenario.kind().isProgram ? programPresets()
                                       : presets();
}

const Preset& presetNamed(const std::string& name) {
    std::vector<std::string> names;
    for (const std::vector<Preset>* list : {&programPresets(), &inclusionPresets()}) {
        for (const Preset& preset : *list) {
            if (preset.name == name)
                return preset;
            names.push_back(preset.name);
        }
    }
    throw InputError("preset", "must be one of " + joined(names) + ", but is " + inQuotes(name));
}

const Preset* matchingPreset(const Scenario& scenario) {
    if (scenario.kind().isInclusion) {
        std::string name = scenario["step"].text();
        std::replace(name.begin(), name.end(), '_', '-');
        const bool isSingular = name == "chambolle-pock" && scenario["M.schedule"] == constantSchedule(1);
        return &presetNamed(isSingular ? name + "-singular" : name);
    }
    const auto outline = [](const Scenario& method) {
        Value::List parts;
        for (const char* path : {"theta", "H.shape", "R.shape", "S.shape", "H.schedule.kind",
                                 "R.schedule.kind", "S.schedule.kind"})
            parts.push_back(method[path]);
        return parts;
    };
    static const std::vector<Value::List> outlines = [&] {
        std::vector<Value::List> all;
        for (const Preset& preset : programPresets())
            all.push_back(outline(preset.apply({})));
        return all;
    }();
    const std::size_t found =
        std::find(outlines.begin(), outlines.end(), outline(scenario)) - outlines.begin();
    return found < presets(scenario).size() ? &presets(scenario)[found] : nullptr;
}

Scenario withClosedForm(const Scenario& scenario, const NoClosedForm& error) {
    return scenario.with(error.where(), linearizedMetric());
}

} // namespace admm
