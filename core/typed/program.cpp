#include "core/typed/program.h"

#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/typed/signs.h"
#include "core/typed/sizes.h"

#include <numeric>

namespace admm::typed {
namespace {

Tree negated(const Tree& tree) {
    return tree->kind == Node::Kind::negation ? tree->parts[0]
                                              : treeOf({Node::Kind::negation, tree->span, {tree}});
}

/// Whether it only adds and multiplies names and numbers, as in "c*x + 2t".
bool isPlainProduct(const Node& side) {
    return !findNode(side, [](const Node& node) {
        return node.kind == Node::Kind::group || node.kind == Node::Kind::call ||
               node.kind == Node::Kind::power;
    });
}

using Rewording = std::function<Substitution(const std::string& argument, const Substitution& names)>;

/// It adds to `names` that the node of this atom is written as the atom of another argument.
Rewording rewordingOf(const AtomUse& use) {
    return [atom = use.atom, isSingle = use.width == 1, node = use.node,
            sign = use.sign < 0 ? "−" : ""](const std::string& argument, const Substitution& names) {
        return [node, text = sign + atom->math(argument, isSingle), names](const Node& met) {
            return &met == node ? text : names(met);
        };
    };
}

class ProgramWriter {
public:
    ProgramWriter(const std::shared_ptr<const Names>& names, const Value& data, Context& context)
        : syntax_(names->syntax), evaluator_(*names, data, context), symbols_(evaluator_.symbols()) {
        evaluator_.declare(sizesOfVariables(*names, evaluator_, context));
        if (!isSizedAtOnce(*names))
            context.notes.push_back("The variables are \\notation{" +
                                    sizesMarkup(sizesOf(evaluator_.variables())) + "}.");
        program_.names = names;
        program_.variables = evaluator_.variables();
        program_.sum.q = Vector::Zero(program_.ownEntries());
    }

    Program write() {
        Span span = syntax_.objective->span;
        try {
            addObjective();
            for (const Constraint& chain : syntax_.constraints)
                for (std::size_t i = 0; i < chain.relations.size(); ++i) {
                    const Constraint link{{chain.sides[i], chain.sides[i + 1]}, {chain.relations[i]}};
                    span = link.span();
                    addConstraint(link);
                }
            checkSignDemands();
            addVariablesForAtoms();
        } catch (const Refusal& refusal) {
            evaluator_.fail(span, refusal.cause);
        }
        return std::move(program_);
    }

private:
    /// A single entry, taken apart.
    struct Parts {
        Affine linear;
        std::vector<std::pair<AtomUse, Vector>>
            atoms; ///< with the weights, and only the stretches that have one
    };

    Parts partsOf(const Affine& entry) const {
        Triplets linear;
        std::map<std::size_t, std::vector<std::pair<Index, double>>> weighted;
        entry.forEach([&](Index, Index symbol, double coefficient) {
            if (symbols_.isVariable(symbol))
                linear.emplace_back(symbol, 0, coefficient);
            else
                weighted[symbols_.atomOf(symbol)].emplace_back(symbol, coefficient);
        });
        Parts parts{{sparseOf(program_.ownEntries(), 1, linear), entry.d}};
        for (const auto& [index, outputs] : weighted) {
            AtomUse use = symbols_.atoms()[index];
            Vector weights(outputs.size());
            std::vector<Index> entries;
            for (Index i = 0; i < weights.size(); ++i) {
                weights[i] = outputs[i].second;
                for (Index j = 0; j < use.width; ++j)
                    entries.push_back((outputs[i].first - use.first) * use.width + j);
            }
            if (weights.size() < use.count()) {
                use.argument = use.argument.picked(entries);
                use.argumentMath = [whole = use.argumentMath](const Substitution& names) {
                    return "\"some entries of \"" + whole(names);
                };
                use.sign = 0;
            }
            parts.atoms.emplace_back(std::move(use), std::move(weights));
        }
        return parts;
    }

    /// A term of the objective, with the sign in which it is minimized.
    struct Cost {
        Tree tree;
        Affine entry;
    };

