#pragma once

#include "core/run/run_state.h"

namespace admm::io {

/// CSV with a row for each iteration. Atomic. A failed write is a std::runtime_error.
void saveTrace(const Trace& trace, const std::string& path, const Progress& progress = {});

} // namespace admm::io
