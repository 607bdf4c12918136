#include "core/method/inclusion_step.h"

namespace admm {

MethodKind method_kinds::proximalPoint() {
    return entryOf(InclusionMethod{
        .kind = {"proximal_point", "Proximal point", "Solves $M_k(z_{k−1} − z) ∈ T(z)$ exactly, so $σ = 0$."},
        .updates = {ProximalPointStep::update()},
        .makeStep = [](const RunSetup& setup) { return std::make_unique<ProximalPointStep>(setup, false); },
        .variants = {
            variantAtLevel({"proximal-point", "Proximal point", "The exact implicit step, with $σ = 0$."})}});
}

} // namespace admm
