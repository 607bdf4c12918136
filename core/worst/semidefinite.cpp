#include "core/worst/semidefinite.h"

#ifdef ADMM_WITHOUT_DSDP

const bool admm::solvesSemidefinitePrograms = false;

std::optional<admm::SemidefiniteSolution> admm::maximize(const SemidefiniteProgram&, const Progress&) {
    return std::nullopt;
}

#else

#include "core/linalg/dense.h"

extern "C" { // one of its headers lacks this
#include <dsdp5.h>
}

#include <chrono>
#include <mutex>

namespace admm {
namespace {

/// The lower triangle, row by row, as DSDP numbers it.
int packedIndex(Index row, Index column) {
    return int(row * (row + 1) / 2 + column);
}

/// Sparse columns. DSDP keeps pointers into these.
struct Columns {
    std::vector<int> starts{0};
    std::vector<int> rows;
    std::vector<double> values;

    void add(Index row, double value) {
        rows.push_back(int(row));
        values.push_back(value);
    }
    void close() { starts.push_back(int(rows.size())); }
};

/// DSDP maximizes −Σ bound·λ over the multipliers λ, with Σ λ·matrix − objective ⪰ 0. Column 0 is the
/// constant term, and column a + 1 the coefficient of −λ_a.
class DualProgram {
public:
    explicit DualProgram(const SemidefiniteProgram& program)
        : program_(program), size_(int(program.objective.rows())), count_(int(program.inequalities.size())) {
        addMatrix(program.objective.sparseView());
        signs_.close();
        for (int a = 0; a < count_; ++a) {
            const SemidefiniteProgram::Inequality& inequality = program.inequalities[a];
            addMatrix(inequality.matrix);
            for (const auto& [number, sign] : {std::pair(inequality.plus, -1), {inequality.minus, 1}})
                if (number >= 0)
                    signs_.add(number, sign);
            signs_.add(program.numbers + a, -1);
            signs_.close();
        }
        // Its calls fail only for want of memory.
        check(DSDPCreate(count_, &solver_));
    }
    DualProgram(const DualProgram&) = delete;
    ~DualProgram() { DSDPDestroy(solver_); }

    std::optional<SemidefiniteSolution> solve(const Progress& progress) {
        describe();
        progress_ = &progress;
        DSDPSetMonitor(solver_, report, this);
        check(DSDPSetup(solver_));
        const bool hasEnded = DSDPSolve(solver_) == 0;
        if (interruption_)
            std::rethrow_exception(interruption_);
        Vector multipliers(count_);
        if (!hasEnded || DSDPGetY(solver_, multipliers.data(), count_) != 0 || !isFeasible(multipliers) ||
            DSDPComputeX(solver_) != 0)
            return std::nullopt;
        return solution(multipliers);
    }

private:
    static void check(int code) {
        if (code != 0)
            throw std::bad_alloc();
    }

    /// No exception may pass through the C library.
    static int report(DSDP solver, void* self) {
        auto& program = *static_cast<DualProgram*>(self);
        try {
            program.progress_->report({}, 0);
        } catch (...) {
            program.interruption_ = std::current_exception();
            DSDPSetConvergenceFlag(solver, DSDP_USER_TERMINATION);
        }
        return 0;
    }

    void addMatrix(const SparseMatrix& matrix) {
        for (Index row = 0; row < size_; ++row)
            for (SparseMatrix::InnerIterator entry(matrix, row); entry && entry.index() <= row; ++entry)
                matrices_.add(packedIndex(row, entry.index()), -entry.value());
        matrices_.close();
    }

    void describe() {
        check(DSDPCreateSDPCone(solver_, 1, &semidefinite_));
        check(SDPConeSetBlockSize(semidefinite_, 0, size_));
        for (int column = 0; column <= count_; ++column) {
            const int first = matrices_.starts[column];
            check(SDPConeSetASparseVecMat(semidefinite_, 0, column, size_, 1, 0,
                                          matrices_.rows.data() + first, matrices_.values.data() + first,
                                          matrices_.starts[column + 1] - first));
            if (column > 0)
                DSDPSetDualObjective(solver_, column, -program_.inequalities[column - 1].bound);
        }
        check(DSDPCreateLPCone(solver_, &linear_));
        check(LPConeSetData(linear_, int(program_.numbers) + count_, signs_.starts.data(), signs_.rows.data(),
                            signs_.values.data()));
        DSDPSetGapTolerance(solver_, 1e-6);
    }

    /// The bound rests on this check, and not on the solver's word.
    bool isFeasible(const Vector& multipliers) const {
        Matrix slack = -program_.objective;
        Vector balance = Vector::Zero(program_.numbers + 1);
        for (int a = 0; a < count_; ++a) {
            const SemidefiniteProgram::Inequality& inequality = program_.inequalities[a];
            slack += multipliers[a] * inequality.matrix;
            balance[inequality.plus + 1] += multipliers[a];
            balance[inequality.minus + 1] -= multipliers[a];
        }
        const Vector spectrum = eigenvalues(slack);
        return multipliers.minCoeff() >= 0 && spectrum[0] >= -1e-14 * spectrum[size_ - 1] &&
               balance.tail(program_.numbers).minCoeff() >= -1e-14 * multipliers.maxCoeff();
    }

    SemidefiniteSolution solution(const Vector& multipliers) const {
        SemidefiniteSolution found{.G = Matrix(size_, size_)};
        for (int a = 0; a < count_; ++a)
            found.upperBound += multipliers[a] * program_.inequalities[a].bound;
        double* entries = nullptr;
        int length = 0;
        SDPConeGetXArray(semidefinite_, 0, &entries, &length);
        for (Index i = 0; i < size_; ++i)
            for (Index j = 0; j <= i; ++j)
                found.G(i, j) = found.G(j, i) = entries[packedIndex(i, j)];
        LPConeGetXArray(linear_, &entries, &length);
        found.f = Eigen::Map<Vector>(entries, program_.numbers);
        found.gap = found.upperBound - found.G.cwiseProduct(program_.objective).sum();
        return found;
    }

    const SemidefiniteProgram& program_;
    int size_;
    int count_;
    Columns matrices_;
    Columns signs_; ///< of the linear cone: a row for each number, and then one for each λ ≥ 0
    DSDP solver_ = nullptr;
    SDPCone semidefinite_ = nullptr;
    LPCone linear_ = nullptr;
    const Progress* progress_ = nullptr;
    std::exception_ptr interruption_;
};

} // namespace

const bool solvesSemidefinitePrograms = true;

std::optional<SemidefiniteSolution> maximize(const SemidefiniteProgram& program, const Progress& progress) {
    // DSDP keeps its tables of functions in static variables.
    static std::timed_mutex turn;
    std::unique_lock lock(turn, std::defer_lock);
    while (!lock.try_lock_for(std::chrono::milliseconds(5)))
        progress.report({}, 0);
    return DualProgram(program).solve(progress);
}

} // namespace admm

#endif
