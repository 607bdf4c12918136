#include "core/run/presets.h"

#include "core/base/text.h"
#include "core/gallery/defaults.h"
#include "core/method/method.h"

#include <map>

namespace admm {
namespace {

Preset presetOf(const MethodKind& method, const MethodVariant& variant) {
    return {variant.kind.name, variant.kind.title, variant.kind.help,
            [&method, &variant](const Scenario& scenario) {
                if (const std::string reason = whyNot(method, scenario.kind()); !reason.empty())
                    throw InputError("preset", reason);
                const Scenario own =
                    &scenario.method() == &method ? scenario : scenario.withMethod(method.kind.name);
                return Scenario(variant.apply(own.value().without("moves"),
                                              automaticDefaultsOf(own.kind(), own.problem())));
            }};
}

/// The variants of all methods that are for this form.
const std::vector<Preset>& presetsOfForm(FormKind form, bool isProgram) {
    static const auto lists = [] {
        std::map<std::pair<FormKind, bool>, std::vector<Preset>> all;
        for (const MethodKind& method : methods())
            for (const bool forPrograms : {false, true}) {
                std::vector<Preset>& list = all[{method.form, forPrograms}];
                for (const MethodVariant& variant : method.variants)
                    if (forPrograms || !variant.needsProgram)
                        list.push_back(presetOf(method, variant));
            }
        return all;
    }();
    return lists.at({form, isProgram});
}

} // namespace

const std::vector<Preset>& presets(const Scenario& scenario) {
    return presetsOfForm(scenario.kind().form, scenario.kind().isProgram);
}

const Preset& presetNamed(const std::string& name) {
    std::vector<std::string> names;
    for (const MethodKind& method : methods())
        for (const MethodVariant& variant : method.variants) {
            if (variant.kind.name == name)
                return *std::ranges::find(presetsOfForm(method.form, variant.needsProgram), name,
                                          &Preset::name);
            names.push_back(variant.kind.name);
        }
    throw InputError("preset", "must be one of " + joined(names) + ", but is " + inQuotes(name));
}

const Preset* matchingPreset(const Scenario& scenario) {
    const std::vector<Preset>& list = presets(scenario);
    for (const MethodVariant& variant : scenario.method().variants)
        if (const auto preset = std::ranges::find(list, variant.kind.name, &Preset::name);
            preset != list.end() && variant.matches(scenario.settings()))
            return &*preset;
    return nullptr;
}

Scenario withClosedForm(const Scenario& scenario, const NoClosedForm& error) {
    return scenario.with(error.where(), linearizedMetric());
}

} // namespace admm
