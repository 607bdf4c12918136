#include "core/data/arrays.h"
#include "core/gallery/gallery.h"
#include "core/run/presets.h"
#include "core/views/plots.h"
#include "core/views/summary.h"
#include "tests/core/gallery/tiny_data.h"
#include "tests/support/runs.h"

#include <QRegularExpression>

namespace admm::test {

/// Every problem with parts that are empty or of size one gives a right run or a clear refusal.
class DegenerateTest : public QObject {
    Q_OBJECT

    using Problems = std::vector<Value>; ///< each without its `kind`

    /// Each count at 0, at 1 and at its least, alone and together, and the other numbers at times at 0.
    static Problems fromParameters(const ProblemKind& kind, Random& random) {
        Problems problems;
        Value least = Value::object({});
        for (const Parameter& field : kind.kind.fields)
            if (field.type == Parameter::Type::integer)
                least = least.with(field.key, field.allowed.least);
        for (const auto& [key, value] : least.members())
            for (const Value& count : {Value(0), Value(1), value})
                if (key != "seed")
                    problems.insert(problems.end(), {least.with(key, count), Value().with(key, count)});
        for (int trial = 0; trial < 8; ++trial) {
            Value problem = least;
            for (const Parameter& field : kind.kind.fields) {
                if (field.type == Parameter::Type::integer)
                    problem = problem.with(field.key, field.allowed.least + double(random.below(2)));
                if (field.type == Parameter::Type::number && field.slider.low == 0 && random.below(2) == 0)
                    problem = problem.with(field.key, 0);
                if (field.type == Parameter::Type::choice)
                    problem =
                        problem.with(field.key, field.kinds[random.below(std::ssize(field.kinds))].name);
            }
            problems.push_back(problem);
        }
        return problems;
    }

    static Problems fromFiles(const ProblemKind& kind) {
        Problems problems;
        for (int rows = 0; rows <= 3 && kind.reads != ProblemKind::Reads::nothing; ++rows)
            for (int columns = 0; columns <= 3; ++columns)
                for (int seed = 0; seed < 6; ++seed)
                    problems.push_back(Value().with("data", TinyData::name(rows, columns, seed)));
        if (kind.reads == ProblemKind::Reads::table || kind.reads == ProblemKind::Reads::columns)
            for (const Value& columns : {Value::list({}), Value::list({"c0"}), Value::list({"c2"})})
                problems.push_back(Value().with("data", TinyData::name(4, 3, 1)).with("columns", columns));
        return problems;
    }

    /// For `qp` and `custom`: matrices and vectors that are written out or in files, and now and then empty.
    static Problems fromArrays(const std::string& kind, Random& random) {
        const auto size = [&] { return random.below(8) == 0 ? 0 : 1 + random.below(2); };
        const auto matrix = [&](Index rows, Index columns) {
            const std::string name = TinyData::name(rows, columns, random.below(8));
            return random.below(2) == 0 ? Value(name) : rowsOf(TinyData::entries(name));
        };
        const auto vector = [&](Index entries, double shift) {
            return random.below(4) == 0 ? Value() : valueOf(random.normals(entries).array() + shift);
        };
        const auto quadratic = [&](Index n) {
            const Value curvatures[]{Value(), 1, rowsOf(Matrix::Ones(n, n)), rowsOf(Matrix::Identity(n, n))};
            return Value().with("P", curvatures[random.below(4)]).with("q", vector(n, 0));
        };
        const auto function = [&](Index n) {
            const Value kinds[]{quadratic(n).with("kind", "quadratic"), Value().with("kind", "zero"),
                                Value().with("kind", "l1"), Value().with("kind", "l2"),
                                Value().with("kind", "box").with("lower", vector(n, -3)).with("upper", 3)};
            return kinds[random.below(5)];
        };
        Problems problems;
        for (int trial = 0; trial < 100 && (kind == "qp" || kind == "custom"); ++trial) {
            const Index m = size();
            const Index n = size();
            const Index p = size();
            Value problem = kind == "qp" ? quadratic(n) : Value().with("f", function(n));
            problem = problem.with("A", random.below(8) == 0 ? Value(1) : matrix(m, n));
            if (kind == "qp")
                problem = problem.with("l", vector(m, -2)).with("u", vector(m, 2));
            else
                problem = problem.with("g", function(p)).with("B", matrix(m, p)).with("b", vector(m, 0));
            problems.push_back(problem);
        }
        return problems;
    }

