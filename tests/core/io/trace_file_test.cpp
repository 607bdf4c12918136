#include "core/io/trace_file.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <bit>
#include <random>

using namespace admm;
using namespace admm::test;

namespace {

/// Long enough to be written in several pieces.
Trace traceOfRandomBits() {
    std::mt19937_64 random(2);
    Trace trace;
    for (int k = 1; k <= 1500; ++k) {
        Record record{.k = k};
        for (const TraceColumn& column : fileColumns)
            record.*column.quantity = random() % 9 == 0 ? absent : std::bit_cast<double>(random());
        record.dual = k == 3 ? HUGE_VAL : record.dual;
        trace.append(record);
    }
    return trace;
}

} // namespace

class TraceFileTest : public QObject {
    Q_OBJECT

private slots:
    void readsBackExactly() {
        const Scratch scratch;
        const Trace trace = traceOfRandomBits();
        io::saveTrace(trace, scratch.path("t.csv"));
        const QByteArrayList lines = scratch.read("t.csv").split('\n');
        QCOMPARE(lines[0],
                 "k,objective,primal,dual,res_x,res_y,res_gamma,res_best,bound_pointwise,erg_x,erg_y,"
                 "erg_gamma,bound_ergodic,eps_x,eps_y,bound_eps,c,C_S,C_P,sigma,hpe_slack,"
                 "res_step,bound_sharp,gap,bound_gap,distance,work,level_H,level_R,level_S");
        QCOMPARE(lines.size(), trace.size() + 2);
        for (int k = 1; k <= trace.size(); ++k) {
            const QByteArrayList cells = lines[k].split(',');
            QCOMPARE(cells.size(), 30);
            QCOMPARE(cells[0].toInt(), k);
            const Record record = trace.at(k);
            for (int j = 1; j < cells.size(); ++j) {
                const double value = record.*fileColumns[j - 1].quantity;
                QVERIFY2(std::isnan(value) ? cells[j].isEmpty() : cells[j].toDouble() == value, cells[j]);
            }
        }
    }

    void cancellingKeepsTheOldFile() {
        const Scratch scratch;
        const Progress cancel([](auto, auto) { throw Cancelled(); });
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 io::saveTrace(traceOfRandomBits(), scratch.write("t.csv", "old"), cancel));
        QCOMPARE(scratch.read("t.csv"), "old");
    }
};

ADMM_SUITE(TraceFileTest)
#include "trace_file_test.moc"
