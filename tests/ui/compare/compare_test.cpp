#include "core/io/files.h"
#include "core/run/presets.h"
#include "tests/ui/window/driver.h"
#include "ui/compare/compare_strip.h"
#include "ui/compare/pin_table.h"

#include <QApplication>
#include <QClipboard>
#include <QLineEdit>
#include <QSignalSpy>

using namespace admm;
using namespace admm::test;

namespace {

struct Comparer : Driver {
    void pinTheta(double theta) {
        editor.editField("theta", theta);
        trigger("pin");
        settle();
    }
    const std::vector<PinState>& pins() { return window.compare().runs().states(); }
    ui::PinTable& table() { return find<ui::PinTable>("pinTable"); }
    QString cell(int row, int column) {
        return table().item(row, column)->data(Qt::AccessibleTextRole).toString();
    }
    void press(int row, Qt::Key key) {
        table().setFocus();
        table().setCurrentCell(row, 0);
        QTest::keyClick(&table(), key);
    }
    void rename(int row, const QString& name) {
        press(row, Qt::Key_F2);
        auto& editor = find<QLineEdit>("pinName");
        editor.setText(name);
        QTest::keyClick(&editor, Qt::Key_Return);
        QTest::qWait(5);
        settle();
    }
};

} // namespace

class CompareTest : public QObject {
    Q_OBJECT

private slots:
    void aPinIsItsOwnRunAndIsSolvedOnce() {
        Comparer user;
        QVERIFY(!user.window.compare().isVisible());
        user.pinTheta(0.5);
        const auto run = user.pins().at(0).run;
        QCOMPARE(run->trace.size(), user.run.state().trace.size());
        QCOMPARE(run->trace.at(7).resBest, user.run.state().trace.at(7).resBest);
        user.editor.editField("theta", 1.3);
        QVERIFY(user.settle());
        QCOMPARE(user.cell(1, 1), QString::fromStdString("θ = 0.5"));
        user.rename(1, "slow");
        QCOMPARE(user.pins().at(0).run, run);
        QCOMPARE(user.document.scenario()["theta"].number(), 1.3);
        const Series overlaid = user.window.plots().sheet(0).figures[0].charts[0].series.at(1);
        QCOMPARE(overlaid.label, "slow");
        QCOMPARE(overlaid.column, run->trace.column(&Record::resBest));
    }

    void theKeyboardHidesRestoresAndRemoves() {
        Comparer user;
        user.pinTheta(0.5);
        user.pinTheta(0.8);
        user.press(1, Qt::Key_Space);
        QCOMPARE(user.window.plots().options().pinned.size(), 1U);
        QCOMPARE(user.window.plots().options().pinned[0].ink, runInk(1));
        user.press(1, Qt::Key_Return);
        QCOMPARE(user.document.scenario()["theta"].number(), 0.5);
        user.press(1, Qt::Key_Delete);
        QCOMPARE(user.pins().size(), 1U);
        QCOMPARE(user.pins()[0].pin.scenario["theta"].number(), 0.8);
        user.trigger("removePins");
        QVERIFY(!user.window.compare().isVisible());
    }

    void namesStayPlainText() {
        Comparer user;
        const QStringList names{"<b>x", "a&b \"$c_1$\"", "=1+1"};
        for (int i = 0; i < names.size(); ++i) {
            user.pinTheta(0.5 + 0.1 * i);
            user.rename(i + 1, names[i]);
            QCOMPARE(user.cell(i + 1, 1), names[i]);
        }
        const QString path = user.folder.filePath("table.csv");
        user.window.compare().exportTable(path);
        QVERIFY(user.settle());
        const QStringList lines = QString(io::readBytes(path.toStdString())).split('\n');
        QVERIFY(lines[2].startsWith("\"<b>x\","));
        QVERIFY(lines[3].startsWith("\"a&b \"\"$c_1$\"\"\","));
        QVERIFY(lines[4].startsWith("\"'=1+1\","));
        QCOMPARE(lines[4].split(',')[6].toDouble(), raceOf(*user.pins()[2].run).pointwisePromised);
        user.trigger("copyPins");
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "\n\"'=1+1\"\t");
    }

    void eightPresetsFitAndANinthPinIsRefused() {
        Comparer user;
        user.window.resize(1280, 720);
        user.trigger("pinPresets");
        QVERIFY(user.settle());
        user.editor.editField("theta", 0.7);
        QVERIFY(user.settle());
        QCOMPARE(user.window.plots().options().pinned.size(), mostPins);
        for (std::size_t i = 0; i < mostPins; ++i)
            VERIFY_CONTAINS(user.cell(int(i) + 1, 1), presets(Scenario())[i].title.c_str());
        QCOMPARE(user.window.size(), QSize(1280, 720));
        QVERIFY(user.window.plots().height() > 2 * user.window.compare().height());
        QCOMPARE(user.window.plots().sheet(0).key.size(), 8U);
        const QSignalSpy notices(&user.notices, &ui::Notices::told);
        user.trigger("pin");
        VERIFY_CONTAINS(notices.at(0)[0].toString(), "At most 8");
    }

    void presetsWithoutAClosedFormAreMendedOrLeftOut() {
        Comparer user;
        // The x-step is the prox of an l1 norm under a dense A.
        user.opener.open(user.write("dense.json", R"({"format": "admm-lab/1", "problem": {"kind": "custom",
            "f": {"kind": "l1", "weight": 1}, "g": {"kind": "l1", "weight": 1}, "A": [[1, 2], [3, 1]], "B": [[-1, 0], [0, -1]], "b": [1, 2]},
            "R": {"shape": "linearized"}})"));
        QVERIFY(user.settle());
        QCOMPARE(user.takeMessage(), "");
        const QSignalSpy notices(&user.notices, &ui::Notices::told);
        user.trigger("pinPresets");
        QVERIFY(user.settle());
        QCOMPARE(notices.size(), 1);
        VERIFY_CONTAINS(notices[0][0].toString(), "repeats another pin: Standard ADMM");
        QCOMPARE(user.pins().back().label, "Long step, linearized");
        QCOMPARE(user.window.plots().options().pinned.size(), user.pins().size());
    }

    void aPinThatFailsSaysWhy() {
        Comparer user;
        user.document.edit(withPins(user.document.scenario(),
                                    {{Scenario().with("problem.data", "/no/such/table.csv")}, {Scenario()}}));
        QVERIFY(user.settle());
        VERIFY_CONTAINS(user.cell(1, 2), "no such file");
        QCOMPARE(user.window.plots().options().pinned.size(), 1U);
    }

    void cancelStopsAPinAndSaysSo() {
        Comparer user;
        user.document.edit(
            withPins(user.document.scenario(), {{runOf(1'000'000).with("H.schedule.kind", "oscillating")}}));
        user.background.cancel();
        QTRY_VERIFY(user.pins().empty() || user.cell(1, 2).startsWith("Cancelled"));
        QVERIFY(user.settle());
        QVERIFY(user.window.plots().options().pinned.empty());
    }
};

ADMM_SUITE(CompareTest)
#include "compare_test.moc"
