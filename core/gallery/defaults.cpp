#include "core/gallery/defaults.h"

#include "core/gallery/splitting.h"
#include "core/metric/metric_settings.h"

namespace admm {

Value plainDefaultsOf(const ProblemKind& kind, const Value& spec) {
    Value defaults = kind.defaults;
    if (const SplittingKind* splitting = splittingIn(kind, spec))
        for (const auto& [key, value] : splitting->defaults.members())
            defaults = defaults.with(key, value);
    if (spec["exchanged"] != true)
        return defaults;
    // The weights of single rows follow the bounds on y, and so do not survive the exchange.
    if (defaults["H.shape"] == "equilibrated" || defaults["H.schedule.kind"] == "active_set")
        defaults = defaults.without("H").with("R", metricValue("identity", constantSchedule(1e-6)));
    return withBlocksExchanged(defaults);
}

Value automaticDefaultsOf(const ProblemKind& kind, const Value& spec) {
    using Adapts = ProblemKind::Adapts;
    const bool hasSlowSteps =
        kind.reads == ProblemKind::Reads::matrix || kind.reads == ProblemKind::Reads::image;
    const int iterations = hasSlowSteps ? 2000 : 20'000;
    const Value plain = plainDefaultsOf(kind, spec);
    const bool isLinearized = plain["R.shape"] == "linearized" || plain["S.shape"] == "linearized";
    const bool byRows = kind.adapts == Adapts::rowByRow && spec["exchanged"] != true && !isLinearized;
    const bool knowsLevel = kind.adapts == Adapts::level;
    // Many runs end before that, in a constant metric. A program hardly ever does.
    const int after = kind.isProgram ? 10 : knowsLevel ? 100 : 50;
    const Value schedule = scheduleAround("adaptive", knowsLevel ? Metrics(plain).H.schedule.level : 1)
                               .with("rows", byRows)
                               .with("after", after);
    Value defaults = plain.with("H", metricValue(knowsLevel ? "identity" : "natural", schedule))
                         .with("stop.rule", "kkt")
                         .with("stop.iterations", iterations);
    // The coefficients of a fit are shown to six digits, the small ones too.
    if (kind.reads == ProblemKind::Reads::table)
        defaults = defaults.with("stop.tolerance", 1e-8);
    return isLinearized ? defaults : defaults.without("R").without("S");
}

Value defaultsOf(const ProblemKind& kind, const Value& spec) {
    const bool isOwn =
        kind.isOwn ? kind.isOwn(spec) : spec["data"].isText() && !spec["data"].text().starts_with(":/");
    return isOwn ? automaticDefaultsOf(kind, spec) : plainDefaultsOf(kind, spec);
}

} // namespace admm
