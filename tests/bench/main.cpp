#include "tests/bench/bench.h"
#include "ui/worker/system_tuning.h"

#include <QApplication>

#include <cstdio>

/// `admm-bench [NAME...]` runs those benchmarks, or all. The status is 1 if one misses its target.
int main(int argc, char** argv) {
    admm::ui::tuneHeap();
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
        for (const auto& [name, benchmark] : all) {
            if (chosen.isEmpty() || chosen.contains(QString::fromStdString(name))) {
                std::printf("%s: %s\n", name.c_str(), benchmark.what.c_str());
                benchmark.run();
            }
        }
        return admm::bench::missedTargets() == 0 ? 0 : 1;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
