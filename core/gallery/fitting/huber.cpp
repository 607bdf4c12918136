#include "core/problem/huber.h"

#include "core/gallery/fitting/robust_fit.h"
#include "core/gallery/fitting/samples.h"
#include "core/gallery/kinds.h"

namespace admm {
namespace {

struct HuberSettings {
    Fields in;
    fitting::RobustData data{in};
    double threshold =
        in.number("threshold", "threshold $δ$", 0.6, {0.01, 100, true}, Allowed::positive(),
                  "The residual past which a point counts as an outlier, in the units of the target.");
    bool intercept = fitting::interceptField(in);
};

Model buildHuber(const HuberSettings& spec, Context& context) {
    const double threshold = spec.threshold;
    return fitting::robustModel(spec.data, spec.intercept, context, std::make_shared<const Huber>(threshold),
                                {"$|y_k| > δ$", [threshold](double y) { return std::abs(y) > threshold; }});
}

} // namespace

ProblemKind kinds::huber() {
    return {
        .kind =
            {"huber", "Huber fitting",
             "The loss $h_δ$ is quadratic up to the threshold $δ$ and linear beyond it. A large $δ$ "
             "gives least squares, and a small one least absolute deviations with its slower convergence.",
             describe<HuberSettings>()},
        .family = "Robust fitting",
        .formula = "minimize $Σ_i h_δ((Xx − w)_i)$",
        .split = "$f = 0$, $g = Σ_i h_δ(y_i)$\n$A = X$, $B = −I$, $b = w$",
        .build = fromSettings(buildHuber),
        .defaults = fitting::methodDefaults(1),
        .reads = ProblemKind::Reads::table,
        .automatic = {.adapts = Adapts::rowByRow, .tolerance = fitting::toleranceOfFit}};
}

} // namespace admm
