#include "core/typed/direct_function.h"

#include "core/problem/entrywise.h"

namespace admm::typed {
namespace {

/// Entrywise terms, and others on entries of their own.
class DirectSum : public ProxFunction {
public:
    /// h(slopes ∘ u[places] + shift), where all slopes have one size.
    struct Part {
        std::vector<Index> places;
        Vector slopes;
        Vector shift;
        std::shared_ptr<const ProxFunction> h;

        Vector gathered(const Vector& u) const {
            Vector own(places.size());
            for (Index i = 0; i < own.size(); ++i)
                own[i] = u[places[i]];
            return own;
        }
        bool isEvenIn(const Vector& u) const { return (gathered(u).array() == u[places[0]]).all(); }
    };

    DirectSum(Entrywise rest, std::vector<Part> parts) : rest_(std::move(rest)), parts_(std::move(parts)) {}

    double value(const Vector& u) const override {
        double sum = rest_.value(u);
        for (const Part& part : parts_)
            sum += part.h->value(part.slopes.cwiseProduct(part.gathered(u)) + part.shift);
        return sum;
    }

    // The entries of a part first go to the minimizer of their quadratic.
    void prox(const Vector& v, const Vector& w, Vector& u) const override {
        rest_.prox(v, w, u);
        for (const Part& part : parts_) {
            const Vector weights =
                (part.gathered(w).array() + rest_.p[part.places[0]]) / (part.slopes[0] * part.slopes[0]);
            Vector own = part.slopes.cwiseProduct(part.gathered(u)) + part.shift;
            part.h->prox(weights.cwiseProduct(own), weights, own);
            for (Index i = 0; i < own.size(); ++i)
                u[part.places[i]] = (own[i] - part.shift[i]) / part.slopes[i];
        }
    }

    bool accepts(const Vector& w) const override {
        return std::ranges::all_of(parts_,
                                   [&](const Part& part) { return part.h->accepts(part.gathered(w)); });
    }

    NearCone recession(const Vector& direction) const override {
        NearCone sum = rest_.recession(direction);
        for (const Part& part : parts_) {
            const NearCone own = part.h->recession(part.slopes.cwiseProduct(part.gathered(direction)));
            sum.value += own.value;
            for (Index i = 0; i < own.offset.size(); ++i)
                sum.offset[part.places[i]] = own.offset[i] / part.slopes[i];
        }
        return sum;
    }

    NearCone domainSupport(const Vector& v) const override {
        Vector others = v;
        NearCone sum{0, Vector::Zero(v.size())};
        for (const Part& part : parts_) {
            const Vector inner = part.gathered(v).cwiseQuotient(part.slopes);
            const NearCone own = part.h->domainSupport(inner);
            sum.value += own.value - inner.dot(part.shift);
            for (Index i = 0; i < own.offset.size(); ++i)
                sum.offset[part.places[i]] = own.offset[i] * part.slopes[i];
            for (const Index place : part.places)
                others[place] = 0;
        }
        const NearCone own = rest_.domainSupport(others);
        return {sum.value + own.value, sum.offset + own.offset};
    }

    double cancelledSlope(Index i, double u) const override { return rest_.cancelledSlope(i, u); }
    Curvature curvature() const override { return {rest_.curvature().least}; }

