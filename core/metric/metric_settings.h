#pragma once

#include "core/base/fields.h"

#include <array>

/// What a scenario says about its metrics: how these fields are described, read and written.
namespace admm {

enum class ScheduleKind {
    constant,
    geometric,
    oscillating,
    steps,
    formula,
    adaptive,
    balancing,
    rule,
    spectral,
    activeSet,
    margins
};

/// A field `schedule`. Each kind has only some of these.
struct ScheduleSettings {
    ScheduleKind kind = ScheduleKind::constant;
    std::string where;           ///< its path, for messages
    double level = 1;            ///< that it holds, starts from or settles at; 1 for a formula
    bool isLeftToMethod = false; ///< a constant whose level the method chooses
    double from = 1;
    double rate = 0;
    double amplitude = 0;
    double power = 0;
    Given steps;
    std::string expression;
    bool byRows = false;
    int after = 0;
    int every = 1;
    int until = 0;
    double ratio = 1;
    double factor = 1;
    double equality = 1;
    double correlation = 0;

    /// Whether its levels or weights depend on what the run does.
    bool followsRun() const { return kind > ScheduleKind::formula; }
    /// Whether it gives each row of H a weight of its own.
    bool weighsSingleRows() const {
        return byRows || kind == ScheduleKind::activeSet || kind == ScheduleKind::margins;
    }
};

enum class MetricName { H, R, S, M };
enum class ShapeKind { identity, diagonal, matrix, equilibrated, natural, zero, linearized };

/// "H", "R", "S" or "M": the key of its field.
std::string keyOf(MetricName name);
/// Markup for its level: β, r, s or m.
std::string levelSymbolOf(MetricName name);

/// One of the fields H, R, S and M.
struct MetricSettings {
    MetricName name = MetricName::H;
    ShapeKind shape = ShapeKind::zero; ///< also where the method has no such metric
    Given entries;                     ///< of a diagonal or matrix shape
    ScheduleSettings schedule;

    bool isZero() const { return shape == ShapeKind::zero; }
    bool isLinearized() const { return shape == ShapeKind::linearized; }
    /// Only R and S may be singular.
    bool isRegular() const { return name == MetricName::H || name == MetricName::M; }
};

/// A change of schedule that the user made during the run.
struct MetricMove {
    int k = 1;
    MetricName metric = MetricName::H;
    ScheduleSettings schedule;
    bool spread = true;
};

struct Metrics {
    MetricSettings H, R, S, M;
    std::vector<MetricMove> moves;

    /// From a completed scenario, or from a problem's defaults.
    explicit Metrics(const Value& scenario);

    std::array<const MetricSettings*, 4> all() const { return {&H, &R, &S, &M}; }
    /// Null unless `key` is that of a metric.
    const MetricSettings* withKey(std::string_view key) const;
    /// The one whose level sets the length of the method's step.
    const MetricSettings& ofStep() const { return M.isZero() ? H : M; }
    /// The first schedule of H, and that of each move of it.
    std::vector<const ScheduleSettings*> schedulesOfH() const;
    /// Whether the same metrics would give other levels in another run.
    bool followRun() const {
        return !moves.empty() || H.schedule.followsRun() || R.schedule.followsRun() ||
               S.schedule.followsRun();
    }
    bool hasLinearized() const { return R.isLinearized() || S.isLinearized(); }
};

/// Which kinds of schedule a metric offers. Each includes the one before.
enum class Schedules { fixed, withRule, all };

/// `symbol` is the markup for the level, such as "β".
Parameter scheduleParameter(const std::string& symbol, Schedules offered);
/// The field `schedule` of a completed metric or move.
ScheduleSettings scheduleIn(const Fields& owner);
Parameter metricParameter(MetricName name, Schedules offered);
/// The same, with this description of its schedule.
Parameter metricParameter(MetricName name, const Parameter& schedule);
Parameter movesParameter();

Value constantSchedule(double value);
/// A schedule of this kind that stays around `level`.
Value scheduleAround(const Value& kind, double level);
/// A field such as {"shape": "identity", "schedule": …}.
Value metricValue(const std::string& shape, const Value& schedule = {});
/// An R or S with which its subproblem is one prox.
Value linearizedMetric();
/// A completed scenario in which a level of H that was left to the method is `level`.
Value withLevelOfH(const Value& scenario, double level);
/// The fields H and R that suit a linear or quadratic program in any units.
Value rowWiseMetrics();

} // namespace admm
