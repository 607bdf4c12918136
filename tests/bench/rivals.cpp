#include "tests/bench/rivals.h"

#include <dlfcn.h>

#include <array>
#include <stdexcept>

#ifdef ADMM_WITH_SCS
#include <scs.h>
#endif
#ifdef ADMM_WITH_PIQP
#include <piqp.h>
#endif

namespace admm::bench {
namespace {

/// Each library is loaded apart. SCS exports the same names as OSQP, and PIQP the same templates of Eigen as
/// this program, and in both cases with other types behind them.
template <class Function>
Function* loaded(const std::string& path, const char* name) {
    void* const library = dlopen(path.c_str(), RTLD_NOW | RTLD_LOCAL | RTLD_DEEPBIND);
    void* const function = library ? dlsym(library, name) : nullptr;
    if (!function)
        throw std::runtime_error(path + " cannot be loaded.");
    return reinterpret_cast<Function*>(function);
}

#define ADMM_LOAD(library, name) static auto* const name = loaded<decltype(::name)>(library, #name)

/// Some rows of a program's A, each with a sign.
struct RowChoice {
    std::vector<Eigen::Triplet<double, Index>> picks;
    std::vector<double> lower;
    std::vector<double> upper;

    void add(Index row, double sign, double low, double high) {
        picks.emplace_back(std::ssize(picks), row, sign);
        lower.push_back(low);
        upper.push_back(high);
    }
    [[maybe_unused]] SparseMatrix of(const SparseMatrix& A) const {
        SparseMatrix choice(std::ssize(picks), A.rows());
        choice.setFromTriplets(picks.begin(), picks.end());
        return choice * A;
    }
};

[[maybe_unused]] RowChoice equalitiesOf(const QuadraticProgram& program) {
    RowChoice rows;
    for (Index i = 0; i < program.l.size(); ++i)
        if (program.l[i] == program.u[i])
            rows.add(i, 1, program.l[i], program.u[i]);
    return rows;
}

#ifdef ADMM_WITH_SCS
/// SCS takes Ax + s = b, with s zero in the first rows and s ≥ 0 in the rest.
Rival scsFor(const QuadraticProgram& program) {
    ADMM_LOAD(ADMM_WITH_SCS, scs_set_default_settings);
    ADMM_LOAD(ADMM_WITH_SCS, scs);
    RowChoice rows = equalitiesOf(program);
    const auto equalities = static_cast<int>(rows.picks.size());
    for (Index i = 0; i < program.l.size(); ++i)
        for (const auto& [sign, bound] : {std::pair(1.0, program.u[i]), {-1.0, -program.l[i]}})
            if (program.l[i] < program.u[i] && std::isfinite(bound))
                rows.add(i, sign, 0, bound);
    return {"SCS", [P = SparseMatrix(program.P.triangularView<Eigen::Upper>()), A = rows.of(program.A),
                    b = rows.upper, q = program.q, r = program.r, equalities]() mutable {
                const auto viewOf = [](SparseMatrix& M) {
                    return ScsMatrix{M.valuePtr(), M.innerIndexPtr(), M.outerIndexPtr(), int(M.rows()),
                                     int(M.cols())};
                };
                ScsMatrix curvature = viewOf(P);
                ScsMatrix constraints = viewOf(A);
                const ScsData data{constraints.m, constraints.n,
                                   &constraints,  P.nonZeros() > 0 ? &curvature : nullptr,
                                   b.data(),      q.data()};
                const ScsCone cone{.z = equalities, .l = constraints.m - equalities};
                ScsSettings settings;
                scs_set_default_settings(&settings);
                settings.verbose = 0;
                settings.eps_abs = settings.eps_rel = 1e-6;
                settings.eps_infeas = 1e-15;
                settings.max_iters = 20'000;
                Vector x(data.n);
                Vector y(data.m);
                Vector s(data.m);
                ScsSolution solution{x.data(), y.data(), s.data()};
                ScsInfo info{};
                const bool solved = scs(&data, &cone, &settings, &solution, &info) == SCS_SOLVED;
                return Peer::Outcome{solved, info.iter, info.pobj + r};
            }};
}
#endif

#ifdef ADMM_WITH_PIQP
/// PIQP takes equalities, inequalities and bounds on x apart.
Rival piqpFor(const QuadraticProgram& program) {
    ADMM_LOAD(ADMM_WITH_PIQP, piqp_set_default_settings_sparse);
    ADMM_LOAD(ADMM_WITH_PIQP, piqp_setup_sparse);
    ADMM_LOAD(ADMM_WITH_PIQP, piqp_solve);
    ADMM_LOAD(ADMM_WITH_PIQP, piqp_cleanup);
    const RowChoice equalities = equalitiesOf(program);
    RowChoice inequalities;
    Vector least = Vector::Constant(program.q.size(), -PIQP_INF);
    Vector most = -least;
    const SparseMatrix rows = program.A.transpose();
    for (Index i = 0; i < rows.cols(); ++i) {
        const double low = std::max(program.l[i], -PIQP_INF);
        const double high = std::min(program.u[i], PIQP_INF);
        const SparseMatrix::InnerIterator first(rows, i);
        if (low == high || high - low == 2 * PIQP_INF)
            continue;
        if (rows.col(i).nonZeros() == 1 && first.value() == 1) {
            least[first.row()] = std::max(least[first.row()], low);
            most[first.row()] = std::min(most[first.row()], high);
        } else {
            inequalities.add(i, 1, low, high);
        }
    }
    return {
        "PIQP", [P = SparseMatrix(program.P.triangularView<Eigen::Upper>()), A = equalities.of(program.A),
                 b = equalities.upper, G = inequalities.of(program.A), inequalities, least, most,
                 q = program.q, r = program.r]() mutable {
            const auto viewOf = [](SparseMatrix& M) {
                return piqp_csc{int(M.rows()),     int(M.cols()),     int(M.nonZeros()),
                                M.outerIndexPtr(), M.innerIndexPtr(), M.valuePtr()};
            };
            std::array views{viewOf(P), viewOf(A), viewOf(G)};
            const piqp_data_sparse data{views[0].n,
                                        views[1].m,
                                        views[2].m,
                                        views.data(),
                                        q.data(),
                                        &views[1],
                                        b.data(),
                                        &views[2],
                                        inequalities.lower.data(),
                                        inequalities.upper.data(),
                                        least.data(),
                                        most.data()};
            piqp_settings settings;
            piqp_set_default_settings_sparse(&settings);
            settings.eps_abs = settings.eps_rel = 1e-6;
            settings.eps_duality_gap_abs = settings.eps_duality_gap_rel = 1e-6;
            piqp_workspace* work = nullptr;
            piqp_setup_sparse(&work, &data, &settings);
            const bool solved = piqp_solve(work) == PIQP_SOLVED;
            const Peer::Outcome outcome{solved, work->result->info.iter, work->result->info.primal_obj + r};
            piqp_cleanup(work);
            return outcome;
        }};
}
#endif

} // namespace

std::vector<Rival> rivalsFor([[maybe_unused]] const QuadraticProgram& program) {
    std::vector<Rival> rivals;
#ifdef ADMM_WITH_SCS
    rivals.push_back(scsFor(program));
#endif
#ifdef ADMM_WITH_PIQP
    rivals.push_back(piqpFor(program));
#endif
    return rivals;
}

} // namespace admm::bench
