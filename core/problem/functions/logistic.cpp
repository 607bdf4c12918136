#include "core/problem/atom.h"
#include "core/problem/function_list.h"
#include "core/problem/root.h"

namespace admm {
namespace {

/// log(1 + exp(u)).
class Logistic final : public EntryAtom {
public:
    Logistic()
        : EntryAtom({.monotony = Monotony::rising, .isNonnegative = true},
                    {.farSlopes = {0, 1}, .typicalCurvature = 0.25}) {}

    double entryValue(double u) const override {
        return std::max(u, 0.0) + std::log1p(std::exp(-std::abs(u)));
    }
    Local entryLocal(double u) const override {
        const double odds = std::exp(-std::abs(u));
        return smooth((u < 0 ? odds : 1) / (1 + odds), odds / ((1 + odds) * (1 + odds)));
    }
    double entryProx(double step, double v) const override {
        return rootOf([&](double u) { return u - v + step * entryLocal(u).leftSlope; },
                      std::max(v - step, std::min(v - 1, -std::log1p(step))), v);
    }
    Curvature curvature() const override { return {0, 0.25}; }

    std::string math(const std::string& argument, bool isSingle) const override {
        return summed("\"logistic\"(" + argument + ")", isSingle);
    }
    std::string proxName() const override { return "an equation in one unknown for each entry"; }
};

std::shared_ptr<const Atom> logisticAtom(const FunctionWord::Call& /*call*/) {
    return std::make_shared<const Logistic>();
}

} // namespace

std::vector<FunctionWord> logisticWords() {
    return {{.name = "logistic",
             .usage = "logistic(e)",
             .help = "log(1 + exp(e)) for each entry",
             .takes = FunctionWord::Takes::eachEntry,
             .atom = logisticAtom}};
}

} // namespace admm
