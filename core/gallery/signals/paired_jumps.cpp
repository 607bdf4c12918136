#include "core/gallery/kinds.h"
#include "core/problem/quadratic.h"

namespace admm {
namespace {

/// λΣ|u_{i+1} − u_i| over i = first, first + 2, …, plus ½‖u − s‖² if s has entries. No two of these pairs
/// share a point, so the prox takes one pair at a time.
class PairedJumps : public ProxFunction {
public:
    PairedJumps(Index first, double lambda, Vector s) : first_(first), lambda_(lambda), s_(std::move(s)) {}

    double value(const Vector& u) const override {
        double jumps = 0;
        for (Index i = first_; i + 1 < u.size(); i += 2)
            jumps += std::abs(u[i + 1] - u[i]);
        return lambda_ * jumps + (s_.size() > 0 ? 0.5 * (u - s_).squaredNorm() : 0);
    }

    void prox(const Vector& v, const Vector& w, Vector& u) const override {
        const double weight = w[0] + curvature().least;
        if (s_.size() > 0)
            u = (v + s_) / weight;
        else
            u = v / weight;
        const double pull = lambda_ / weight;
        for (Index i = first_; i + 1 < u.size(); i += 2) {
            const double mean = (u[i] + u[i + 1]) / 2;
            const double half = (u[i + 1] - u[i]) / 2;
            const double kept = half - std::clamp(half, -pull, pull);
            u[i] = mean - kept;
            u[i + 1] = mean + kept;
        }
    }

    Curvature curvature() const override { return {s_.size() > 0 ? 1.0 : 0.0}; }

private:
    Index first_;
    double lambda_;
    Vector s_;
};

Splitting splitIntoPairs(const Problem& usual, const Value& /*spec*/, Context& /*context*/) {
    const Vector s = -usual.f->quadratic()->q();
    const Index n = s.size();
    const double lambda = usual.g->value(Vector::Unit(n - 1, 0));
    const auto toUsual = [s, n](const Iterate& z) {
        Iterate own{z.x, Vector(n - 1), Vector(n - 1)};
        // At a solution, each of these is Dᵀγ of the usual γ, taken over the pairs of its block.
        const Vector ofX = z.x - s - z.gamma;
        for (Index i = 0; i + 1 < n; ++i) {
            const Vector& u = i % 2 == 0 ? z.x : z.y;
            const Vector& pull = i % 2 == 0 ? ofX : z.gamma;
            own.y[i] = u[i + 1] - u[i];
            own.gamma[i] = (pull[i + 1] - pull[i]) / 2;
        }
        return own;
    };
    const auto fromUsual = [n](const Iterate& z) {
        Iterate own{z.x, z.x, Vector::Zero(n)};
        for (Index i = 1; i + 1 < n; i += 2)
            own.gamma.segment(i, 2) << -z.gamma[i], z.gamma[i];
        return own;
    };
    return {Problem::split(std::make_shared<const PairedJumps>(0, lambda, s),
                           std::make_shared<const PairedJumps>(1, lambda, Vector()), Operator::identity(n)),
            toUsual, fromUsual};
}

} // namespace

std::vector<SplittingKind> kinds::totalVariationSplittings() {
    return {{.kind = {"differences", "Differences: Dx − y = 0", "$y$ holds the differences of $x$."},
             .cost = "a tridiagonal solve and a soft threshold"},
            {.kind = {"pairs", "Pairs: x − y = 0",
                      "$x$ takes every other difference, and its copy $y$ takes the rest. News travels along "
                      "the signal by only two points in an iteration."},
             .split =
                 "$f = ½‖x − s‖^2 + λ‖D_{\"odd\"}x‖_1$, $g = λ‖D_{\"even\"}y‖_1$\n$A = I$, $B = −I$, $b = 0$",
             .cost = "a soft threshold for each pair, and no linear system",
             .defaults = Value().with("H.schedule", Value().with("kind", "constant").with("value", 30)),
             .make = splitIntoPairs}};
}

} // namespace admm
