#pragma once

#include "core/run/run_state.h"

namespace admm {

/// Why a run ended without the answer, and what to change. The texts are markup.
struct Diagnosis {
    struct Remedy {
        std::string label;  ///< for a button
        std::string option; ///< the same on the command line, in plain text
        Scenario scenario;
    };

    std::string standing; ///< how far from the answer it is
    std::string cause;
    std::optional<Remedy> remedy;
};

/// Whether the run was after the answer, and reached its limit or met its rule without it.
bool fellShort(const Snapshot& snapshot);
/// For such a run.
Diagnosis diagnosisOf(const RunState& run);

} // namespace admm
