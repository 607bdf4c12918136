#include "core/formula/multiplier_signs.h"

#include "core/formula/formula_parts.h"
#include "core/formula/latex_symbols.h"
#include "core/formula/multiplier_names.h"

#include <algorithm>
#include <functional>

namespace admm::markup {
namespace {

/// What becomes of a value when its argument changes sign.
enum class Parity { odd, even, unknown };

bool transposesOrPicks(const Node& suffix) {
    const std::string text = toPlain(suffix.parts);
    return suffix.kind == Node::Kind::lowered ? text == "i" || text == "j" : text == "T" || text == "⊤";
}

Parity parityOf(const Nodes& suffixes) {
    for (const Node& suffix : suffixes) {
        if (transposesOrPicks(suffix))
            continue;
        std::string power = suffix.kind == Node::Kind::raised ? toPlain(unbracketed(suffix.parts)) : "";
        if (power.starts_with("−"))
            power.erase(0, firstLength(power));
        // A 0 may count iterations.
        if (power.empty() || power[0] == '0' || power.find_first_not_of("0123456789") != std::string::npos)
            return Parity::unknown;
        if ((power.back() - '0') % 2 == 0)
            return Parity::even;
    }
    return Parity::odd;
}

/// The place of the last factor, without its suffixes. It is the size if there is none.
std::size_t lastFactor(const Nodes& nodes) {
    std::size_t last = nodes.size();
    for (std::size_t at = 0; at < nodes.size(); at = pastSuffixes(nodes, at))
        last = isBlank(nodes[at]) ? last : at;
    return last;
}

bool hasSlash(const Nodes& nodes) {
    return std::ranges::any_of(nodes, [](const Node& node) { return node.isOneOf("/"); });
}

/// Whether parentheses after these factors multiply them. After most letters they may hold an argument.
bool multipliesNext(const Nodes& before, const Nodes& contents) {
    const std::size_t last = lastFactor(before);
    return last == before.size() || before[last].kind == Node::Kind::fraction ||
           before[last].isOneOf("0123456789½¼¾·×/") ||
           (before[last].isOneOf("βθνHAB") && termsOf(contents).size() > 1);
}

/// "sin γx" gets brackets around γx, because "sin(−γ)x" would be read as something else.
void bracketArguments(Nodes& nodes) {
    for (std::size_t word = 0; word < nodes.size(); ++word) {
        if (nodes[word].kind != Node::Kind::text || isExtremum(nodes[word]) ||
            nodes[word].text.find(' ') != std::string::npos)
            continue;
        const std::size_t after = pastSuffixes(nodes, word);
        const std::size_t begin = pastBlanks(nodes, after);
        std::size_t end = begin;
        while (end < nodes.size() && isOperandSymbol(nodes[end]))
            end = pastSuffixes(nodes, end);
        if (end == begin || !isMultiplier(nodes[begin]))
            continue;
        nodes[after] = inParentheses(slice(nodes, begin, end));
        cut(nodes, after + 1, end);
    }
}

/// The terms of a sum, once each γ in them has been replaced.
struct RewrittenSum {
    std::vector<SignedTerm> terms;
    bool isOdd = true;      ///< every term has changed its sign
    bool continues = false; ///< its first sign joins it to a formula before it

    /// Whether changing each sign negates it. In "max a − b" it may not.
    bool canBeNegated() const { return std::ranges::all_of(terms, &SignedTerm::isProduct); }

    Nodes written(bool negated) const {
        Nodes nodes;
        for (const SignedTerm& term : terms) {
            const bool isZero = term.factors.size() == 1 && term.factors[0].isOneOf("0");
            const bool minus = term.isNegative != (negated && !isZero);
            if (!nodes.empty())
                nodes.push_back(Node::space());
            if (!nodes.empty() || continues)
                extend(nodes, {Node::symbol(minus ? "−" : "+"), Node::space()});
            else if (minus)
                nodes.push_back(Node::symbol("−"));
            extend(nodes, term.factors);
        }
        return nodes;
    }
};

/// Whether each joint is a single one of those relations.
bool areJoinedBy(const Stretches& sides, std::string_view signs) {
    return std::ranges::all_of(sides.joints, [signs](const Nodes& joint) {
        return std::ranges::count_if(joint, std::not_fn(isBlank)) == 1 &&
               joint[pastBlanks(joint, 0)].isOneOf(signs);
    });
}

void reverseOrder(Node& sign) {
    for (const auto& [less, more] : {std::pair("<", ">"), {"≤", "≥"}, {"≺", "≻"}, {"⪯", "⪰"}})
        if (sign.text == less || sign.text == more)
            sign.text = sign.text == less ? more : less;
}

class MultiplierRewriter {
public:
    explicit MultiplierRewriter(std::string_view penalty) : penalty_(penalty) {}

