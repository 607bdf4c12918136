#include "core/problem/atom.h"
#include "core/problem/function_list.h"
#include "core/problem/water_level.h"

namespace admm {
namespace {

/// The greatest entry. It is like a linear program, whose rows each want a weight of their own.
class Greatest : public Atom {
public:
    Greatest() : Atom({.monotony = Monotony::rising, .tiesEntries = false}) {}

    double valueAt(const Entries& u) const override { return u.maxCoeff(); }
    NearCone recession(const Vector& direction) const override { return {value(direction)}; }

    std::string math(const std::string& argument, bool /*isSingle*/) const override {
        return "\"max\"(" + argument + ")";
    }
    std::string proxName() const override { return "a cut through the largest entries"; }

private:
    void move(double factor, const Entries& w, Eigen::Ref<Vector> u) const override {
        u = u.cwiseMin(waterLevel(u, w, factor));
    }
};

} // namespace

// The least is −max(−e).
std::vector<FunctionWord> greatestWords() {
    const auto word = [](const std::string& name, double sign, std::size_t least, const std::string& help) {
        return FunctionWord{.name = name,
                            .usage = name + "(a, b, …)",
                            .help = help,
                            .takes = FunctionWord::Takes::list,
                            .leastArguments = least,
                            .mostArguments = 50,
                            .atom = [](const FunctionWord::Call&) -> std::shared_ptr<const Atom> {
                                return std::make_shared<const Greatest>();
                            },
                            .sign = sign,
                            .signOfArgument = sign,
                            .besideZero = [] { return namedFunction("pos", 1); }};
    };
    return {word("max", 1, 1, "The greatest, entry by entry. Of one vector, its greatest entry"),
            word("min", -1, 1, "The least, entry by entry. Of one vector, its least entry"),
            word("maximum", 1, 2, "The greatest, entry by entry"),
            word("minimum", -1, 2, "The least, entry by entry")};
}

} // namespace admm