    void addObjective() {
        std::vector<Cost> costs;
        listCosts(syntax_.objective, costs);
        for (std::size_t i = 0; i < costs.size(); ++i)
            if (symbols_.bendOf(costs[i].entry).down)
                i = collectAround(i, costs);
        for (const Cost& cost : costs)
            addCosts(syntax_.maximizes ? negated(cost.tree) : cost.tree, partsOf(cost.entry));
    }

    void listCosts(const Tree& given, std::vector<Cost>& costs) {
        const Tree& tree = withoutBrackets(given);
        if (tree->kind != Node::Kind::sum)
            return costs.push_back(costOf(tree));
        for (const Tree& part : tree->parts)
            listCosts(part, costs);
    }

    Cost costOf(const Tree& tree) {
        const Operand value = evaluator_.valueOf(*tree);
        const std::string text = quoted(syntax_.text, tree->span);
        if (value.size() != 1)
            evaluator_.fail(tree->span, "the objective must be one number, but " + text + " is " +
                                            value.shape() + "; add its entries with sum(…)");
        const Affine entry = value.vector().scaled(syntax_.maximizes ? -1 : 1);
        if (!entry.d.allFinite())
            evaluator_.fail(tree->span, text + " is not a finite number");
        return {tree, entry};
    }

    /// Makes one term of a term that is not convex and the squares that share its variables, and gives its
    /// place. The others stay apart, so that they can still be split.
    std::size_t collectAround(std::size_t place, std::vector<Cost>& costs) {
        std::vector<std::set<Index>> entries;
        entries.reserve(costs.size());
        for (const Cost& cost : costs)
            entries.push_back(symbols_.quadraticEntries(cost.entry));
        std::set<std::size_t> members{place};
        std::set<Index> shared = entries[place];
        for (std::size_t known = 0; std::exchange(known, members.size()) != members.size();)
            for (std::size_t i = 0; i < costs.size(); ++i)
                if (std::ranges::any_of(entries[i], [&](Index entry) { return shared.contains(entry); }) &&
                    members.insert(i).second)
                    shared.insert(entries[i].begin(), entries[i].end());
        Node sum{Node::Kind::sum,
                 {costs[*members.begin()].tree->span.begin, costs[*members.rbegin()].tree->span.end}};
        for (const std::size_t member : members)
            sum.parts.push_back(costs[member].tree);
        Cost whole = costOf(treeOf(std::move(sum)));
        if (symbols_.bendOf(whole.entry).down)
            refuseBend(costs[place]);
        costs[*members.begin()] = std::move(whole);
        for (auto member = members.rbegin(); *member != *members.begin(); ++member)
            costs.erase(costs.begin() + std::ptrdiff_t(*member));
        return *members.begin();
    }

    /// The bend of 1/e and e³ turns with the sign of e.
    std::string whereSigned(Span span) const {
        for (const SignDemand& demand : evaluator_.signDemands())
            if (span.begin <= demand.span.begin && demand.span.end <= span.end)
                return " where " + demand.written +
                       " is positive (where it is negative, write the term with -(" + demand.written + "))";
        return {};
    }

    [[noreturn]] void refuseBend(const Cost& cost) const {
        evaluator_.refuseIndefiniteProductIn(cost.entry);
        const bool negates = syntax_.maximizes;
        evaluator_.fail(cost.tree->span,
                        quoted(syntax_.text, cost.tree->span) +
                            (symbols_.bendOf(cost.entry).up ? " has a convex and a concave part"
                             : negates                      ? " is convex"
                                                            : " is concave") +
                            whereSigned(cost.tree->span) +
                            (negates ? ", and every term that is maximized must be concave"
                                     : ", and every term that is minimized must be convex"));
    }

