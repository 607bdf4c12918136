#include "core/formula/reader.h"

#include "core/formula/multiplier_names.h"
#include "core/formula/notation.h"

#include <algorithm>

namespace admm::formula {
namespace {

using markup::Node;
using markup::numerals;
using markup::Row;
using markup::spelled;

Expr glyphs(std::string math, Shape shape = Shape::array) {
    return Expr({Op::glyphs, {}, std::move(math), 0, shape});
}

Expr rowOf(std::vector<Expr> pieces) {
    return Expr({Op::row, std::move(pieces)});
}

bool isNorm(const Node& node) {
    return node.text == "||" || node.text == "‖‖";
}

class FormulaReader {
public:
    FormulaReader(Row formula, Expr scale)
        : names_(formula), scale_(std::move(scale)),
          hasSums_(mentions(formula, "Σ") || mentions(formula, "∑")) {}

    bool onlyNames(Row formula) const {
        return names_.listsSymbols(formula) || names_.definesIterate(formula);
    }

    Expr list(Row row, bool isPartial = false) const {
        const markup::Stretches clauses = clausesOf(row);
        // In "x, γ ≥ 0" and "γ = 1, 2" a relation reaches beyond its clause.
        const bool areSeparate = !isPartial && std::ranges::all_of(clauses.between, [](Row clause) {
            const std::vector<Row> sides = sidesOf(clause).between;
            return clause.empty() || (sides.size() > 1 && !sides[0].empty() && !clause[0].isOneOf("+−"));
        });
        std::vector<Expr> pieces;
        for (std::size_t i = 0; i < clauses.between.size(); ++i) {
            const Row clause = clauses.between[i];
            const auto separates = [](const Node& node) { return !isBlank(node) && !node.text.empty(); };
            const bool follows = i == 0 ? isPartial || (clause.size() > 1 && isBlank(clause[1]))
                                        : std::ranges::none_of(clauses.joints[i - 1], separates);
            pieces.push_back(glyphs(i == 0 ? "" : spelled(clauses.joints[i - 1])));
            pieces.push_back(hasGamma(clause)
                                 ? statement(clause, areSeparate, follows && clause[0].isOneOf("+−"))
                                 : glyphs(spelled(clause)));
        }
        return rowOf(pieces);
    }

private:
    /// Only one that `isWhole` may be negated or divided on all its sides.
    Expr statement(Row row, bool isWhole, bool continues) const {
        const markup::Stretches sides = sidesOf(row);
        Expr::Node whole{Op::relation};
        std::vector<Expr> pieces;
        for (const Row side : sides.between) {
            const std::optional<Expr> restated = maximizer(side, names_.isBare(sides.between[0]));
            isWhole = isWhole && (restated ? restated->is(Op::product) : isCertainSum(side));
            whole.args.push_back(restated               ? *restated
                                 : spelled(side) == "0" ? 0
                                                        : sum(side, continues && pieces.empty()));
            pieces.push_back(hasGamma(side) ? whole.args.back() : glyphs(spelled(side)));
            if (whole.args.size() == sides.between.size())
                break;
            const Row joint = sides.joints[whole.args.size() - 1];
            pieces.push_back(glyphs(spelled(joint)));
            whole.text += spelled(trimmed(joint));
            isWhole = isWhole && trimmed(joint).size() == 1;
        }
        return isWhole ? Expr(whole) : rowOf(pieces);
    }

    Expr sum(Row row, bool continues = false) const {
        const markup::Stretches summands = summandsOf(row);
        std::vector<Expr> terms(continues ? 1 : 0, glyphs(""));
        for (std::size_t i = 0; i < summands.between.size(); ++i) {
            const Row term = trimmed(summands.between[i]);
            if (i == 0 && term.empty() && !summands.joints.empty())
                continue;
            const Expr size = isCertainProduct(term) ? product(term) : piecemeal(term);
            terms.push_back(i > 0 && std::ranges::count(summands.joints[i - 1], "−", &Node::text) % 2 == 1
                                ? -size
                                : size);
        }
        return sumOf(terms);
    }

