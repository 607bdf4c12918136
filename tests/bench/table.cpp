#include "core/io/files.h"
#include "core/io/readers/table_reader.h"
#include "tests/bench/bench.h"

#include <QTemporaryDir>

#include <random>

namespace admm::bench {
namespace {

constexpr int tableRows = 100'000;
constexpr int tableColumns = 50;

} // namespace

// With every digit of each number, which makes the longest file.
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

namespace {

void loadLargeTable() {
    const Table table = io::readTable(largeTable());
    if (table.lines.size() != tableRows || table.columns.size() != tableColumns)
        throw std::runtime_error("The table was misread.");
}

void measureTable() {
    largeTable();
    std::vector<double> times(5);
    std::ranges::generate(times, [] { return millisecondsOf(loadLargeTable); });
    atMost("median", median(times), 2000, "ms");
    atMost("peak memory", peakBytesOf(loadLargeTable) / (sizeof(double) * tableRows * tableColumns), 3,
           "× its numbers");
}

const bool tableAdded = add("table", {"loading a table of 100,000 × 50", measureTable});

} // namespace
} // namespace admm::bench
