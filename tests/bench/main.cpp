#include "tests/bench/bench.h"

#include <QApplication>

#include <algorithm>
#include <cstdio>

namespace {

bool meetsTarget(const std::string& name, const admm::bench::Benchmark& benchmark) {
    std::vector<double> times = benchmark.measure();
    std::ranges::sort(times);
    const double median = times.at(times.size() / 2);
    const bool met = median <= benchmark.targetMilliseconds;
    std::printf("%s: %s\n  median %.1f ms, 90%% within %.1f ms, of %zu; target %g ms %s\n", name.c_str(),
                benchmark.what.c_str(), median, times[times.size() * 9 / 10], times.size(),
                benchmark.targetMilliseconds, met ? "met" : "MISSED");
    return (!benchmark.check || benchmark.check()) && met;
}

} // namespace

/// `admm-bench [NAME...]` runs those benchmarks, or all. The status is 1 if one misses its target.
int main(int argc, char** argv) {
    if (!qEnvironmentVariableIsSet("ADMM_SHOW_WINDOWS"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    const QStringList chosen = QApplication::arguments().mid(1);
    const auto& all = admm::bench::benchmarks();
    for (const QString& name : chosen) {
        if (!all.contains(name.toStdString())) {
            std::fputs("Usage: admm-bench [NAME...]\n", stderr);
            for (const auto& [known, benchmark] : all)
                std::fprintf(stderr, "  %-12s %s\n", known.c_str(), benchmark.what.c_str());
            return 2;
        }
    }
    try {
        bool met = true;
        for (const auto& [name, benchmark] : all)
            if (chosen.isEmpty() || chosen.contains(QString::fromStdString(name)))
                met = meetsTarget(name, benchmark) && met;
        return met ? 0 : 1;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
