#include "core/typed/as_written.h"

#include "core/theory/reference.h"
#include "core/typed/direct_function.h"
#include "core/typed/inner_solve.h"

namespace admm::typed {
namespace {

constexpr Index mostSolvedInside = 200;

/// For each symbol and each term, whether it belongs to y.
struct Sides {
    std::vector<bool> ofSymbols;
    std::vector<bool> ofTerms;
};

std::optional<Sides> sidesOf(const Program& program) {
    const std::vector<Term>& terms = program.sum.terms;
    Sides sides{std::vector<bool>(program.sum.size()), std::vector<bool>(terms.size())};
    for (const Variable& variable : program.variables)
        std::fill_n(sides.ofSymbols.begin() + variable.first, variable.size, variable.name[0] != 'x');
    // An added variable goes with its atom's argument, so the terms that define them come first.
    for (const bool defining : {true, false})
        for (std::size_t i = 0; i < terms.size(); ++i) {
            const Term& term = terms[i];
            if (term.isEquality || defining != (term.defines >= 0))
                continue;
            std::array<bool, 2> holds{};
            term.argument.forEach([&](Index, Index symbol, double) {
                if (!defining || symbol < term.defines)
                    holds.at(sides.ofSymbols[symbol] ? 1 : 0) = true;
            });
            if (holds[0] && holds[1])
                return std::nullopt;
            sides.ofTerms[i] = holds[1];
            if (defining)
                std::fill_n(sides.ofSymbols.begin() + term.defines, term.argument.size() / term.stretch(),
                            holds[1]);
        }
    return sides;
}

/// f with A, or g with B.
struct Side {
    TermSum sum;
    Index ownEntries = 0;
    std::vector<Index> places; ///< of each symbol in `sum`, or −1
    Operator K;
    std::shared_ptr<const ConvexFunction> direct;

    Side(const Program& program, const Sides& sides, const Affine& equalities, bool isY)
        : places(program.sum.size(), -1) {
        std::vector<double> q;
        for (Index j = 0; j < program.sum.size(); ++j)
            if (sides.ofSymbols[j] == isY) {
                places[j] = std::ssize(q);
                q.push_back(program.sum.q[j]);
                ownEntries += j < program.ownEntries() ? 1 : 0;
            }
        sum = {{}, Eigen::Map<const Vector>(q.data(), std::ssize(q)), isY ? 0 : program.sum.r};
        for (std::size_t i = 0; i < program.sum.terms.size(); ++i)
            if (Term term = program.sum.terms[i]; !term.isEquality && sides.ofTerms[i] == isY) {
                term.argument = term.argument.renumbered(places, sum.size());
                term.defines = term.defines < 0 ? -1 : places[term.defines];
                sum.terms.push_back(std::move(term));
            }
        K = Operator::of(SparseMatrix(equalities.renumbered(places, ownEntries).K.transpose()));
        direct = ownEntries == sum.size() ? directFunctionOf(sum) : nullptr;
    }

    bool hasClosedForm() const {
        const Operator I = Operator::identity(K.rows());
        const QuadraticForm Q{.size = ownEntries, .K = &K, .H = &I, .coefficients = {1}};
        return direct && direct->hasSubproblem(Q);
    }
};

} // namespace

std::optional<Split> splitAsWritten(const Program& program, Context& context) {
    std::vector<Affine> rows;
    for (const Term& term : program.sum.terms)
        if (term.isEquality)
            rows.push_back(term.argument + Affine::constant(-term.lower));
    const std::optional<Sides> sides =
        rows.empty() || !program.names->formTwoBlocks() ? std::nullopt : sidesOf(program);
    if (!sides)
        return std::nullopt;
    const Affine equalities = Affine::stacked(rows);
    const std::array both{Side(program, *sides, equalities, false), Side(program, *sides, equalities, true)};
    Split split{.form = Split::Form::asWritten,
                .problem = {both[0].direct, both[1].direct, both[0].K, both[1].K, -equalities.d},
                .terms = program.sum.terms,
                .isInG = sides->ofTerms};
    for (Index j = 0; j < program.ownEntries(); ++j)
        split.holders.push_back(sides->ofSymbols[j] ? both[0].ownEntries + both[1].places[j]
                                                    : both[0].places[j]);
    for (const Side& side : both) {
        // A large side that has a prox is offered the linearized shape, as in a custom problem.
        if (side.hasClosedForm() || (side.direct && side.sum.size() > mostSolvedInside))
            continue;
        if (side.sum.size() > mostSolvedInside) {
            context.tell(
                {"As written, a step has no closed form, and is too large to be solved by iterations. So "
                 "the program has split the model."});
            return std::nullopt;
        }
        (&side == both.data() ? split.problem.f : split.problem.g) =
            withInnerSolve(side.sum, side.ownEntries, side.direct);
        split.solvesInside = true;
        split.problem.stepWork = 1e6;
    }
    if (split.solvesInside &&
        hasNoSolution(
            findReference(splitOf(program.sum, beyondSquares(program.sum)).problem, context.progress)
                .status)) {
        context.tell({"The model has no solution, which only the program's own splitting can prove. So that "
                      "is used."});
        return std::nullopt;
    }
    return split;
}

} // namespace admm::typed
