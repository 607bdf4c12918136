#include "core/io/files.h"
#include "core/io/readers/table_reader.h"
#include "tests/bench/bench.h"

#include <QElapsedTimer>
#include <QFile>
#include <QTemporaryDir>
#include <malloc.h>

#include <cstdio>
#include <random>

namespace admm::bench {
namespace {

constexpr int tableRows = 100'000;
constexpr int tableColumns = 50;

/// With every digit of each number, which makes the longest file.
const std::string& largeTable() {
    static const QTemporaryDir folder;
    static const std::string path = [] {
        std::string name = folder.filePath("table.csv").toStdString();
        io::writeAtomically(name, [](QIODevice& file) {
            std::mt19937_64 bits(1);
            for (int i = 0; i <= tableRows; ++i) {
                QByteArrayList cells;
                for (int j = 0; j < tableColumns; ++j)
                    cells << (i == 0 ? "x" + QByteArray::number(j)
                                     : QByteArray::number(double(bits()) * 0x1p-60 - 8, 'g', 17));
                file.write(cells.join(',') + '\n');
            }
        });
        return name;
    }();
    return path;
}

void loadLargeTable() {
    const Table table = io::readTable(largeTable());
    if (table.lines.size() != tableRows || table.columns.size() != tableColumns)
        throw std::runtime_error("The table was misread.");
}

std::vector<double> timeTable() {
    largeTable();
    std::vector<double> times(5);
    for (double& time : times) {
        QElapsedTimer clock;
        clock.start();
        loadLargeTable();
        time = double(clock.nsecsElapsed()) / 1e6;
    }
    return times;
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

bool tableFitsMemory() {
    malloc_trim(0); // or the load would reuse the pages of the earlier ones unseen
    QFile reset("/proc/self/clear_refs");
    if (!reset.open(QIODevice::WriteOnly | QIODevice::Unbuffered) || reset.write("5") != 1)
        throw std::runtime_error("The peak of resident memory cannot be reset.");
    const double before = peakResidentBytes();
    loadLargeTable();
    const double growth = peakResidentBytes() - before;
    const double ratio = growth / (sizeof(double) * tableRows * tableColumns);
    std::printf("  peak memory grew by %.1f MB, %.2f times its numbers; target 3 %s\n", growth / 1e6, ratio,
                ratio <= 3 ? "met" : "MISSED");
    return ratio <= 3;
}

const bool tableAdded = add("table", {"loading a table of 100,000 × 50", 2000, timeTable, tableFitsMemory});

} // namespace
} // namespace admm::bench
