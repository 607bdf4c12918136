#include "core/method/vm_hpe_engine.h"
#include "core/metric/metric_settings.h"

namespace admm {
namespace {

/// Every inclusion of the gallery has ‖F‖ ≤ 1, so one level of M suits them all.
MethodVariant atLevel(Kind kind, double level = 2) {
    return {std::move(kind),
            [level](const Value& scenario) {
                return scenario.with("M", metricValue("identity", constantSchedule(level)));
            },
            [](const Value& /*scenario*/) { return true; }};
}

MethodKind hpeEntry(Kind kind, VmHpe::Step step, bool isCoupled, std::vector<std::string> updates) {
    kind.fields = {metricParameter(MetricName::M), startParameter({"z"})};
    MethodKind method{.kind = std::move(kind),
                      .key = "step",
                      .start = [=](const RunSetup& setup) { return startVmHpe(setup, step, isCoupled); },
                      .columns =
                          columnsOf({&Record::objective, &Record::primal, &Record::dual, &Record::resX,
                                     &Record::resBest, &Record::boundPointwise, &Record::ergX,
                                     &Record::ergLargest, &Record::boundErgodic, &Record::epsSum,
                                     &Record::boundEps, &Record::c, &Record::CS, &Record::CP, &Record::sigma,
                                     &Record::hpeSlack, &Record::resStep, &Record::distance, &Record::work}),
                      .paper = &PaperTheory::ofHpe(),
                      .updates = std::move(updates),
                      .objectiveName = "natural residual",
                      .results = {{"z", &Iterate::x}}};
    method.ownColumn(&Record::objective).label = "$‖z_k − P_C(z_k − Fz_k − q)‖$";
    method.ownColumn(&Record::primal).label = "$‖z_{k−1} − z_k‖$";
    method.ownColumn(&Record::dual).label = "$‖r_k‖$";
    method.ownColumn(&Record::resX).label = "$r_k$";
    method.ownColumn(&Record::ergX).label = "mean of the $r_k$";
    method.ownColumn(&Record::distance).label = "$‖z_k − z^*‖$";
    ColumnSpec& epsilon = method.ownColumn(&Record::epsSum);
    epsilon = {epsilon.quantity, epsilon.name, "$ε$", "The error of the mean.", Ink::x};
    return method;
}

} // namespace

MethodKind method_kinds::proximalPoint() {
    MethodKind method = hpeEntry(
        {"proximal_point", "Proximal point", "Solves $M_k(z_{k−1} − z) ∈ T(z)$ exactly, so $σ = 0$."},
        VmHpe::Step::proximalPoint, false, {"$M_k(z_{k−1} − z_k) ∈ T(z_k)$"});
    method.variants = {
        atLevel({"proximal-point", "Proximal point", "The exact implicit step, with $σ = 0$."})};
    return method;
}

MethodKind method_kinds::extragradient() {
    MethodKind method =
        hpeEntry({"extragradient", "Tseng (extragradient)",
                  "A forward step and a correction. It needs $σ = ‖M^{−½}FM^{−½}‖^2 < 1$."},
                 VmHpe::Step::extragradient, false,
                 {"$z̃_k = P_C(z_{k−1} − M_k^{−1}(Fz_{k−1} + q))$", "$z_k = z̃_k − M_k^{−1}F(z̃_k − z_{k−1})$"});
    method.variants = {atLevel({"extragradient", "Extragradient", "Tseng's explicit step, with $σ ≤ ¼$."})};
    return method;
}

MethodKind method_kinds::chambollePock() {
    MethodKind method =
        hpeEntry({"chambolle_pock", "Chambolle–Pock",
                  "The proximal point step in a metric that couples $u$ and $v$, which makes it "
                  "explicit for a saddle point."},
                 VmHpe::Step::proximalPoint, true, {"$M_k(z_{k−1} − z_k) ∈ T(z_k)$"});
    method.metricRemark = "before scaling and coupling, ";
    method.variants = {
        atLevel({"chambolle-pock", "Chambolle–Pock", "The primal-dual step, in a positive definite metric."}),
        atLevel({"chambolle-pock-singular", "Chambolle–Pock, singular",
                 "Its longest step, where $M$ gives only a seminorm."},
                1)};
    const auto isSingular = [](const Value& scenario) {
        return scenario["M.schedule"] == constantSchedule(1);
    };
    method.variants[0].matches = std::not_fn(isSingular);
    method.variants[1].matches = isSingular;
    return method;
}

MethodKind method_kinds::forwardStep() {
    MethodKind method =
        hpeEntry({"forward", "Forward", "A projected step against the field. It is no HPE step."},
                 VmHpe::Step::forward, false, {"$z_k = P_C(z_{k−1} − M_k^{−1}(Fz_{k−1} + q))$"});
    method.variants = {
        atLevel({"forward", "Forward step", "The step that fails: on a rotation it spirals outward."})};
    return method;
}

} // namespace admm
