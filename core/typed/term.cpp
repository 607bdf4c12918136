#include "core/typed/term.h"

namespace admm::typed {

std::string Term::proxName() const {
    return form == Form::cost       ? atoms.front().atom->proxName()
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
        if (term.P)
            sum += term.atoms.front().weights[0] * term.P->quadratic(term.argument.at(z));
        else if (term.form == Term::Form::cost)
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
        return sum < infinity &&
               sum <= term.level.value_or(-u[u.size() - 1]) + slack + tolerance * std::abs(sum);
    });
}

Term withProx(Term term) {
    if (!term.P)
        return term;
    const AtomUse use = withProx(AtomUse{.atom = term.atoms.front().atom,
                                         .argument = term.argument,
                                         .argumentMath = term.argumentMath,
                                         .P = std::exchange(term.P, std::nullopt)});
    term.atoms.front().width = use.width;
    term.argument = use.argument;
    term.argumentMath = use.argumentMath;
    return term;
}

} // namespace admm::typed
