#include "core/problem/atom.h"
#include "core/problem/function_list.h"
#include "core/problem/water_level.h"

namespace admm {
namespace {

class MaximumNorm : public Atom {
public:
    MaximumNorm()
        : Atom({.monotony = Monotony::risingWithSize, .isNonnegative = true, .tiesEntries = false}) {}

    double valueAt(const Entries& u) const override { return largest(u); }
    NearCone recession(const Vector& direction) const override { return {value(direction)}; }

    std::string math(const std::string& argument, bool /*isSingle*/) const override {
        return "‖" + argument + "‖_∞";
    }
    std::string proxName() const override { return "a cut through the largest entries"; }

private:
    void move(double factor, const Entries& w, Eigen::Ref<Vector> u) const override {
        const double level = std::max(0.0, waterLevel(u.cwiseAbs(), w, factor));
        u = u.cwiseMax(-level).cwiseMin(level);
    }
};

std::shared_ptr<const Atom> maximumNormAtom(const FunctionWord::Call& call) {
    return call.width == 1 ? sumOfPowers(1) : std::make_shared<const MaximumNorm>();
}

} // namespace

std::vector<FunctionWord> maximumNormWords() {
    return {{.name = "norm_inf",
             .usage = "norm_inf(e)",
             .help = "The greatest absolute value",
             .takes = FunctionWord::Takes::vector,
             .atom = maximumNormAtom,
             .math = [](const FunctionWord::Written& call) { return "‖" + call.argument + "‖_{∞}"; }}};
}

} // namespace admm
