#include "core/formula/symbols.h"
#include "core/method/inclusion_step.h"

namespace admm {
namespace {

/// It has z̃_k = z_{k−1}, so no σ < 1 can cover it.
class Forward : public InclusionStep {
public:
    explicit Forward(const RunSetup& setup) : InclusionStep(setup, Resolvent::Field::atStart) {}

    void begin(Certificate& certificate) override {
        certificate.breach(1, "the forward step is no HPE step, whatever its length");
    }

private:
    int move(const Vector& previous, Vector& tilde, Vector& z) override {
        resolve(previous, z);
        tilde = previous;
        return 1;
    }

    double sigma() const override { return 1; }
};

} // namespace

MethodKind method_kinds::forwardStep() {
    using namespace formula::symbols;
    return entryOf(InclusionMethod{
        .kind = {"forward", "Forward", "A projected step against the field. It is no HPE step."},
        .updates = {z[k] == projectedStep()},
        .makeStep = [](const RunSetup& setup) { return std::make_unique<Forward>(setup); },
        .variants = {variantAtLevel(
            {"forward", "Forward step", "The step that fails: on a rotation it spirals outward."})}});
}

} // namespace admm
