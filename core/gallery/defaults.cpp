#include "core/gallery/defaults.h"

#include "core/data/dataset.h"
#include "core/gallery/splitting.h"
#include "core/metric/metric_settings.h"

namespace admm {

Value plainDefaultsOf(const ProblemKind& kind, const Value& spec) {
    Value defaults = kind.defaults;
    if (const SplittingKind* splitting = splittingIn(kind, spec))
        for (const auto& [key, value] : splitting->defaults.members())
            defaults = defaults.with(key, value);
    if (!isExchanged(spec))
        return defaults;
    // The weights of single rows follow the bounds on y, and so do not survive the exchange.
    if (const MetricSettings H = Metrics(defaults).H;
        H.shape == ShapeKind::equilibrated || H.schedule.kind == ScheduleKind::activeSet)
        defaults = defaults.without("H").with("R", metricValue("identity", constantSchedule(1e-6)));
    return withBlocksExchanged(defaults);
}

Value automaticDefaultsOf(const ProblemKind& kind, const Value& spec) {
    const AutomaticRule& rule = kind.automatic;
    const Value plain = plainDefaultsOf(kind, spec);
    const Metrics metrics(plain);
    const bool isLinearized = metrics.hasLinearized();
    const bool byRows = rule.adapts == Adapts::rowByRow && !isExchanged(spec) && !isLinearized;
    const bool knowsLevel = rule.adapts == Adapts::level;
    const Value schedule = scheduleAround("adaptive", knowsLevel ? metrics.H.schedule.level : 1)
                               .with("rows", byRows)
                               .with("after", rule.after);
    Value defaults = plain.with("H", metricValue(knowsLevel ? "identity" : "natural", schedule))
                         .with("stop.rule", "kkt")
                         .with("stop.iterations", rule.iterations);
    if (rule.tolerance)
        defaults = defaults.with("stop.tolerance", *rule.tolerance);
    return isLinearized ? defaults : defaults.without("R").without("S");
}

Value defaultsOf(const ProblemKind& kind, const Value& spec) {
    const std::optional<std::string> file = dataField(Fields(spec));
    const bool isOwn = kind.isOwn ? kind.isOwn(spec) : file && !file->starts_with(":/");
    return isOwn ? automaticDefaultsOf(kind, spec) : plainDefaultsOf(kind, spec);
}

} // namespace admm
