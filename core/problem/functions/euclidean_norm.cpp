#include "core/problem/euclidean.h"
#include "core/problem/function_list.h"

namespace admm {
namespace {

/// The minimizer of weight·‖u‖ + ½w‖u‖² − vᵀu is this multiple of v.
double shareOfLength(double length, double weight, double w) {
    return length > weight ? (length - weight) / (length * w) : 0;
}

/// The length of one number is its absolute value, which has the simpler prox.
std::shared_ptr<const Atom> euclideanNormAtom(const FunctionWord::Call& call) {
    return call.width == 1 ? sumOfPowers(1) : std::make_shared<const GroupNorm>(1, call.width);
}

} // namespace

double GroupNorm::valueAt(const Entries& u) const {
    double sum = 0;
    for (Index first = 0; first < u.size(); first += groupSize_)
        sum += u.segment(first, std::min(groupSize_, u.size() - first)).norm();
    return weight_ * sum;
}

void GroupNorm::prox(const Vector& v, const Vector& w, Vector& u) const {
    for (Index first = 0; first < u.size(); first += groupSize_) {
        const auto group = v.segment(first, std::min(groupSize_, u.size() - first));
        u.segment(first, group.size()) = shareOfLength(group.norm(), weight_, w[first]) * group;
    }
}

void GroupNorm::move(double factor, const Entries& w, Eigen::Ref<Vector> u) const {
    for (Index first = 0; first < u.size(); first += groupSize_) {
        auto group = u.segment(first, std::min(groupSize_, u.size() - first));
        group *= shareOfLength(group.norm(), factor * weight_ / w[first], 1);
    }
}

std::shared_ptr<const ConvexFunction> GroupNorm::scaled(double weight, double slope, double ridge) const {
    return ridge == 0 ? std::make_shared<const GroupNorm>(weight * std::abs(slope) * weight_, groupSize_)
                      : nullptr;
}

bool GroupNorm::accepts(const Vector& w) const {
    for (Index i = 0; i < w.size(); ++i)
        if (w[i] != w[i - i % groupSize_])
            return false;
    return true;
}

Scales GroupNorm::scales(Index size) const {
    Scales scales(size);
    scales.slope.setConstant(weight_ / std::sqrt(std::min(groupSize_, size)));
    for (Index first = 0; first < size; first += groupSize_)
        scales.tie(first, std::min(groupSize_, size - first));
    return scales;
}

ProxForm GroupNorm::proxForm(const ProxSymbols& of) const {
    return {formula::symbol("shrink")(of.point, weight_ / of.weight),
            "$\"shrink\"(v, t)$ shortens $v$, or each group of it, by $t$, and stops at 0."};
}

std::vector<FunctionWord> euclideanNormWords() {
    return {{.name = "norm2",
             .usage = "norm2(e)",
             .help = "The Euclidean length",
             .takes = FunctionWord::Takes::vector,
             .atom = euclideanNormAtom,
             .measures = FunctionWord::Measures::length,
             .math = [](const FunctionWord::Written& call) { return "‖" + call.argument + "‖_{2}"; }}};
}

} // namespace admm
