#pragma once

#include "core/data/data.h"

#include <cstdint>
#include <memory>

namespace admm::bench {

struct GeneratedProgram {
    std::string name;
    std::shared_ptr<const QuadraticProgram> program;
};

/// The classes on which solvers for quadratic programs are usually compared, each at three sizes. Every one
/// has a solution.
std::vector<GeneratedProgram> generatedPrograms(std::uint64_t seed);

} // namespace admm::bench
