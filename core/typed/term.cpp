#include "core/typed/term.h"

namespace admm::typed {

double WeightedAtom::value(const Eigen::Ref<const Vector>& u) const {
    double sum = 0;
    for (Index i = 0; i < weights.size(); ++i)
        sum += weights[i] * atom.value(u.segment(i * atom.width, atom.width));
    return sum;
}

void WeightedAtom::prox(double step, const Eigen::Ref<const Vector>& w, Eigen::Ref<Vector> u) const {
    for (Index i = 0; i < weights.size(); ++i)
        atom.prox(step * weights[i], w.segment(i * atom.width, atom.width),
                  u.segment(i * atom.width, atom.width));
}

bool WeightedAtom::accepts(const Eigen::Ref<const Vector>& w) const {
    for (Index i = 0; i < size() && atom.tiesEntries(); ++i)
        if (w[i] != w[i - i % atom.width])
            return false;
    return true;
}

void WeightedAtom::link(Scales& scales, Index first) const {
    for (Index i = 0; i < weights.size(); ++i) {
        scales.linked.joinStretch(first + i * atom.width, atom.width);
        if (atom.tiesEntries())
            scales.tie(first + i * atom.width, atom.width);
    }
}

Index Term::stretch() const {
    Index size = level ? 0 : 1;
    for (const WeightedAtom& part : atoms)
        size += part.size();
    return size;
}

std::string Term::proxName() const {
    return form == Form::cost       ? atoms.front().atom.proxName()
           : form == Form::sublevel ? "a projection onto that set"
           : isEquality             ? "to take that value"
                                    : "a clip to the bounds";
}

Vector TermSum::completed(const Vector& own) const {
    Vector z = Vector::Zero(size());
    z.head(own.size()) = own;
    for (const Term& term : terms) {
        if (term.defines < 0)
            continue;
        const Vector u = term.argument.at(z);
        const Index stretch = term.stretch();
        for (Index i = 0; i < u.size() / stretch; ++i)
            z[term.defines + i] = term.atoms.front().value(u.segment(i * stretch, stretch - 1));
    }
    return z;
}

double TermSum::cost(const Vector& z) const {
    double sum = q.dot(z) + r;
    for (const Term& term : terms)
        if (term.form == Term::Form::cost)
            sum += term.atoms.front().value(term.argument.at(z));
    return sum;
}

bool TermSum::admits(const Vector& z, double tolerance) const {
    return std::ranges::all_of(terms, [&](const Term& term) {
        if (term.form == Term::Form::cost || term.defines >= 0)
            return true;
        const Vector u = term.argument.at(z);
        const double slack = tolerance * (1 + largest(u));
        if (term.form == Term::Form::bounds)
            return (term.lower - u).cwiseMax(u - term.upper).maxCoeff() <= slack;
        double sum = 0;
        Index first = 0;
        for (const WeightedAtom& part : term.atoms)
            sum += part.value(u.segment(std::exchange(first, first + part.size()), part.size()));
        return sum <= term.level.value_or(-u[u.size() - 1]) + slack + tolerance * std::abs(sum);
    });
}

Term withProx(Term term) {
    if (term.form != Term::Form::cost || term.atoms.front().atom.kind != Atom::Kind::quadForm)
        return term;
    const AtomUse use = withProx(AtomUse{term.atoms.front().atom, term.argument, nullptr, term.argumentMath});
    term.atoms.front().atom = use.atom;
    term.argument = use.argument;
    term.argumentMath = use.argumentMath;
    return term;
}

} // namespace admm::typed
