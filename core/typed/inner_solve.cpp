#include "core/typed/inner_solve.h"

#include "core/theory/reference.h"
#include "core/typed/direct_function.h"
#include "core/typed/split.h"

namespace admm::typed {
namespace {

class InnerSolved : public ConvexFunction {
public:
    InnerSolved(TermSum sum, Index ownEntries, std::shared_ptr<const ConvexFunction> direct)
        : sum_(std::move(sum)), own_(ownEntries), direct_(std::move(direct)),
          split_(splitOf(sum_, beyondSquares(sum_))), squares_(*split_.problem.f->quadratic()),
          P_(squares_.P().toDense()) {}

    double value(const Vector& u) const override {
        const Vector z = sum_.completed(u);
        return sum_.admits(z, 1e-8) ? sum_.cost(z) : infinity;
    }

    std::unique_ptr<Subproblem> subproblem(const QuadraticForm& Q) const override {
        std::unique_ptr<Subproblem> closed = direct_ ? direct_->subproblem(Q) : nullptr;
        return closed ? std::move(closed) : std::make_unique<Step>(*this, Q);
    }

    // The prox of u + v is u exactly when v is a subgradient.
    void nearestSubgradient(const Vector& u, const Vector& v, const Vector& weights,
                            Vector& out) const override {
        const Vector w = weights.size() > 0 ? weights : Vector::Constant(own_, balancingWeight(u, v));
        out = u;
        minimize(w.asDiagonal(), w.cwiseProduct(u) + v, out);
        out = w.cwiseProduct(u - out) + v;
    }

private:
    class Step : public Subproblem {
    public:
        Step(const InnerSolved& h, const QuadraticForm& Q) : h_(h), Q_(Q) {}

        void solve(const Vector& v, Vector& u) override { hasMinimizer_ = h_.minimize(Q_.toDense(), v, u); }
        Minimizers minimizers() const override { return hasMinimizer_ ? Minimizers::one : Minimizers::none; }

    private:
        const InnerSolved& h_;
        const QuadraticForm& Q_;
        bool hasMinimizer_ = true;
    };

    /// False if there is no minimizer.
    bool minimize(const Matrix& Q, const Vector& v, Vector& u) const {
        if (!(largest(v) < 1e100)) { // the run has diverged
            u.setConstant(infinity);
            return true;
        }
        Matrix P = P_;
        Vector q = squares_.q();
        P.topLeftCorner(own_, own_) += Q;
        q.head(own_) -= v;
        Problem inner = split_.problem;
        inner.f = Quadratic::of(Operator::of(std::move(P)), std::move(q));
        const Reference found = findReference(inner);
        if (hasNoSolution(found.status))
            return false;
        if (!found.isVerified())
            throw InputError(
                "problem.splitting",
                "as written, a step has no closed form and could not be solved to nine digits; choose "
                "the splitting \"quadratic\"");
        u = split_.variablesAt(found.z).head(own_);
        return true;
    }

    TermSum sum_;
    Index own_;
    std::shared_ptr<const ConvexFunction> direct_;
    Split split_;
    const Quadratic& squares_;
    Matrix P_;
};

} // namespace

std::shared_ptr<const ConvexFunction> withInnerSolve(TermSum sum, Index ownEntries,
                                                     std::shared_ptr<const ConvexFunction> direct) {
    return std::make_shared<const InnerSolved>(std::move(sum), ownEntries, std::move(direct));
}

} // namespace admm::typed