    Nodes list(const Nodes& nodes, bool isPartial = false) const {
        Stretches clauses = Stretches::clausesOf(nodes);
        // In "x, γ ≥ 0" and "γ = 1, 2" a relation reaches beyond its clause.
        const bool areSeparate = !isPartial && std::ranges::all_of(clauses.between, [](const Nodes& clause) {
            const std::vector<Nodes> sides = Stretches::sidesOf(clause).between;
            return clause.empty() || (sides.size() > 1 && !sides[0].empty() && !clause[0].isOneOf("+−"));
        });
        for (std::size_t i = 0; i < clauses.between.size(); ++i) {
            Nodes& clause = clauses.between[i];
            if (!holdsMultiplier(clause))
                continue;
            const bool follows =
                i == 0 ? isPartial || (clause.size() > 1 && isBlank(clause[1]))
                       : !std::ranges::any_of(clauses.joints[i - 1], [](const Node& node) {
                             return node.kind == Node::Kind::symbol || node.kind == Node::Kind::text;
                         });
            clause = statement(clause, areSeparate, follows && clause[0].isOneOf("+−"));
        }
        return clauses.joined();
    }

private:
    static constexpr std::string_view equalities = "=≠≈≡≔←→";

    /// One that `isWhole` may be negated or divided on all its sides.
    Nodes statement(const Nodes& nodes, bool isWhole, bool continues) const {
        Stretches sides = Stretches::sidesOf(nodes);
        std::vector<RewrittenSum> sums;
        sums.reserve(sides.between.size());
        for (const Nodes& side : sides.between)
            sums.push_back({termsOf(side)});
        sums[0].continues = continues;
        if (std::vector<SignedTerm>& last = sums.back().terms; sums.size() > 1 && last.size() == 1)
            last[0].isProduct = last[0].isProduct || isLoneMaximizer(last[0].factors);
        isWhole = isWhole && areJoinedBy(sides, std::string(equalities) + "<>≤≥≺≻⪯⪰") &&
                  std::ranges::all_of(sums, &RewrittenSum::canBeNegated);
        // A matrix keeps no inequality.
        const bool isDivided = isWhole && isBareMultiplier(sides.between[0]) &&
                               (penalty_ == "β" || (penalty_ == "H" && areJoinedBy(sides, equalities))) &&
                               divide(sums);
        for (RewrittenSum& sum : sums)
            MultiplierRewriter(isDivided ? "" : penalty_).rewrite(sum);
        const bool negated = isWhole && sums[0].isOdd && sums[0].terms[0].isNegative;
        for (std::size_t i = 0; i < sums.size(); ++i)
            if (negated || isDivided || holdsMultiplier(sides.between[i]))
                sides.between[i] = sums[i].written(negated);
        for (Nodes& joint : sides.joints)
            if (negated)
                std::ranges::for_each(joint, reverseOrder);
        return sides.joined();
    }

    /// Such as "argmax d(γ)", whose sign can be changed although it is no product.
    static bool isLoneMaximizer(const Nodes& factors) {
        const auto rest = std::ranges::find_if_not(
            factors, [](const Node& node) { return isExtremum(node) || node.isScript() || isBlank(node); });
        return !factors.empty() && factors[0].text.starts_with("arg") && factors.end() - rest == 2 &&
               rest->isOneOf("d") && isBracket(factors.back());
    }

    /// The place after the penalty, if it stands at that place. Its index must be k or that of `multiplier`.
    std::size_t pastPenalty(const Nodes& nodes, std::size_t at, const Nodes& multiplier) const {
        if (at >= nodes.size() || !nodes[at].isOneOf(penalty_))
            return 0;
        if (++at == nodes.size() || nodes[at].kind != Node::Kind::lowered)
            return at;
        const std::string index = toPlain(nodes[at].parts);
        const bool isShared = std::ranges::any_of(
            multiplier, [&](const Node& node) { return node.isScript() && toPlain(node.parts) == index; });
        return index == "k" || isShared ? at + 1 : 0;
    }