    void addCosts(const Tree& tree, const Parts& parts) {
        program_.sum.q += parts.linear.K.toDense();
        program_.sum.r += parts.linear.d[0];
        for (const auto& weighted : parts.atoms) {
            const AtomUse& use = weighted.first;
            const Vector& weights = weighted.second;
            Term term{.argument = use.argument,
                      .atoms = {{use.atom, use.width, weights}},
                      .P = use.P,
                      .summand = int(program_.summands.size()),
                      .argumentMath = use.argumentMath};
            if (parts.atoms.size() == 1 && parts.linear.isConstant() && use.sign != 0) {
                term.written = [tree](const Substitution& names) { return mathOf(*tree, names); };
                term.about = [tree, reworded = rewordingOf(use)](const std::string& y,
                                                                 const Substitution& names) {
                    return mathOf(*tree, reworded(y, names));
                };
            } else {
                const bool isUniform = (weights.array() == weights[0]).all();
                const std::string factor = !isUniform        ? "\"weights\" · "
                                           : weights[0] == 1 ? ""
                                                             : markup::number(weights[0]) + " · ";
                const bool isSingle = (isUniform ? use.argument.size() : use.width) == 1;
                term.about = [factor, atom = use.atom, isSingle](const std::string& y, const Substitution&) {
                    return factor + atom->math(y, isSingle);
                };
                term.written = [about = term.about, argument = use.argumentMath](const Substitution& names) {
                    return about(argument(names), names);
                };
            }
            program_.sum.terms.push_back(std::move(term));
        }
        program_.summands.push_back({tree, parts.linear});
    }

    void checkSide(const Node& side, const Affine& value, Relation relation, bool isLesser) const {
        evaluator_.refuseIndefiniteProductIn(value);
        if (value.size() > 1 || !isPlainProduct(side))
            evaluator_.refuseGuessedProductIn(side);
        const Symbols::Bend bend = symbols_.bendOf(value);
        const std::string text = quoted(syntax_.text, side.span);
        if (relation == Relation::equal && (bend.up || bend.down))
            evaluator_.fail(side.span, text + " is not affine, as both sides of an equality must be");
        if (isLesser ? bend.down : bend.up)
            evaluator_.fail(side.span, text + (isLesser ? " is not convex" : " is not concave") +
                                           whereSigned(side.span) + ", as the " +
                                           (isLesser ? "lesser" : "greater") +
                                           " side of an inequality must be");
    }

    void addConstraint(const Constraint& link) {
        const Relation relation = link.relations[0];
        const Operand leftValue = evaluator_.valueOf(*link.sides[0]);
        const Operand rightValue = evaluator_.valueOf(*link.sides[1]);
        const Index size = commonSize(leftValue, rightValue);
        const Affine left = leftValue.vector().spread(size);
        const Affine right = rightValue.vector().spread(size);
        checkSide(*link.sides[0], left, relation, relation == Relation::atMost);
        checkSide(*link.sides[1], right, relation, relation == Relation::atLeast);
        Term term{.form = Term::Form::bounds, .isEquality = relation == Relation::equal};
        term.written = [link](const Substitution& names) { return mathOf(link, names); };
        // The side with the variables is the argument. An equality stays left side minus right side.
        const bool isOnRight = leftValue.constant && !rightValue.constant && !term.isEquality;
        const bool hasConstantSide = isOnRight || rightValue.constant;
        const Tree argument =
            hasConstantSide ? link.sides[isOnRight ? 1 : 0]
                            : treeOf({Node::Kind::sum, link.span(), {link.sides[0], negated(link.sides[1])}});
        term.argument = isOnRight ? right : hasConstantSide ? left : left + right.scaled(-1);
        term.argumentMath = [argument](const Substitution& names) { return mathOf(*argument, names); };
        const Vector bound = isOnRight ? left.d : hasConstantSide ? right.d : Vector::Zero(size);
        const bool isUpper = (relation == Relation::atMost) != isOnRight;
        term.lower = term.isEquality || !isUpper ? bound : Vector::Constant(size, -infinity);
        term.upper = term.isEquality || isUpper ? bound : Vector::Constant(size, infinity);
        if (!term.argument.d.allFinite() || term.lower.maxCoeff() == infinity ||
            term.upper.minCoeff() == -infinity)
            throw Refusal{"an infinite number can stand only where it means no bound, as in x <= inf"};
        term.about = [limit = hasConstantSide ? link.sides[isOnRight ? 0 : 1] : nullptr,
                      sign = term.isEquality ? " = "
                             : isUpper       ? " ≤ "
                                             : " ≥ "](const std::string& y, const Substitution& names) {
            return y + sign + (limit ? mathOf(*limit, names) : "0");
        };
        if (symbols_.isAffine(term.argument))
            affineConstraints_.push_back(program_.sum.terms.size());
        else if (bound.allFinite())
            simplify(term, link, (term.argument + Affine::constant(-bound)).scaled(isUpper ? 1 : -1));
        program_.sum.terms.push_back(std::move(term));
    }

