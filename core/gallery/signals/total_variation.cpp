#include "core/gallery/kinds.h"
#include "core/gallery/signals/fields.h"
#include "core/gallery/signals/noisy_signal.h"

namespace admm {
namespace {

double staircase(double t) {
    return t < 0.15 ? 0 : t < 0.35 ? 2 : t < 0.5 ? 0.8 : t < 0.7 ? -1 : t < 0.85 ? 1.4 : 0.3;
}

constexpr SignalRecipe staircaseRecipe{.order = 1,
                                       .mostPoints = 1'000'000,
                                       .truth = staircase,
                                       .method = denoisedLine,
                                       .points = 300,
                                       .lambdaRatio = 0.03};

} // namespace

ProblemKind kinds::totalVariation() {
    return {
        .kind = {"total_variation", "Total variation",
                 "An $ℓ_1$ penalty on the differences of neighbours removes noise and keeps the jumps. The "
                 "$x$-step only smooths, and the soft threshold on $y$ decides where the signal may jump.",
                 signalFields(staircaseRecipe)},
        .family = "Signals and images",
        .formula = "minimize $½‖x − s‖^2 + λ‖Dx‖_1$",
        .split = "$f = ½‖x − s‖^2$, $g = λ‖y‖_1$\n$A = D$ (first differences), $B = −I$, $b = 0$",
        .build = [](const Value& spec,
                    Context& context) { return signalModel(staircaseRecipe, spec, context); },
        .defaults = kktDefaults(10, 1e-6),
        .reads = ProblemKind::Reads::column,
        .automatic = {.adapts = Adapts::rowByRow},
        .splittings = totalVariationSplittings()};
}

} // namespace admm
