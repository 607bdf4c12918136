#include "core/formula/markup.h"
#include "core/run/presets.h"
#include "core/run/steering.h"
#include "core/theory/columns.h"
#include "core/views/plots.h"
#include "core/views/summary.h"
#include "tests/ui/window/driver.h"
#include "ui/export/run_sheet.h"

#include <QAccessible>
#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QTextBrowser>

namespace admm::test {

class ProofTest : public QObject {
    Q_OBJECT

    static QString plain(const std::string& text) { return QString::fromStdString(markup::toPlain(text)); }

    /// The controls that have no name or that Tab does not reach.
    static QStringList inaccessible(Driver& app) {
        QSet<QWidget*> reached;
        app.view(0).setFocus();
        for (int press = 0; press < 200 && QApplication::focusWidget(); ++press) {
            reached << QApplication::focusWidget();
            QTest::keyClick(QApplication::focusWidget(), Qt::Key_Tab);
        }
        QStringList faults;
        for (QWidget* widget : app.window.findChildren<QWidget*>()) {
            // The grid takes the focus only to take it away from a control.
            if (!widget->isVisible() || !widget->isEnabled() || widget->focusPolicy() == Qt::NoFocus ||
                widget->focusProxy() || widget == &app.window.plots())
                continue;
            const QString name = widget->metaObject()->className() + (" " + widget->objectName());
            if (QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty())
                faults << name + " has no name";
            if (!reached.contains(widget))
                faults << name + " is not reached";
        }
        return faults;
    }

private slots:
    void oneToSixPlotsFillTheGrid() {
        Driver app;
        ui::PlotGrid& grid = app.window.plots();
        for (const int count : {6, 1, 5, 2, 3, 4}) {
            grid.setPlots(std::vector<std::string>(count, "pointwise"));
            QTest::qWait(20);
            const QRect notes = app.find<QWidget>("plotNotes").geometry();
            QRegion covered = notes;
            for (int i = 0; i < count; ++i) {
                const QRect box = grid.panel(i).geometry();
                QVERIFY(grid.panel(i).isVisible() && !covered.intersects(box));
                QVERIFY(box.width() >= grid.width() / 3 - 2 && box.height() >= notes.top() / 2 - 2);
                covered += box;
            }
            QCOMPARE(covered.boundingRect(), grid.rect().adjusted(1, 0, 0, 0));
        }
    }

    void proofComesAndGoes() {
        Driver app;
        const std::vector<std::string> before{"metric", "solution"};
        app.window.plots().setPlots(before);
        app.trigger("proof");
        QVERIFY(app.window.plots().plotNames() == proofPlots() && app.find<QAction>("proof").isChecked());
        // The factors of standard ADMM are √38, √20 and 50.
        for (const char* factor : {"≤ 6.16", "≤ 4.47", "≤ 50"})
            VERIFY_CONTAINS(plain(app.view(3).figure().note), factor);
        app.trigger("proof");
        QVERIFY(app.window.plots().plotNames() == before && !app.find<QAction>("proof").isChecked());
        QCOMPARE(plotsNamed({"proof"}).size(), proofPlots().size());
    }

    void papersSigmaFailsOnAFallingPenalty() {
        Driver app;
        app.opener.open(QString::fromStdString(dataPath("reference/falling-penalty.json")));
        QVERIFY(app.settle());
        app.trigger("proof");
        QVERIFY(app.view(1).figure().charts.at(0).rules.empty());
        app.find<QCheckBox>("panel:paperSigma").click();
        QCOMPARE(app.view(1).figure().charts.at(0).rules.at(0).at, 5.0);
        VERIFY_CONTAINS(plain(app.view(1).figure().charts[0].series.back().label), "0.01707");
        app.find<QCheckBox>("panel:paperSigma").click();
        QVERIFY(app.window.plots().plotNames() == proofPlots());
    }

