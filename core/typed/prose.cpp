#include "core/typed/prose.h"

#include "core/base/text.h"
#include "core/typed/vocabulary.h"

#include <algorithm>
#include <set>

namespace admm::typed {
namespace {

class ProseFinder {
public:
    ProseFinder(const Syntax& written, const Names& names) : written_(written), names_(names) {}

    void run() const {
        refuseLabelAfter(*written_.objective);
        for (const Tree& expression : written_.expressions())
            forEachNode(*expression, [this](const Node& node) { refuseMisprint(node); });
        for (std::size_t i = 0; i < written_.constraints.size(); ++i) {
            const Constraint& chain = written_.constraints[i];
            refuseLabelBefore(*chain.sides.front());
            refuseLabelAfter(*chain.sides.back());
            refuseJoinedConstraints(chain, names_.syntax.constraints[i]);
            if (i > 0)
                refuseSharedBounds(names_.syntax.constraints[i - 1], names_.syntax.constraints[i]);
        }
    }

    void refuseStrayNames() const {
        refuseUnits();
        refuseAttributes();
        refuseLoneVariables();
    }

private:
    using Kind = Node::Kind;
    using Spelling = Node::Spelling;

    [[noreturn]] void fail(Span span, const std::string& cause) const {
        throw ModelError(written_.text, span, cause);
    }

    bool hasVariable(const Tree& side) const { return names_.firstVariable(*side) != nullptr; }

    /// What a side has in brackets at its end, after a space.
    static const Node* asideOf(const Node& side) {
        if (side.spelling == Spelling::spaced && side.kind == Kind::call)
            return side.parts.size() == 1 && !functionWord(side.text) ? &side[0] : nullptr;
        if (side.spelling == Spelling::spaced && side[1].kind == Kind::group)
            return &side[1][0];
        return side.kind >= Kind::sum && side.kind <= Kind::power ? asideOf(*side.parts.back()) : nullptr;
    }

    void refuseLabelAfter(const Node& side) const {
        const Node* aside = asideOf(side);
        if (!aside)
            return;
        const bool isLettered = aside->spelling == Spelling::tight && (*aside)[0].kind == Kind::number &&
                                (*aside)[1].text.size() == 1 && (*aside)[1].text >= "a" &&
                                (*aside)[1].text <= "h";
        if (aside->kind == Kind::number || isLettered)
            fail(aside->span, "this may be a label, a factor or an index. Write a label after #, a factor "
                              "after *, and an index without the space");
    }

    static bool endsLabel(const std::string& rest) {
        return (rest.starts_with(' ') && !rest.starts_with(" *")) || rest.starts_with("\u00A0");
    }

    void refuseLabelBefore(const Node& side) const {
        const std::string text = written_.excerpt(side.span);
        const bool isBracketed = text.starts_with('(');
        const std::size_t end =
            text.find_first_not_of(isBracketed ? "0123456789." : "0123456789", isBracketed ? 1 : 0);
        if (end != std::string::npos && end > 0 && text[end] == (isBracketed ? ')' : '.') &&
            endsLabel(text.substr(end + 1)))
            fail({side.span.begin, side.span.begin + end + 1},
                 "this may be a label or a number. Leave out a label, and write a factor as in 2*x");
    }

    /// Whether a space stands where a comma may have been meant, as in "x >= 0 y >= 0".
    static bool hasOpenSpace(const Node& node) {
        return node.spelling == Spelling::spaced ||
               (node.kind >= Kind::sum && node.kind <= Kind::quotient &&
                std::ranges::any_of(node.parts, [](const Tree& part) { return hasOpenSpace(*part); }));
    }

    void refuseJoinedConstraints(const Constraint& chain, const Constraint& read) const {
        for (std::size_t i = 1; i + 1 < chain.sides.size(); ++i) {
            const Node& middle = *chain.sides[i];
            const bool turns = chain.relations[i - 1] != chain.relations[i] &&
                               chain.relations[i - 1] != Relation::equal &&
                               chain.relations[i] != Relation::equal;
            const bool spansLines = written_.text.find('\n', middle.span.begin) < middle.span.end;
            if (turns || ((hasOpenSpace(middle) || spansLines) && hasVariable(read.sides[i - 1]) &&
                          !hasVariable(read.sides[i + 1])))
                fail(middle.span,
                     "this may be one chain or two constraints. Write each constraint by itself, "
                     "with a comma between them, as in x >= 0, y >= 0");
        }
    }

    /// As in "0 <= x, y <= 1".
    void refuseSharedBounds(const Constraint& first, const Constraint& second) const {
        const Span between{first.span().end, second.span().begin};
        if (first.sides.size() != 2 || first.relations != second.relations ||
            first.relations[0] == Relation::equal || between.end <= between.begin ||
            hasVariable(first.sides[0]) || hasVariable(second.sides[1]))
            return;
        const auto isSingle = [](const Tree& side) {
            return side->kind == Kind::name || side->kind == Kind::index;
        };
        const std::string parting = written_.text.substr(between.begin, between.end - between.begin);
        if (isSingle(first.sides[1]) && isSingle(second.sides[0]) &&
            parting.find_first_not_of(", ") == std::string::npos)
            fail({first.span().begin, second.span().end}, "these bounds may be meant for both variables, or "
                                                          "one for each. Write 0 <= x <= 1, 0 <= y <= 1 "
                                                          "for both, or x >= 0, y <= 1");
    }