    /// A maximizer over the new multiplier is not one over γ.
    std::optional<Expr> maximizer(Row row, bool isForMultiplier) const {
        const auto word = std::ranges::find_if(
            row, [](const Node& node) { return isExtremum(node) && node.text.starts_with("arg"); });
        const auto body = std::find_if(word, row.end(), [](const Node& node) {
            return !isExtremum(node) && !node.isScript() && !isBlank(node);
        });
        const Row rest(body, row.end());
        bool isOverMultiplier =
            hasGamma(rest) && (isForMultiplier || (!mentions(rest, "x") && !mentions(rest, "y")));
        for (const Node& below : Row(word, body))
            if (below.kind == Node::Kind::lowered)
                isOverMultiplier = clausesOf(below.parts).joints.empty() &&
                                   std::ranges::any_of(sidesOf(below.parts).between,
                                                       [this](Row side) { return names_.isBare(side); });
        if (!isOverMultiplier || row.size() > markup::longestTerm)
            return std::nullopt;
        const Expr restated = -1 * scale_ * rowOf({piecemeal({word, body}), list(rest)});
        return word == row.begin() ? restated
                                   : rowOf({piecemeal({row.begin(), word}), Expr({Op::operand, {restated}})});
    }

    /// The scale at that place, with the index k or none. It moves `at` past it.
    std::optional<Expr> penalty(Row row, std::size_t& at, bool mayBeInverted) const {
        if (at == row.size() || !scale_.is(Op::symbol) || !row[at].isOneOf(scale_->text))
            return std::nullopt;
        const std::size_t end = pastSuffixes(row, at);
        const std::string suffixes = spelled(row.subspan(at + 1, end - at - 1));
        const Expr found = suffixes.starts_with("_{k}") && !hasSums_ ? scale_[{}] : scale_;
        const std::string raised = suffixes.substr(found->iteration ? 4 : 0);
        if (!raised.empty() && (!mayBeInverted || raised != "^{−1}"))
            return std::nullopt;
        at = end;
        return raised.empty() ? found : inverse(found);
    }

    /// Whether the parentheses at that place multiply what is before them. After most letters they may hold
    /// an argument.
    static bool multiplies(Row row, std::size_t at) {
        const auto last = std::find_if(row.rend() - std::ptrdiff_t(at), row.rend(),
                                       [](const Node& node) { return !isBlank(node) && !node.isScript(); });
        return last == row.rend() || last->kind == Node::Kind::fraction || last->isOneOf(numerals) ||
               (last->isOneOf("βθνHAB") && !summandsOf(row[at].parts).joints.empty());
    }

    /// The length of the numbers and step sizes that a product begins with.
    static std::size_t leadingScalars(Row row) {
        std::size_t end = 0;
        while (end < row.size() && (row[end].isOneOf(numerals) || row[end].isOneOf("αθτν")))
            end = pastSuffixes(row, end);
        const bool goesOn =
            end < row.size() && (row[end].isOneOf("eE") || (row[end].text == "()" && !multiplies(row, end)));
        return goesOn || hasGamma(row.first(end)) ? 0 : end;
    }

    Expr product(Row row) const {
        const auto lastOf = [row](std::string_view signs) {
            return std::size_t(row.rend() - std::find_if(row.rbegin(), row.rend(), [signs](const Node& node) {
                                   return node.isOneOf(signs);
                               }));
        };
        const std::size_t after = !hasGamma(row) ? 0 : lastOf("·×") > 0 ? lastOf("·×") : lastOf("/");
        if (after == 0)
            return factors(row);
        const Row left = trimmed(row.first(after - 1));
        const Row right = trimmed(row.subspan(after));
        const bool divides = row[after - 1].isOneOf("/");
        // a/bc has two readings.
        if (!isCertainProduct(left) || right.empty() || right[0].isScript() ||
            (divides && pastSuffixes(right, 0) < right.size() && !isNumeral(right)))
            return piecemeal(row);
        return divides ? product(left) / product(right)
                       : Expr({Op::inner, {product(left), product(right)}, row[after - 1].text});
    }

    static bool isNumeral(Row row) {
        return std::ranges::all_of(row, [](const Node& node) { return node.isOneOf(numerals); });
    }

