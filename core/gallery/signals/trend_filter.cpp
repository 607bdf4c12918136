#include "core/gallery/kinds.h"
#include "core/gallery/signals/fields.h"
#include "core/gallery/signals/noisy_signal.h"

namespace admm {
namespace {

double brokenLine(double t) {
    const auto past = [t](double kink) { return std::max(0.0, t - kink); };
    return 10 * t - 18 * past(0.25) + 10 * past(0.5) + 8 * past(0.75);
}

constexpr SignalRecipe trendRecipe{.order = 2,
                                   .mostPoints = 100'000,
                                   .truth = brokenLine,
                                   .method = denoisedBanded,
                                   .points = 150,
                                   .lambdaRatio = 0.01};

} // namespace

ProblemKind kinds::trendFilter() {
    return {
        .kind = {"trend_filter", "ℓ₁ trend filtering",
                 "An $ℓ_1$ penalty on second differences fits straight pieces and finds their kinks. $D$ is "
                 "badly conditioned, so the best $β$ is large and grows quickly with the number of points.",
                 signalFields(trendRecipe)},
        .family = "Signals and images",
        .formula = "minimize $½‖x − s‖^2 + λ‖Dx‖_1$",
        .split = "$f = ½‖x − s‖^2$, $g = λ‖y‖_1$\n$A = D$ (second differences), $B = −I$, $b = 0$",
        .build = [](const Value& spec, Context& context) { return signalModel(trendRecipe, spec, context); },
        .defaults = kktDefaults(70, 1e-5),
        .reads = ProblemKind::Reads::column,
        .automatic = {.adapts = Adapts::rowByRow}};
}

} // namespace admm