    /// Divides an update of γ by the penalty, if each of its terms allows that.
    bool divide(std::vector<RewrittenSum>& sums) const {
        std::vector<RewrittenSum> divided = sums;
        for (RewrittenSum& sum : divided)
            for (SignedTerm& term : sum.terms) {
                Nodes& factors = term.factors;
                if ((isBareMultiplier(factors) && outerSuffixes(factors).empty()) || toPlain(factors) == "0")
                    continue;
                const auto at = std::size_t(
                    std::ranges::find_if_not(
                        factors, [](const Node& node) { return node.isOneOf("0123456789.½¼¾αθτ"); }) -
                    factors.begin());
                const std::size_t end = pastPenalty(factors, at, sums[0].terms[0].factors);
                if (holdsMultiplier(factors) || end == 0 || end == factors.size() ||
                    !(isBracket(factors[end]) || isOperandSymbol(factors[end])) ||
                    factors[end].isOneOf("0123456789.½¼¾"))
                    return false;
                cut(factors, at, end);
            }
        sums = std::move(divided);
        return true;
    }

    void rewrite(RewrittenSum& sum) const {
        for (SignedTerm& term : sum.terms) {
            const bool isOdd = product(term.factors, term.isProduct);
            term.isNegative = term.isNegative != isOdd;
            sum.isOdd = sum.isOdd && isOdd;
        }
    }

    /// Rewrites what a bracket or a fraction holds. If `mayPull`, a sign that all its terms have gained is
    /// left out, and the result says so.
    bool contents(Nodes& nodes, bool mayPull) const {
        if (!holdsMultiplier(nodes))
            return false;
        if (!mayPull || !Stretches::clausesOf(nodes).joints.empty() ||
            !Stretches::sidesOf(nodes).joints.empty()) {
            nodes = list(nodes);
            return false;
        }
        RewrittenSum sum{termsOf(nodes)};
        rewrite(sum);
        nodes = sum.written(sum.isOdd);
        return sum.isOdd;
    }

    /// Rewrites the factors of a term, and says whether it changes its sign. Only a product can.
    bool product(Nodes& factors, bool isProduct) const {
        if (!holdsMultiplier(factors))
            return false;
        bracketArguments(factors);
        Nodes done;
        bool isOdd = false;
        for (std::size_t at = 0; at < factors.size();) {
            if (isMultiplier(factors[at])) {
                isOdd = isOdd != multiplier(factors, at, isProduct, done);
                continue;
            }
            const std::size_t end = pastSuffixes(factors, at);
            Nodes suffixes = slice(factors, at + 1, end);
            const Parity parity = isProduct ? parityOf(suffixes) : Parity::unknown;
            const bool flips = compound(factors[at], parity != Parity::unknown, done, suffixes.empty());
            isOdd = isOdd != (flips && parity == Parity::odd);
            done.push_back(factors[at]);
            extend(done, rewritten(suffixes));
            at = end;
        }
        factors = std::move(done);
        return isOdd;
    }

    Nodes rewritten(Nodes suffixes) const {
        for (Node& suffix : suffixes)
            contents(suffix.parts, false);
        return suffixes;
    }

    /// Whether a suffix of γ acts on all that takes its place. Hγᵀ is not (Hγ)ᵀ.
    bool isOuter(const Node& suffix) const {
        return !isLabel(suffix) || (penalty_ == "H" && (!suffix.isScript() || transposesOrPicks(suffix)));
    }

    Nodes outerSuffixes(Nodes factor) const {
        std::erase_if(factor, [this](const Node& node) {
            return !(node.isScript() || node.isOneOf("′")) || !isOuter(node);
        });
        return factor;
    }

