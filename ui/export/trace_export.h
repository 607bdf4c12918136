#pragma once

#include "core/run/run_state.h"

class QObject;

namespace admm::ui {

/// Work for another thread that saves the records which `trace` has now. The trace belongs to the thread of
/// `owner` and may go on growing, so that thread copies it in slices between its other events.
std::function<void(const Progress&)> traceSaver(const admm::Trace& trace, const std::string& path,
                                                QObject& owner);

} // namespace admm::ui
