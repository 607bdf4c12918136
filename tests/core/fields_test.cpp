#include "core/base/fields.h"
#include "core/io/json.h"
#include "tests/support/runs.h"

namespace admm::test {

class FieldsTest : public QObject {
    Q_OBJECT

    enum class Loss { squares, absolute };
    enum class Noise { none, normal };

    struct Sample {
        Fields in;
        int rows = in.unless("file").integer("rows", "rows", 5, {1, 10}, {1}, "");
        std::optional<std::string> file = in.file("file", "file", "");
        Loss loss =
            in.choice<Loss>("loss", "loss", {{Loss::absolute, "l1", "ℓ₁"}, {Loss::squares, "l2", "ℓ₂"}}, "");
        Fields variant = in.variant("noise", "noise", "");
        Noise noise = Noise::none;
        bool isClean = variant.is(noise, Noise::none, "none", "None", "");
        Given sizes = variant.is(noise, Noise::normal, "normal", "Normal", "")
                          ? variant.vector("sizes", "sizes", 2, "")
                          : Given();
    };

    static Sample sampleFrom(std::string_view json) {
        const Value given = io::parseJson(json, "");
        return {Fields(completed(groupField("", "", describe<Sample>()), &given, "sample"), "sample")};
    }

private Q_SLOTS:
    void oneStructDescribesAndReads() {
        const Sample usual = sampleFrom("{}");
        QVERIFY(usual.in.value() ==
                io::parseJson(R"({"rows": 5, "file": null, "loss": "l1", "noise": {"kind": "none"}})", ""));
        QVERIFY(usual.rows == 5 && !usual.file && usual.loss == Loss::absolute && usual.isClean &&
                !usual.sizes);

        const Sample own =
            sampleFrom(R"({"rows": 7, "file": "a.csv", "loss": "l2", "noise": {"kind": "normal"}})");
        QVERIFY(own.rows == 7 && own.file == "a.csv" && own.loss == Loss::squares &&
                own.noise == Noise::normal);
        QVERIFY(own.sizes.value == 2 && own.sizes.where == "sample.noise.sizes");
        QVERIFY(describe<Sample>().front().isUnusedIn(own.in.value()));
    }

    void aVariantWithoutItsTagIsOfTheFirstKind() {
        QVERIFY(Sample{Fields()}.isClean);
        QCOMPARE(Metrics(Value().with("H.schedule", constantSchedule(5))).H.schedule.level, 5);
    }

    void whatIsDescribedIsChecked() {
        for (const char* json :
             {R"({"rows": 0})", R"({"rows": 1e10})", R"({"loss": "l3"})", R"({"noise": {"sizes": 1}})"})
            QVERIFY_THROWS_EXCEPTION(InputError, sampleFrom(json));
    }

    void aScenarioHoldsItsSettingsWithTheirTypes() {
        const Scenario scenario(
            io::parseJson(R"({"format": "admm-lab/1", "problem": {"kind": "lasso"}, "theta": 1.5,
            "H": {"shape": "diagonal", "weights": "w.txt", "schedule": {"kind": "geometric", "from": 3, "to": 7}},
            "R": {"shape": "linearized"}, "acceleration": {"kind": "anderson", "memory": 4},
            "stop": {"rule": "ergodic", "rho": 0.25}, "reference": false,
            "moves": [{"k": 9, "metric": "R", "schedule": {"value": 2}, "spread": false}]})",
                          ""));
        const Settings& settings = scenario.settings();
        QVERIFY(settings.theta == 1.5 && settings.acceleration.memory == 4 && !settings.seeksReference);
        QVERIFY(settings.stop.rule == StopRule::ergodic && settings.stop.rho == 0.25);
        const auto& [H, R, S, M, moves] = settings.metrics;
        QVERIFY(H.schedule.kind == ScheduleKind::geometric && H.schedule.from == 3 && H.schedule.level == 7);
        QVERIFY(H.shape == ShapeKind::diagonal && R.isLinearized() && S.isZero() && M.isZero());
        QCOMPARE(moves.size(), 1);
        QVERIFY(moves[0].k == 9 && moves[0].metric == MetricName::R && moves[0].schedule.level == 2 &&
                !moves[0].spread);

        const Scenario moved = scenario.withFiles([](const std::string& name) { return "/data/" + name; });
        QVERIFY(moved.metrics().H.entries.value == "/data/w.txt");
    }
};

ADMM_SUITE(FieldsTest)

} // namespace admm::test

#include "fields_test.moc"
