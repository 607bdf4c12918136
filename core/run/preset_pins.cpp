#include "core/run/preset_pins.h"

#include "core/base/text.h"
#include "core/run/experiment.h"
#include "core/run/presets.h"

#include <algorithm>

namespace admm {
namespace {

/// Takes one step, and linearizes each subproblem that has no closed form.
Scenario madeRunnable(Scenario scenario, Experiment& trial, const Progress& progress) {
    for (;;) {
        try {
            trial.show(
                scenario.with("reference", false), 1, [](const Update&) {}, progress);
            return scenario;
        } catch (const NoClosedForm& error) {
            const Scenario mended = withClosedForm(scenario, error);
            if (mended == scenario)
                throw;
            scenario = mended;
        }
    }
}

void keepOwnPins(PresetPins& result, std::vector<Pin> own) {
    int leftOut = 0;
    for (const Pin& pin : result.pins) {
        const bool isNew = std::ranges::count(own, pin.scenario, &Pin::scenario) == 0;
        if (isNew && own.size() < mostPins)
            own.push_back(pin);
        else
            leftOut += isNew ? 1 : 0;
    }
    result.pins = std::move(own);
    if (leftOut > 0)
        result.remarks.push_back("Your own pins stay, so there is no room for " + std::to_string(leftOut) +
                                 " more of the presets.");
}

} // namespace

PresetPins presetPins(const Scenario& scenario, const std::shared_ptr<ProblemCache>& cache,
                      const Progress& progress) {
    const std::vector<Pin> asked = withPresetsPinned(scenario).pins();
    PresetPins result;
    std::vector<std::string> mended;
    std::vector<std::string> repeats;
    Experiment trial(cache);
    for (std::size_t i = 0; i < asked.size(); ++i) {
        const std::string& title = presets(scenario)[i].title;
        try {
            const Scenario run = madeRunnable(asked[i].scenario, trial, progress);
            const auto isRun = [&](const Pin& pin) { return pin.scenario == run; };
            if (isRun(asked[i])) {
                result.pins.push_back({run});
            } else if (std::ranges::any_of(asked, isRun) || std::ranges::any_of(result.pins, isRun)) {
                repeats.push_back(title);
            } else {
                mended.push_back(title);
                result.pins.push_back({run, title + ", linearized"});
            }
        } catch (const InputError& error) {
            result.remarks.push_back(title + " is left out: " + error.cause() + ".");
        }
    }
    for (std::size_t i = asked.size(); i < presets(scenario).size(); ++i)
        result.remarks.push_back(presets(scenario)[i].title + " is left out, to keep to " +
                                 std::to_string(mostPins) + " pins. Choose it as the method to compare it.");
    if (!mended.empty())
        result.remarks.push_back("Linearized, since a step has no closed form here: " + joined(mended, "; ") +
                                 ".");
    if (!repeats.empty())
        result.remarks.push_back(
            "Left out, since a step has no closed form and linearizing it repeats another pin: " +
            joined(repeats, "; ") + ".");
    keepOwnPins(result, scenario.pins());
    return result;
}

} // namespace admm
