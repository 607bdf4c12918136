#pragma once

#include "core/base/error.h"
#include "core/run/scenario.h"

namespace admm {

/// A named variant of the method. It sets θ, H, R and S, and keeps the level of the penalty.
struct Preset {
    std::string name;
    std::string title;
    std::string help; ///< markup
    std::function<Scenario(const Scenario&)> apply;
};

const std::vector<Preset>& presets();
/// Throws an InputError that lists the presets.
const Preset& presetNamed(const std::string& name);
/// The preset with this θ and these shapes and kinds of schedule, or nullptr.
const Preset* matchingPreset(const Scenario& scenario);

/// The scenario in which the subproblem that `error` is about has a closed form.
Scenario withClosedForm(const Scenario& scenario, const NoClosedForm& error);

} // namespace admm
