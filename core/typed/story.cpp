#include "core/typed/story.h"

#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/problem/quadratic.h"
#include "core/typed/vocabulary.h"

namespace admm::typed {
namespace {

constexpr std::size_t mostListed = 8;

/// What the letters that a model may share with the lab stand for, in each notation.
struct LabLetter {
    std::string_view letter;
    std::array<std::string_view, notationNames.size()> meanings;
};

constexpr std::string_view secondBlock = "the second block";
constexpr std::array<LabLetter, 6> labLetters{{{"y", {secondBlock, "the multiplier", ""}},
                                               {"z", {"", secondBlock, secondBlock}},
                                               {"u", {"", "", "the multiplier"}},
                                               {"γ", {"the multiplier", "", ""}},
                                               {"β", {"the penalty", "", ""}},
                                               {"ρ", {"", "the penalty", "the penalty"}}}};

/// The numbers if they are few, and otherwise what it is like. It is mathematics that follows a name.
std::string equalTo(const Operator& K) {
    if (K.form() == Operator::Form::identity && K.rows() > 1)
        return " = " + (K.scale() == 1    ? "I"
                        : K.scale() == -1 ? "−I"
                        : K.isZero()      ? "0"
                                          : markup::number(K.scale()) + "I");
    if (K.isZero())
        return " = 0";
    if (K.rows() * K.columns() > 12)
        return "\" is \"" + shapeText(K.rows(), K.columns()) +
               (K.form() == Operator::Form::sparse && K.columns() > 1 ? "\" and sparse\"" : "");
    const Matrix entries = K.toDense();
    std::vector<std::vector<std::string>> rows(entries.rows());
    for (Index i = 0; i < entries.rows(); ++i)
        for (const double entry : entries.row(i))
            rows[i].push_back(markup::number(entry + 0.0));
    return " = " + (entries.size() == 1 ? rows[0][0] : matrixMath(rows));
}

std::string shortList(std::vector<std::string> texts, bool isSum) {
    if (texts.size() > mostListed) {
        texts.resize(mostListed);
        texts.emplace_back("…");
    }
    return isSum ? sumMath(texts) : joined(texts);
}

std::string notYours(const std::string& letter, const std::string& meaning) {
    return "The lab’s $" + letter + "$ is " + meaning + ", not your $\"" + letter + "\"$.";
}

class Storyteller {
public:
    Storyteller(const Program& program, const Split& split) : program_(program), split_(split) {}

    Page tell() {
        heading("The variables");
        if (isAsWritten())
            tellOwnVariables();
        else
            tellNewVariables();
        tellNames();
        heading("minimize $f(x) + g(y)$ subject to $Ax + By = b$");
        formula("f(x) = " + sideMath(false));
        formula("g(y) = " + sideMath(true));
        const Problem& problem = split_.problem;
        page_.push_back({Passage::Role::formula, "$A" + equalTo(problem.A) + "$,  $B" + equalTo(problem.B) +
                                                     "$,  $b" + equalTo(Operator::of(Matrix(problem.b))) +
                                                     "$"});
        const bool hasSets = std::ranges::any_of(split_.terms, [&](const Term& term) {
            return term.form != Term::Form::cost && !(isAsWritten() && term.isEquality);
        });
        remark(std::string(hasSets ? "$I(…)$ is 0 where its condition holds, and infinite elsewhere. " : "") +
               (usesUpright_ ? "Upright letters are the names in your model. " : "") +
               (program_.names->syntax.maximizes ? "To maximize is to minimize the negative." : ""));
        return std::move(page_);
    }

private:
    bool isAsWritten() const { return split_.form == Split::Form::asWritten; }
    void heading(const std::string& text) { page_.push_back({Passage::Role::heading, text}); }
    void formula(const std::string& math) { page_.push_back({Passage::Role::formula, "$" + math + "$"}); }
    void remark(const std::string& text) {
        if (!text.empty())
            page_.push_back({Passage::Role::remark, text});
    }

    /// The only variable of its block keeps the lab's italic letter, if it has the same name.
    std::string userName(const std::string& name) {
        const auto rivals = std::ranges::count_if(program_.variables, [&](const Variable& variable) {
            return !isAsWritten() || (variable.name[0] == 'x') == (name[0] == 'x');
        });
        if (program_.names->variables.contains(name) && rivals == 1 &&
            (isAsWritten() ? name == "x" || name == "y" : name == "x" && program_.added.empty()))
            return name;
        usesUpright_ = true;
        return nameMath(name, true);
    }

