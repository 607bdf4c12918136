#include "core/metric/secant_rule.h"

#include "core/metric/row_weights.h"

namespace admm {

SecantRule::SecantRule(Timing timing, const Problem& problem, Eigen::VectorXi groupOfRow, double fall)
    : timing_(timing), problem_(problem), groupOfRow_(std::move(groupOfRow)), fall_(fall) {}

std::optional<SecantRule::Moves> SecantRule::look(State& state, const Metric& metric, const Vector& y,
                                                  const Vector& gamma) const {
    const Vector oldBy = std::exchange(state.By, problem_.B * y);
    const Vector oldGamma = std::exchange(state.gamma, gamma);
    if (oldGamma.size() == 0)
        return std::nullopt;
    const Vector H = metric.levels().H * metric.baseH().mainDiagonal();
    return Moves{
        (gamma - oldGamma).cwiseAbs2().cwiseQuotient(H), (state.By - oldBy).cwiseAbs2().cwiseProduct(H),
        gamma.cwiseAbs2().cwiseQuotient(H) + (state.By.cwiseAbs2() + problem_.b.cwiseAbs2()).cwiseProduct(H)};
}

double SecantRule::factorFor(double ofGamma, double ofY, double size) const {
    // Within a factor of 3 of the curvature H stays, so that it comes to rest. Round-off moves nothing.
    constexpr double leeway = 3 * 3;
    const double noise = 1e-28 * size;
    return ofGamma > leeway * ofY + noise ? 2 : ofY > leeway * ofGamma + noise ? 1 / fall_ : 1;
}

// A linearized R or S grows with H, so the move that it holds back counts like that of By.
double SecantRule::factorOfLevel(State& state, const Metric& metric, const Vector& x, const Vector& y,
                                 const Vector& gamma) const {
    if (++state.waited < state.patience)
        return 1;
    state.waited = 0;
    const std::optional<Moves> moves = look(state, metric, y, gamma);
    const auto heldBack = [](const BlockMetric& block, const Vector& u, Vector& seen) {
        if (!block.isLinearized())
            return 0.0;
        const Vector move = u - (seen.size() > 0 ? seen : u);
        seen = u;
        return move.dot(block.proximal * move);
    };
    const double ofProximal = heldBack(metric.x(), x, state.x) + heldBack(metric.y(), y, state.y);
    const double factor =
        moves ? factorFor(moves->ofGamma.sum(), moves->ofY.sum() + ofProximal, moves->size.sum()) : 1;
    if (factor == 1)
        return 1;
    // In a slow spiral γ and y move by turns, and to follow that would feed it. So the looks grow rarer.
    const bool turns = (factor - 1) * (std::exchange(state.lastFactor, factor) - 1) < 0;
    state.patience = turns ? 2 * state.patience : state.patience + (ofProximal > 0 ? 1 : 0);
    return factor;
}

// Round-off limits how far apart the weights can be, but the data may have misled about where they lie. That
// shows when nearly all motion is in rows at one limit, and does not die down.
void SecantRule::slideLimits(State& state, const Moves& moves, const Vector& wanted) const {
    const double heavy = (wanted.array() > state.reach * RowWeights::heaviest).select(moves.ofGamma, 0).sum();
    const double light = (wanted.array() < state.reach * RowWeights::lightest).select(moves.ofY, 0).sum();
    const double all = moves.ofGamma.sum() + moves.ofY.sum();
    const auto presses = [&](double now, double before) {
        return now > 0.9 * all && now > 0.8 * before && before > 0.2 * now;
    };
    if (presses(heavy, state.ofHeaviest) && heavy > 1e-22 * moves.size.sum() && state.reach < 1e12)
        state.reach *= 2;
    else if (presses(light, state.ofLightest) && state.reach > 1e-8)
        state.reach /= fall_;
    state.ofHeaviest = heavy;
    state.ofLightest = light;
}

bool SecantRule::update(Vector& weights, State& state, const Metric& metric, const Vector& y,
                        const Vector& gamma) const {
    const std::optional<Moves> moves = look(state, metric, y, gamma);
    if (!moves)
        return false;
    Matrix sums = Matrix::Zero(3, groupOfRow_.maxCoeff() + 1);
    for (Index i = 0; i < weights.size(); ++i)
        sums.col(groupOfRow_[i]) += Eigen::Vector3d(moves->ofGamma[i], moves->ofY[i], moves->size[i]);
    const Vector now = metric.levels().H * weights;
    Vector factors(weights.size());
    for (Index i = 0; i < weights.size(); ++i)
        factors[i] = factorFor(sums(0, groupOfRow_[i]), sums(1, groupOfRow_[i]), sums(2, groupOfRow_[i]));
    slideLimits(state, *moves, now.cwiseProduct(factors));
    const double lightest = state.reach * RowWeights::lightest;
    const double heaviest = state.reach * RowWeights::heaviest;
    for (Index i = 0; i < weights.size(); ++i) {
        const double wanted = now[i] * factors[i];
        factors[i] = now[i] > heaviest                        ? 1 / fall_
                     : now[i] < lightest                      ? 2
                     : wanted > heaviest || wanted < lightest ? 1
                                                              : factors[i];
    }
    weights.array() *= factors.array();
    return !factors.isOnes(0);
}

} // namespace admm