    /// Only constraints that were written as affine count: the x ≥ ½ that 1/x ≤ 2 becomes presumes x > 0.
    void checkSignDemands() const {
        if (evaluator_.signDemands().empty())
            return;
        KnownSigns signs;
        for (const std::size_t place : affineConstraints_) {
            const Term& term = program_.sum.terms[place];
            signs.add(term.argument, term.lower, term.upper);
        }
        for (const SignDemand& demand : evaluator_.signDemands())
            if (!signs.keepNonnegative(demand.expression))
                evaluator_.fail(demand.span, demand.cause);
    }

    /// For excess ≤ 0. A set with a prox of its own needs no added variables.
    void simplify(Term& term, const Constraint& link, const Affine& excess) const {
        if (becomesBounds(term, excess) || excess.size() > 1)
            return;
        const Parts parts = partsOf(excess);
        std::vector<Affine> arguments;
        std::vector<Wording> wordings;
        for (const auto& [given, weights] : parts.atoms) {
            const AtomUse use = withProx(given);
            term.atoms.push_back({use.atom, use.width, weights});
            arguments.push_back(use.argument);
            wordings.push_back(use.argumentMath);
        }
        // At or below the atoms' least value, only the set with s has an interior.
        if (parts.linear.isConstant() && parts.linear.d[0] < 0) {
            term.level = -parts.linear.d[0];
        } else {
            arguments.push_back(parts.linear);
            wordings.emplace_back([](const Substitution&) { return std::string("\"the affine rest\""); });
        }
        term.form = Term::Form::sublevel;
        term.argument = Affine::stacked(arguments);
        term.argumentMath = [wordings](const Substitution& names) {
            std::vector<std::string> texts;
            texts.reserve(wordings.size());
            for (const Wording& wording : wordings)
                texts.push_back(wording(names));
            return texts.size() == 1 ? texts[0] : "(" + joined(texts) + ")";
        };
        const AtomUse& first = parts.atoms.front().first;
        term.about = [link, isPlain = wordings.size() == 1 && first.sign != 0,
                      reworded = rewordingOf(first)](const std::string& y, const Substitution& names) {
            return isPlain ? mathOf(link, reworded(y, names)) : y + "\" fits \"" + mathOf(link, names);
        };
    }

    /// Turns φ(e) ≤ c into bounds on e if the atom knows them, such as −c ≤ e ≤ c for |e|.
    bool becomesBounds(Term& term, const Affine& excess) const {
        if (!excess.picksSymbols())
            return false;
        const Index first = SparseMatrix::InnerIterator(excess.K, 0).row();
        if (symbols_.isVariable(first))
            return false;
        const AtomUse& use = symbols_.atoms()[symbols_.atomOf(first)];
        Vector lower(excess.size());
        Vector upper(excess.size());
        bool fits = use.atom->ofEntry() && !use.P && use.width == 1 && use.count() == excess.size();
        excess.forEach([&](Index i, Index symbol, double weight) {
            const std::optional<Interval> bounds =
                fits && symbol == use.first + i ? use.atom->ofEntry()->entriesBelow(-excess.d[i] / weight)
                                                : std::nullopt;
            fits = bounds.has_value();
            if (bounds) {
                lower[i] = bounds->lower;
                upper[i] = bounds->upper;
            }
        });
        if (!fits)
            return false;
        if (lower.maxCoeff() == infinity)
            throw Refusal{
                "no point meets this constraint, since the function in it is always above its bound"};
        term.argument = use.argument;
        term.lower = lower;
        term.upper = upper;
        term.argumentMath = use.argumentMath;
        term.about = [written = term.written, reworded = rewordingOf(use)](const std::string& y,
                                                                           const Substitution& names) {
            return written(reworded(y, names));
        };
        return true;
    }

