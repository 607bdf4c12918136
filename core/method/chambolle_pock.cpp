#include "core/method/inclusion_step.h"

namespace admm {

MethodKind method_kinds::chambollePock() {
    MethodKind method = entryOf(InclusionMethod{
        .kind = {"chambolle_pock", "Chambolle–Pock",
                 "The proximal point step in a metric that couples $u$ and $v$, which makes it explicit for "
                 "a saddle point."},
        .updates = {ProximalPointStep::update()},
        .makeStep = [](const RunSetup& setup) { return std::make_unique<ProximalPointStep>(setup, true); },
        .variants = {variantAtLevel({"chambolle-pock", "Chambolle–Pock",
                                     "The primal-dual step, in a positive definite metric."}),
                     variantAtLevel({"chambolle-pock-singular", "Chambolle–Pock, singular",
                                     "Its longest step, where $M$ gives only a seminorm."},
                                    1)}});
    method.metricRemark = "before scaling and coupling, ";
    const auto isSingular = [](const Settings& settings) {
        const ScheduleSettings& schedule = settings.metrics.M.schedule;
        return schedule.kind == ScheduleKind::constant && schedule.level == 1;
    };
    method.variants[0].matches = std::not_fn(isSingular);
    method.variants[1].matches = isSingular;
    return method;
}

} // namespace admm