    Expr factors(Row row) const {
        std::size_t at = leadingScalars(row);
        std::vector<Expr> all(at > 0 ? 1 : 0, glyphs(spelled(row.first(at)), Shape::scalar));
        if (!hasGamma(row)) {
            // An update of γ can be divided by the penalty if each term begins with it.
            const std::optional<Expr> leading = penalty(row, at, false);
            at = pastBlanks(row, at);
            if (!leading || (at < row.size() && row[at].isOneOf("/·×")))
                return glyphs(spelled(row));
            all.push_back(*leading);
            all.insert(all.end(), at < row.size() ? 1 : 0, glyphs(spelled(row.subspan(at))));
            return productOf(all);
        }
        while ((at = pastBlanks(row, at)) < row.size()) {
            const std::size_t next = pastSuffixes(row, at);
            const bool isCalled = next < row.size() && row[next].text == "()" && !multiplies(row, next);
            const std::optional<Expr> scale = isCalled ? std::nullopt : penalty(row, at, true);
            const Expr read = scale ? *scale : factor(row, at, true);
            if (read.is(Op::glyphs) && !all.empty() && all.back().is(Op::glyphs) && !isScalar(all.back()))
                all.back() =
                    glyphs(all.back()->text + (read->text.starts_with('"') ? "\u2009" : "") + read->text);
            else
                all.push_back(read);
        }
        return productOf(all);
    }

    /// For a term whose meaning is not certain, so that no sign leaves its place.
    Expr piecemeal(Row row) const {
        std::vector<Expr> pieces;
        for (std::size_t at = 0; at < row.size();) {
            const Node& node = row[at];
            const Expr piece = factor(row, at, false);
            pieces.push_back(piece.is(Op::row) ? piece : Expr({Op::operand, {piece}}));
            // "sin γx" gets brackets around γx, because "sin(−γ)x" would be read as something else.
            const std::size_t begin = pastBlanks(row, at);
            if (node.kind != Node::Kind::text || isExtremum(node) ||
                node.text.find(' ') != std::string::npos || begin == row.size() || !isLetter(row[begin], "γ"))
                continue;
            for (at = begin; at < row.size() && isOperandSymbol(row[at]);)
                at = pastSuffixes(row, at);
            pieces.push_back(rowOf({glyphs("("), list(row.subspan(begin, at - begin)), glyphs(")")}));
        }
        return rowOf(pieces);
    }

    /// The factor at that place with its suffixes. It moves `at` past them.
    Expr factor(Row row, std::size_t& at, bool isInProduct) const {
        const std::size_t begin = at;
        const std::size_t arguments = names_.dualArguments(row, at);
        const bool isDifference = row[at].isOneOf("Δ") && at + 1 < row.size() && isLetter(row[at + 1], "γ");
        const std::size_t base = arguments > 0 ? arguments : isDifference ? at + 1 : at;
        at = pastSuffixes(row, base);
        const Row whole = row.subspan(begin, at - begin);
        const Row suffixes = row.subspan(base + 1, at - base - 1);
        const Node& node = row[base];
        if (!hasGamma(whole) || (arguments > 0 && !row[begin].isOneOf("∇d")))
            return glyphs(spelled(whole));
        if (arguments > 0)
            return suffixed(dualValue(row.subspan(begin, base - begin), node.parts), suffixes);
        if (isLetter(node, "γ")) {
            // γ(t)² may be the square of a function.
            const bool mayBeCall = at < row.size() && row[at].text == "()" && pastSuffixes(row, at) > at + 1;
            const Expr read = multiplier((isDifference ? "Δ" : "") + node.text, suffixes);
            return mayBeCall ? Expr({Op::operand, {read}}) : read;
        }
        const bool keepsSigns = std::ranges::all_of(
            suffixes, [](const Node& suffix) { return isTranspose(suffix) || exponentOf(suffix) != 0; });
        // Without its parentheses, a bar might seem to close another.
        const bool isGrouping = isInProduct && node.text == "()" && multiplies(row, base) &&
                                std::ranges::none_of(node.parts, isNorm);
        const std::optional<Expr> inside =
            keepsSigns || isNorm(node) ? compound(node, isGrouping) : std::nullopt;
        if (inside && keepsSigns)
            return suffixed(*inside, suffixes);
        std::vector<Expr> pieces{inside ? *inside : enclosed(node)};
        // γ is a name in r_γ and max_γ, but not in ∇_γ or log_γ.
        for (const Node& suffix : suffixes)
            pieces.push_back(suffix.kind == Node::Kind::lowered &&
                                     (isOperandSymbol(node) || isExtremum(node)) &&
                                     names_.listsSymbols(suffix.parts)
                                 ? glyphs(spelled({&suffix, 1}))
                                 : enclosed(suffix));
        return rowOf(pieces);
    }

