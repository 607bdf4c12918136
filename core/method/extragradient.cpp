#include "core/formula/symbols.h"
#include "core/method/inclusion_step.h"

namespace admm {
namespace {

class Extragradient : public InclusionStep {
public:
    explicit Extragradient(const RunSetup& setup) : InclusionStep(setup, Resolvent::Field::atStart) {}

private:
    int move(const Vector& previous, Vector& tilde, Vector& z) override {
        resolve(previous, tilde);
        z = tilde - M.solve(level(), inclusion.F.lazyProduct(tilde - previous));
        return 2;
    }

    double sigma() const override { return std::pow(M.lipschitz() / level(), 2); }
};

} // namespace

MethodKind method_kinds::extragradient() {
    using namespace formula::symbols;
    const Expr tilde = z.accented("tilde")[k];
    return entryOf(InclusionMethod{
        .kind = {"extragradient", "Tseng (extragradient)",
                 "A forward step and a correction. It needs $σ = ‖M^{−½}FM^{−½}‖^2 < 1$."},
        .updates = {tilde == projectedStep(),
                    z[k] == tilde - inverse(symbol("M")[k]) * symbol("F") * (tilde - z[k - 1])},
        .makeStep = [](const RunSetup& setup) { return std::make_unique<Extragradient>(setup); },
        .variants = {
            variantAtLevel({"extragradient", "Extragradient", "Tseng's explicit step, with $σ ≤ ¼$."})}});
}

} // namespace admm
