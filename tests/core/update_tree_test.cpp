#include "core/formula/algebra.h"
#include "core/formula/boyd.h"
#include "core/formula/markup.h"
#include "core/formula/objective.h"
#include "core/formula/symbols.h"
#include "core/formula/writer.h"
#include "core/method/method.h"
#include "tests/support/suite.h"

#include <Eigen/LU>

#include <map>
#include <random>

namespace admm::test {

using formula::Expr;
using formula::Op;

/// Gives a tree its value in three dimensions, and shares no algebra with the lab. A capital is a matrix. A
/// scalar is a matrix of one entry, which also stands for that multiple of the identity.
class TreeCalculator {
public:
    using Array = Eigen::MatrixXd;

    explicit TreeCalculator(unsigned seed) : random_(seed) {}

    /// A symbol gets a seeded value when it is first asked for.
    Array& operator[](const Expr& symbol) {
        const auto [entry, isNew] = values_.try_emplace(toMath(symbol));
        if (!isNew)
            return entry->second;
        const bool isMatrix = std::isupper(static_cast<unsigned char>(symbol->text[0])) != 0;
        const Array drawn =
            Array::NullaryExpr(3, isMatrix ? 3 : 1, [this] { return double(random_() % 1999) / 999.5 - 1; });
        const bool isMetric = std::string_view("HRSM").find(symbol->text) != std::string_view::npos;
        return entry->second = isScalar(symbol) ? one(1.5 + drawn(0))
                               : isMetric       ? Array(drawn * drawn.transpose() + Array::Identity(3, 3))
                                                : drawn;
    }

    Array operator()(const Expr& a) {
        if (a.is(Op::symbol))
            return (*this)[a];
        if (a.is(Op::sumOver))
            return (*this)(a.arg(1));
        std::vector<Array> args;
        for (const Expr& arg : a->args)
            args.push_back((*this)(arg));
        switch (a->op) {
        case Op::number:
            return one(a->value);
        case Op::identity:
            return one(1);
        case Op::sum:
            return std::accumulate(args.begin(), args.end(), one(0), plus);
        case Op::product:
            return std::accumulate(args.begin(), args.end(), one(1), times);
        case Op::negative:
            return -args[0];
        case Op::quotient:
            return args[0] / args[1](0);
        case Op::power:
            return one(std::pow(args[0](0), args[1](0)));
        case Op::root:
            return args[0].cwiseSqrt();
        case Op::transpose:
            return args[0].transpose();
        case Op::inverse:
            return args[0].inverse();
        case Op::inner:
            return one(times(args[0].transpose(), args[1]).sum());
        case Op::norm:
            return one(args[0].norm());
        case Op::squaredNorm:
            return one(times(args[0].transpose(), times(args[1], args[0])).sum());
        case Op::call:
        case Op::gradient: {
            const Array bent = (plus(args[1], Array::Zero(3, 1)).array() + args[0](0)).atan();
            return isScalar(a) ? one(bent.sum()) : bent;
        }
        default:
            throw std::runtime_error("no value: " + toMath(a));
        }
    }

    static double gap(const Array& a, const Array& b) { return plus(a, -b).norm() / (1 + a.norm()); }

private:
    static Array one(double value) { return Array::Constant(1, 1, value); }

    static Array plus(const Array& a, const Array& b) {
        if (a.size() > b.size())
            return plus(b, a);
        if (a.size() == b.size())
            return a + b;
        if (b.cols() == 1 && a(0) != 0)
            throw std::runtime_error("a number is added to a vector");
        return a(0) * Array::Identity(b.rows(), b.cols()) + b;
    }

    static Array times(const Array& a, const Array& b) {
        if (a.isZero(0) || b.isZero(0))
            return one(0);
        return a.size() == 1 ? Array(a(0) * b) : b.size() == 1 ? Array(b(0) * a) : Array(a.lazyProduct(b));
    }

    std::mt19937 random_;
    std::map<std::string, Array> values_;
};

class UpdateTreeTest : public QObject {
    Q_OBJECT

    std::mt19937 random_{7};

    Expr oneOf(const std::vector<Expr>& choices) { return choices[random_() % choices.size()]; }

