#include "core/gallery/beyond/family.h"
#include "core/gallery/gallery.h"
#include "core/method/method.h"
#include "core/run/presets.h"
#include "core/views/plots.h"
#include "core/views/summary.h"
#include "tests/support/runs.h"

namespace admm::test {

/// What holds for every problem of the picker.
class GalleryTest : public QObject {
    Q_OBJECT

    enum class Plots { skipped, made };

    /// Runs for a while, taking any fix that is offered, and returns what is wrong.
    static QString faultOf(Scenario scenario, Plots plots = Plots::made) {
        for (int fixes = 0; fixes <= 2; ++fixes) {
            try {
                const RunState run = solved(scenario);
                const Guarantee& guarantee = run.snapshot.guarantee;
                for (const PlotKind& plot : plotKinds())
                    if (plots == Plots::made && plot.figure(run, {}).title.empty())
                        return QString::fromStdString(plot.name + " has no title");
                if (run.snapshot.status == Status::diverged && guarantee.brokenAt == 0)
                    return "it diverged under a guarantee";
                if (!guarantee.bounds() && guarantee.reason.empty())
                    return "it has no bounds and does not say why";
                // The program withdraws its claim then, which would hide a wrong step from the next check.
                // Only a step of VM-HPE may be too long for that inequality.
                if (scenario.kind().form != FormKind::inclusion && guarantee.brokenAt > 0 &&
                    guarantee.failures.inequality == guarantee.brokenAt &&
                    guarantee.failures.assumption != guarantee.brokenAt)
                    return QString::fromStdString(guarantee.reason);
                return captionOf(run).empty() ? "no caption" : contradiction(run);
            } catch (const NoClosedForm& error) {
                scenario = withClosedForm(scenario, error);
            } catch (const InputError& error) {
                // The choices that some problems and shapes cannot have. The message says why.
                const bool explains =
                    error.where() == "H.schedule.kind" && scenario.metrics().H.schedule.weighsSingleRows();
                return explains ? "" : error.what();
            }
        }
        return "the fix does not help";
    }

    using Variation = std::function<void(const Scenario&, const QString& change)>;

    /// Each control at or under `path` at each of its ends or choices, with the controls that a choice
    /// reveals.
    static void vary(const Scenario& scenario, const std::string& path, const QString& before,
                     const Variation& visit) {
        using Type = Parameter::Type;
        // As in the window, a method offers only those shapes and schedules that it can take.
        const Parameter own = groupField("", "", scenario.method().kind.fields);
        const bool isOwn = scenario.method().field(splitPath(path).first) != nullptr;
        const Parameter& field =
            *findParameter(isOwn ? own : Scenario::description(), scenario.value(), path);
        const std::string setting = field.type == Type::variant ? joinPath(path, field.tag) : path;
        Value::List ends;
        if (field.type == Type::number || field.type == Type::integer)
            ends = {field.slider.low, field.slider.high};
        if (field.type == Type::flag)
            ends = {!scenario[path].flag()};
        for (const Kind& kind : field.kinds)
            ends.emplace_back(kind.name);
        const auto varyInside = [&](const Scenario& outer, const QString& change) {
            for (const Parameter& inner : fieldsOf(field, outer[path]))
                if (outer.value().find(joinPath(path, inner.key)))
                    vary(outer, joinPath(path, inner.key), change, visit);
        };
        if (field.type == Type::group)
            varyInside(scenario, before);
        for (const Value& end : ends) {
            const bool needsMeans = setting == "stop.rule" && end == "ergodic";
            if ((path == "problem" && end != scenario[setting]) || (needsMeans && !scenario.method().paper))
                continue;
            const QString change = before + QString::fromStdString(" " + setting + "=" + end.describe());
            const Scenario next = scenario.with(setting, end);
            visit(next, change);
            // Without entries of the user's, these two shapes are the identity.
            if (field.type == Type::variant && end != "diagonal" && end != "matrix")
                varyInside(next, change);
        }
    }

    /// Of the problem of this row of the test.
    static QStringList faultsOfVarying(std::initializer_list<const char*> paths, int iterations,
                                       Plots plots) {
        QFETCH(QString, kind);
        const Scenario usual = Scenario::ofKind(kind.toStdString()).with("stop.iterations", iterations);
        QStringList faults;
        for (const char* path : paths)
            if (usual.value().find(path))
                vary(usual, path, {}, [&](const Scenario& scenario, const QString& change) {
                    if (const QString fault = faultOf(scenario, plots); !fault.isEmpty())
                        faults << fault + " with" + change;
                });
        return faults;
    }

    static void addKinds() {
        QTest::addColumn<QString>("kind");
        for (const ProblemKind& entry : gallery())
            QTest::newRow(entry.kind.name.c_str()) << QString::fromStdString(entry.kind.name);
    }

private slots:
    // The others are there to fail, and tests/core/methods holds them to that.
    void defaultsConvergeWithRigorousBounds_data() {
        QTest::addColumn<QString>("kind");
        for (const ProblemKind& entry : gallery())
            if (entry.family != beyondFamily)
                QTest::newRow(entry.kind.name.c_str()) << QString::fromStdString(entry.kind.name);
    }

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
            const QString fault =
                faultOf(preset.apply(Scenario::ofKind(kind.toStdString())).with("stop.iterations", 60));
            QVERIFY2(fault.isEmpty(), qPrintable(fault + " with " + preset.name.c_str()));
        }
    }

    void everySliderRunsAtBothEnds_data() { addKinds(); }

    void everySliderRunsAtBothEnds() {
        const QStringList faults =
            faultsOfVarying({"problem", "theta", "step", "order", "stop", "reference"}, 20, Plots::made);
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
    }

    void everyShapeAndScheduleRunsAtBothEnds_data() { addKinds(); }

    void everyShapeAndScheduleRunsAtBothEnds() {
        const QStringList faults = faultsOfVarying({"H", "R", "S", "M"}, 12, Plots::skipped);
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
    }
};

ADMM_SUITE(GalleryTest)

} // namespace admm::test

#include "gallery_test.moc"
