#include "tests/bench/peer.h"

#include <stdexcept>

#ifdef ADMM_WITH_OSQP
#include <osqp.h>
#endif

namespace admm::bench {

#ifdef ADMM_WITH_OSQP

struct Peer::Data {
    using Columns = Eigen::SparseMatrix<OSQPFloat, Eigen::ColMajor, OSQPInt>;

    Columns P;
    Columns A;
    Vector q;
    Vector l;
    Vector u;
    double r = 0;
    std::unique_ptr<OSQPSolver, decltype(&osqp_cleanup)> solver{nullptr, osqp_cleanup};

    static OSQPCscMatrix viewOf(Columns& matrix) {
        return {matrix.rows(),
                matrix.cols(),
                matrix.outerIndexPtr(),
                matrix.innerIndexPtr(),
                matrix.valuePtr(),
                matrix.nonZeros(),
                -1,
                0};
    }

    static OSQPSettings settings() {
        OSQPSettings chosen;
        osqp_set_default_settings(&chosen);
        chosen.verbose = 0;
        chosen.eps_abs = chosen.eps_rel = 1e-6;
        chosen.eps_prim_inf = chosen.eps_dual_inf = 1e-15;
        chosen.max_iter = 20'000;
        return chosen;
    }

    void setUp(const OSQPSettings& chosen) {
        const OSQPCscMatrix upper = viewOf(P);
        const OSQPCscMatrix rows = viewOf(A);
        OSQPSolver* made = nullptr;
        const OSQPInt error =
            osqp_setup(&made, &upper, q.data(), &rows, l.data(), u.data(), rows.m, rows.n, &chosen);
        solver.reset(made);
        if (error != 0)
            throw std::runtime_error(osqp_error_message(error));
    }
};

bool Peer::isInstalled() {
    return true;
}

Peer::Peer(const QuadraticProgram& program)
    : data_(new Data{SparseMatrix(program.P.triangularView<Eigen::Upper>()), program.A, program.q,
                     program.l.cwiseMax(-OSQP_INFTY), program.u.cwiseMin(OSQP_INFTY), program.r}) {}

Peer::Outcome Peer::solve() {
    data_->setUp(Data::settings());
    osqp_solve(data_->solver.get());
    const OSQPInfo info = *data_->solver->info;
    data_->solver.reset();
    return {info.status_val == OSQP_SOLVED, static_cast<int>(info.iter), info.obj_val + data_->r};
}

void Peer::prepare(int iterations) {
    OSQPSettings chosen = Data::settings();
    chosen.adaptive_rho = chosen.check_termination = chosen.warm_starting = 0;
    chosen.max_iter = iterations;
    data_->setUp(chosen);
}

void Peer::iterate() {
    osqp_solve(data_->solver.get());
}

#else

struct Peer::Data {};

bool Peer::isInstalled() {
    return false;
}

Peer::Peer(const QuadraticProgram& /*program*/) {}

Peer::Outcome Peer::solve() {
    throw std::logic_error("OSQP is not installed");
}

void Peer::prepare(int /*iterations*/) {
    solve();
}

void Peer::iterate() {
    solve();
}

#endif

Peer::~Peer() = default;

} // namespace admm::bench
