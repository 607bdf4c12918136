#pragma once

#include "core/linalg/hessian.h"
#include "core/linalg/quadratic_form.h"

namespace admm {

/// Solves (P + Q)u = v, and factors again only when Q has moved. For a singular system it gives the u of
/// least norm.
class LinearSolver {
public:
    /// The cheapest solver for the structure of P and Q. Both must outlive it.
    static std::unique_ptr<LinearSolver> make(const Hessian& P, const QuadraticForm& Q);

    explicit LinearSolver(const QuadraticForm& Q) : Q_(Q) {}
    virtual ~LinearSolver() = default;

    void solve(const Vector& v, Vector& u) {
        if (factorizations_ == 0 || Q_.coefficients != factored_) {
            singular_ = !factor();
            factored_ = Q_.coefficients;
            ++factorizations_;
        }
        solveFactored(v, u);
    }

    /// uᵀPu of the last solution, if that comes without another product.
    virtual std::optional<double> curvature() const { return std::nullopt; }
    bool isSingular() const { return singular_; }
    int factorizations() const { return factorizations_; }

protected:
    /// False when P + Q is singular.
    virtual bool factor() = 0;
    virtual void solveFactored(const Vector& v, Vector& u) = 0;

    const QuadraticForm& Q() const { return Q_; }

private:
    const QuadraticForm& Q_;
    Coefficients factored_;
    int factorizations_ = 0;
    bool singular_ = false;
};

} // namespace admm
