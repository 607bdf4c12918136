#include "core/problem/atom.h"
#include "core/problem/function_list.h"

namespace admm {
namespace {

class Square : public EntryAtom {
public:
    Square()
        : EntryAtom(
              {.monotony = Monotony::risingWithSize, .isNonnegative = true, .degree = 2, .isSquare = true},
              {.typicalCurvature = 2}) {}

    double entryValue(double u) const override { return u * u; }
    Local entryLocal(double u) const override { return smooth(2 * u, 2); }
    double entryProx(double step, double v) const override { return v / (1 + 2 * step); }
    Curvature curvature() const override { return {2, 2}; }

    std::string math(const std::string& argument, bool isSingle) const override {
        return isSingle ? "|" + argument + "|^2" : "‖" + argument + "‖_2^2";
    }
    std::string proxName() const override { return "a scaling"; }
};

std::shared_ptr<const Atom> squareAtom(const FunctionWord::Call& /*call*/) {
    return std::make_shared<const Square>();
}

} // namespace

std::vector<FunctionWord> squareWords() {
    using enum FunctionWord::Takes;
    return {{.name = "square",
             .usage = "square(e)",
             .help = "The square of each entry",
             .takes = eachEntry,
             .atom = squareAtom,
             .math = [](const FunctionWord::Written& call) { return call.base + "^{2}"; },
             .endsInPower = true},
            {.name = "sum_squares",
             .usage = "sum_squares(e)",
             .help = "The sum of the squares of the entries",
             .takes = allEntries,
             .atom = squareAtom,
             .math = [](const FunctionWord::Written& call) { return "‖" + call.argument + "‖_{2}^{2}"; },
             .endsInPower = true}};
}

} // namespace admm
