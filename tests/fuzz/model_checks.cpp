#include "core/formula/markup.h"
#include "core/typed/names.h"
#include "core/typed/tree_math.h"
#include "core/typed/typed_problem.h"
#include "tests/fuzz/parsers.h"

#include <set>

namespace admm::fuzz {
namespace {

/// Any larger number could be a size, which may rightly take more memory than the fuzzer allows.
bool hasOnlySmallNumbers(const typed::Node& node, bool isInCall) {
    const bool grows = node.kind == typed::Node::Kind::power || node.kind == typed::Node::Kind::quotient ||
                       node.text == "exp";
    const bool makes =
        node.kind == typed::Node::Kind::index ||
        std::set<std::string>{"ones", "zeros", "eye", "rand", "randn", "linspace"}.contains(node.text);
    return node.number < 30 && !(grows && isInCall) &&
           std::ranges::all_of(node.parts, [&](const typed::Tree& part) {
               return hasOnlySmallNumbers(*part, isInCall || makes);
           });
}

bool isSmall(const typed::Syntax& syntax) {
    bool small = hasOnlySmallNumbers(*syntax.objective, false);
    for (const auto& namings : {syntax.definitions, syntax.declarations})
        for (const typed::Naming& naming : namings)
            small = small && (!naming.value || hasOnlySmallNumbers(*naming.value, true));
    for (const typed::Constraint& constraint : syntax.constraints)
        for (const typed::Tree& side : constraint.sides)
            small = small && hasOnlySmallNumbers(*side, false);
    return small;
}

} // namespace

std::string checkModel(std::string_view bytes) {
    const Value data = Value::object({{"A", Value::list({Value::list({1, 2}), Value::list({3, 4})})},
                                      {"b", Value::list({1, 2})},
                                      {"lambda", 0.5}});
    return readOrRefuse("problem", [&] {
        const typed::Syntax syntax = typed::resolve(std::string(bytes), data).syntax;
        const std::string objective = typed::modelLines(syntax).front();
        require(markup::unsupportedLatex(objective).empty(), "a model's text never becomes a command");
        if (isSmall(syntax)) {
            Context context;
            const typed::TypedProblem built = typed::typedProblemOf(
                Value::object({{"model", std::string(bytes)}, {"data", data}, {"splitting", "quadratic"}}),
                context);
            const Problem& problem = built.problem;
            require(problem.A.rows() == problem.b.size() && problem.B.rows() == problem.b.size(),
                    "the sizes agree");
            require(problem.b.allFinite() && !built.result(Iterate::zero(problem)).variables.empty(),
                    "it has variables");
            latexOf(built.account.story, Notation::scaled);
        }
        return markup::toPlain(objective);
    });
}

} // namespace admm::fuzz
