#pragma once

#include "core/run/pins.h"
#include "core/run/steering.h"
#include "tests/ui/window/driver.h"
#include "ui/lessons/lesson_commands.h"

#include <QSignalSpy>

namespace admm::test {

inline Scenario steeredAndPinned() {
    const Scenario start = pinned(runOf(40)).with("theta", 1.3);
    return steered(start, start.with("H.schedule.value", 2.5), {10, true}).value();
}

constexpr auto brokenModel = "minimize (x - 5)^2 + 2*abs(y subject to x - y = 1";

inline Scenario withBrokenModel() {
    return Scenario::ofKind("typed").with("problem.model", brokenModel);
}

inline bool change(Driver& app, const Scenario& next) {
    app.document.edit(next);
    app.document.endGesture();
    return app.settle() && !app.document.error();
}

} // namespace admm::test