    /// A name that only ever ends a constraint, as in "x <= 4 hours", "x <= 10k" or "x >= 0 (supply)".
    void refuseUnits() const {
        std::map<std::string, int> endings;
        for (const Constraint& chain : written_.constraints) {
            const Node& side = *chain.sides.back();
            const Node* unit = asideOf(side);
            const bool followsNumber =
                side.kind == Kind::product && side.spelling != Spelling::plain &&
                (side[0].kind == Kind::negation ? side[0][0] : side[0]).kind == Kind::number;
            if (!unit && followsNumber)
                unit = &side[1];
            const Names::Free* variable = unit ? names_.variableAt(*unit) : nullptr;
            if (!variable || (followsNumber && unit->text[0] >= 'x' &&
                              keyOf(unit->text).find_first_not_of("xyz0123456789") == std::string::npos))
                continue;
            const bool mayBeParameter =
                followsNumber && side[1].kind == Kind::name &&
                (side.spelling == Spelling::tight ||
                 (chain.relations.back() == Relation::equal && unit->text.size() == 1));
            if (++endings[keyOf(unit->text)] == variable->uses && (variable->uses == 1 || !mayBeParameter))
                fail(unit->span, inQuotes(unit->text) +
                                     " has no value. Write a unit or a remark after #, or add the "
                                     "line \"variable " +
                                     unit->text + "\"");
        }
    }

    /// The "positive" of "variable x positive".
    void refuseAttributes() const {
        for (const Naming& line : written_.declarations) {
            const std::string key = keyOf(line.name->text);
            const bool isWord = key.size() > 2 && greekLetter(key).empty() &&
                                key.find_first_of("_0123456789") == std::string::npos;
            if (isWord && !line.value && names_.variables.at(key).uses == 1)
                fail(line.name->span, inQuotes(key) + " is not used. A variable takes only a size; write a "
                                                      "sign as a constraint, such as x >= 0");
        }
    }

    /// A variable that meets no other anywhere, such as a mistyped X beside x, cannot change the solution.
    void refuseLoneVariables() const {
        const auto keysIn = [this](const std::vector<Tree>& trees) {
            std::set<std::string> keys;
            for (const Tree& tree : trees)
                forEachNode(*tree, [&](const Node& node) {
                    if (names_.variableAt(node))
                        keys.insert(keyOf(node.text));
                });
            return keys;
        };
        std::set<std::string> linked = keysIn({names_.syntax.objective});
        if (linked.empty())
            return;
        for (const Naming& line : written_.declarations)
            linked.insert(keyOf(line.name->text));
        for (const Constraint& chain : names_.syntax.constraints)
            if (std::set<std::string> keys = keysIn(chain.sides); keys.size() > 1)
                linked.merge(keys);
        for (const auto& [key, variable] : names_.variables)
            if (!linked.contains(key))
                fail(variable.first, inQuotes(variable.name) +
                                         " has no value, is not in the objective and meets no other "
                                         "variable. Write a constraint on all entries as in x >= 0, or add "
                                         "the line \"variable " +
                                         variable.name + "\"");
    }

    void refuseMisprint(const Node& node) const {
        const Names::Free* base = node.kind == Kind::power ? names_.variableAt(node[0]) : nullptr;
        if (base && base->name == "e" && base->uses == 1)
            fail(node.span, "write a power of Euler's number as exp(" + written_.excerpt(node[1].span) +
                                "), or add the line \"variable e\"");
        if (node.kind == Kind::sum)
            for (std::size_t i = 1; i < node.parts.size(); ++i)
                if (const std::size_t end = node[i - 1].span.end;
                    written_.text[end - 1] == ')' && written_.text.compare(end, 3, "+ +") == 0)
                    fail({end, end + 1}, "write the positive part (e)+ as pos(e)");
        if (node.kind != Kind::number)
            return;
        const std::string digits = written_.excerpt(node.span);
        const std::size_t mark = digits.find_first_of("eE");
        if (mark != std::string::npos && names_.variables.contains(digits.substr(mark)))
            fail(node.span, inQuotes(digits) + " has two readings; write " + digits.substr(0, mark) + "*" +
                                digits.substr(mark) + " or " + digits.substr(0, mark) + "*10^" +
                                digits.substr(mark + 1));
    }

    const Syntax& written_;
    const Names& names_;
};

} // namespace

void refuseProse(const Syntax& written, const Names& names) {
    ProseFinder(written, names).run();
}

std::optional<ModelError> strayNameIn(const Syntax& written, const Names& names) {
    try {
        ProseFinder(written, names).refuseStrayNames();
        return std::nullopt;
    } catch (const ModelError& error) {
        return error;
    }
}

std::optional<std::string> adviceOnWord(std::string_view word) {
    const auto isOneOf = [lower = lowerCase(word)](std::initializer_list<std::string_view> words) {
        return std::ranges::count(words, lower) > 0;
    };
    if (isOneOf({"integer", "integers", "integral", "int", "binary", "boolean"}))
        return "whole numbers are not a convex set. To relax a binary x, write 0 <= x <= 1";
    if (isOneOf({"or", "if", "unless", "else", "otherwise"}))
        return "all constraints must hold at once, since a choice between them is not convex";
    if (isOneOf({"in"}))
        return "write a set as inequalities, such as 0 <= x <= 1";
    if (isOneOf({"free", "unrestricted", "urs"}))
        return "a variable is free unless a constraint bounds it, so leave this out";
    if (isOneOf({"where", "with", "given", "over", "is", "are", "all", "for", "and"}))
        return "part constraints with commas, give a value in a line such as \"c = 2\" before the objective, "
               "and "
               "write a remark after #";
    return std::nullopt;
}

} // namespace admm::typed
