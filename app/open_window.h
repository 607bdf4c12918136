#pragma once

#include <string>

namespace admm::app {

/// Returns the exit status once the window closes. Without a display, it ends the program with a message.
int openWindow(char* programName, const std::string& file);

} // namespace admm::app
