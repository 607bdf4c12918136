#pragma once

#include <array>
#include <string_view>

namespace admm {

/// How a run stands. None of these is an error.
enum class Status {
    running,
    converged, ///< its objective and its point are right to the tolerance
    iterationLimit,
    diverged,
    infeasible,
    unbounded,
    stopped,
    ruleMet, ///< it met its stop rule, but is not known to be right
};

/// As the command line prints it.
constexpr std::string_view nameOf(Status status) {
    constexpr std::array<std::string_view, 8> names{"running",    "converged", "iteration_limit", "diverged",
                                                    "infeasible", "unbounded", "stopped",         "rule_met"};
    return names[static_cast<std::size_t>(status)];
}

constexpr bool hasMetRule(Status status) {
    return status == Status::converged || status == Status::ruleMet;
}

constexpr bool hasNoSolution(Status status) {
    return status == Status::infeasible || status == Status::unbounded;
}

} // namespace admm
