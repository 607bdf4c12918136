#include "core/problem/entrywise.h"

#include "core/problem/root.h"

namespace admm {
namespace {

double valueOfSummand(const Entrywise::Summand& summand, double u) {
    return summand.weight * summand.atom->entryValue(summand.slope * (u - summand.centre));
}

/// Of the summand plus ½w(u − free)².
double minimizerOfSummand(const Entrywise::Summand& summand, double free, double w) {
    const auto& [atom, weight, slope, centre] = summand;
    return centre + atom->entryProx(weight * slope * slope / w, slope * (free - centre)) / slope;
}

} // namespace

Entrywise::Entrywise(const Vector& linear, double constant)
    : p(Vector::Zero(linear.size())), q(linear), lower(Vector::Constant(linear.size(), -infinity)),
      upper(-lower), linear_(linear), r_(constant), summands_(linear.size()) {}

void Entrywise::add(Index i, const std::shared_ptr<const Atom>& atom, double weight, double slope,
                    double shift) {
    Summand summand{{atom, atom->ofEntry()}, weight, slope, -shift / slope};
    bound(i, atom->traits().domain, slope, shift);
    if (!atom->traits().isSquare)
        return summands_[i].push_back(std::move(summand));
    p[i] += 2 * weight * slope * slope;
    q[i] += 2 * weight * slope * shift;
    squares_.emplace_back(i, std::move(summand));
}

void Entrywise::bound(Index i, Interval bounds, double slope, double shift) {
    lower[i] = std::max(lower[i], ((slope > 0 ? bounds.lower : bounds.upper) - shift) / slope);
    upper[i] = std::min(upper[i], ((slope > 0 ? bounds.upper : bounds.lower) - shift) / slope);
}

std::shared_ptr<const ConvexFunction> Entrywise::simplified() const {
    const std::vector<Summand>& first = summands_.front();
    const bool isCentred =
        std::ranges::all_of(squares_, [](const auto& square) { return square.second.centre == 0; });
    if (r_ != 0 || !isCentred || !q.isZero(0) || (p.array() != p[0]).any() ||
        std::ranges::any_of(summands_, [&](const auto& own) { return own != first; }))
        return nullptr;
    if (first.empty())
        return p[0] == 0 ? std::make_shared<const Box>(lower, upper) : nullptr;
    const Summand& only = first.front();
    if (first.size() > 1 || only.centre != 0 || lower.maxCoeff() > -infinity || upper.minCoeff() < infinity)
        return nullptr;
    return only.atom->scaled(only.weight, only.slope, p[0]);
}

double Entrywise::value(const Vector& u) const {
    if ((lower - u).cwiseMax(u - upper).maxCoeff() > 0)
        return infinity;
    double sum = r_ + u.dot(linear_);
    for (const auto& [i, square] : squares_)
        sum += valueOfSummand(square, u[i]);
    for (Index i = 0; i < u.size(); ++i)
        for (const Summand& summand : summands_[i])
            sum += valueOfSummand(summand, u[i]);
    return sum;
}

SeparableFunction::Local Entrywise::ofSummands(Index i, double u) const {
    Local sum;
    for (const Summand& summand : summands_[i]) {
        const Local at = summand.atom->entryLocal(summand.slope * (u - summand.centre));
        const double factor = summand.weight * summand.slope;
        sum.leftSlope += factor * (factor > 0 ? at.leftSlope : at.rightSlope);
        sum.rightSlope += factor * (factor > 0 ? at.rightSlope : at.leftSlope);
        sum.curvature += factor * summand.slope * at.curvature;
    }
    return sum;
}

SeparableFunction::Local Entrywise::local(Index i, double u) const {
    const Local at = ofSummands(i, u);
    const double smooth = p[i] * u + q[i];
    return {u <= lower[i] ? -infinity : at.leftSlope + smooth,
            u >= upper[i] ? infinity : at.rightSlope + smooth, at.curvature + p[i]};
}

double Entrywise::cancelledSlope(Index i, double u) const {
    double rising = 0;
    double falling = 0;
    const auto count = [&](double slope) { (slope > 0 ? rising : falling) += std::abs(slope); };
    count(p[i] * u + q[i]);
    for (const Summand& summand : summands_[i]) {
        const Local at = summand.atom->entryLocal(summand.slope * (u - summand.centre));
        if (!at.isPinned())
            count(summand.weight * summand.slope * at.leftSlope);
    }
    return std::min(rising, falling);
}

/// Two points between which the minimizer of the summands plus ½w(u − free)² lies.
Interval Entrywise::bracket(Index i, double free, double w) const {
    const std::vector<Summand>& own = summands_[i];
    if (std::ranges::all_of(own, [](const Summand& summand) { return summand.atom->hasFullDomain(); })) {
        const Local there = ofSummands(i, free);
        return {free - std::max(0.0, there.rightSlope) / w, free - std::min(0.0, there.leftSlope) / w};
    }
    // The slope at `free` may be infinite. But a sum is least between the points where its parts are.
    double low = infinity;
    double high = -infinity;
    for (const Summand& summand : own) {
        const double alone = minimizerOfSummand(summand, free, w / double(own.size()));
        low = std::min(low, alone);
        high = std::max(high, alone);
    }
    return {std::clamp(low, lower[i], upper[i]), std::clamp(high, lower[i], upper[i])};
}

/// Of the summands plus ½wu² − vu.
double Entrywise::minimizer(Index i, double v, double w) const {
    const std::vector<Summand>& own = summands_[i];
    const double free = v / w;
    if (own.empty() || !std::isfinite(free))
        return free;
    if (own.size() == 1)
        return minimizerOfSummand(own.front(), free, w);
    const Interval around = bracket(i, free, w);
    double low = around.lower;
    double high = around.upper;
    for (const Summand& summand : own) {
        if (!summand.atom->graph().hasKink || summand.centre < low || summand.centre > high)
            continue;
        const Local at = ofSummands(i, summand.centre);
        const double pull = v - w * summand.centre;
        if (at.leftSlope <= pull && pull <= at.rightSlope)
            return summand.centre;
        (pull > at.rightSlope ? low : high) = summand.centre;
    }
    const auto slope = [&](double u) {
        const Local at = ofSummands(i, u);
        return (u == high ? at.leftSlope : at.rightSlope) + w * u - v;
    };
    return rootOf(slope, low, high);
}

void Entrywise::prox(const Vector& v, const Vector& w, Vector& u) const {
    for (Index i = 0; i < v.size(); ++i)
        u[i] = std::clamp(minimizer(i, v[i] - q[i], w[i] + p[i]), lower[i], upper[i]);
}

NearCone Entrywise::recession(const Vector& direction) const {
    NearCone result = Box(lower, upper).recession(direction);
    result.value += q.dot(direction);
    for (Index i = 0; i < direction.size(); ++i) {
        bool isBlocked = p[i] > 0;
        for (const Summand& summand : summands_[i]) {
            const double rise = summand.atom->entryRecession(summand.slope * direction[i]);
            result.value += std::isfinite(rise) ? summand.weight * rise : 0;
            isBlocked = isBlocked || !std::isfinite(rise);
        }
        if (isBlocked)
            result.offset[i] = direction[i];
    }
    return result;
}

void Entrywise::snapToPiece(const Vector& from, Vector& to) const {
    for (Index i = 0; i < to.size(); ++i) {
        for (const Summand& summand : summands_[i])
            if (summand.atom->graph().hasKink && (from[i] - summand.centre) * (to[i] - summand.centre) < 0)
                to[i] = summand.centre;
        to[i] = std::clamp(to[i], lower[i], upper[i]);
    }
}

Curvature Entrywise::curvature() const {
    Curvature result{p.minCoeff(),
                     lower.maxCoeff() > -infinity || upper.minCoeff() < infinity ? infinity : 0};
    for (Index i = 0; i < p.size(); ++i) {
        double greatest = p[i];
        for (const Summand& summand : summands_[i])
            greatest += summand.weight * summand.slope * summand.slope * summand.atom->curvature().greatest;
        result.greatest = std::max(result.greatest, greatest);
    }
    return result;
}

Scales Entrywise::scales(Index size) const {
    Scales scales = Box(lower, upper).scales(size);
    scales.curvature = p;
    scales.position = (p.array() > 0).select(q.cwiseAbs().cwiseQuotient(p), 0);
    scales.slope = (p.array() > 0).select(0, q.cwiseAbs());
    for (Index i = 0; i < size; ++i)
        for (const Summand& summand : summands_[i]) {
            const EntryAtom::Graph& graph = summand.atom->graph();
            scales.curvature[i] += summand.weight * summand.slope * summand.slope * graph.typicalCurvature;
            scales.slope[i] += summand.weight * std::abs(summand.slope) * graph.typicalSlope;
            if (scales.length[i] == 0)
                scales.length[i] = std::abs(summand.centre);
        }
    return scales;
}

} // namespace admm
