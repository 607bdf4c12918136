#include "core/problem/atom.h"
#include "core/problem/function_list.h"

namespace admm {
namespace {

/// 1/u for u > 0.
class InvPos final : public EntryAtom {
public:
    InvPos()
        : EntryAtom(
              {.monotony = Monotony::falling, .isNonnegative = true, .domain = {0, infinity}, .degree = -1},
              {.farSlopes = {-infinity, 0}}) {}

    double entryValue(double u) const override { return u > 0 ? 1 / u : infinity; }
    Local entryLocal(double u) const override {
        return u > 0 ? smooth(-1 / u / u, 2 / u / u / u) : smooth(-infinity, infinity);
    }

    /// The positive root of u²(u − v) = step. The cubic is convex beyond it, so Newton's steps fall onto it.
    double entryProx(double step, double v) const override {
        double u = v >= 0 ? v + std::cbrt(step) : std::min(std::cbrt(step), std::sqrt(step) / std::sqrt(-v));
        for (;;) {
            const double next = u - u * ((u - v - step / u / u) / (3 * u - 2 * v));
            if (!(next < u))
                return u;
            u = next;
        }
    }

    std::optional<Interval> entriesBelow(double level) const override {
        return Interval{level > 0 ? 1 / level : infinity, infinity};
    }

    std::string math(const std::string& argument, bool isSingle) const override {
        return summed("\"inv_pos\"(" + argument + ")", isSingle);
    }
    std::string proxName() const override { return "a cubic equation for each entry"; }
};

std::shared_ptr<const Atom> invPosAtom(const FunctionWord::Call& /*call*/) {
    return std::make_shared<const InvPos>();
}

} // namespace

std::vector<FunctionWord> invPosWords() {
    return {{.name = "inv_pos",
             .usage = "inv_pos(e)",
             .help = "1/e for each entry, which must be positive",
             .takes = FunctionWord::Takes::eachEntry,
             .atom = invPosAtom}};
}

} // namespace admm
