#include "core/gallery/gallery.h"
#include "core/run/presets.h"
#include "core/views/plots.h"
#include "core/views/summary.h"
#include "tests/support/runs.h"

namespace admm::test {

/// What holds for every problem of the picker.
class GalleryTest : public QObject {
    Q_OBJECT

    /// Runs for a while, taking any fix that is offered, and returns what is wrong.
    static QString faultOf(Scenario scenario, int iterations) {
        for (int fixes = 0; fixes <= 2; ++fixes) {
            try {
                const RunState run = solved(scenario.with("stop.iterations", iterations));
                for (const PlotKind& plot : plotKinds())
                    if (plot.figure(run, {}).title.empty())
                        return QString::fromStdString(plot.name + " has no title");
                if (run.snapshot.status == Status::diverged && run.snapshot.guarantee.brokenAt == 0)
                    return "it diverged under a guarantee";
                return captionOf(run).empty() ? "no caption" : contradiction(run);
            } catch (const NoClosedForm& error) {
                scenario = withClosedForm(scenario, error);
            }
        }
        return "the fix does not help";
    }

    static void addKinds() {
        QTest::addColumn<QString>("kind");
        for (const ProblemKind& entry : gallery())
            QTest::newRow(entry.kind.name.c_str()) << QString::fromStdString(entry.kind.name);
    }

private slots:
    void defaultsConvergeWithRigorousBounds_data() { addKinds(); }

    void defaultsConvergeWithRigorousBounds() {
        QFETCH(QString, kind);
        const RunState run = solved(Scenario::ofKind(kind.toStdString()));
        QCOMPARE(run.snapshot.status, Status::converged);
        QVERIFY2(run.trace.size() <= 500, qPrintable(QString::number(run.trace.size())));
        QVERIFY2(run.snapshot.guarantee.isCertified(), run.snapshot.guarantee.reason.c_str());
        QVERIFY(!run.snapshot.picture.charts.empty());
        QCOMPARE(contradiction(run), "");
    }

    void everyPresetRunsOrOffersItsFix_data() { addKinds(); }

    void everyPresetRunsOrOffersItsFix() {
        QFETCH(QString, kind);
        for (const Preset& preset : presets(Scenario::ofKind(kind.toStdString()))) {
            const QString fault = faultOf(preset.apply(Scenario::ofKind(kind.toStdString())), 60);
            QVERIFY2(fault.isEmpty(), qPrintable(fault + " with " + preset.name.c_str()));
        }
    }

    void everySliderRunsAtBothEnds_data() { addKinds(); }

    void everySliderRunsAtBothEnds() {
        QFETCH(QString, kind);
        const Scenario usual = Scenario::ofKind(kind.toStdString());
        forEachField(Scenario::description(), usual.value(),
                     [&](const std::string& path, const Parameter& field, const Value&) {
                         Value::List ends;
                         if (field.type == Parameter::Type::number || field.type == Parameter::Type::integer)
                             ends = {field.slider.low, field.slider.high};
                         if (field.type == Parameter::Type::choice)
                             for (const Kind& choice : field.kinds)
                                 ends.emplace_back(choice.name);
                         for (const Value& end : ends) {
                             const QString fault = faultOf(usual.with(path, end), 20);
                             QVERIFY2(fault.isEmpty(),
                                      qPrintable(fault + QString::fromStdString(" with " + path + " = " +
                                                                                end.describe())));
                         }
                     });
    }
};

ADMM_SUITE(GalleryTest)

} // namespace admm::test

#include "gallery_test.moc"
