#include "core/formula/markup.h"
#include "core/gallery/beyond/graph.h"
#include "core/gallery/fitting/samples.h"
#include "core/gallery/kinds.h"
#include "core/linalg/sparse.h"
#include "core/problem/quadratic.h"

#include <numbers>

namespace admm {
namespace {

enum class GraphKind { ring, star, grid, scattered };

struct NetworkSettings {
    Fields in;
    GraphKind graph = in.choice<GraphKind>(
        "graph", "graph",
        {{GraphKind::ring, "ring", "Ring", "Each node has two neighbours, so news travels a long way."},
         {GraphKind::star, "star", "Star", "All nodes talk to one in the middle."},
         {GraphKind::grid, "grid", "Grid", "Each node talks to those beside, above and below it."},
         {GraphKind::scattered, "random", "Random", "Scattered nodes talk to those near them."}},
        "Which nodes can talk to each other.");
    int nodes = in.integer("nodes", "nodes $N$", 16, {3, 100, true}, {2, 300}, "The number of nodes.");
    int seed = seedField(in);
};

struct Network {
    Graph graph;
    Vector readings;
    Eigensystem laplacian;
};

void addDisc(Series& series, Point centre, double radius) {
    constexpr int corners = 24;
    for (int i = 0; i < corners; ++i) {
        const double angle = 2 * std::numbers::pi * i / corners;
        series.points.push_back({centre.x + radius * std::cos(angle), centre.y + radius * std::sin(angle)});
    }
    series.points.push_back({absent, absent});
}

/// The area of a node's disc is its distance from the mean.
Chart nodesChart(const Network& network, const Vector& x) {
    const Graph& graph = network.graph;
    const double mean = network.readings.mean();
    const double spread = (network.readings.array() - mean).abs().maxCoeff();
    const double widest = std::min(0.24, 0.9 / std::sqrt(graph.nodes()));
    Series edges{.ink = Ink::data, .weight = Weight::thin};
    for (const auto& [i, j] : graph.edges)
        edges.points.insert(edges.points.end(), {graph.places[i], graph.places[j], {absent, absent}});
    Series above{"above", Ink::x, Stroke::region};
    Series below{"below", Ink::accent, Stroke::region};
    Series apart{.stroke = Stroke::dots, .weight = Weight::thin};
    Series agreed{"agrees", Ink::good, Stroke::dots, graph.nodes() <= 40 ? Weight::bold : Weight::normal};
    agreed.help = "Its distance from the mean is under 1% of the largest that a reading has.";
    for (Index i = 0; i < graph.nodes(); ++i) {
        const double share = std::abs(x[i] - mean) / spread;
        (share < 0.01 ? agreed : apart).points.push_back(graph.places[i]);
        if (share >= 0.01)
            addDisc(x[i] > mean ? above : below, graph.places[i], widest * std::sqrt(std::min(share, 1.0)));
    }
    const Axis axis{.range = Range{-1.02 - widest, 1.02 + widest}, .hidden = true};
    return {
        .x = axis,
        .y = axis,
        .series = {std::move(edges), std::move(above), std::move(below), std::move(apart), std::move(agreed)},
        .equalScales = true};
}

Chart estimatesChart(const Network& network, const std::vector<Iterate>& trail) {
    constexpr Index mostCurves = 24;
    const Index nodes = network.graph.nodes();
    const Index curves = std::min(nodes, mostCurves);
    Series estimates{curves < nodes ? "some estimates" : "estimates", Ink::x, Stroke::line, Weight::thin};
    for (Index curve = 0; curve < curves; ++curve) {
        for (std::size_t k = 0; k < trail.size(); ++k)
            estimates.points.push_back({static_cast<double>(k), trail[k].x[curve * nodes / curves]});
        estimates.points.push_back({absent, absent});
    }
    const double mean = network.readings.mean();
    return {.x = {.label = "iteration $k$", .whole = true},
            .series = {std::move(estimates),
                       {.label = "mean", .points = {{0, mean}, {std::max(1.0, trail.size() - 1.0), mean}}}}};
}

Figure networkFigure(const Network& network, const Frame& frame) {
    return {"The nodes come to agree",
            {nodesChart(network, frame.z.x), estimatesChart(network, frame.trail)},
            "The spectral gap is $λ_2 = " + markup::number(network.laplacian.values[1]) +
                "$. It is small when the graph has a bottleneck or long paths."};
}

/// Each edge carries a flow that follows a potential φ, with Lφ = x* − readings. That is the least γ*.
Iterate networkSolution(const Network& network) {
    const Index edges = std::ssize(network.graph.edges);
    const double mean = network.readings.mean();
    const Eigensystem& L = network.laplacian;
    Vector modes = -(L.vectors.transpose() * network.readings);
    modes[0] = 0;
    modes.tail(modes.size() - 1).array() /= L.values.tail(modes.size() - 1).array();
    const Vector potential = L.vectors * modes;
    Iterate z{Vector::Constant(modes.size(), mean), Vector::Constant(edges, mean), Vector(2 * edges)};
    for (Index e = 0; e < edges; ++e) {
        const auto [i, j] = network.graph.edges[e];
        z.gamma[2 * e] = potential[i] - potential[j];
        z.gamma[2 * e + 1] = -z.gamma[2 * e];
    }
    return z;
}

Graph graphOf(GraphKind kind, Index nodes, Random& random) {
    return kind == GraphKind::ring   ? Graph::ring(nodes)
           : kind == GraphKind::star ? Graph::star(nodes)
           : kind == GraphKind::grid ? Graph::grid(nodes)
                                     : Graph::scattered(nodes, random);
}

// Rows 2e and 2e + 1 tie the two ends of edge e to its y_e. Then AᵀA and BᵀB are diagonal, so each node and
// each edge needs only its neighbours.
Model buildNetwork(const NetworkSettings& spec, Context& /*context*/) {
    const Index nodes = spec.nodes;
    Random random(spec.seed);
    const auto network = std::make_shared<Network>();
    const Vector& readings = network->readings = random.normals(nodes).array() + 5;
    const Graph& graph = network->graph = graphOf(spec.graph, nodes, random);
    network->laplacian = eigensystem(graph.laplacian());
    const Index edges = std::ssize(graph.edges);
    Triplets ends;
    Triplets middles;
    Iterate start{readings, Vector(edges)};
    for (Index e = 0; e < edges; ++e) {
        const auto [i, j] = graph.edges[e];
        ends.emplace_back(2 * e, i, 1);
        ends.emplace_back(2 * e + 1, j, 1);
        middles.emplace_back(2 * e, e, -1);
        middles.emplace_back(2 * e + 1, e, -1);
        start.y[e] = (readings[i] + readings[j]) / 2;
    }
    const SparseMatrix A = sparseOf(2 * edges, nodes, ends);
    const SparseMatrix B = sparseOf(2 * edges, edges, middles);
    Model model{Problem{Quadratic::of(Operator::identity(nodes), -readings, 0.5 * readings.squaredNorm()),
                        Quadratic::zero(edges), Operator::of(A), Operator::of(B), Vector::Zero(2 * edges),
                        [network](const Progress& /*progress*/) { return networkSolution(*network); }},
                [network](const Frame& frame) { return networkFigure(*network, frame); }};
    model.display.needsTrail = true;
    model.start = std::move(start);
    return model;
}

} // namespace

ProblemKind kinds::network() {
    return {
        .kind =
            {"network", "Consensus on a network",
             "Each node has one reading and talks only to its neighbours, yet all come to agree on the mean. "
             "That is slow when the spectral gap $λ_2$, the second least eigenvalue of the graph's "
             "Laplacian, is small.",
             describe<NetworkSettings>()},
        .family = "Distributed",
        .formula = "minimize $Σ_i ½(x_i − w_i)^2$, all $x_i$ equal",
        .split = "$f = Σ_i ½(x_i − w_i)^2$, $g = 0$\n$x_i = y_e = x_j$ on each edge $e$ from $i$ to $j$",
        .build = fromSettings(buildNetwork)};
}

} // namespace admm
