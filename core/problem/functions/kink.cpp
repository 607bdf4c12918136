#include "core/problem/function_list.h"
#include "core/problem/separable.h"

namespace admm {

Kink::Kink(double left, double right, double ridge)
    : EntryAtom({.monotony = left == 0 && ridge == 0 ? Monotony::rising
                             : left == -right        ? Monotony::risingWithSize
                                                     : Monotony::none,
                 .isNonnegative = true},
                {.farSlopes = ridge > 0 ? Interval() : Interval{left, right},
                 .hasKink = true,
                 .typicalSlope = std::max(right, -left),
                 .typicalCurvature = ridge}),
      left_(left), right_(right), ridge_(ridge) {}

double Kink::entryValue(double u) const {
    const double slope = (u < 0 ? left_ : right_) + (ridge_ > 0 ? 0.5 * ridge_ * u : 0);
    return slope == 0 ? 0 : std::abs(slope * u);
}

SeparableFunction::Local Kink::entryLocal(double u) const {
    const double pull = ridge_ > 0 ? ridge_ * u : 0;
    return {(u > 0 ? right_ : left_) + pull, (u < 0 ? left_ : right_) + pull, ridge_};
}

double Kink::entryProx(double step, double v) const {
    return (v - std::clamp(v, left_ < 0 ? step * left_ : 0, step * right_)) /
           (ridge_ > 0 ? 1 + step * ridge_ : 1);
}

// These two are the inner loop of a lasso, so they take whole vectors.
double Kink::value(const Vector& u) const {
    return ((left_ * u.array()).max(right_ * u.array()) + 0.5 * ridge_ * u.array().square()).sum();
}

void Kink::prox(const Vector& v, const Vector& w, Vector& u) const {
    u = (v.array() - v.array().max(left_).min(right_)) / (w.array() + ridge_);
}

std::optional<Interval> Kink::entriesBelow(double level) const {
    if (left_ == 0 || right_ == 0 || ridge_ > 0 || level < 0)
        return std::nullopt;
    return Interval{level / left_, level / right_};
}

std::shared_ptr<const ConvexFunction> Kink::scaled(double weight, double slope, double ridge) const {
    const double factor = weight * slope;
    return std::make_shared<const Kink>(factor * (slope > 0 ? left_ : right_),
                                        factor * (slope > 0 ? right_ : left_),
                                        ridge + (ridge_ > 0 ? factor * slope * ridge_ : 0));
}

// Models use only the slopes of abs and pos.
std::string Kink::math(const std::string& argument, bool isSingle) const {
    if (left_ == 0)
        return summed("\"max\"(" + argument + ", 0)", isSingle);
    return isSingle ? "|" + argument + "|" : "‖" + argument + "‖_1";
}

std::string Kink::proxName() const {
    return left_ == -right_ ? "a soft threshold" : "a soft threshold on one side";
}

ProxForm Kink::proxForm(const ProxSymbols& of) const {
    using formula::Expr;
    const Expr soft = formula::symbol("soft");
    const auto shrunk = [&](const Expr& u) { return ridge_ > 0 ? u / (1 + ridge_ / of.weight) : u; };
    if (left_ == -right_)
        return {shrunk(soft(of.point, right_ / of.weight)),
                "$\"soft\"(v, t)$ moves each entry of $v$ toward 0 by $t$, and stops at 0."};
    const auto threshold = [&](double slope) { return slope == 0 ? Expr(0) : slope / of.weight; };
    return {shrunk(soft(of.point, threshold(-left_), threshold(right_))),
            "$\"soft\"(v, s, t)$ moves negative entries toward 0 by $s$, and positive ones by $t$."};
}

std::vector<FunctionWord> kinkWords() {
    using enum FunctionWord::Takes;
    // There is one of each, so that a sum can tell that all its terms are alike.
    static const std::shared_ptr<const Atom> absolute = Kink::l1(1);
    static const std::shared_ptr<const Atom> positive = std::make_shared<const Kink>(0, 1);
    const auto ofAbsolute = [](const FunctionWord::Call&) { return absolute; };
    const auto ofPositive = [](const FunctionWord::Call&) { return positive; };
    return {{.name = "abs",
             .usage = "abs(e)",
             .help = "The absolute value of each entry",
             .takes = eachEntry,
             .atom = ofAbsolute,
             .measures = FunctionWord::Measures::sizeOfEntry,
             .math = [](const FunctionWord::Written& call) { return "|" + call.argument + "|"; }},
            {.name = "pos",
             .usage = "pos(e)",
             .help = "max(e, 0) for each entry",
             .takes = eachEntry,
             .atom = ofPositive,
             .math = [](const FunctionWord::Written& call) { return positive->math(call.argument, true); }},
            {.name = "neg",
             .usage = "neg(e)",
             .help = "max(−e, 0) for each entry",
             .takes = eachEntry,
             .atom = ofPositive,
             .signOfArgument = -1},
            {.name = "norm1",
             .usage = "norm1(e)",
             .help = "The sum of the absolute values",
             .takes = vector,
             .atom = ofAbsolute,
             .math = [](const FunctionWord::Written& call) { return "‖" + call.argument + "‖_{1}"; }}};
}

} // namespace admm
