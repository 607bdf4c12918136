#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

namespace admm::bench {

struct Benchmark {
    std::string what;
    /// Reports its figures with `atMost` and `atLeast`.
    std::function<void()> run;
};

std::map<std::string, Benchmark>& benchmarks();
/// A new benchmark is one file that initializes a constant with this.
bool add(const std::string& name, Benchmark benchmark);

/// Each prints a figure beside its target.
void atMost(const std::string& what, double measured, double target, const std::string& unit);
void atLeast(const std::string& what, double measured, double target, const std::string& unit);
int missedTargets();

double median(std::vector<double> values);
double millisecondsOf(const std::function<void()>& work);
/// The processor time of this thread so far.
double threadSeconds();
/// Counts only while this thread runs, so other programs disturb it little.
double processorSecondsOf(const std::function<void()>& work);
/// How far the resident memory rises during `work`, at its peak.
double peakBytesOf(const std::function<void()>& work);

/// The path of a CSV file with 100,000 rows of 50 numbers.
const std::string& largeTable();

} // namespace admm::bench
