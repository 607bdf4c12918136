#pragma once

#include "core/data/data.h"

#include <memory>

namespace admm::bench {

/// OSQP, when CMake found it.
class Peer {
public:
    struct Outcome {
        bool solved = false;
        int iterations = 0;
        double objective = 0;
    };

    static bool isInstalled();

    /// Converts the data, which is no part of what is timed.
    explicit Peer(const QuadraticProgram& program);
    ~Peer();

    /// Sets up and solves, to 1e-6 in at most 20,000 iterations.
    Outcome solve();
    /// Sets up for `iterate`, with a constant ρ and no check for the end.
    void prepare(int iterations);
    void iterate();

private:
    struct Data;
    std::unique_ptr<Data> data_;
};

} // namespace admm::bench