    Scales scales(Index size) const override {
        Scales all = rest_.scales(size);
        for (const Part& part : parts_) {
            const Scales own = part.h->scales(part.slopes.size());
            const double slope = std::abs(part.slopes[0]);
            const auto placeOf = [&](Index i) { return part.places[i]; };
            for (Index i = 0; i < part.slopes.size(); ++i) {
                all.length[placeOf(i)] = own.length[i] / slope;
                all.position[placeOf(i)] += std::abs(part.shift[i]) / slope;
                all.slope[placeOf(i)] += own.slope[i] * slope;
            }
            for (const auto& [argument, bound, factor, degree, shift] : own.powers)
                all.powers.push_back({placeOf(argument), placeOf(bound), factor * std::pow(slope, degree - 1),
                                      degree, (shift + part.shift[argument]) / part.slopes[argument]});
            all.tied.joinAs(own.tied, placeOf);
            all.linked.joinAs(own.linked, placeOf);
        }
        return all;
    }

private:
    Entrywise rest_;
    std::vector<Part> parts_;
};

/// Nothing unless the term has its entries to itself.
std::optional<DirectSum::Part> partOf(const Term& term, const Entrywise& rest, std::vector<bool>& isTaken) {
    DirectSum::Part part{{},
                         Vector(term.argument.size()),
                         term.argument.d,
                         term.form == Term::Form::cost ? functionOfSum(term.atoms.front())
                                                       : sublevelSetOf(term.atoms, term.level)};
    bool isFree = true;
    term.argument.forEach([&](Index entry, Index place, double slope) {
        part.places.push_back(place);
        part.slopes[entry] = slope;
        isFree =
            isFree && !isTaken[place] && rest.isPlainAt(place) && std::abs(slope) == std::abs(part.slopes[0]);
        isTaken[place] = true;
    });
    return isFree && part.isEvenIn(rest.p) ? std::optional(std::move(part)) : std::nullopt;
}

/// For an entrywise term whose argument picks symbols.
void addEntries(const Term& term, Entrywise& sum) {
    term.argument.forEach([&](Index entry, Index i, double slope) {
        const double shift = term.argument.d[entry];
        if (term.form == Term::Form::bounds)
            return sum.bound(i, term.domainAt(entry), slope, shift);
        const WeightedAtom& cost = term.atoms.front();
        sum.add(i, cost.atom, cost.weights[entry / cost.width], slope, shift);
    });
}

/// P + ΣXᵀX over the roots X. For wide data alone, that is never formed.
std::shared_ptr<const Hessian> hessianOfSquares(const SparseMatrix& P, const std::vector<Matrix>& roots) {
    if (roots.size() == 1 && P.nonZeros() == 0)
        return Hessian::ofData(roots.front());
    if (roots.empty())
        return std::make_shared<const Hessian>(Operator::of(P));
    checkShape(double(P.rows()), double(P.rows()));
    Matrix whole = P;
    for (const Matrix& root : roots)
        whole += gramOf(root);
    return std::make_shared<const Hessian>(Operator::of(std::move(whole)));
}

} // namespace

std::shared_ptr<const Quadratic> quadraticOf(const TermSum& sum) {
    const Index n = sum.size();
    Vector q = sum.q;
    double r = sum.r;
    SparseMatrix P(n, n);
    std::vector<Matrix> denseRoots;
    Quadratic::Unexpanded unexpanded{{}, sum.q, sum.r};
    for (const Term& term : sum.terms) {
        const auto& [atom, width, weights] = term.atoms.front();
        const Affine& e = term.argument;
        const Vector diagonal = 2 * weights.transpose().replicate(width, 1).reshaped();
        const SparseMatrix W =
            term.P ? SparseMatrix(diagonal[0] * term.P->toSparse()) : Operator::diagonal(diagonal).toSparse();
        const SparseMatrix K = e.widened(n);
        q += K * (W * e.d);
        r += 0.5 * e.d.dot(W * e.d);
        unexpanded.squares.push_back({Operator::of(SparseMatrix(K.transpose())), e.d, Operator::of(W)});
        if (!term.P && 4 * double(K.nonZeros()) > double(n) * double(e.size()))
            denseRoots.emplace_back(diagonal.cwiseSqrt().asDiagonal() * K.toDense().transpose());
        else
            P += sparseProduct(sparseProduct(K, W), K.transpose());
    }
    return std::make_shared<const Quadratic>(hessianOfSquares(P, denseRoots), q, r, std::move(unexpanded));
}

std::shared_ptr<const ConvexFunction> directFunctionOf(const TermSum& sum) {
    if (std::ranges::all_of(sum.terms, &Term::isQuadratic))
        return quadraticOf(sum);
    Entrywise rest(sum.q, sum.r);
    std::vector<const Term*> joint;
    for (const Term& term : sum.terms) {
        if (!term.argument.picksSymbols() || (term.P && !term.P->isDiagonal()))
            return nullptr;
        if (term.isEntrywise()) {
            addEntries(term, rest);
        } else if (term.P) {
            addEntries(withProx(term), rest);
        } else {
            joint.push_back(&term);
        }
    }
    if (rest.hasEmptyDomain())
        return nullptr;
    if (joint.empty()) {
        const std::shared_ptr<const ConvexFunction> simple = rest.simplified();
        return simple ? simple : std::make_shared<const Entrywise>(std::move(rest));
    }
    if (const Term& only = *joint.front();
        sum.terms.size() == 1 && only.form == Term::Form::cost && sum.r == 0 && sum.q.isZero(0) &&
        only.atoms.front().width == sum.size() && only.argument == Affine::symbols(0, sum.size()))
        if (auto simple = only.atoms.front().atom->scaled(only.atoms.front().weights[0], 1, 0))
            return simple;
    std::vector<DirectSum::Part> parts;
    std::vector<bool> isTaken(sum.size());
    for (const Term* term : joint) {
        std::optional<DirectSum::Part> part = partOf(*term, rest, isTaken);
        if (!part)
            return nullptr;
        parts.push_back(std::move(*part));
    }
    return std::make_shared<const DirectSum>(std::move(rest), std::move(parts));
}

} // namespace admm::typed
