#include "core/problem/huber.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/problem/function_list.h"

#include <algorithm>

namespace admm {
namespace {

/// CVXPY's huber is twice the usual one.
std::shared_ptr<const Atom> huberAtom(const FunctionWord::Call& call) {
    const double M = call.constants[0];
    if (!(M >= 0) || std::isinf(M))
        throw InputError("", "the M of huber must be finite and at least 0, but is " + shortText(M));
    return std::make_shared<const Huber>(M, 2);
}

} // namespace

Huber::Huber(double threshold, double weight)
    : EntryAtom({.monotony = Monotony::risingWithSize, .isNonnegative = true, .degree = 2},
                {.farSlopes = {-weight * threshold, weight * threshold}, .typicalCurvature = weight}),
      threshold_(threshold), weight_(weight) {}

double Huber::entryValue(double u) const {
    const double inner = std::min(std::abs(u), threshold_);
    return weight_ * inner * (std::abs(u) - 0.5 * inner);
}

double Huber::value(const Vector& u) const {
    const auto inner = u.array().abs().min(threshold_);
    return weight_ * (inner * (u.array().abs() - 0.5 * inner)).sum();
}

SeparableFunction::Local Huber::entryLocal(double u) const {
    return smooth(weight_ * std::clamp(u, -threshold_, threshold_), std::abs(u) <= threshold_ ? weight_ : 0);
}

double Huber::minimizer(double weight, double v, double w) const {
    const double inside = v / (weight + w);
    return std::abs(inside) <= threshold_ ? inside : (v - std::copysign(weight * threshold_, v)) / w;
}

void Huber::prox(const Vector& v, const Vector& w, Vector& u) const {
    for (Index i = 0; i < v.size(); ++i)
        u[i] = minimizer(weight_, v[i], w[i]);
}

std::string Huber::math(const std::string& argument, bool isSingle) const {
    return summed("\"huber\"(" + argument + ", " + markup::number(threshold_) + ")", isSingle);
}

std::vector<FunctionWord> huberWords() {
    return {{.name = "huber",
             .usage = "huber(e, M)",
             .help = "e² where |e| ≤ M, and 2M|e| − M² beyond. Without M it is 1",
             .takes = FunctionWord::Takes::eachEntry,
             .mostArguments = 2,
             .constants = {{"the M of huber", 1}},
             .atom = huberAtom}};
}

} // namespace admm