    static std::string pieceOfY(std::size_t index, std::size_t count) {
        return count == 1 ? "y" : "y_{" + std::to_string(index + 1) + "}";
    }

    /// With `inCopy`, each variable is its part of y.
    Substitution names(bool inCopy = false) {
        return [this, inCopy](const Node& node) -> std::string {
            for (std::size_t i = 0; i < program_.added.size() && !isAsWritten(); ++i)
                if (const Program::Added& added = program_.added[i]; added.node == &node && added.sign != 0)
                    return (added.sign < 0 ? "−" : "") + added.name;
            if (node.kind != Node::Kind::name)
                return {};
            for (std::size_t i = 0; i < program_.variables.size() && inCopy; ++i)
                if (keyOf(program_.variables[i].name) == keyOf(node.text))
                    return pieceOfY(i, program_.variables.size());
            return userName(node.text);
        };
    }

    std::string tuple(const std::function<bool(const Variable&)>& belongs, bool withAdded) {
        std::vector<std::string> parts;
        for (const Variable& variable : program_.variables)
            if (belongs(variable))
                parts.push_back(userName(variable.name));
        for (std::size_t i = 0; withAdded && i < program_.added.size(); ++i)
            parts.push_back(program_.added[i].name);
        return parts.size() == 1 ? parts[0] : "(" + shortList(parts, false) + ")";
    }

    static std::string blockLine(const std::string& block, const std::string& parts, Index size) {
        return "$" + block + (parts == block ? "" : " = " + parts) + "$ has " + std::to_string(size) +
               (size == 1 ? " entry" : " entries");
    }

    void tellOwnVariables() {
        const auto inX = [](const Variable& variable) { return variable.name[0] == 'x'; };
        page_.push_back({Passage::Role::formula,
                         blockLine("x", tuple(inX, false), split_.problem.A.columns()) + ", and " +
                             blockLine("y", tuple(std::not_fn(inX), false), split_.problem.B.columns())});
        remark(
            std::string("The model runs as written, so nothing was added.") +
            (split_.solvesInside ? " A step without a closed form is solved by iterations of its own." : ""));
    }

    /// Whether a name in the model is shown as that letter, with or without an index.
    bool usesLetter(std::string_view letter) const {
        const auto isShownSo = [&](const auto& entry) {
            return nameMath(entry.first, true).starts_with('"' + std::string(letter) + '"');
        };
        const Names& names = *program_.names;
        return std::ranges::any_of(names.variables, isShownSo) ||
               std::ranges::any_of(names.data, isShownSo) || std::ranges::any_of(names.defined, isShownSo);
    }

    /// In the symbols of that notation.
    std::string namesRemark(Notation notation) const {
        const std::string block = notation == Notation::paper ? "y" : "z";
        // A model that runs as written has its second block in one letter.
        const std::string own = isAsWritten() ? program_.variables.back().name.substr(0, 1) : "";
        std::vector<std::string> sentences;
        if (isAsWritten() && own != block)
            sentences.push_back("Your model’s $\"" + own + "\"$ is called $" + block + "$ here.");
        for (const auto& [letter, meanings] : labLetters) {
            const std::string meaning(meanings.at(std::size_t(notation)));
            const std::string name(letter);
            if (!meaning.empty() && usesLetter(letter) && !(meaning == secondBlock && name == own))
                sentences.push_back(notYours(name, meaning));
        }
        return joined(sentences, " ");
    }

    /// This is the only detail of a story.
    void tellNames() {
        const std::array remarks{namesRemark(Notation::paper), namesRemark(Notation::boyd),
                                 namesRemark(Notation::scaled)};
        if (!std::ranges::all_of(remarks, &std::string::empty))
            page_.push_back({Passage::Role::detail, markup::byNotation(remarks[0], remarks[1], remarks[2])});
    }

    void tellNewVariables() {
        page_.push_back(
            {Passage::Role::formula,
             blockLine("x", tuple([](const Variable&) { return true; }, true), split_.problem.A.columns())});
        std::vector<std::string> definitions;
        for (const Term& term : split_.terms)
            if (term.defines >= 0)
                definitions.push_back(term.written(names()));
        if (!definitions.empty())
            remark("A function inside another has no prox. So an added variable takes its place, and is kept "
                   "above it: $" +
                   shortList(definitions, false) + "$.");
        if (split_.form == Split::Form::copied) {
            formula("y = x");
            remark("This copy lets $f$ and $g$ be minimized one at a time.");
        }
        for (std::size_t i = 0; i < std::min(split_.blocks.size(), mostListed); ++i) {
            std::vector<std::string> steps;
            for (const std::size_t index : split_.blocks[i].terms)
                if (const std::string step = split_.terms[index].proxName();
                    std::ranges::count(steps, step) == 0)
                    steps.push_back(step);
            page_.push_back(
                {Passage::Role::formula, "$" + pieceOfY(i, split_.blocks.size()) + " = " +
                                             split_.terms[split_.blocks[i].terms[0]].argumentMath(names()) +
                                             "$, whose step is " + joined(steps, " and ")});
        }
        if (!split_.blocks.empty())
            remark(std::string(split_.blocks.size() > mostListed ? "More follow. " : "") +
                   "A term has a simple prox once its argument is a variable of its own. These equations are "
                   "$Ax − y = b$.");
    }

