#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

namespace admm::bench {

struct Benchmark {
    std::string what;
    double targetMilliseconds = 0;
    /// The milliseconds of each repetition. The median is held against the target.
    std::function<std::vector<double>()> measure;
    /// Prints a further figure beside its target, and tells whether that is met.
    std::function<bool()> check;
};

inline std::map<std::string, Benchmark>& benchmarks() {
    static std::map<std::string, Benchmark> all;
    return all;
}

/// A new benchmark is one file that initializes a constant with this.
inline bool add(const std::string& name, Benchmark benchmark) {
    return benchmarks().emplace(name, std::move(benchmark)).second;
}

} // namespace admm::bench