    static Scenario scenarioWith(const Value& problem) {
        return Scenario(Value().with("format", std::string(Scenario::format)).with("problem", problem));
    }

    static QString faultOfFigures(const RunState& run) {
        std::string words = captionOf(run) + " " + outcomeOf(run) + " " + verdictOf(run.snapshot).headline;
        for (const std::string& note : run.snapshot.notes)
            words += " " + note;
        std::vector<Figure> figures;
        for (const PlotKind& plot : plotKinds())
            figures.push_back(plot.figure(run, {}));
        if (hasPlane(run.snapshot) && run.snapshot.k > 0)
            for (const Substep substep : {Substep::x, Substep::y, Substep::multiplier})
                figures.push_back(substepFigure(run.snapshot, substep));
        for (const Figure& figure : figures) {
            words += " " + figure.title + " " + figure.note;
            for (const Chart& chart : figure.charts)
                for (const Axis* axis : {&chart.x, &chart.y})
                    if (axis->range && !std::isfinite(axis->range->high - axis->range->low))
                        return QString::fromStdString(figure.title + " has an axis without ends");
        }
        static const QRegularExpression notANumber("\\bnan\\b", QRegularExpression::CaseInsensitiveOption);
        return QString::fromStdString(words).contains(notANumber) ? QString::fromStdString(words) : "";
    }

    static QString faultOfRun(const RunState& run) {
        const Snapshot& end = run.snapshot;
        if (end.status == Status::diverged && end.guarantee.brokenAt == 0)
            return "it diverged under a guarantee";
        if (end.guarantee.reason.starts_with("the computed step misses"))
            return QString::fromStdString(end.guarantee.reason);
        if (!end.reference->isVerified() && !hasNoSolution(end.reference->status))
            return "z* was neither found nor ruled out";
        for (int k = 1; k <= run.trace.size(); ++k)
            if (const Record r = run.trace.at(k);
                r.sharePointwise > 1 || r.shareErgodic > 1 || r.shareEps > 1)
                return "a residual is shown as more than its bound";
        if (end.status == Status::converged && !end.model->isInclusion()) {
            const double optimum = end.reference->objective;
            const double excess = lastOf(run).objective - optimum;
            // On a set that is not convex a run may rest above the optimum, but never below it.
            if (!((end.model->restingOutcome.empty() ? std::abs(excess) : -excess) <=
                  1e-5 * (1 + std::abs(optimum))))
                return QString("it converged to %1, not %2").arg(lastOf(run).objective).arg(optimum);
        }
        // From a start that is a solution the bounds are zero, and only round-off may be left above them.
        constexpr double roundOff = 1e-13;
        if (end.guarantee.bounds() && end.guarantee.d0 <= roundOff)
            return lastOf(run).resBest <= roundOff ? faultOfFigures(run) : "it left the solution";
        const QString broken = contradiction(run);
        return broken.isEmpty() ? faultOfFigures(run) : broken;
    }

    /// The start and the end of its run, with any fix that is offered. Throws an InputError.
    static QString faultOf(Scenario scenario, const std::shared_ptr<ProblemCache>& cache) {
        scenario =
            scenario.with("stop.rule", "kkt").with("stop.tolerance", 1e-8).with("stop.iterations", 200);
        for (int fixes = 0; fixes <= 2; ++fixes) {
            try {
                const QString fault = faultOfRun(solve(scenario, *cache).run);
                RunState start;
                Experiment(cache).show(scenario, 0, [&](Update update) { start.apply(std::move(update)); });
                return fault.isEmpty() ? faultOfFigures(start) : fault;
            } catch (const NoClosedForm& error) {
                scenario = withClosedForm(scenario, error);
            }
        }
        return "the fix does not help";
    }