    Expr anyScalar(int depth) {
        using namespace formula::symbols;
        if (depth == 0)
            return oneOf({0, 1, -1, 2, half, beta, beta, -beta, theta, inverse(beta)});
        const Expr s = anyScalar(depth - 1);
        const Expr t = anyScalar(depth - 1);
        const Expr v = anyVector(depth - 1);
        return oneOf({s, s + t, s - t, s * t, s / -beta, s / (2 / theta), power(s, 2), power(s, 3), norm(v),
                      f(v), inner(v, anyVector(0)), squaredNorm(v, anyMatrix(depth - 1))});
    }

    Expr anyMatrix(int depth) {
        using namespace formula::symbols;
        if (depth == 0)
            return oneOf({A, B, H, I, -I, beta * I, inverse(H), inverse(-theta * H), inverse(beta * I)});
        const Expr M = anyMatrix(depth - 1);
        const Expr N = anyMatrix(depth - 1);
        return oneOf({M, M + N, M - N, M * N, M * anyScalar(depth - 1), transposed(M), M / beta});
    }

    Expr anyVector(int depth) {
        using namespace formula::symbols;
        if (depth == 0)
            return oneOf({x, y, -y, gamma, 0});
        const Expr v = anyVector(depth - 1);
        const Expr w = anyVector(depth - 1);
        return oneOf({v + w, v - w, -v - w + anyVector(0), anyScalar(depth - 1) * v, anyMatrix(depth - 1) * v,
                      v / beta});
    }

    /// The equations of every method, in general and for some kinds of problems.
    static std::vector<std::pair<Expr, Expr>> updatesAndPenalties() {
        using namespace formula::symbols;
        std::vector<std::pair<Expr, Expr>> all;
        for (Substitution values : {Substitution{},
                                    {{A, I}, {B, -I}, {b, 0}, {alpha, 1}, {R, 0}, {S, 0}, {H, beta * I}},
                                    {{A, -I}, {B, I}, {theta, 1}, {R, 0}, {H, beta * I}},
                                    {{B, -I}, {alpha, 1}, {S, 0}}}) {
            const bool isPlain = !values.empty() && same(values.back().first, H);
            for (const MethodKind& method : methods())
                for (const Expr& general : method.updates) {
                    const Expr update = simplified(
                        substituted(substituted(general, {{H[k], H}, {R[k], R}, {S[k], S}}), values));
                    for (const Expr& line : update.is(Op::sentence) ? update->args : std::vector{update})
                        if (line->args.size() == 2 && line->text != "∈")
                            all.emplace_back(line, isPlain ? beta : H);
                }
        }
        return all;
    }

    /// By how much the objective changes when its variables go from 0 to their values.
    static TreeCalculator::Array rise(TreeCalculator& values, const Expr& variables, const Expr& objective) {
        TreeCalculator::Array top = values(objective);
        TreeCalculator atZero = values;
        for (const Expr& variable : variables.is(Op::tuple) ? variables->args : std::vector{variables})
            atZero[variable].setZero();
        return top - atZero(objective);
    }

    /// The same point in Boyd's letters.
    static TreeCalculator translated(TreeCalculator& paper, const Expr& line, const Expr& penalty,
                                     Notation notation) {
        TreeCalculator boyd(0);
        const std::map<std::string, std::string> letters{
            {"y", "z"}, {"z", "ζ"}, {"β", "ρ"}, {"γ", notation == Notation::boyd ? "y" : "u"}};
        replaced(formula::tuple({line, penalty}), [&](const Expr& node) {
            if (!node.is(Op::symbol))
                return std::nullopt;
            Expr::Node renamed = node.node();
            for (const auto& [from, to] : letters)
                if (node->text.starts_with(from))
                    renamed.text.replace(0, from.size(), to);
            boyd[Expr(renamed)] = paper(!mentions(node, "γ")         ? node
                                        : notation == Notation::boyd ? -node
                                                                     : -(inverse(penalty) * node));
            return std::nullopt;
        });
        return boyd;
    }

private slots:
    void simplifyingKeepsTheValue() {
        int shortened = 0;
        for (unsigned i = 0; i < 1500; ++i) {
            const int depth = 1 + int(i % 4);
            const Expr tree = i % 3 == 0   ? anyScalar(depth)
                              : i % 3 == 1 ? anyVector(depth)
                                           : anyMatrix(depth);
            const Expr simple = simplified(tree);
            TreeCalculator values(i);
            QVERIFY2(TreeCalculator::gap(values(tree), values(simple)) < 1e-10,
                     (toMath(tree) + " became " + toMath(simple)).c_str());
            shortened += toMath(simple).size() < toMath(tree).size() ? 1 : 0;
        }
        QVERIFY(shortened > 750);
    }

