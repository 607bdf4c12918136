#include "core/method/settings.h"

#include "core/base/limits.h"

#include <algorithm>

namespace admm {
namespace {

double thetaField(const Fields& in) {
    return in.number(
        "theta", "$θ$", 1, {0.01, 2.5}, Allowed::positive(),
        "The length of the multiplier step. The theorems need $θ$ below the golden ratio $φ ≈ 1.618$.");
}

double alphaField(const Fields& in) {
    return in.number("alpha", "$α$", 1, {0.05, 2}, {.least = 0, .most = 2, .leastExcluded = true},
                     "Over-relaxation: above 1, each iteration goes further in its own direction, which "
                     "often saves iterations. ");
}

AccelerationSettings accelerationField(const Fields& scenario) {
    using enum AccelerationSettings::Kind;
    const Fields in = scenario.variant("acceleration", "Acceleration",
                                       "Starts each iteration from a point that is extrapolated from the "
                                       "earlier ones. The paper's theorems do not cover such a run.");
    AccelerationSettings chosen;
    in.is(chosen.kind, none, "none", "None", "Each iteration starts where the last one ended.");
    in.is(chosen.kind, halpern, "halpern", "Halpern",
          "Pulls each iterate back toward an anchor, which damps circling. The anchor moves up when the step "
          "has shrunk to a fifth.");
    if (in.is(chosen.kind, anderson, "anderson", "Anderson",
              "Combines the last steps so that their residuals cancel. A combination that raises the "
              "residual is replaced by a plain step."))
        chosen.memory =
            in.integer("memory", "memory", 10, {1, 30}, {1, 100}, "How many earlier steps it combines.");
    return chosen;
}

InexactSettings inexactField(const Fields& scenario) {
    using enum InexactSettings::Kind;
    const Fields in =
        scenario.variant("inexact", "Inexact $x$-step",
                         "For a quadratic $f$, the $x$-step is a linear system. Conjugate gradients solve it "
                         "roughly and need no factorization, but the guarantee is lost.");
    InexactSettings chosen;
    in.is(chosen.kind, none, "none", "Exact", "The linear system of the $x$-step is solved to round-off.");
    if (in.is(chosen.kind, steps, "steps", "A few steps",
              "Conjugate gradients make a fixed number of steps from the last $x$."))
        chosen.steps = in.integer("steps", "steps", 2, {1, 30}, {1, 10'000},
                                  "The most steps of conjugate gradients in one iteration.");
    if (in.is(chosen.kind, tolerance, "tolerance", "To a tolerance",
              "Conjugate gradients stop at a relative residual that falls with $k$.")) {
        chosen.first = in.positive("first", "at $k = 1$", 0.1, 1e-8, 1,
                                   "The relative residual that is enough at first.");
        chosen.power =
            in.number("power", "power", 2, {0, 6}, Allowed::nonNegative(),
                      "The tolerance of iteration $k$ is the first one, divided by $k$ to this power.");
    }
    return chosen;
}

StartSettings startField(const Fields& scenario) {
    const Fields in = scenario.group("start", "Start");
    const char* help = "Where the run starts. None means zero.";
    return {in.vector("x", "$x_0$", {}, help), in.vector("y", "$y_0$", {}, help),
            in.vector("gamma", "\\notation{$γ_0$}{$−y_0$}{$−Hu_0$}", {}, help),
            in.vector("z", "$z_0$", {}, "Where the run starts. None means the problem's own start.")};
}

StopSettings stopField(const Fields& scenario) {
    const Fields in = scenario.group("stop", "Stop");
    const auto tolerance = [&](const char* key, const char* label, const char* help) {
        return in.number(key, label, 1e-6, {1e-12, 1, true}, Allowed::nonNegative(), help);
    };
    return {
        in.integer("iterations", "limit", 1000, {10, 100'000, true}, {1, limits::iterations},
                   "The most iterations to run."),
        in.choice<StopRule>(
            "rule", "rule",
            {{StopRule::none, "none", "Only at the limit",
              "Runs to the limit, unless it diverges or has no solution."},
             {StopRule::pointwise, "pointwise", "Pointwise",
              "Stops when the three residual seminorms are at most $ρ$. For a method outside the paper, "
              "when the length of its step is."},
             {StopRule::ergodic, "ergodic", "Ergodic",
              "Stops when the three ergodic seminorms are at most $ρ$, and $ε_x + ε_y ≤ ε$."},
             {StopRule::kkt, "kkt", "Right answer (KKT)",
              "Stops when the optimality conditions, the point and the objective are right to the relative "
              "tolerance. This test depends on no method, metric or units, so it compares runs fairly."}},
            "When the run ends."),
        tolerance("rho", "$ρ$", "The tolerance for the residual seminorms."),
        tolerance("epsilon", "$ε$", "The tolerance for $ε_x + ε_y$."),
        tolerance("tolerance", "tolerance", "The relative error at which the answer counts as right.")};
}

bool referenceField(const Fields& in) {
    return in.flag("reference", "find $z^*$", true,
                   "Search for a solution $z^*$. The bounds need its distance $d_0$ from the start.");
}

InstanceSettings instancesField(const Fields& scenario) {
    using enum InstanceSettings::Varied;
    const Fields in = scenario.group("instances", "Instances");
    return {
        in.integer("count", "count", 1, {1, 100, true}, {1, 1000},
                   "One run proves little. Above 1, the races, the map and a sweep repeat each run on this "
                   "many instances, and show the median."),
        in.choice<InstanceSettings::Varied>(
            "vary", "vary",
            {{both, "both", "Seeds and starts", "Both, or only the start if there is no seed."},
             {seeds, "seeds", "Seeds", "Each instance has the next seed, and so other random data."},
             {starts, "starts", "Starts", "Each instance starts as far from $z^*$, in a random direction."}},
            "What differs between the instances.")};
}

} // namespace

Settings::Settings(const Value& scenario) : metrics(scenario), hasAlpha(scenario.find("alpha") != nullptr) {
    const Fields in(scenario);
    theta = thetaField(in);
    alpha = alphaField(in);
    acceleration = accelerationField(in);
    inexact = inexactField(in);
    start = startField(in);
    stop = stopField(in);
    seeksReference = referenceField(in);
    instances = instancesField(in);
}

Parameter thetaParameter() {
    return describeField(thetaField);
}

Parameter alphaParameter(const std::string& remark) {
    Parameter alpha = describeField(alphaField);
    alpha.help += remark;
    return alpha;
}

Parameter accelerationParameter() {
    return describeField(accelerationField);
}

Parameter inexactParameter() {
    return describeField(inexactField);
}

Parameter startParameter(std::initializer_list<std::string_view> keys) {
    Parameter start = describeField(startField);
    std::erase_if(start.fields,
                  [&](const Parameter& part) { return std::ranges::count(keys, part.key) == 0; });
    return start;
}

Parameter stopParameter() {
    return describeField(stopField);
}

Parameter instancesParameter() {
    return describeField(instancesField);
}

Parameter referenceParameter() {
    return describeField(referenceField);
}

} // namespace admm
