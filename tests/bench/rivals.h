#pragma once

#include "tests/bench/peer.h"

#include <functional>

namespace admm::bench {

/// Another solver, with the program in the form that it takes. Converting is no part of what is timed.
struct Rival {
    std::string name;
    /// Sets up and solves, to 1e-6.
    std::function<Peer::Outcome()> solve;
};

/// SCS and PIQP, as far as CMake found them.
std::vector<Rival> rivalsFor(const QuadraticProgram& program);

} // namespace admm::bench
