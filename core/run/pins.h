#pragma once

#include "core/run/scenario.h"

/// Runs that are kept beside the current one, as the `pins` of its scenario.
namespace admm {

constexpr std::size_t mostPins = 8;

/// An entry of the field `pins`, whose scenario is not checked yet.
struct PinFields {
    std::string name;
    bool hidden = false;
    Given scenario;
};
std::vector<PinFields> pinsField(const Fields& scenario);

/// Throws an InputError for too many.
Scenario withPins(const Scenario& scenario, const std::vector<Pin>& pins);

/// With the current run among its pins, unless it is there already. Throws an InputError for too many.
Scenario pinned(const Scenario& scenario);
/// With one pin for each preset in place of the old ones. The extra one of programs finds no room.
Scenario withPresetsPinned(const Scenario& scenario);
/// The run of one pin back on the sliders. The pins stay.
Scenario restored(const Scenario& scenario, std::size_t pin);

} // namespace admm
