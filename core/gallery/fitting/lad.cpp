#include "core/gallery/fitting/robust_fit.h"
#include "core/gallery/fitting/samples.h"
#include "core/gallery/kinds.h"
#include "core/problem/separable.h"

namespace admm {
namespace {

struct LadSettings {
    Fields in;
    fitting::RobustData data{in};
    bool intercept = fitting::interceptField(in);
};

Model buildLad(const LadSettings& spec, Context& context) {
    return fitting::robustModel(spec.data, spec.intercept, context, Kink::l1(1),
                                {"$y_k = 0$", [](double y) { return y == 0; }});
}

} // namespace

ProblemKind kinds::lad() {
    return {
        .kind =
            {"lad", "Least absolute deviations",
             "An outlier pulls no harder than any other point, so the fit ignores what drags least "
             "squares away. Neither function is strongly convex, and the iterates spiral in on a fit that "
             "passes exactly through a few points.",
             describe<LadSettings>()},
        .family = "Robust fitting",
        .formula = "minimize $‖Xx − w‖_1$",
        .split = "$f = 0$, $g = ‖y‖_1$\n$A = X$, $B = −I$, $b = w$",
        .build = fromSettings(buildLad),
        .defaults = fitting::piecewiseLinearDefaults(3, 1e-4),
        .reads = ProblemKind::Reads::table,
        .automatic = {.adapts = Adapts::rowByRow, .tolerance = fitting::toleranceOfFit}};
}

} // namespace admm
