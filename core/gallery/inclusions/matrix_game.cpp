#include "core/gallery/inclusions/inclusion_kind.h"
#include "core/gallery/kinds.h"
#include "core/gallery/pictures.h"
#include "core/linalg/random.h"

namespace admm {
namespace {

struct GameSettings {
    Fields in;
    double noise = in.number("noise", "noise", 0, {0, 1}, {0, 1e3},
                             "Random changes to the payoffs, which move the equilibrium.");
    int moves = in.integer("moves", "moves", 3, {3, 15}, {3, 50},
                           "The moves of each player. Each beats the one before it, in a circle.");
    int seed = seedField(in);
};

Point inTriangle(const Vector& z, Index first) {
    return {z[first + 1] + 0.5 * z[first + 2], std::sqrt(0.75) * z[first + 2]};
}

Figure triangleFigure(const Frame& frame, const std::string& corners) {
    Series u{"$u_k$", Ink::x, Stroke::path};
    Series v{"$v_k$", Ink::y, Stroke::path};
    for (const Iterate& z : frame.trail) {
        u.points.push_back(inTriangle(z.x, 0));
        v.points.push_back(inTriangle(z.x, 3));
    }
    Chart chart{.x = {.range = Range{-0.05, 1.05}, .hidden = true},
                .y = {.range = Range{-0.05, 0.9}, .hidden = true},
                .series = {{"",
                            Ink::data,
                            Stroke::region,
                            Weight::thin,
                            Reach::any,
                            {{0, 0}, {1, 0}, {0.5, std::sqrt(0.75)}}},
                           std::move(u),
                           std::move(v)},
                .equalScales = true};
    if (frame.reference)
        chart.series.push_back(
            {.label = "equilibrium",
             .stroke = Stroke::star,
             .points = {inTriangle(frame.reference->z.x, 0), inTriangle(frame.reference->z.x, 3)}});
    return {"The mixed strategies", {std::move(chart)}, "The corners are " + corners + "."};
}

Figure strategyFigure(const Frame& frame, Index n) {
    Figure figure{"The mixed strategies"};
    for (const Index first : {Index{0}, n}) {
        Chart chart{.x = {.label = "move", .whole = true},
                    .y = {.label = first == 0 ? "probability" : ""},
                    .series = {entriesNow(first == 0 ? "$u_k$" : "$v_k$", first == 0 ? Ink::x : Ink::y,
                                          frame.z.x.segment(first, n))}};
        if (frame.reference)
            chart.series.push_back(entriesSought("equilibrium", frame.reference->z.x.segment(first, n)));
        figure.charts.push_back(std::move(chart));
    }
    return figure;
}

Model buildMatrixGame(const GameSettings& spec, Context& /*context*/) {
    const Index n = spec.moves;
    // With three moves: rock, paper, scissors. Each beats the one before it.
    Matrix K = spec.noise * Random(spec.seed).normals(n, n);
    for (Index i = 0; i < n; ++i) {
        K((i + 1) % n, i) += 1;
        K(i, (i + 1) % n) -= 1;
    }
    Matrix F = Matrix::Zero(2 * n, 2 * n);
    F.topRightCorner(n, n) = K.transpose();
    F.bottomLeftCorner(n, n) = -K;
    Vector start = Vector::Constant(2 * n, 0.3 / n);
    start[0] += 0.7;
    start[n + 1] += 0.7;
    return inclusionModel({F, Vector::Zero(2 * n), {true, {n, n}}, start, n},
                          [n](const Inclusion&, const Frame& frame) {
                              return n == 3 ? triangleFigure(frame, "rock (left), paper (right) and scissors")
                                            : strategyFigure(frame, n);
                          });
}

} // namespace

ProblemKind kinds::matrixGame() {
    return inclusionKind(
        {"matrix_game", "Rock, paper, scissors",
         "Two players mix their moves, and each reply to the other goes round in a circle. An HPE step looks "
         "ahead, and so closes in on the equilibrium.",
         describe<GameSettings>()},
        "$\"min\"_u \"max\"_v$ $⟨Ku, v⟩$ over two simplices",
        "$T(z) = (K^{\"T\"}v, −Ku) + N_C(z)$\n$z = (u, v)$, $‖K‖ = 1$", fromSettings(buildMatrixGame),
        "chambolle_pock");
}

} // namespace admm