    void inclusionHasItsPresetsAndADraggableStart() {
        Driver app;
        app.document.edit(Scenario::ofKind("rotation"));
        QVERIFY(app.settle());
        QCOMPARE(app.find<QComboBox>("preset:choice").currentText(), "Extragradient");
        app.editor.editField("step", "forward");
        QCOMPARE(app.find<QComboBox>("preset:choice").currentText(), "Forward step");
        QVERIFY(app.settle());
        emit app.view(3).handleDragged({0.5, -0.25});
        QCOMPARE(app.document.scenario()["start.z.1"].number(), -0.25);
    }

    void pinnedStepsDrawTheirPathsInTheField() {
        Driver app;
        app.document.edit(Scenario::ofKind("rotation"));
        QVERIFY(app.settle());
        app.trigger("pinPresets");
        const auto paths = [&] {
            return std::ranges::count(app.view(3).figure().charts.at(0).series, Stroke::dotted,
                                      &Series::stroke);
        };
        QTRY_COMPARE(paths(), std::ssize(presets(Scenario::ofKind("rotation"))));
    }

    void steeredRunClaimsNoPreset() {
        const Scenario run = steered({}, Scenario().with("H.schedule.value", 7), {5}).value();
        VERIFY_CONTAINS(plain(titleOf(Scenario())), "Standard ADMM");
        VERIFY_CONTAINS(plain(titleOf(run)), "VM-PADMM, steered");
    }

    void plainTextHasSmallLetters() {
        QCOMPARE(plain("$d_0^2$ $z^*$ $x_{k−1}$ $10^{−9}$ $A^{\"T\"}$"), "d₀² z* xₖ₋₁ 10⁻⁹ Aᵀ");
        QCOMPARE(plain("$C_P^{1.5}$ a_1 $\"b_1\"$ $x_{$ $y^"), "C_P^(1.5) a_1 b_1 x y");
    }

    void helpListsTheKeysAndFollowsTheTheme() {
        Driver app;
        app.trigger("help");
        const auto& page = app.find<QTextBrowser>("help:page");
        for (const char* part : {"Boyd", "Ctrl+R", "Lemma A.2"})
            VERIFY_CONTAINS(page.toPlainText(), part);
        // Only the names of a trace's columns, as a file spells them, may have an underscore.
        QStringList words = page.toPlainText().split(QRegularExpression("\\s"));
        for (const ColumnSpec& column : columnSpecs)
            words.removeAll(QString::fromStdString(std::string(column.name)));
        QCOMPARE(words.filter(QRegularExpression("[$_]")).join(' '), "");
        app.trigger("dark");
        QCOMPARE(page.palette().color(QPalette::Base), ui::Theme{true}.background());
    }

    void exportFromTheDarkThemeIsAsFromTheLight() {
        Driver app;
        app.trigger("proof");
        const auto exported = [&] {
            return ui::renderImage(app.window.plots().sheet(ui::PlotGrid::all), {});
        };
        const QImage light = exported();
        app.trigger("dark");
        QCOMPARE(light.pixelColor(0, 0), QColor(Qt::white));
        QVERIFY(exported() == light);
    }

    void everyControlIsNamedAndReachedByTab() {
        Driver app;
        for (const char* kind : {"plane", "rotation"}) {
            app.document.edit(Scenario::ofKind(kind).with("stop.iterations", 10));
            QVERIFY(app.settle());
            app.trigger("pinPresets");
            QVERIFY(app.settle());
            app.window.plots().setPlots({"assumption", "hpe", "decrease", "ratios", "solution", "map"});
            QVERIFY(app.settle());
            QVERIFY(!app.document.scenario()["pins"].items().empty());
            QCOMPARE(inaccessible(app).join("; "), QString());
        }
        auto* faulty = new QCheckBox(&app.window.plots());
        faulty->setFocusPolicy(Qt::ClickFocus);
        faulty->show();
        QCOMPARE(inaccessible(app).size(), 2);
    }
};

ADMM_SUITE(ProofTest)

} // namespace admm::test

#include "proof_test.moc"
