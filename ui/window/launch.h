#pragma once

#include <string>

namespace admm::ui {

/// Opens the window on `file`, or on the default scenario if that is empty, and returns the exit status once
/// it closes. A QApplication must exist.
int runWindow(const std::string& file);

} // namespace admm::ui
