#include "core/typed/typed_problem.h"

#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/typed/as_written.h"
#include "core/typed/model_settings.h"
#include "core/typed/story.h"

namespace admm::typed {
namespace {

std::vector<bool> termsInG(const TermSum& sum, const std::string& splitting) {
    return splitting == "proximal"   ? beyondOneProx(sum)
           : splitting == "separate" ? std::vector<bool>(sum.terms.size(), true)
                                     : beyondSquares(sum);
}

std::vector<Account::Movable> movableTerms(const Program& program) {
    std::vector<Account::Movable> movable;
    for (const Term& term : program.sum.terms)
        if (term.isQuadratic() && (movable.empty() || movable.back().place != term.summand + 1))
            movable.push_back(
                {term.summand + 1, "\\notation{$" + mathOf(*program.summands[term.summand].tree) + "$}"});
    return movable;
}

void moveToG(const Value& places, const Program& program, std::vector<bool>& isInG, Context& context) {
    for (const Value& place : places.items()) {
        bool isFound = false;
        for (std::size_t i = 0; i < isInG.size(); ++i)
            if (const Term& term = program.sum.terms[i]; term.isQuadratic() && place == term.summand + 1)
                isInG[i] = isFound = true;
        if (!isFound)
            context.tell(
                {"Term " + place.describe() + " of the objective is no square, so in_g does not move it."});
    }
}

/// Each is built, so only for a model that is small enough to leave a keystroke quick.
std::vector<Account::Offer> offersFor(const Program& program, const std::optional<Split>& written) {
    double numbers = 0;
    for (const Term& term : program.sum.terms)
        numbers += double(term.argument.K.nonZeros() + (term.P ? term.P->storedEntries() : 0));
    std::vector<Account::Offer> offers;
    std::vector<std::vector<bool>> seen;
    if (written)
        offers.push_back({"auto", costOfIteration(*written)});
    for (const std::string name : {"quadratic", "separate", "proximal"}) {
        const std::vector<bool> isInG = termsInG(program.sum, name);
        if (std::ranges::count(seen, isInG) > 0)
            continue;
        seen.push_back(isInG);
        offers.push_back({offers.empty() ? "auto" : name,
                          numbers < 20'000 ? costOfIteration(splitOf(program.sum, isInG)) : ""});
    }
    return offers;
}

TypedProblem splitProgram(const std::shared_ptr<const Program>& program, const std::string& splitting,
                          const Value& moved, Context& context) {
    Context quiet{context.source, context.progress};
    const std::optional<Split> written = splitAsWritten(*program, splitting == "auto" ? context : quiet);
    const bool isAsWritten = written && splitting == "auto";
    const bool hasSquaresInF = !isAsWritten && (splitting == "auto" || splitting == "quadratic");
    std::vector<bool> isInG = termsInG(program->sum, splitting);
    if (hasSquaresInF)
        moveToG(moved, *program, isInG, context);
    else if (!moved.items().empty())
        context.tell({"in_g moves terms only in the splitting \"quadratic\", so it has no effect here."});
    Split split = isAsWritten ? *written : splitOf(program->sum, isInG);
    TypedProblem typed{split.problem,
                       {storyOf(*program, split), offersFor(*program, written),
                        hasSquaresInF ? movableTerms(*program) : std::vector<Account::Movable>()}};
    typed.maximizes = program->names->syntax.maximizes;
    typed.account.story.push_back(
        {Passage::Role::remark, "One iteration takes " + costOfIteration(split) + "."});
    typed.isPairAsWritten = isAsWritten && program->ownEntries() == 2;
    typed.result = [program, held = Split{.holders = std::move(split.holders)}](const Iterate& z) {
        const Vector own = held.variablesAt(z).head(program->ownEntries());
        const double cost = program->sum.cost(program->sum.completed(own));
        Result result{{}, program->names->syntax.maximizes ? 0 - cost : cost};
        for (const Variable& variable : program->variables)
            result.variables.emplace_back(variable.name, own.segment(variable.first, variable.size));
        return result;
    };
    return typed;
}

} // namespace

const std::vector<Kind>& splittingKinds() {
    static const std::vector<Kind> all{
        {"auto", "Automatic", "A model in $x$ and $y$ runs as written. Any other has its squares in $f$."},
        {"quadratic", "Squares in f",
         "$f$ takes the squares and the linear terms, so the $x$-step is a linear solve. $g$ takes the "
         "rest."},
        {"separate", "Every term in g",
         "The squares too get variables of their own, and $f$ keeps the linear terms."},
        {"proximal", "A prox in f",
         "$f$ takes the terms that have a prox as they stand. Its step is linearized, so nothing is "
         "factorized."}};
    return all;
}

TypedProblem typedProblemOf(const Value& spec, Context& context) {
    const ModelSettings settings{Fields(spec, "problem")};
    const auto& [moved, where] = settings.inG;
    if (!moved.isNull() && !(moved.isList() && std::ranges::all_of(moved.items(), &Value::isNumber)))
        throw InputError(where,
                         "must be a list of the places of terms, such as [1], but is " + moved.describe());
    const auto program = std::make_shared<const Program>(programOf(settings.model, settings.data, context));
    try {
        TypedProblem typed = splitProgram(program, spec["splitting"].text(), moved, context);
        const Problem& problem = typed.problem;
        if (!(std::max({problem.A.largestEntry(), problem.B.largestEntry(), largest(problem.b)}) < 1e150))
            throw Refusal{"its numbers are too large to be squared"};
        return typed;
    } catch (const Refusal& refusal) {
        throw InputError(ModelError::field, refusal.cause);
    }
}

} // namespace admm::typed