    Term epigraphOf(const AtomUse& given, const std::string& name) const {
        const AtomUse use = withProx(given);
        const Index width = use.width;
        const Affine all =
            Affine::stacked({use.argument, Affine::symbols(use.first, use.count()).scaled(-1)});
        std::vector<Index> order(all.size());
        for (Index i = 0; i < all.size(); ++i) {
            const Index stretch = i / (width + 1);
            order[i] = i % (width + 1) == width ? use.argument.size() + stretch : i - stretch;
        }
        const Wording written = [atom = use.atom, width, argument = use.argumentMath,
                                 name](const Substitution& names) {
            return atom->math(argument(names), width == 1) + " ≤ " + name;
        };
        return {.form = Term::Form::sublevel,
                .argument = all.picked(order),
                .atoms = {{use.atom, width, Vector::Ones(1)}},
                .defines = use.first,
                .written = written,
                .argumentMath =
                    [argument = use.argumentMath, name](const Substitution& names) {
                        return "(" + argument(names) + ", −" + name + ")";
                    },
                .about = [written](const std::string& y,
                                   const Substitution& names) { return y + "\" fits \"" + written(names); }};
    }

    void addVariablesForAtoms() {
        std::vector<Term>& terms = program_.sum.terms;
        const std::vector<AtomUse>& atoms = symbols_.atoms();
        std::vector<bool> isNeeded(atoms.size());
        const auto noteAtomsIn = [&](const Affine& argument) {
            argument.forEach([&](Index, Index symbol, double) {
                if (!symbols_.isVariable(symbol))
                    isNeeded[symbols_.atomOf(symbol)] = true;
            });
        };
        for (const Term& term : terms)
            noteAtomsIn(term.argument);
        for (std::size_t i = atoms.size(); i-- > 0;)
            if (isNeeded[i])
                noteAtomsIn(atoms[i].argument);
        Index count = program_.ownEntries();
        std::vector<Index> places(symbols_.count(), -1);
        std::iota(places.begin(), places.begin() + count, 0);
        for (std::size_t i = 0; i < atoms.size(); ++i) {
            if (!isNeeded[i])
                continue;
            const std::string name = "t_{" + std::to_string(program_.added.size() + 1) + "}";
            program_.added.push_back({atoms[i].node, name, atoms[i].count(), atoms[i].sign});
            terms.push_back(epigraphOf(atoms[i], name));
            terms.back().defines = count;
            for (Index j = 0; j < atoms[i].count(); ++j)
                places[atoms[i].first + j] = count++;
        }
        for (Term& term : terms)
            term.argument = term.argument.renumbered(places, count);
        program_.sum.q.conservativeResizeLike(Vector::Zero(count));
    }

    const Syntax& syntax_;
    Evaluator evaluator_;
    const Symbols& symbols_;
    Program program_;
    std::vector<std::size_t> affineConstraints_; ///< places among the terms
};

} // namespace

Program programOf(const std::string& text, const Value& data, Context& context) {
    const auto names = std::make_shared<const Names>(namesOf(text, data));
    if (names->lack)
        throw ModelError(*names->lack);
    context.tell(names->notes);
    for (const auto& [name, value] : data.members())
        if (std::ranges::none_of(names->data,
                                 [&, &key = name](const auto& used) { return used.second == key; }))
            context.tell({"The model does not use " + inQuotes(name) + " of the data."});
    return ProgramWriter(names, data, context).write();
}

} // namespace admm::typed
