#include "tests/bench/program_classes.h"

#include "core/linalg/dense.h"
#include "core/linalg/random.h"
#include "core/problem/convex_function.h"

namespace admm::bench {
namespace {

/// Each row has at least one entry.
SparseMatrix sparseNormals(Random& random, Index rows, Index columns, double density) {
    Matrix dense = Matrix::Zero(rows, columns);
    for (Index i = 0; i < rows; ++i) {
        const Index sure = random.below(columns);
        for (Index j = 0; j < columns; ++j)
            if (j == sure || random.uniform() < density)
                dense(i, j) = random.normal();
    }
    return dense.sparseView();
}

SparseMatrix timesIdentity(double scale, Index size) {
    return SparseMatrix(Vector::Constant(size, scale).asDiagonal());
}

Vector uniforms(Random& random, Index size, double low, double high) {
    Vector numbers(size);
    for (double& number : numbers)
        number = random.uniform(low, high);
    return numbers;
}

/// Puts a program together from blocks, each given with the first variable that it acts on.
class Assembly {
public:
    using Blocks = std::vector<std::pair<Index, SparseMatrix>>;

    explicit Assembly(Index variables) : q(Vector::Zero(variables)) {}

    void curve(Index first, const SparseMatrix& block) { place(P_, first, first, block); }

    void constrain(const Blocks& blocks, const Vector& lower, const Vector& upper) {
        for (const auto& [first, block] : blocks)
            place(A_, std::ssize(l_), first, block);
        l_.insert(l_.end(), lower.begin(), lower.end());
        u_.insert(u_.end(), upper.begin(), upper.end());
    }
    void equate(const Blocks& blocks, const Vector& value) { constrain(blocks, value, value); }
    void bound(const Blocks& blocks, double lower, double upper) {
        const Index rows = blocks[0].second.rows();
        constrain(blocks, Vector::Constant(rows, lower), Vector::Constant(rows, upper));
    }

    QuadraticProgram program() const {
        const Index m = std::ssize(l_);
        QuadraticProgram made{SparseMatrix(q.size(), q.size()),
                              q,
                              0,
                              SparseMatrix(m, q.size()),
                              Eigen::Map<const Vector>(l_.data(), m),
                              Eigen::Map<const Vector>(u_.data(), m)};
        made.P.setFromTriplets(P_.begin(), P_.end());
        made.A.setFromTriplets(A_.begin(), A_.end());
        return made;
    }

    Vector q;

private:
    using Entries = std::vector<Eigen::Triplet<double, Index>>;

    static void place(Entries& entries, Index row, Index column, const SparseMatrix& block) {
        for (Index j = 0; j < block.outerSize(); ++j)
            for (SparseMatrix::InnerIterator entry(block, j); entry; ++entry)
                entries.emplace_back(row + entry.row(), column + entry.col(), entry.value());
    }

    Entries P_;
    Entries A_;
    std::vector<double> l_;
    std::vector<double> u_;
};

Assembly curvedObjective(Random& random, Index n) {
    Assembly made(n);
    const SparseMatrix root = sparseNormals(random, n, n, 0.15);
    made.curve(0, root.transpose() * root);
    made.curve(0, timesIdentity(0.01, n));
    made.q = random.normals(n);
    return made;
}

Assembly randomProgram(Random& random, Index n) {
    Assembly made = curvedObjective(random, n);
    const SparseMatrix A = sparseNormals(random, 5 * n, n, 0.15);
    const Vector lower = uniforms(random, 5 * n, -1, 0);
    made.constrain({{0, A}}, lower, uniforms(random, 5 * n, 0, 1));
    return made;
}

Assembly equalityProgram(Random& random, Index n) {
    Assembly made = curvedObjective(random, 2 * n);
    const SparseMatrix A = sparseNormals(random, n, 2 * n, 0.15);
    made.equate({{0, A}}, A * random.normals(2 * n));
    return made;
}

/// Weights x of 10n assets, and their exposure y = Fx to n/2 factors.
Assembly portfolioProgram(Random& random, Index n) {
    const Index assets = 10 * n;
    const Index factors = n / 2;
    Assembly made(assets + factors);
    made.curve(0, SparseMatrix(uniforms(random, assets, 0, 2 * std::sqrt(double(factors))).asDiagonal()));
    made.curve(assets, timesIdentity(2, factors));
    made.q.head(assets) = random.normals(assets);
    made.equate({{0, sparseNormals(random, factors, assets, 0.5)}, {assets, timesIdentity(-1, factors)}},
                Vector::Zero(factors));
    made.bound({{0, Matrix::Ones(1, assets).sparseView()}}, 1, 1);
    made.bound({{0, timesIdentity(1, assets)}}, 0, 1);
    return made;
}

/// Ten steps of a stable system. Doing nothing keeps to the bounds.
Assembly controlProgram(Random& random, Index n) {
    constexpr Index steps = 10;
    const Index states = n / 2;
    const Index stage = states + (states + 1) / 2;
    Matrix A = Matrix::Identity(states, states) + 0.1 * random.normals(states, states);
    A *= 0.99 / std::sqrt(eigenvalues(gramOf(A)).maxCoeff());
    const Matrix B = random.normals(states, stage - states);
    const Vector start = 2 * random.normals(states).normalized();
    Assembly made(steps * stage + states);
    made.equate({{0, timesIdentity(1, states)}}, start);
    for (Index first = 0; first < steps * stage; first += stage) {
        made.curve(first + stage, SparseMatrix(uniforms(random, states, 0, 10).asDiagonal()));
        made.curve(first + states, timesIdentity(0.1, stage - states));
        made.equate({{first, A.sparseView()},
                     {first + states, B.sparseView()},
                     {first + stage, timesIdentity(-1, states)}},
                    Vector::Zero(states));
        made.bound({{first + states, timesIdentity(1, stage - states)}}, -0.05, 0.05);
        made.bound({{first + stage, timesIdentity(1, states)}}, -2, 2);
    }
    return made;
}

struct Sample {
    Sample(Random& random, Index n) : X(sparseNormals(random, 10 * n, n, 0.15)), truth(random.normals(n)) {
        truth.head(n / 2).setZero();
        w = X * truth + random.normals(X.rows());
    }

