#pragma once

#include "core/base/error.h"
#include "core/run/scenario.h"

namespace admm {

/// A variant of a method (see MethodVariant), as a change to a scenario. Those of VM-PADMM keep the level of
/// the penalty.
struct Preset {
    std::string name;
    std::string title;
    std::string help; ///< markup
    std::function<Scenario(const Scenario&)> apply;
};

/// Those of the methods for the scenario's problem. The others refuse it with an InputError.
const std::vector<Preset>& presets(const Scenario& scenario);
/// Throws an InputError that lists the presets.
const Preset& presetNamed(const std::string& name);
/// The preset with this θ and these shapes and kinds of schedule, or nullptr.
const Preset* matchingPreset(const Scenario& scenario);

/// The scenario in which the subproblem that `error` is about has a closed form.
Scenario withClosedForm(const Scenario& scenario, const NoClosedForm& error);

} // namespace admm
