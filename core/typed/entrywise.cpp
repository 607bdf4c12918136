#include "core/typed/entrywise.h"

#include "core/typed/root.h"

namespace admm::typed {
namespace {

Atom atomOf(const Entrywise::Summand& summand) {
    return {summand.kind, 1, summand.parameter};
}

double valueOfSummand(const Entrywise::Summand& summand, double u) {
    return summand.weight * atomOf(summand).entryValue(summand.slope * (u - summand.centre));
}

} // namespace

Entrywise::Entrywise(const Vector& linear, double constant)
    : p(Vector::Zero(linear.size())), q(linear), lower(Vector::Constant(linear.size(), -infinity)),
      upper(-lower), linear_(linear), r_(constant), summands_(linear.size()) {}

void Entrywise::add(const Term& term) {
    term.argument.forEach([&](Index entry, Index i, double slope) {
        const double shift = term.argument.d[entry];
        if (term.form == Term::Form::bounds) {
            lower[i] = std::max(lower[i], ((slope > 0 ? term.lower : term.upper)[entry] - shift) / slope);
            upper[i] = std::min(upper[i], ((slope > 0 ? term.upper : term.lower)[entry] - shift) / slope);
            return;
        }
        const Atom& atom = term.atoms.front().atom;
        const double weight = term.atoms.front().weights[entry / atom.width];
        if (atom.kind != Atom::Kind::square)
            return summands_[i].push_back({atom.kind, atom.parameter, weight, slope, -shift / slope});
        p[i] += 2 * weight * slope * slope;
        q[i] += 2 * weight * slope * shift;
        squares_.emplace_back(i, Summand{atom.kind, 0, weight, slope, -shift / slope});
    });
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
    if (first.size() > 1 || !atomOf(only).hasKink() || only.centre != 0 || lower.maxCoeff() > -infinity ||
        upper.minCoeff() < infinity)
        return nullptr;
    const Local at = ofSummands(0, 0);
    return std::make_shared<const Kink>(at.leftSlope, at.rightSlope, p[0]);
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
        const Local at = atomOf(summand).local(summand.slope * (u - summand.centre));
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

/// Of the summands plus ½wu² − vu.
double Entrywise::minimizer(Index i, double v, double w) const {
    const std::vector<Summand>& own = summands_[i];
    const double free = v / w;
    if (own.empty() || !std::isfinite(free))
        return free;
    if (const Summand& only = own.front(); own.size() == 1)
        return only.centre + atomOf(only).entryProx(only.weight * only.slope * only.slope / w,
                                                    only.slope * (free - only.centre)) /
                                 only.slope;
    // The slope at `free` bounds how far the minimizer lies from it.
    const Local there = ofSummands(i, free);
    double low = free - std::max(0.0, there.rightSlope) / w;
    double high = free - std::min(0.0, there.leftSlope) / w;
    for (const Summand& summand : own) {
        if (!atomOf(summand).hasKink() || summand.centre < low || summand.centre > high)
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
            const NearCone own = atomOf(summand).recession(Vector::Constant(1, summand.slope * direction[i]));
            result.value += summand.weight * own.value;
            isBlocked = isBlocked || own.offset.size() > 0;
        }
        if (isBlocked)
            result.offset[i] = direction[i];
    }
    return result;
}

void Entrywise::snapToPiece(const Vector& from, Vector& to) const {
    for (Index i = 0; i < to.size(); ++i) {
        for (const Summand& summand : summands_[i])
            if (atomOf(summand).hasKink() && (from[i] - summand.centre) * (to[i] - summand.centre) < 0)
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
            greatest += summand.weight * summand.slope * summand.slope *
                        (summand.kind == Atom::Kind::huber      ? 2
                         : summand.kind == Atom::Kind::logistic ? 0.25
                                                                : infinity);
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
            if (summand.kind == Atom::Kind::huber || summand.kind == Atom::Kind::logistic)
                scales.curvature[i] +=
                    summand.weight * summand.slope * summand.slope * atomOf(summand).local(0).curvature;
            else
                scales.slope[i] += summand.weight * std::abs(summand.slope);
            if (scales.length[i] == 0)
                scales.length[i] = std::abs(summand.centre);
        }
    return scales;
}

} // namespace admm::typed
