#pragma once

#include <array>
#include <string_view>

namespace admm {

/// How a run stands. None of these is an error.
enum class Status { running, converged, iterationLimit, diverged, infeasible, unbounded, stopped };

/// As the command line prints it.
constexpr std::string_view nameOf(Status status) {
    constexpr std::array<std::string_view, 7> names{"running",    "converged", "iteration_limit", "diverged",
                                                    "infeasible", "unbounded", "stopped"};
    return names[static_cast<std::size_t>(status)];
}

constexpr bool hasNoSolution(Status status) {
    return status == Status::infeasible || status == Status::unbounded;
}

} // namespace admm
