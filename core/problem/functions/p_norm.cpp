#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/problem/atom.h"
#include "core/problem/function_list.h"
#include "core/problem/root.h"

namespace admm {
namespace {

double normOfOrder(const Atom::Entries& u, double p) {
    const double size = largest(u);
    return size > 0 ? size * std::pow((u.array().abs() / size).pow(p).sum(), 1 / p) : 0;
}

class PNorm : public Atom {
public:
    explicit PNorm(double p)
        : Atom({.monotony = Monotony::risingWithSize, .isNonnegative = true}), p_(p), power_(sumOfPowers(p)) {
    }

    double valueAt(const Entries& u) const override { return normOfOrder(u, p_); }
    NearCone recession(const Vector& direction) const override { return {value(direction)}; }

    std::string math(const std::string& argument, bool /*isSingle*/) const override {
        return "‖" + argument + "‖_{" + markup::number(p_) + "}";
    }
    std::string proxName() const override { return "a search along one number"; }

private:
    /// It is the prox of μΣ|u|^p, for the μ that moves u by `step` in the dual norm.
    void move(double factor, const Entries& w, Eigen::Ref<Vector> u) const override {
        const double step = factor / w[0];
        const double q = p_ / (p_ - 1);
        const double size = largest(u);
        if (normOfOrder(u, q) <= step) {
            u.setZero();
            return;
        }
        const EntryAtom& power = *power_->ofEntry();
        const Vector v = u / size;
        const auto excess = [&](double mu) {
            for (Index i = 0; i < v.size(); ++i)
                u[i] = power.entryProx(mu, v[i]);
            return normOfOrder(v - u, q) - step / size;
        };
        excess(positiveRootOf(excess, step / size));
        u *= size;
    }

    double p_;
    std::shared_ptr<const Atom> power_;
};

std::shared_ptr<const Atom> pNormAtom(const FunctionWord::Call& call) {
    const double p = call.constants[0];
    if (!(p >= 1))
        throw InputError("",
                         "only norms of order 1 or more are convex, and this one has order " + shortText(p));
    if (std::isfinite(p) && p != 1 && (p < 1.05 || p > 50))
        throw InputError("", "the order of a norm must be 1, inf, or from 1.05 to 50");
    if (p == 1 || call.width == 1)
        return sumOfPowers(1);
    if (p == 2 || std::isinf(p))
        return namedFunction(p == 2 ? "norm2" : "norm_inf", call.width);
    return std::make_shared<const PNorm>(p);
}

} // namespace

std::vector<FunctionWord> pNormWords() {
    return {{.name = "norm",
             .usage = "norm(e, p)",
             .help = "The p-norm, for p ≥ 1 or inf. Without p it is norm2",
             .takes = FunctionWord::Takes::vector,
             .mostArguments = 2,
             .constants = {{"the order of a norm", 2, {{"inf", infinity}, {"fro", 2}}}},
             .atom = pNormAtom,
             .measures = FunctionWord::Measures::length,
             .math = [](const FunctionWord::Written& call) {
                 return "‖" + call.argument + "‖_{" + call.constants[0] + "}";
             }}};
}

} // namespace admm
