#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/problem/atom.h"
#include "core/problem/function_list.h"
#include "core/problem/root.h"

namespace admm {
namespace {

/// |u|^p, for p > 1.
class AbsolutePower final : public EntryAtom {
public:
    explicit AbsolutePower(double p)
        : EntryAtom({.monotony = Monotony::risingWithSize, .isNonnegative = true, .degree = p},
                    {.typicalSlope = 1}),
          p_(p) {}

    double entryValue(double u) const override { return std::pow(std::abs(u), p_); }
    Local entryLocal(double u) const override {
        return smooth(slopeAt(u), std::min(1e12, p_ * (p_ - 1) * std::pow(std::abs(u), p_ - 2)));
    }
    double entryProx(double step, double v) const override {
        return rootOf([&](double u) { return u - v + step * slopeAt(u); }, std::min(v, 0.0),
                      std::max(v, 0.0));
    }

    std::string math(const std::string& argument, bool isSingle) const override {
        return summed("|" + argument + "|^{" + markup::number(p_) + "}", isSingle);
    }
    std::string proxName() const override { return "an equation in one unknown for each entry"; }

private:
    double slopeAt(double u) const { return std::copysign(p_ * std::pow(std::abs(u), p_ - 1), u); }

    double p_;
};

} // namespace

std::shared_ptr<const Atom> sumOfPowers(double p) {
    if (p == 1 || p == 2)
        return namedFunction(p == 1 ? "abs" : "square", 1);
    if (!(p >= 1.05 && p <= 50))
        throw InputError("", "the power of a variable must be 1, or from 1.05 to 50, but is " + shortText(p) +
                                 (p < 0 ? ". For 1/e^p with a positive e, write inv_pos(e)^p" : ""));
    return std::make_shared<const AbsolutePower>(p);
}

} // namespace admm
