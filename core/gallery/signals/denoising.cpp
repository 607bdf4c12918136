#include "core/gallery/signals/denoising.h"

#include "core/base/compensated_sum.h"
#include "core/linalg/sparse.h"
#include "core/linalg/sparse_ldl.h"
#include "core/problem/quadratic.h"
#include "core/problem/separable.h"

#include <algorithm>
#include <deque>
#include <numeric>

namespace admm {
namespace {

/// ½‖u − s‖². Expanded, its value would lose its digits for a signal far from zero.
class SquaredDistance : public Quadratic {
public:
    explicit SquaredDistance(const Vector& s)
        : Quadratic(std::make_shared<const Hessian>(Operator::identity(s.size())), -s,
                    0.5 * s.squaredNorm()) {}

    double value(const Vector& u) const override { return 0.5 * (u + q()).squaredNorm(); }
    double roundOffOfValue(const Vector& /*u*/) const override { return 0; }
};

/// Johnson's dynamic programme. The least cost of the points up to i, as a function of x_i, has a piecewise
/// linear slope. Passing it on to the next point clips that slope to ±λ.
Vector fusedLine(const Vector& s, double lambda) {
    struct Knot {
        double at;
        double rise; ///< of the slope's own slope, from left to right
    };
    std::deque<Knot> knots;
    Vector low(s.size());
    Vector high(s.size());
    // Where the slope reaches `level`, coming from the left (side 1) or, mirrored, from the right (side −1).
    const auto reach = [&](Index i, double side, double level) {
        Knot line{s[i], 1}; // the slope is `value` at line.at
        double value = i == 0 ? 0 : -lambda;
        // The knot just put on the left is never passed from the right, whatever the round-off.
        while (knots.size() > (side > 0 ? 0U : 1U)) {
            const Knot next = side > 0 ? knots.front() : knots.back();
            const double atNext = value + side * line.rise * (next.at - line.at);
            if (atNext > level)
                break;
            value = atNext;
            line = {next.at, line.rise + side * next.rise};
            side > 0 ? knots.pop_front() : knots.pop_back();
        }
        return Knot{line.at + side * (level - value) / line.rise, side * line.rise};
    };
    const Index last = s.size() - 1;
    for (Index i = 0; i < last; ++i) {
        knots.push_front(reach(i, 1, -lambda));
        knots.push_back(reach(i, -1, -lambda));
        low[i] = knots.front().at;
        high[i] = knots.back().at;
    }
    Vector x(s.size());
    x[last] = reach(last, 1, 0).at;
    for (Index i = last - 1; i >= 0; --i)
        x[i] = std::min(std::max(x[i + 1], low[i]), high[i]);
    return x;
}

/// The longest step, up to 1, that keeps `values` well inside the positive numbers.
double stepInside(const Eigen::ArrayXd& values, const Eigen::ArrayXd& change) {
    return 0.99 / std::max(0.99, (-change / values).maxCoeff());
}

} // namespace

Problem denoisingProblem(const Vector& s, const Operator& D, double lambda, DenoisingMethod method) {
    const auto f = std::make_shared<const SquaredDistance>(s);
    Problem problem = Problem::split(f, Kink::l1(lambda), D);
    problem.directSolution = [f, D, lambda, method](const Progress& progress) {
        const Vector signal = -f->q();
        if (lambda == 0)
            return Iterate{signal, D * signal, Vector::Zero(D.rows())};
        // Differences ignore the mean, and it would cost digits.
        const double mean = signal.mean();
        Iterate z = method(signal.array() - mean, D, lambda, progress);
        z.x.array() += mean;
        return z;
    };
    return problem;
}

Vector jumpsOf(const Iterate& z, const Operator& D) {
    const Vector y = D * z.x;
    return (y.array() * z.gamma.array() < 0).select(y, 0);
}

Iterate denoisedLine(const Vector& s, const Operator& D, double lambda, const Progress& progress) {
    progress.report(denoisingStage, 0);
    Iterate z{fusedLine(s, lambda), {}, Vector(s.size())};
    // The jumps fix γ at the ends of each flat piece. Its level follows from those, with less round-off.
    for (Index first = 0, end = 1; first < s.size(); first = end++) {
        while (end < s.size() && z.x[end] == z.x[first])
            ++end;
        const double atEnd = end == s.size() ? 0 : std::copysign(lambda, z.x[first] - z.x[end]);
        CompensatedSum gamma;
        gamma.add(first == 0 ? 0 : z.gamma[first - 1]);
        CompensatedSum total = gamma;
        total.add(-atEnd);
        for (Index i = first; i < end; ++i)
            total.add(s[i]);
        const auto length = static_cast<double>(end - first);
        const double level = total.over(length);
        // What the level lost in rounding would otherwise add up along the piece.
        for (Index i = first; i < end; ++i)
            total.add(-level);
        for (Index i = first; i < end; ++i) {
            for (const double term : {s[i], -level, -total.value() / length})
                gamma.add(term);
            z.x[i] = level;
            z.gamma[i] = gamma.value();
        }
        z.gamma[end - 1] = atEnd;
    }
    z.gamma.conservativeResize(D.rows());
    z.y = jumpsOf(z, D);
    return z;
}

// y = Dx is the multiplier of γ ≥ −λ less that of γ ≤ λ. Each slack times its multiplier is led to zero.
Iterate denoisedBanded(const Vector& s, const Operator& D, double lambda, const Progress& progress) {
    using Array = Eigen::ArrayXd;
    constexpr int mostSteps = 150;
    const Index m = D.rows();
    const SparseMatrix entries = D.toSparse();
    SparseMatrix system = upperTriangle(productOfSparse(entries, entries.transpose()));
    const Vector diagonal = system.diagonal();
    SparseLdl ldl(system);
    const double scale = std::max(largest(D * s), 1e-100);
    Vector gamma = Vector::Zero(m);
    Array lowSlack = Array::Constant(m, lambda);
    Array highSlack = lowSlack;
    Array lowPrice = Array::Constant(m, scale);
    Array highPrice = lowPrice;
    double length = 0;
    for (int step = 0; step < mostSteps; ++step) {
        progress.report(denoisingStage, static_cast<double>(step) / mostSteps);
        const double gap = 0.5 * (lowSlack * lowPrice + highSlack * highPrice).mean();
        system.diagonal() = diagonal + Vector(lowPrice / lowSlack + highPrice / highSlack);
        if (gap < 1e-26 * lambda * scale || !ldl.factor(system))
            break;
        const double aim = (length > 0.5 ? 0.1 : 0.5) * gap;
        Vector move = Vector(aim / lowSlack - aim / highSlack) - D * (s + D.transposedTimes(gamma));
        ldl.solveInPlace(move);
        const Array lowChange = (aim - lowPrice * move.array()) / lowSlack - lowPrice;
        const Array highChange = (aim + highPrice * move.array()) / highSlack - highPrice;
        length = std::min({stepInside(lowSlack, move), stepInside(highSlack, -move),
                           stepInside(lowPrice, lowChange), stepInside(highPrice, highChange)});
        gamma += length * move;
        lowSlack += length * move.array();
        highSlack -= length * move.array();
        lowPrice += length * lowChange;
        highPrice += length * highChange;
    }
    Iterate z{s + D.transposedTimes(gamma), lowPrice - highPrice, gamma};
    for (Index i = 0; i < m; ++i)
        if (std::abs(z.y[i]) / scale < std::min(lowSlack[i], highSlack[i]) / lambda)
            z.y[i] = 0;
    return z;
}

} // namespace admm