    /// The new d takes −γ, so its derivative has the other sign.
    Expr dualValue(Row function, Row argument) const {
        const auto derivatives =
            std::ranges::count_if(function, [](const Node& node) { return node.isOneOf("∇′"); });
        const Expr call = rowOf({glyphs(spelled(function) + "("), -product(argument), glyphs(")")});
        return derivatives % 2 == 1 ? -1 * call : call;
    }

    Expr multiplier(std::string name, Row suffixes) const {
        Expr::Node read{Op::symbol, {}, std::move(name)};
        markup::Nodes outer;
        for (const Node& suffix : suffixes) {
            std::string& label = !suffix.isScript()                   ? read.text
                                 : suffix.kind == Node::Kind::lowered ? read.subscript
                                                                      : read.superscript;
            // Hγ_i is not (Hγ)_i, and a prime may transpose.
            const bool actsOnScale = !isScalar(scale_) && (!suffix.isScript() || scriptOf(suffix) == "i" ||
                                                           scriptOf(suffix) == "j");
            if (names_.isLabel(suffix) && !actsOnScale && (label.empty() || !suffix.isScript()))
                label += suffix.text + spelled(suffix.parts);
            else
                outer.push_back(suffix);
        }
        return suffixed(Expr(read), outer);
    }

    static bool isTranspose(const Node& suffix) {
        return suffix.kind == Node::Kind::raised && (scriptOf(suffix) == "T" || scriptOf(suffix) == "⊤");
    }

    /// 0 unless it is a small whole power. A 0 may count iterations.
    static int exponentOf(const Node& suffix) {
        const Row digits =
            Row(suffix.parts).subspan(!suffix.parts.empty() && suffix.parts[0].isOneOf("−") ? 1 : 0);
        const std::string text = spelled(digits);
        if (suffix.kind != Node::Kind::raised || text.empty() || text.size() > 3 ||
            text.find_first_not_of("0123456789") != std::string::npos)
            return 0;
        return (digits.size() < suffix.parts.size() ? -1 : 1) * std::stoi(text);
    }

    Expr suffixed(Expr base, Row suffixes) const {
        for (const Node& suffix : suffixes)
            if (exponentOf(suffix) != 0 && suffixes.size() <= 2)
                base = power(base, exponentOf(suffix));
            else if (isTranspose(suffix) && suffixes.size() <= 2)
                base = Expr({Op::transpose, {base}, spelled({&suffix, 1})});
            else
                return rowOf(
                    {Expr({Op::operand, {base}}), piecemeal({&suffix, suffixes.data() + suffixes.size()})});
        return base;
    }

    /// A fraction, an inner product, a norm, or parentheses that only group.
    std::optional<Expr> compound(const Node& node, bool isGrouping) const {
        std::vector<Row> parts = clausesOf(node.parts).between;
        if (node.kind == Node::Kind::fraction)
            parts = {node.parts[0].parts, node.parts[1].parts};
        const bool isPair = node.kind == Node::Kind::fraction || node.text == "⟨⟩";
        if (!(isPair || isNorm(node) || isGrouping) || parts.size() != (isPair ? 2 : 1) ||
            !std::ranges::all_of(parts, markup::isCertainSum))
            return std::nullopt;
        std::vector<Expr> args(parts.size());
        std::ranges::transform(parts, args.begin(), [this](Row part) { return sum(part); });
        return isGrouping          ? args[0]
               : isNorm(node)      ? Expr({Op::norm, args, fencesOf(node).first})
               : node.text.empty() ? Expr({Op::quotient, args, "\\frac"})
                                   : Expr({Op::inner, args});
    }

    /// Any node, with what it holds read on its own.
    Expr enclosed(const Node& node) const {
        if (!hasGamma(node.parts) || node.kind == Node::Kind::choice)
            return glyphs(spelled({&node, 1}));
        const auto [before, after] = fencesOf(node);
        return rowOf({glyphs(before),
                      node.kind == Node::Kind::fraction
                          ? rowOf({enclosed(node.parts[0]), enclosed(node.parts[1])})
                          : list(node.parts),
                      glyphs(after)});
    }

    markup::MultiplierNames names_;
    Expr scale_;
    bool hasSums_; ///< so β_k may not move to the front of its term
};

} // namespace

Expr readFormula(const markup::Nodes& nodes, const Expr& scale, bool isPartial) {
    const markup::Nodes row = bracketed(nodes);
    const FormulaReader reader(row, scale);
    return !isPartial && reader.onlyNames(row) ? glyphs(spelled(row)) : reader.list(row, isPartial);
}

} // namespace admm::formula
