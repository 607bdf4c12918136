#include "core/run/pins.h"

#include "core/run/presets.h"

#include <algorithm>

namespace admm {

std::vector<PinFields> pinsField(const Fields& scenario) {
    std::vector<PinFields> pins;
    for (const Fields& in : scenario.groups("pins", "pins", mostPins, "Runs to compare with this one."))
        pins.push_back({in.text("name", "name", "", "Without a name, a run is labelled by what differs."),
                        in.flag("hidden", "hidden", false, "Whether the plots leave it out."),
                        in.any("scenario", "scenario", {}, "A whole scenario without pins.")});
    return pins;
}

Scenario withPins(const Scenario& scenario, const std::vector<Pin>& pins) {
    Value::List entries;
    for (const Pin& pin : pins)
        entries.push_back(
            Value::object({{"name", pin.name}, {"hidden", pin.hidden}, {"scenario", pin.scenario.value()}}));
    return scenario.with("pins", Value::list(std::move(entries)));
}

Scenario pinned(const Scenario& scenario) {
    std::vector<Pin> pins = scenario.pins();
    const Scenario run = withPins(scenario, {});
    if (std::none_of(pins.begin(), pins.end(), [&](const Pin& pin) { return pin.scenario == run; }))
        pins.push_back({run});
    return withPins(scenario, pins);
}

Scenario withPresetsPinned(const Scenario& scenario) {
    std::vector<Pin> pins;
    for (const Preset& preset : presets(scenario))
        if (pins.size() < mostPins)
            pins.push_back({preset.apply(withPins(scenario, {}))});
    return withPins(scenario, pins);
}

Scenario restored(const Scenario& scenario, std::size_t pin) {
    return withPins(scenario.pins().at(pin).scenario, scenario.pins());
}

} // namespace admm
