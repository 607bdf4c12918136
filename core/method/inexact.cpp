#include "core/method/inexact.h"

#include "core/base/error.h"
#include "core/formula/markup.h"
#include "core/linalg/conjugate_gradients.h"
#include "core/problem/quadratic.h"

namespace admm {
namespace {

/// Conjugate gradients stop after `steps`, or at the relative residual first/k^power.
struct InnerStop {
    int steps = 0;
    double first = 0;
    double power = 0;
    const int* k = nullptr;

    double tolerance() const { return std::max(1e-15, first / std::pow(std::max(1, *k), power)); }
};

/// On (P + Q)u = v − q, from the last u. It makes at least one step, so that a loose tolerance cannot stop x.
class ConjugateGradients : public Subproblem {
public:
    ConjugateGradients(const Quadratic& f, const QuadraticForm& Q, InnerStop stop)
        : f_(f), Q_(Q), stop_(stop) {}

    void solve(const Vector& v, Vector& u) override {
        const Vector right = v - f_.q();
        const double enough = std::pow(stop_.tolerance(), 2) * right.squaredNorm();
        products_ = 0;
        ConjugateDirections search(right - times(u), Vector::Ones(u.size()));
        for (int step = 0; step < stop_.steps && (step == 0 || search.residual().squaredNorm() > enough);
             ++step)
            if (!search.step(times(search.direction()), 0, u))
                break;
    }

    int work() const override { return products_; }

private:
    Vector times(const Vector& u) {
        ++products_;
        return f_.P() * u + Q_ * u;
    }

    const Quadratic& f_;
    const QuadraticForm& Q_;
    InnerStop stop_;
    int products_ = 0;
};

class InexactQuadratic : public Quadratic {
public:
    InexactQuadratic(const Quadratic& f, InnerStop stop) : Quadratic(f), stop_(stop) {}

    std::unique_ptr<Subproblem> subproblem(const QuadraticForm& Q) const override {
        return std::make_unique<ConjugateGradients>(*this, Q, stop_);
    }

private:
    InnerStop stop_;
};

} // namespace

Problem withInexactStep(Problem problem, const InexactSettings& inexact, const int& k) {
    if (inexactReason(inexact).empty())
        return problem;
    const auto* quadratic = problem.f->quadratic();
    if (!quadratic)
        throw InputError("inexact.kind", "conjugate gradients solve the x-step of a quadratic f, and this "
                                         "problem's f is not quadratic");
    const InnerStop stop = inexact.kind == InexactSettings::Kind::steps
                               ? InnerStop{inexact.steps, 0, 0, &k}
                               : InnerStop{1000, inexact.first, inexact.power, &k};
    problem.f = std::make_shared<const InexactQuadratic>(*quadratic, stop);
    return problem;
}

std::string inexactReason(const InexactSettings& inexact) {
    return !inexact.isOn()
               ? ""
               : "conjugate gradients solve the $x$-step only roughly, and the theorems need its exact "
                 "minimizer";
}

} // namespace admm
