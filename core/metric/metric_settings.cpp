#include "core/metric/metric_settings.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/metric/row_margins.h"
#include "core/metric/secant_rule.h"

namespace admm {
namespace {

double levelField(const Fields& in, Fields::Text label, Fields::Text help, double fallback = 1) {
    return in.positive("value", label, fallback, 1e-3, 1e3, help);
}

int untilField(const Fields& in, int fallback, double high) {
    return in.integer("until", "until", fallback, {1, high, true}, {0, limits::iterations},
                      "The last iteration that may change the metric. Freezing it keeps $C_S$ finite.");
}

int everyField(const Fields& in, int fallback) {
    return in.integer("every", "every", fallback, {1, 100, true}, {1},
                      "The iterations between two changes. Each change costs a factorization.");
}

/// `v` is the mathematics for the level.
void presetSchedules(const Fields& in, const std::string& v, ScheduleSettings& schedule) {
    using enum ScheduleKind;
    if (in.is(schedule.kind, constant, "constant", "Constant",
              "The same at every iteration, so $c_k = 0$.")) {
        schedule.level =
            levelField(in, "$" + v + "$",
                       "The scale of the metric. A larger one makes the step that it weighs more cautious.");
        schedule.isLeftToMethod = in.value()["value"].isNull();
    }
    if (in.is(schedule.kind, geometric, "geometric", "Geometric",
              "Glides from one value to another. The changes are summable.")) {
        schedule.from = in.positive("from", "from", 0.1, 1e-3, 1e3, "The value at $k = 0$.");
        schedule.level = in.positive("to", "to", 1, 1e-3, 1e3, "The value that it tends to.");
        schedule.rate = in.number("rate", "rate", 0.9, {0, 0.995}, {0, 1},
                                  "The part of the logarithmic distance that is left after each iteration.");
    }
    if (in.is(schedule.kind, oscillating, "oscillating", "Oscillating",
              "Swings around a value. The changes are summable only for a power above 1.")) {
        schedule.level = levelField(in, "$" + v + "$", "The value that it swings around.");
        schedule.amplitude =
            in.number("amplitude", "swing", 0.4, {0, 2}, {-100, 100}, "The logarithm of the first swing.");
        schedule.power = in.number("power", "power", 1.5, {0, 3}, Allowed::nonNegative(),
                                   "The swings shrink as $1/(k + 1)^{\"power\"}$.");
    }
    if (in.is(schedule.kind, steps, "steps", "Steps",
              "Jumps at given iterations. A jump by more than a factor of 2 breaks Assumption 3.1.")) {
        schedule.steps = in.any("at", "at", Value::list({Value::list({0, 1}), Value::list({10, 2})}),
                                "Pairs [k, value]: from iteration $k$ on, the metric has that value.");
        if (const Value& first = schedule.steps.value["0.1"]; first.isNumber())
            schedule.level = first.number();
    }
    if (in.is(schedule.kind, formula, "formula", "Formula", "Any positive expression in $k$."))
        schedule.expression = in.text(
            "expression", "$" + v + "_k$", "1 + 1/(k+1)^2",
            "An expression in k, with + − * / ^, e, pi, sqrt, exp, log, sin, pow, floor, mod, min and max. "
            "A condition chooses between two values, as in 1 < k < 4 ? 2 : 1.");
}

constexpr const char* usualRule = "previous*sqrt(primal/dual)";

void ruleSchedule(const Fields& in, const std::string& v, ScheduleSettings& schedule) {
    if (!in.is(schedule.kind, ScheduleKind::rule, "rule", "Your rule",
               "A formula of your own in the last level and the last residuals."))
        return;
    schedule.level = levelField(in, "$" + v + "_0$", "The level to start from.");
    schedule.expression = in.text(
        "expression", "$" + v + "_k$", usualRule,
        "The level from $k = 2$ on, written as for Formula. It may use k, previous for the last level, "
        "and primal and dual for the last classical residuals. Where it is not a number above 0, the "
        "level stays.");
    schedule.until = untilField(in, 50, 1000);
}

void adaptiveSchedules(const Fields& in, const std::string& v, ScheduleSettings& schedule) {
    using enum ScheduleKind;
    const std::string first = "$" + v + "_0$";
    if (in.is(
            schedule.kind, adaptive, "adaptive", "Adaptive",
            "Doubles the penalty where $γ$ has moved far more than $y$, and halves it in the opposite case. "
            "Each such step has $c_k = 1$.")) {
        const SecantRule::Timing usual;
        schedule.level = levelField(in, first, "The penalty to start from.");
        schedule.byRows = in.flag(
            "rows", "row by row", true,
            "Whether each row gets a weight of its own, as far as both steps keep their closed form.");
        schedule.after = in.integer(
            "after", "after", usual.after, {1, 1000, true}, {0, limits::iterations},
            "The iterations before the first change. A run that ends by then has the tightest bounds.");
        schedule.every = everyField(in, usual.every);
        schedule.until = untilField(in, usual.until, 20'000);
    }
    if (in.is(schedule.kind, balancing, "balancing", "Balancing",
              "Residual balancing: raises $β$ when the primal residual is the larger, and lowers "
              "it when the dual is.")) {
        schedule.level = levelField(in, first, "The penalty to start from.");
        schedule.ratio = in.number("ratio", "ratio", 10, {1, 100, true}, {1},
                                   "How far the residuals may differ before $β$ changes.");
        schedule.factor = in.number("factor", "factor", 2, {1, 4}, {1, 1e6},
                                    "The size of a change. Above 2 it breaks Assumption 3.1.");
        schedule.until = untilField(in, 25, 1000);
    }
    if (in.is(schedule.kind, spectral, "spectral", "Spectral",
              "Estimates the curvatures of $f$ and $g$ from the last moves, and takes their geometric mean "
              "(Xu, "
              "Figueiredo and Goldstein, 2017). Its jumps often break Assumption 3.1.")) {
        schedule.level = levelField(in, first, "The penalty to start from.");
        schedule.correlation = in.number(
            "correlation", "trust", 0.2, {0, 1}, {0, 1},
            "The safeguard: an estimate counts only if the cosine between the two moves that give it "
            "is above this.");
        schedule.every = everyField(in, 2);
        schedule.until = untilField(in, 1000, 20'000);
    }
    const auto rowFields = [&](RowRule usual) {
        schedule.level = levelField(in, first, "The weight that a row starts with.", usual.level);
        schedule.equality = in.number("equality", "equality", usual.equality, {1, 1e4, true}, {1e-6, 1e12},
                                      "An equality starts with this many times that weight.");
        schedule.every = everyField(in, usual.every);
        schedule.until = untilField(in, usual.until, 20'000);
    };
    if (in.is(schedule.kind, activeSet, "active_set", "Active set",
              "Row by row: doubles the weight of each row that sits at a bound, and halves the others. "
              "Each such step has $c_k = 1$."))
        rowFields({});
    if (in.is(schedule.kind, margins, "margins", "Margins",
              "Row by row, for a linear or quadratic program: a row that is clearly at its bound grows up "
              "to 100 times heavier, and one that is clearly off it lighter. This is fast, but breaks "
              "Assumption 3.1."))
        rowFields(RowMargins::usualRule);
}

ScheduleSettings scheduleField(const Fields& owner, const std::string& symbol, Schedules offered) {
    const Fields in = owner.variant("schedule", "Schedule", "How the metric changes with $k$.");
    ScheduleSettings schedule{.where = in.where()};
    presetSchedules(in, symbol, schedule);
    if (offered != Schedules::fixed)
        ruleSchedule(in, symbol, schedule);
    if (offered == Schedules::all)
        adaptiveSchedules(in, symbol, schedule);
    return schedule;
}

Fields::Text helpOfMetric(MetricName name) {
    constexpr std::array helps{
        "The penalty: the metric in which a violation of $Ax + By = b$ is weighed.",
        "The proximal term: it holds the new $x$ near the last one.",
        "The proximal term: it holds the new $y$ near the last one.",
        "The metric of VM-HPE. The step has length $1/m$. For Chambolle–Pock it is scaled and coupled, and "
        "singular at $m = 1$."};
    return helps.at(std::size_t(name));
}

/// `schedule` describes the schedules that are offered. To read, all of them are known.
MetricSettings metricField(const Fields& scenario, MetricName name, const Parameter* schedule = nullptr) {
    using enum ShapeKind;
    const std::string key = keyOf(name);
    const Fields in = scenario.variant(key, "$" + key + "_k$", helpOfMetric(name), "shape");
    MetricSettings metric{name};
    const auto scheduled = [&] {
        if (schedule)
            in.field(*schedule);
        else
            metric.schedule = scheduleIn(in);
    };
    const std::string is = "$" + key + "_k = ";
    const std::string v = levelSymbolOf(name) + "_k";
    if (in.is(metric.shape, identity, "identity", "Identity", is + v + " I$"))
        scheduled();
    if (in.is(metric.shape, diagonal, "diagonal", "Diagonal",
              is + v + " \"diag\"(w)$: a weight for each entry.")) {
        metric.entries =
            in.vector("weights", "weights", {}, "One weight for each entry. None means all ones.");
        scheduled();
    }
    if (in.is(metric.shape, matrix, "matrix", "Matrix", is + v + " W$, for a symmetric matrix $W$.")) {
        metric.entries = in.matrix("matrix", "matrix", {}, "A symmetric matrix. None means the identity.");
        scheduled();
    }
    if (name == MetricName::M)
        return metric;
    if (in.is(metric.shape, equilibrated, "equilibrated", "Equilibrated",
              is + v +
                  "$ times the diagonal matrix that evens out the sizes of the problem's rows and columns."))
        scheduled();
    if (in.is(metric.shape, natural, "natural", "From the data",
              is + v +
                  "$ times a diagonal matrix that undoes the units of the rows, the variables and the "
                  "objective."))
        scheduled();
    if (metric.isRegular())
        return metric;
    in.is(metric.shape, zero, "zero", "Zero", is + "0$: no proximal term, and a degenerate metric.");
    const std::string gram = name == MetricName::R ? "A^{\"T\"}H_kA" : "B^{\"T\"}H_kB";
    if (in.is(metric.shape, linearized, "linearized", "Linearized",
              is + "(1 + " + v + ")‖" + gram + "‖ I − " + gram +
                  "$, which turns the subproblem into one prox step."))
        scheduled();
    return metric;
}

std::vector<MetricMove> movesField(const Fields& scenario) {
    using enum MetricName;
    std::vector<MetricMove> moves;
    for (const Fields& in :
         scenario.groups("moves", "moves", 10'000, "The changes made by hand during the run."))
        moves.push_back(
            {in.integer("k", "$k$", 1, {1, 1000}, {1, limits::iterations},
                        "The first iteration that it affects."),
             in.choice<MetricName>("metric", "metric",
                                   {{H, "H", "H"}, {R, "R", "R"}, {S, "S", "S"}, {M, "M", "M"}},
                                   "The metric that it changes."),
             scheduleIn(in),
             in.flag("spread", "spread", true,
                     "Whether a large change is spread over enough iterations to keep $c_k ≤ 1$.")});
    return moves;
}

} // namespace

std::string keyOf(MetricName name) {
    return std::array{"H", "R", "S", "M"}.at(std::size_t(name));
}

std::string levelSymbolOf(MetricName name) {
    return std::array{"β", "r", "s", "m"}.at(std::size_t(name));
}

Metrics::Metrics(const Value& scenario) {
    const Fields in(scenario);
    for (const auto& [metric, name] :
         {std::pair(&H, MetricName::H), {&R, MetricName::R}, {&S, MetricName::S}, {&M, MetricName::M}})
        *metric = scenario.find(keyOf(name)) ? metricField(in, name) : MetricSettings{name};
    moves = movesField(in);
}

const MetricSettings* Metrics::withKey(std::string_view key) const {
    for (const MetricSettings* metric : all())
        if (keyOf(metric->name) == key)
            return metric;
    return nullptr;
}

std::vector<const ScheduleSettings*> Metrics::schedulesOfH() const {
    std::vector schedules{&H.schedule};
    for (const MetricMove& move : moves)
        if (move.metric == MetricName::H)
            schedules.push_back(&move.schedule);
    return schedules;
}

Parameter scheduleParameter(const std::string& symbol, Schedules offered) {
    return describeField([&](const Fields& in) { scheduleField(in, symbol, offered); });
}

ScheduleSettings scheduleIn(const Fields& owner) {
    return scheduleField(owner, "v", Schedules::all);
}

Parameter metricParameter(MetricName name, Schedules offered) {
    return metricParameter(name, scheduleParameter(levelSymbolOf(name), offered));
}

Parameter metricParameter(MetricName name, const Parameter& schedule) {
    return describeField([&](const Fields& in) { metricField(in, name, &schedule); });
}

Parameter movesParameter() {
    return describeField(movesField);
}

Value scheduleAround(const Value& kind, double level) {
    const Value spec = Value::object({{"kind", kind}});
    if (kind == "geometric")
        return spec.with("from", level / 10).with("to", level);
    if (kind == "steps")
        return spec.with("at", Value::list({Value::list({0, level}), Value::list({10, 2 * level})}));
    if (kind == "formula")
        return spec.with("expression", shortText(level) + " * (1 + 1/(k+1)^2)");
    return spec.with("value", level);
}

Value constantSchedule(double value) {
    return Value::object({{"kind", "constant"}, {"value", value}});
}

Value metricValue(const std::string& shape, const Value& schedule) {
    const Value metric = Value::object({{"shape", shape}});
    return schedule.isNull() ? metric : metric.with("schedule", schedule);
}

Value linearizedMetric() {
    return metricValue("linearized", constantSchedule(0.05));
}

Value withLevelOfH(const Value& scenario, double level) {
    const Value* given = scenario.find("H.schedule.value");
    return given && given->isNull() ? scenario.with("H.schedule.value", level) : scenario;
}

Value rowWiseMetrics() {
    return Value::object({{"H", metricValue("equilibrated", scheduleAround("active_set", RowRule().level))},
                          {"R", metricValue("equilibrated", constantSchedule(faintProximalLevel))}});
}

} // namespace admm
