#include "core/gallery/fitting/samples.h"
#include "core/gallery/kinds.h"
#include "core/linalg/sparse.h"
#include "core/problem/quadratic.h"

namespace admm {
namespace {

struct ConsensusSettings {
    Fields in;
    int agents = in.integer("agents", "agents $N$", 8, {2, 100, true}, {1, 1000}, "The number of agents.");
    int rows = fitting::countField(in, "rows", "rows each", 10, {2, 200, true},
                                   "The observations that each agent holds.");
    double spread = in.number("spread", "spread", 1, {0, 3}, {0, 1e6},
                              "How far the truths behind the agents' data lie apart.");
    double noise = fitting::noiseField(in, 0.1, 1);
    int seed = seedField(in);
    double ridge = in.number("ridge", "ridge $μ$", 0, {0, 10}, {0, 1e12},
                             "The weight of a penalty on the shared estimate.");
};

constexpr Index mostAgentPaths = 24;

/// From k = 1, since the common start says nothing about an agent.
void addEstimatePath(Series& series, const Frame& frame, Vector Iterate::*block, Index first) {
    const auto add = [&](const Iterate& z) {
        series.points.push_back({(z.*block)[first], (z.*block)[first + 1]});
    };
    for (std::size_t k = 1; k < frame.trail.size(); ++k)
        add(frame.trail[k]);
    add(frame.z);
    series.points.push_back({absent, absent});
}

Figure consensusFigure(const Frame& frame, const std::vector<Point>& alone) {
    Series paths{"local $x_k$", Ink::x, Stroke::line, Weight::thin};
    Series now{"local $x_k$", Ink::x, Stroke::dots};
    for (Index agent = 0; agent < frame.z.x.size() / 2; ++agent) {
        if (agent < mostAgentPaths)
            addEstimatePath(paths, frame, &Iterate::x, 2 * agent);
        now.points.push_back({frame.z.x[2 * agent], frame.z.x[2 * agent + 1]});
    }
    Series shared{"shared $y_k$", Ink::y, Stroke::path};
    addEstimatePath(shared, frame, &Iterate::y, 0);
    Chart chart{
        .x = {.label = "first entry"},
        .y = {.label = "second entry"},
        .series = {{.label = "each alone", .ink = Ink::data, .stroke = Stroke::rings, .points = alone},
                   std::move(paths),
                   std::move(now),
                   std::move(shared)}};
    if (frame.reference)
        chart.series.push_back({.label = "solution",
                                .stroke = Stroke::star,
                                .points = {{frame.reference->z.y[0], frame.reference->z.y[1]}}});
    return {"The agents draw together", {std::move(chart)}};
}

Model buildConsensus(const ConsensusSettings& spec, Context& context) {
    const Index agents = spec.agents;
    const Index rows = spec.rows;
    checkDenseSize(agents * rows, 2, "problem.rows");
    Random random(spec.seed);
    Triplets curvatures;
    Triplets copies;
    std::vector<Point> alone(agents);
    Vector q(2 * agents);
    double r = 0;
    for (Index agent = 0; agent < agents; ++agent) {
        const Vector truth = Vector{{2, 1}} + spec.spread * random.normals(2);
        const Matrix X =
            fitting::normalMatrix(random, rows, 2, context) / std::sqrt(static_cast<double>(rows));
        const Vector w = X * truth + spec.noise * random.normals(rows);
        const Matrix P = gramOf(X);
        for (Index i = 0; i < 2; ++i) {
            copies.emplace_back(2 * agent + i, i, -1);
            for (Index j = 0; j < 2; ++j)
                curvatures.emplace_back(2 * agent + i, 2 * agent + j, P(i, j));
        }
        q.segment(2 * agent, 2) = -(X.transpose() * w);
        r += 0.5 * w.squaredNorm();
        const Vector own = leastSquares(X, w);
        alone[agent] = {own[0], own[1]};
    }
    const SparseMatrix P = sparseOf(2 * agents, 2 * agents, curvatures);
    const SparseMatrix B = sparseOf(2 * agents, 2, copies);
    Model model{Problem{Quadratic::of(Operator::of(P), q, r),
                        Quadratic::of(Operator::identity(2, spec.ridge), Vector::Zero(2)),
                        Operator::identity(2 * agents), Operator::of(B), Vector::Zero(2 * agents)},
                [alone](const Frame& frame) { return consensusFigure(frame, alone); }};
    model.display.needsTrail = true;
    return model;
}

} // namespace

ProblemKind kinds::consensus() {
    using namespace fitting;
    return {
        .kind = {"consensus", "Consensus",
                 "Each agent fits its own data, and only the estimates are shared and averaged. The "
                 "multipliers are prices on disagreement, which grow until all accept the fit to the pooled "
                 "data.",
                 describe<ConsensusSettings>()},
        .family = "Distributed",
        .formula = "minimize $Σ_i ½‖X_iy − w_i‖^2 + ½μ‖y‖^2$",
        .split = "$f = Σ_i ½‖X_ix_i − w_i‖^2$, $g = ½μ‖y‖^2$\n$A = I$, $B = −[I; …; I]$, $b = 0$",
        .build = fromSettings(buildConsensus),
        .defaults = methodDefaults(0.15)};
}

} // namespace admm
