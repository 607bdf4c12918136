#include "core/method/joint_step.h"

#include "core/linalg/sparse.h"
#include "core/method/dual_step.h"
#include "core/problem/quadratic.h"

namespace admm {
namespace {

/// [left right], or with `diagonal` the two along the diagonal.
Operator sideBySide(const SparseMatrix& left, const SparseMatrix& right, bool diagonal) {
    Triplets entries;
    const auto add = [&](const SparseMatrix& block, Index top, Index first) {
        for (Index j = 0; j < block.outerSize(); ++j)
            for (SparseMatrix::InnerIterator entry(block, j); entry; ++entry)
                entries.emplace_back(top + entry.row(), first + entry.col(), entry.value());
    };
    const Index top = diagonal ? left.rows() : 0;
    add(left, 0, 0);
    add(right, top, left.cols());
    return Operator::of(sparseOf(top + right.rows(), left.cols() + right.cols(), entries));
}

std::shared_ptr<const Quadratic> sumOfQuadratics(const Quadratic& f, const Quadratic& g) {
    Vector q(f.q().size() + g.q().size());
    q << f.q(), g.q();
    return Quadratic::of(sideBySide(f.P().stored().toSparse(), g.P().stored().toSparse(), true), q);
}

class JointSolve : public JointStep {
public:
    JointSolve(const Problem& problem, const Metric& metric, const Quadratic& f, const Quadratic& g)
        : b_(problem.b), H_(metric), K_(sideBySide(problem.A.toSparse(), problem.B.toSparse(), false)),
          sum_(sumOfQuadratics(f, g)), Q_(penaltyForm()), subproblem_(sum_->subproblem(Q_)) {}

    int minimize(const Vector& gamma, Vector& x, Vector& y) override {
        Q_ = penaltyForm();
        Vector u(K_.columns());
        subproblem_->solve(K_.transposedTimes(gamma + H_ * b_), u);
        if (subproblem_->minimizers() == Subproblem::Minimizers::none)
            throw NoMinimizer{"the joint step has no minimizer, so the problem has no solution"};
        x = u.head(x.size());
        y = u.tail(y.size());
        return 1;
    }

private:
    QuadraticForm penaltyForm() const {
        QuadraticForm form = H_.x().Q;
        form.size = K_.columns();
        form.K = &K_;
        return form;
    }

    const Vector& b_;
    const Metric& H_;
    Operator K_;
    std::shared_ptr<const Quadratic> sum_;
    QuadraticForm Q_;
    std::unique_ptr<Subproblem> subproblem_;
};

/// Minimizing over x and y in turn is proximal gradient on By, so FISTA's momentum and restart speed it up.
class InnerIterations : public JointStep {
public:
    InnerIterations(const Problem& problem, const Metric& metric)
        : problem_(problem), H_(metric), f_(problem, metric, true), g_(problem, metric, false),
          limit_(limitFor(problem_)) {}

    int minimize(const Vector& gamma, Vector& x, Vector& y) override {
        Vector By = problem_.B * y;
        Vector ahead = By;
        double t = 1;
        int work = 0;
        isCutOff_ = false;
        for (int inner = 0; inner < limit_; ++inner) {
            work += f_.minimize(gamma, ahead - problem_.b, x);
            const Vector rest = problem_.A * x - problem_.b;
            work += g_.minimize(gamma, rest, y);
            const Vector before = std::exchange(By, problem_.B * y);
            const Vector error = ahead - By;
            if (!(H_.squaredNormH(error) > 1e-18 * H_.squaredNormH(rest + By) + roundOff(gamma, By)))
                return work;
            if (error.dot(H_ * (By - before)) > 0)
                t = 1;
            const double next = (1 + std::sqrt(1 + 4 * t * t)) / 2;
            ahead = By + (std::exchange(t, next) - 1) / next * (By - before);
        }
        isCutOff_ = true;
        return work;
    }

    int cutOffAfter() const override { return isCutOff_ ? limit_ : 0; }

private:
    /// By operations and not by time, so that a run is the same on every machine.
    static int limitFor(const Problem& problem) {
        const double entries =
            problem.stepWork + double(problem.A.storedEntries() + problem.B.storedEntries() +
                                      problem.A.columns() + problem.b.size());
        return int(std::clamp(2e7 / entries, 20.0, 20'000.0));
    }

    /// Squared, and in H.
    double roundOff(const Vector& gamma, const Vector& By) const {
        return 1e-26 *
               (H_.squaredNormH(By) + H_.squaredNormH(problem_.b) + gamma.squaredNorm() / H_.levels().H);
    }

    const Problem& problem_;
    const Metric& H_;
    PenalizedBlock f_;
    PenalizedBlock g_;
    int limit_;
    bool isCutOff_ = false;
};

} // namespace

std::unique_ptr<JointStep> JointStep::make(const Problem& problem, const Metric& metric) {
    const auto* f = problem.f->quadratic();
    const auto* g = problem.g->quadratic();
    if (f && g && !f->P().isWide() && !g->P().isWide())
        return std::make_unique<JointSolve>(problem, metric, *f, *g);
    return std::make_unique<InnerIterations>(problem, metric);
}

} // namespace admm