    /// Adds to `done` what replaces the γ at that place, and moves `at` past it. Says whether a sign is left
    /// out.
    bool multiplier(const Nodes& factors, std::size_t& at, bool isProduct, Nodes& done) const {
        const Nodes factor = slice(factors, at, pastSuffixes(factors, at));
        at += factor.size();
        const Nodes outer = outerSuffixes(factor);
        Nodes symbol{factor[0]};
        std::copy_if(factor.begin() + 1, factor.end(), std::back_inserter(symbol),
                     [this](const Node& suffix) { return !isOuter(suffix); });
        // γ(t)² may be the square of a function.
        const bool mayBeCall =
            at < factors.size() && factors[at].text == "()" && pastSuffixes(factors, at) > at + 1;
        const Parity parity = mayBeCall ? Parity::unknown : parityOf(outer);
        const bool keepsSign = parity == Parity::unknown || (parity == Parity::odd && !isProduct);
        const bool isLoose = !keepsSign && isProduct && outer.empty() && !hasSlash(done);
        if (!penalty_.empty() && !(isLoose && cancelsPenalty(factors, at, symbol, done))) {
            if (isLoose && !done.empty() && done.back().isOneOf("Δ"))
                done.insert(done.end() - 1, Node::symbol(penalty_));
            else
                symbol.insert(symbol.begin(), Node::symbol(penalty_));
        }
        if (keepsSign)
            symbol.insert(symbol.begin(), Node::symbol("−"));
        extend(done, keepsSign || (!penalty_.empty() && !isLoose) ? Nodes{inParentheses(symbol)} : symbol);
        extend(done, rewritten(outer));
        return !keepsSign && parity == Parity::odd;
    }

    /// Takes away a "/β" that ends the term, or an "H^{−1}" just before the multiplier.
    bool cancelsPenalty(const Nodes& factors, std::size_t& next, const Nodes& symbol, Nodes& done) const {
        if (const std::size_t slash = pastBlanks(factors, next);
            penalty_ == "β" && slash < factors.size() && factors[slash].isOneOf("/") &&
            pastPenalty(factors, pastBlanks(factors, slash + 1), symbol) == factors.size()) {
            next = factors.size();
            return true;
        }
        const std::size_t last = lastFactor(done);
        const std::size_t power = pastPenalty(done, last, symbol);
        if (power == 0 || power + 1 != done.size() || done[power].kind != Node::Kind::raised ||
            toPlain(done[power].parts) != "−1")
            return false;
        cut(done, last, done.size());
        return true;
    }

    /// Rewrites a factor that is not γ itself. If `mayPull`, it may leave out a sign, and then says so.
    bool compound(Node& node, bool mayPull, const Nodes& before, bool standsAlone) const {
        if (node.kind == Node::Kind::choice || !holdsMultiplier(node.parts))
            return false;
        if (node.kind == Node::Kind::fraction)
            return quotient(node, mayPull && standsAlone);
        if (node.text == "||" || node.text == "‖‖") {
            contents(node.parts, true);
            return false;
        }
        if (Stretches entries = Stretches::clausesOf(node.parts);
            node.text == "⟨⟩" && entries.between.size() == 2) {
            const bool flips = contents(entries.between[0], mayPull) != contents(entries.between[1], mayPull);
            node.parts = entries.joined();
            return flips;
        }
        return contents(node.parts, mayPull && node.text == "()" && multipliesNext(before, node.parts));
    }

    bool quotient(Node& fraction, bool mayPull) const {
        Nodes& above = fraction.parts[0].parts;
        Nodes& below = fraction.parts[1].parts;
        if (mayPull && penalty_ == "β" && isBareMultiplier(above) && !below.empty() &&
            pastPenalty(below, 0, above) == below.size()) {
            fraction = Node(fraction.parts[0]);
            return true;
        }
        return contents(above, mayPull) != contents(below, mayPull);
    }

    std::string_view penalty_;
};

void dropNameMarks(Nodes& nodes) {
    for (Node& node : nodes)
        if (node.kind == Node::Kind::symbol)
            node.parts.clear();
        else
            dropNameMarks(node.parts);
}

} // namespace

bool isLetter(const Node& node, std::string_view letter) {
    if (node.kind != Node::Kind::symbol)
        return false;
    constexpr std::size_t boldLength = 4;
    return node.text.starts_with(letter) ||
           (firstLength(node.text) == boldLength && node.text.starts_with(inAlphabet("mathbf", letter)));
}

bool mentions(const Nodes& nodes, std::string_view letter) {
    return std::ranges::any_of(nodes, [letter](const Node& node) {
        return isLetter(node, letter) || (node.kind != Node::Kind::choice && mentions(node.parts, letter));
    });
}

Nodes withMultiplierNegated(const Nodes& formula, std::string_view penalty, bool isPartial) {
    Nodes nodes = bracketed(formula);
    settleNames(nodes, penalty, isPartial);
    nodes = unbracketed(MultiplierRewriter(penalty).list(nodes, isPartial));
    dropNameMarks(nodes);
    return nodes;
}

} // namespace admm::markup
