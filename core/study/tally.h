#pragma once

#include "core/run/instances.h"

#include <array>

namespace admm {

struct Entrant;
enum class Cost { iterations, work, seconds };

/// How one entrant of a race did on each instance.
class Tally {
public:
    /// The errors of all instances at one cost.
    struct Cut {
        double cost = 0;
        Quartiles errors;
    };

    /// Its next instance. One that it was left out of is a failure.
    void add(const Entrant& entrant);

    int failures() const;
    /// For each instance. Infinite where it did not finish.
    std::vector<double> costs(Cost cost) const;
    /// At costs that rise evenly on a log axis. A run that has finished counts as at the tolerance, one that
    /// diverged as at infinity, and one that was stopped as at its last error.
    std::vector<Cut> cuts(Cost cost, double tolerance) const;

private:
    struct Course {
        std::array<std::vector<double>, 3> costs; ///< of some of its laps, by Cost
        std::vector<double> errors;
        bool finished = false;
        bool diverged = false;

        double errorAt(Cost cost, double spent, double tolerance) const;
    };

    std::vector<Course> courses_;
};

} // namespace admm