    SparseMatrix X;
    Vector truth;
    Vector w;
};

/// x, the misfit Xx − w, and a bound on |x|.
Assembly lassoProgram(Random& random, Index n) {
    const Sample data(random, n);
    const Index m = data.w.size();
    Assembly made(n + m + n);
    made.curve(n, timesIdentity(2, m));
    made.q.tail(n).setConstant((data.X.transpose() * data.w).cwiseAbs().maxCoeff() / 5);
    made.equate({{0, data.X}, {n, timesIdentity(-1, m)}}, data.w);
    for (const double sign : {-1.0, 1.0})
        made.bound({{0, timesIdentity(sign, n)}, {n + m, timesIdentity(1, n)}}, 0, infinity);
    return made;
}

/// x, and the misfit in a squared part and two linear ones.
Assembly huberProgram(Random& random, Index n) {
    Sample data(random, n);
    const Index m = data.w.size();
    data.w.head(m / 20) += uniforms(random, m / 20, 0, 10);
    Assembly made(n + 3 * m);
    made.curve(n, timesIdentity(2, m));
    made.q.tail(2 * m).setConstant(2);
    made.equate({{0, data.X},
                 {n, timesIdentity(-1, m)},
                 {n + m, timesIdentity(-1, m)},
                 {n + 2 * m, timesIdentity(1, m)}},
                data.w);
    made.bound({{n + m, timesIdentity(1, 2 * m)}}, 0, infinity);
    return made;
}

/// x, and the hinge loss of each point.
Assembly svmProgram(Random& random, Index n) {
    const Sample data(random, n);
    const Index m = data.w.size();
    Assembly made(n + m);
    made.curve(0, timesIdentity(2, n));
    made.q.tail(m).setOnes();
    const Vector labels = data.w.cwiseSign();
    made.bound({{0, labels.asDiagonal() * data.X}, {n, timesIdentity(1, m)}}, 1, infinity);
    made.bound({{n, timesIdentity(1, m)}}, 0, infinity);
    return made;
}

/// A linear program whose solution has fewer positive entries than it has equations, and some zeros that
/// cost nothing.
Assembly degenerateProgram(Random& random, Index n) {
    const SparseMatrix A = sparseNormals(random, n, 3 * n, 0.15);
    Vector solution = Vector::Zero(3 * n);
    solution.head(n / 2) = uniforms(random, n / 2, 0.1, 2);
    Assembly made(3 * n);
    made.q = A.transpose() * random.normals(n);
    made.q.tail(2 * n) += uniforms(random, 2 * n, 0.1, 2);
    made.equate({{0, A}}, A * solution);
    made.bound({{0, timesIdentity(1, 3 * n)}}, 0, infinity);
    return made;
}

} // namespace

std::vector<GeneratedProgram> generatedPrograms(std::uint64_t seed) {
    const std::pair<const char*, Assembly (*)(Random&, Index)> classes[]{
        {"random", randomProgram},   {"equality", equalityProgram},    {"portfolio", portfolioProgram},
        {"control", controlProgram}, {"lasso", lassoProgram},          {"huber", huberProgram},
        {"svm", svmProgram},         {"degenerate", degenerateProgram}};
    std::vector<GeneratedProgram> all;
    Random random(seed);
    for (const auto& [name, make] : classes)
        for (const Index n : {10, 30, 100})
            all.push_back({name + ("-" + std::to_string(n)),
                           std::make_shared<const QuadraticProgram>(make(random, n).program())});
    return all;
}

} // namespace admm::bench