    static RunState solvedTiny(const Value& problem) {
        ProblemCache cache(std::make_shared<TinyData>());
        return solve(scenarioWith(problem).with("stop.rule", "kkt").with("stop.tolerance", 1e-10), cache).run;
    }

private slots:
    void runsOrRefuses_data() {
        QTest::addColumn<QString>("name");
        for (const ProblemKind& entry : gallery())
            QTest::newRow(entry.kind.name.c_str()) << QString::fromStdString(entry.kind.name);
    }

    void runsOrRefuses() {
        QFETCH(QString, name);
        const ProblemKind& kind = problemKind(name.toStdString());
        Random random(10);
        Problems problems = fromParameters(kind, random);
        for (const Problems& more : {fromFiles(kind), fromArrays(kind.kind.name, random)})
            problems.insert(problems.end(), more.begin(), more.end());
        const auto cache = std::make_shared<ProblemCache>(std::make_shared<TinyData>());
        QStringList faults;
        int runs = 0;
        for (const Value& problem : problems) {
            QString fault;
            std::string method = "its defaults";
            try {
                const Scenario scenario = scenarioWith(problem.with("kind", kind.kind.name));
                fault = faultOf(scenario, cache);
                ++runs;
                for (int trial = 0; trial < 2 && fault.isEmpty(); ++trial) {
                    const Preset& preset = presets(scenario)[random.below(std::ssize(presets(scenario)))];
                    method = preset.name;
                    fault = faultOf(preset.apply(scenario), cache);
                }
            } catch (const InputError& error) {
                if (error.where().empty() || error.cause().empty() || error.cause().ends_with(' '))
                    fault = QString("the refusal is not whole: ") + error.what();
            }
            if (!fault.isEmpty())
                faults << (fault +
                           QString::fromStdString(" with " + method + " for " + io::jsonText(problem)))
                              .simplified();
        }
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
        QVERIFY(runs > 0);
    }

    void twoPointsMoveTogetherByLambda() {
        const std::string file = TinyData::name(2, 1, 0);
        const Vector s = TinyData::entries(file);
        // For two points the least λ that flattens them is half their distance.
        const RunState run =
            solvedTiny(Value().with("kind", "total_variation").with("data", file).with("lambda_ratio", 0.5));
        VERIFY_NEAR(run.snapshot.z.x[0], 0.75 * s[0] + 0.25 * s[1], 1e-8);
        VERIFY_NEAR(run.snapshot.z.x[1], 0.25 * s[0] + 0.75 * s[1], 1e-8);
    }

    void oneEntryGoesToTheCheaperPart() {
        const Value one = Value().with("kind", "robust_pca").with("data", TinyData::name(1, 1, 2));
        VERIFY_NEAR(solvedTiny(one.with("lambda_scale", 2)).snapshot.z.x[0], 1, 1e-8);
        VERIFY_NEAR(solvedTiny(one.with("lambda_scale", 0.5)).snapshot.z.y[0], 1, 1e-8);
    }

    void aProgramWithNoRowsShowsItsIterates() {
        const Value qp = Value().with("kind", "qp");
        QCOMPARE(solvedTiny(qp.with("data", TinyData::name(0, 3, 0))).snapshot.picture.title, "The iterates");
        QCOMPARE(solvedTiny(qp.with("q", valueOf(Vector::Ones(3))).with("l", 0)).snapshot.picture.title,
                 "Constraints and activity");
    }

    void whatIsEmptyIsCalledSo() {
        const auto refusal = [](const char* kind, int rows, int columns) {
            return errorOf([&] {
                solvedTiny(Value().with("kind", kind).with("data", TinyData::name(rows, columns, 0)));
            });
        };
        VERIFY_CONTAINS(refusal("qp", 2, 0), "no variables");
        VERIFY_CONTAINS(refusal("robust_pca", 0, 3), "no entries");
        VERIFY_CONTAINS(refusal("image_denoising", 0, 0), "no pixels");
        VERIFY_CONTAINS(refusal("image_denoising", 1, 1), "only one pixel");
    }
};

ADMM_SUITE(DegenerateTest)

} // namespace admm::test

#include "degenerate_test.moc"
