#include "tests/bench/bench.h"

#include <QElapsedTimer>
#include <QFile>
#include <malloc.h>

#include <algorithm>
#include <cstdio>
#include <ctime>
#include <stdexcept>

namespace admm::bench {
namespace {

int missed = 0;

void report(const std::string& what, double measured, const char* side, double target,
            const std::string& unit, bool met) {
    std::printf("  %s: %.3g %s (target: %s %g) %s\n", what.c_str(), measured, unit.c_str(), side, target,
                met ? "met" : "MISSED");
    std::fflush(stdout);
    missed += met ? 0 : 1;
}

double peakResidentBytes() {
    QFile status("/proc/self/status");
    const QByteArrayList words =
        status.open(QIODevice::ReadOnly) ? status.readAll().simplified().split(' ') : QByteArrayList();
    const qsizetype key = words.indexOf("VmHWM:");
    if (key < 0)
        throw std::runtime_error("The peak of resident memory cannot be read.");
    return 1024 * words.value(key + 1).toDouble();
}

} // namespace

std::map<std::string, Benchmark>& benchmarks() {
    static std::map<std::string, Benchmark> all;
    return all;
}

bool add(const std::string& name, Benchmark benchmark) {
    return benchmarks().emplace(name, std::move(benchmark)).second;
}

void atMost(const std::string& what, double measured, double target, const std::string& unit) {
    report(what, measured, "at most", target, unit, measured <= target);
}

void atLeast(const std::string& what, double measured, double target, const std::string& unit) {
    report(what, measured, "at least", target, unit, measured >= target);
}

int missedTargets() {
    return missed;
}

double median(std::vector<double> values) {
    std::ranges::sort(values);
    return values.at(values.size() / 2);
}

double millisecondsOf(const std::function<void()>& work) {
    QElapsedTimer clock;
    clock.start();
    work();
    return static_cast<double>(clock.nsecsElapsed()) / 1e6;
}

double threadSeconds() {
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec) + 1e-9 * static_cast<double>(time.tv_nsec);
}

double processorSecondsOf(const std::function<void()>& work) {
    const double start = threadSeconds();
    work();
    return threadSeconds() - start;
}

double peakBytesOf(const std::function<void()>& work) {
    malloc_trim(0); // or the work would reuse freed pages unseen
    QFile reset("/proc/self/clear_refs");
    if (!reset.open(QIODevice::WriteOnly | QIODevice::Unbuffered) || reset.write("5") != 1)
        throw std::runtime_error("The peak of resident memory cannot be reset.");
    const double before = peakResidentBytes();
    work();
    return peakResidentBytes() - before;
}

} // namespace admm::bench