    std::string termMath(std::size_t index) {
        const Term& term = split_.terms[index];
        std::string text;
        for (std::size_t i = 0; i < split_.blocks.size(); ++i)
            if (std::ranges::count(split_.blocks[i].terms, index) > 0)
                text = term.about(pieceOfY(i, split_.blocks.size()), names());
        if (text.empty())
            text = term.written(
                names(split_.form == Split::Form::copied && split_.isInG[index] && program_.added.empty()));
        return term.form == Term::Form::cost ? text : "I(" + text + ")";
    }

    /// Whether the linear part of a summand has a variable of that side.
    bool hasLinearPart(const Program::Summand& summand, bool ofG) const {
        bool has = false;
        summand.linear.forEach([&](Index, Index symbol, double) {
            has = has || (isAsWritten() && split_.holders[symbol] >= split_.problem.A.columns()) == ofG;
        });
        return has;
    }

    std::string sideMath(bool ofG) {
        std::vector<std::string> texts;
        for (std::size_t s = 0; s < program_.summands.size(); ++s) {
            const Program::Summand& summand = program_.summands[s];
            std::vector<std::size_t> here;
            bool isShared = hasLinearPart(summand, !ofG);
            for (std::size_t i = 0; i < split_.terms.size(); ++i) {
                if (split_.terms[i].summand == int(s) && split_.isInG[i] == ofG)
                    here.push_back(i);
                isShared = isShared || (split_.terms[i].summand == int(s) && split_.isInG[i] != ofG);
            }
            const bool isHere = !here.empty() || hasLinearPart(summand, ofG) || (!ofG && !isShared);
            if (isHere && !isShared && (!ofG || isAsWritten())) {
                texts.push_back(mathOf(*summand.tree, names()));
                continue;
            }
            for (const std::size_t index : here)
                texts.push_back(termMath(index));
            if (hasLinearPart(summand, ofG))
                texts.emplace_back("\"a linear term\"");
        }
        for (std::size_t i = 0; i < split_.terms.size(); ++i)
            if (const Term& term = split_.terms[i];
                term.form != Term::Form::cost && split_.isInG[i] == ofG &&
                !(isAsWritten() && (term.isEquality || term.defines >= 0)))
                texts.push_back(termMath(i));
        return shortList(texts, true);
    }

    const Program& program_;
    const Split& split_;
    Page page_;
    bool usesUpright_ = false;
};

std::string costOfStep(const ConvexFunction& h, const Operator& K) {
    const std::string size = std::to_string(K.columns());
    const auto* quadratic = h.quadratic();
    if (!quadratic || (quadratic->P().stored().isDiagonal() && K.isDiagonal()))
        return "a prox of " + size;
    const bool isDense =
        quadratic->P().stored().form() == Operator::Form::dense || K.form() == Operator::Form::dense;
    return (isDense ? "a dense solve of " : "a sparse solve of ") + size;
}

} // namespace

Page storyOf(const Program& program, const Split& split) {
    return Storyteller(program, split).tell();
}

std::string namesRemarkOf(const Page& story, bool isExchanged) {
    const auto remark = std::ranges::find(story, Passage::Role::detail, &Passage::role);
    const std::string names = remark == story.end() ? "" : remark->text;
    return names + (isExchanged ? " In this run $x$ and $y$ have also traded names." : "");
}

std::string costOfIteration(const Split& split) {
    const Problem& problem = split.problem;
    if (split.solvesInside)
        return "a problem of its own";
    const Index stored = problem.A.isDiagonal() ? 0 : problem.A.storedEntries();
    return costOfStep(*problem.f, problem.A) + " and " + costOfStep(*problem.g, problem.B) + " entries" +
           (stored > 0 ? ", and products with " + std::to_string(stored) + " numbers" : "");
}

} // namespace admm::typed