    void eachUpdateHoldsInEachNotation() {
        unsigned seed = 0;
        for (const auto& [line, penalty] : updatesAndPenalties())
            for (const Notation notation : {Notation::boyd, Notation::scaled}) {
                const Expr shown = inNotation(line, notation, penalty);
                const std::string report = toMath(line) + " became " + toMath(shown);
                TreeCalculator paper(++seed);
                const Expr& right = line.arg(1);
                TreeCalculator boyd = translated(paper, line, penalty, notation);
                if (right.is(Op::argmin)) {
                    QVERIFY2(TreeCalculator::gap(rise(paper, right.arg(0), right.arg(1)),
                                                 rise(boyd, shown.arg(1).arg(0), shown.arg(1).arg(1))) <
                                 1e-10,
                             report.c_str());
                    continue;
                }
                const Expr& target = shown.arg(0);
                QVERIFY2(target.is(Op::symbol), report.c_str());
                paper[line.arg(0)] = TreeCalculator::Array(paper(right));
                QVERIFY2(TreeCalculator::gap(boyd(shown.arg(1)),
                                             translated(paper, line, penalty, notation)[target]) < 1e-10,
                         report.c_str());
            }
        QVERIFY(seed > 200);
    }

    void aClosedFormHasTheSameObjective() {
        using namespace formula::symbols;
        unsigned seed = 0;
        int proxes = 0;
        int linearized = 0;
        for (const auto& [line, penalty] : updatesAndPenalties()) {
            const Expr& step = line.arg(1);
            if (!step.is(Op::argmin) || !(same(step.arg(0), x) || same(step.arg(0), y)))
                continue;
            const Expr& u = step.arg(0);
            const Objective objective(step);
            TreeCalculator values(++seed);
            const auto matches = [&](const Expr& rest) {
                return TreeCalculator::gap(rise(values, u, step.arg(1)),
                                           rise(values, u, objective.h() + rest)) < 1e-10;
            };
            values(step.arg(1));
            QVERIFY2(same(objective.h(), f(x)) || same(objective.h(), g(y)), toMath(line).c_str());
            QVERIFY2(matches(half * squaredNorm(u, objective.metric()) - inner(objective.force(), u)),
                     toMath(line).c_str());
            if (const auto at = objective.asProx()) {
                ++proxes;
                QVERIFY2(matches(half * at->weight * squaredNorm(u - at->point)), toMath(at->point).c_str());
            }
            if (const auto at = objective.linearized(R, tau)) {
                ++linearized;
                values[R] = TreeCalculator::Array(values(tau * I - (objective.metric() - R)));
                QVERIFY2(matches(half * tau * squaredNorm(u - at->point)), toMath(at->point).c_str());
            }
        }
        QVERIFY(proxes > 10 && linearized > 1);
    }

    void bracketsStandOnlyWhereTheyAreNeeded() {
        using namespace formula::symbols;
        for (const auto& [tree, math] : std::initializer_list<std::pair<Expr, const char*>>{
                 {x - (y - b), "x − (y − b)"},
                 {-(A * x) / (2 * beta), "(−Ax)/(2β)"},
                 {theta * (x / beta) * 2, "θ(x/β)·2"},
                 {inverse(transposed(A) * A) * power(-beta, 2), "(A^{\"T\"}A)^{−1}(−β)^2"},
                 {prox(g, beta, gamma[k - 0.5]), "\"prox\"_{g/β}(γ_{k−½})"},
                 {atIteration(x.sub("i")[k - 1] + y[k + 1], 9), "x_{i,8} + y_{10}"}})
            QCOMPARE(toMath(tree).c_str(), math);
    }

    void aLineHasOneTextForEachNotationAndMayWrap() {
        using namespace formula::symbols;
        const std::string line = toMarkup(y[k] == argmin(y, g(y) - inner(gamma[k - 1], B * y) +
                                                                half * squaredNorm(A * x[k] + B * y - b, H)));
        QCOMPARE(markup::toPlain(line, Notation::scaled).c_str(),
                 "zₖ = argmin g(z) + ½‖Axₖ + Bz − b + uₖ₋₁‖²_H");
        VERIFY_CONTAINS(QString::fromStdString(markup::toLatex(line)), "By\\rangle$ $+ ");
    }
};

ADMM_SUITE(UpdateTreeTest)

} // namespace admm::test

#include "update_tree_test.moc"
