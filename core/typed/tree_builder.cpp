#include "core/typed/tree_builder.h"

#include "core/base/text.h"
#include "core/typed/prose.h"
#include "core/typed/vocabulary.h"

#include <algorithm>
#include <cmath>

namespace admm::typed {
namespace {

bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

bool isWordLetter(char letter) {
    return isDigit(letter) || letter == '_' || ((letter | 0x20) >= 'a' && (letter | 0x20) <= 'z');
}

std::optional<double> numberOf(std::string_view text) {
    const std::pair<std::string_view, double> glyphs[]{
        {"½", 0.5},        {"⅓", 1.0 / 3},    {"¼", 0.25}, {"¾", 0.75}, {"²", 2},
        {"³", 3},          {"⁴", 4},          {"₁", 1},    {"₂", 2},    {"∞", HUGE_VAL},
        {"inf", HUGE_VAL}, {"Inf", HUGE_VAL}, {"𝟙", 1},    {"𝟏", 1}};
    for (const auto& [glyph, value] : glyphs)
        if (text == glyph)
            return value;
    const std::optional<double> value = parseNumber(text);
    return value && std::isfinite(*value) ? value : std::nullopt;
}

constexpr const char* familyAdvice = "a range of indices is not read; write the constraint for a whole "
                                     "vector, as in x >= 0 or x(2:4) >= x(1:3)";

/// In print, the sum in "sum (x - c)^2" reaches over the power. In a program it ends at its bracket.
std::optional<std::string> readingsOfRaisedSum(const Node& base, const Node& exponent, const Syntax& syntax) {
    if (base.kind != Node::Kind::call || !runsOverIndex(base.text) || base.parts.size() != 1)
        return std::nullopt;
    const std::size_t bracket = syntax.text.find('(', base.span.begin);
    if (isWordLetter(syntax.text[bracket - 1]))
        return std::nullopt;
    const std::string inside = "(" + syntax.excerpt(base[0].span) + ")";
    const std::string power = syntax.excerpt({base.span.end, exponent.span.end});
    return "this has two readings; write " + base.text + "(" + inside + power +
           ") to raise each entry, or (" + base.text + inside + ")" + power + " to raise the result";
}

/// For a comma between two digits, which may start decimals or group thousands.
std::string adviceOnComma(const std::string& text, std::size_t comma) {
    const auto isInNumber = [&](std::size_t at) {
        return isDigit(text[at]) || ((text[at] == ',' || text[at] == '.') && at > 0 &&
                                     isDigit(text[at - 1]) && isDigit(text[at + 1]));
    };
    Span span{comma, comma};
    while (span.begin > 0 && isInNumber(span.begin - 1))
        --span.begin;
    while (isInNumber(span.end))
        ++span.end;
    std::string decimal = text.substr(span.begin, span.end - span.begin);
    const std::size_t first = decimal.find(',');
    const std::size_t group = std::min(decimal.find_first_of(",.", first + 1), decimal.size()) - first - 1;
    if (group != 3 || first > 3 || decimal[0] == '0' || decimal.find('.') < first)
        return "write a decimal point in place of this comma, as in 0.5";
    std::string whole = decimal;
    std::erase(whole, ',');
    if (first + 4 < decimal.size())
        return "thousands are not grouped; write " + whole;
    decimal[first] = '.';
    return "this comma has two readings; write " + whole + " if it groups thousands, or " + decimal +
           " if it starts decimals";
}

/// For the 2 of ||x||2 and the _1 of |x|_1. `before` is the text up to that word.
std::optional<std::string> adviceOnNormOrder(std::string_view before, std::string_view word) {
    const bool followsBar = before.ends_with('|') || before.ends_with("‖") || before.ends_with("∥");
    if (!followsBar || word.empty() || !(word[0] == '_' || numberOf(word)))
        return std::nullopt;
    word.remove_prefix(word[0] == '_' ? 1 : 0);
    // Copied from print, a squared 2-norm ends in 22.
    const std::string order = word == "22" ? "2^2" : shortText(numberOf(word).value_or(2), 10);
    return "a norm has two bars on each side and _ before its order, as in ||x||_" + order;
}

} // namespace

void TreeBuilder::fail(Span span, const std::string& cause) const {
    throw ModelError(syntax_.text, span, cause);
}

void TreeBuilder::push(Node node) {
    stack_.push_back(treeOf(std::move(node)));
    if (stack_.back()->depth > most::depth)
        fail(stack_.back()->span,
             "operations may be nested at most " + std::to_string(most::depth) + " deep");
}

Tree TreeBuilder::pop() {
    return popTo(stack_.size() - 1).front();
}

std::vector<Tree> TreeBuilder::popTo(std::size_t height) {
    std::vector<Tree> parts(stack_.begin() + std::ptrdiff_t(height), stack_.end());
    stack_.resize(height);
    return parts;
}

void TreeBuilder::number(Span span) {
    const std::optional<double> value = numberOf(textAt(span));
    if (!value)
        fail(span, quoted(syntax_.text, span) + " is beyond the range of numbers");
    const std::string& text = syntax_.text;
    const std::size_t sign = std::min(text.find_first_not_of(' ', span.end), text.size());
    const bool isOrder = span.begin > 0 && (text[span.begin - 1] == '^' || text[span.begin - 1] == '_');
    if (text[sign] == '%' && !isOrder && isDigit(text[span.end - 1]) &&
        (sign == span.end || text[sign + 1] == '\n' || text[sign + 1] == '\0'))
        fail({span.begin, sign + 1}, "% begins a comment. Write a percentage as " +
                                         shortText(*value / 100, 10) + ", and a comment after #");
    // Where commas part entries, 1,000 would pass as 1 and 0.
    if (span.begin > 0 && text[span.begin - 1] == ',' && text[span.begin] == '0' &&
        isDigit(text[span.begin + 1]))
        refuseStrayCharacter({span.begin - 1, span.begin});
    push({.kind = Node::Kind::number, .span = span, .number = *value});
}

void TreeBuilder::name(Span span) {
    std::string_view spelled = textAt(span);
    const bool isPrefixed = spelled.find('.') != std::string_view::npos;
    spelled.remove_prefix(spelled.rfind('.') + 1);
    if (spelled == "inf" || spelled == "Inf")
        return push({.kind = Node::Kind::number, .span = span, .number = HUGE_VAL});
    push({.kind = Node::Kind::name,
          .span = span,
          .text = std::string(spelled),
          .spelling = isPrefixed ? Spelling::prefixed : Spelling::plain});
}

Tree TreeBuilder::nameAt(Span span) const {
    return treeOf({.kind = Node::Kind::name, .span = span, .text = std::string(textAt(span))});
}

void TreeBuilder::text(Span span) {
    push({.kind = Node::Kind::text,
          .span = span,
          .text = std::string(textAt({span.begin + 1, span.end - 1}))});
}

void TreeBuilder::sum(Span span) {
    if (stack_.size() > marks_.back() + 1)
        push({Node::Kind::sum, span, popTo(marks_.back())});
    marks_.pop_back();
}

void TreeBuilder::signs(Span span) {
    const std::string_view before = textAt({span.begin, stack_.back()->span.begin});
    bool negates = false;
    bool inComment = false;
    for (std::size_t i = 0; i < before.size(); ++i) {
        const std::string_view rest = before.substr(i);
        inComment = (inComment && rest[0] != '\n') || rest[0] == '#' || rest[0] == '%';
        if (!inComment && (rest[0] == '-' || rest.starts_with("−") || rest.starts_with("–")))
            negates = !negates;
    }
    if (negates)
        push({Node::Kind::negation, span, {pop()}});
}

void TreeBuilder::combine(Node::Kind kind, const char* text, Spelling spelling) {
    std::vector<Tree> parts = popTo(stack_.size() - 2);
    const Span span{parts[0]->span.begin, parts[1]->span.end};
    push({kind, span, std::move(parts), text, 0, spelling});
}

std::string_view TreeBuilder::lastSign() const {
    const std::size_t begin = stack_[stack_.size() - 2]->span.end;
    return textAt({begin, std::max(begin, stack_.back()->span.begin)});
}

void TreeBuilder::adjacent(Span /*span*/) {
    combine(Node::Kind::product, "*", lastSign().empty() ? Spelling::tight : Spelling::spaced);
}

void TreeBuilder::matrixTimes(Span /*span*/) {
    syntax_.hasPythonSigns = true;
    combine(Node::Kind::product, "@");
}

void TreeBuilder::quotient(Span /*span*/) {
    combine(Node::Kind::quotient, lastSign().find("./") == std::string_view::npos ? "/" : "./");
}

/// Python and print work a tower of powers from the top, and MATLAB from the bottom.
Tree TreeBuilder::raised(const Tree& base, const Tree& exponent, bool isPython) const {
    const Span span{base->span.begin, exponent->span.end};
    if (base->kind == Node::Kind::negation)
        return treeOf({Node::Kind::negation, span, {raised(base->parts[0], exponent, isPython)}});
    if (const auto readings = readingsOfRaisedSum(*base, *exponent, syntax_))
        fail(span, *readings);
    if (base->kind != Node::Kind::power)
        return treeOf({Node::Kind::power, span, {base, exponent}, isPython ? "**" : ""});
    if (!isPython || base->text != "**")
        fail(span, "a power of a power has two readings; write (a^b)^c or a^(b^c)");
    return treeOf({Node::Kind::power, span, {base->parts[0], raised(base->parts[1], exponent, true)}, "**"});
}

void TreeBuilder::power(Span /*span*/) {
    const bool isPython = lastSign().find("**") != std::string_view::npos;
    syntax_.hasPythonSigns = syntax_.hasPythonSigns || isPython;
    const Tree exponent = pop();
    push(*raised(pop(), exponent, isPython));
}

void TreeBuilder::squareOfNorm(Span span) {
    push({.kind = Node::Kind::number, .span = span, .number = 2});
    combine(Node::Kind::power);
}

void TreeBuilder::transpose(Span span) {
    const Tree inner = pop();
    const bool isRaised = textAt(span) == "^T" || textAt(span) == "^{T}";
    push({Node::Kind::transpose,
          {inner->span.begin, span.end},
          {inner},
          "",
          0,
          isRaised ? Spelling::raisedT : Spelling::plain});
}

void TreeBuilder::open(Span span, Place place) {
    if (openings_.size() == most::brackets)
        fail(span, "brackets may be nested at most " + std::to_string(most::brackets) + " deep");
    openings_.push_back({span, place, stack_.size()});
}

bool TreeBuilder::followsBracket(Span at) {
    return syntax_.text[at.begin - 1] == ')' || syntax_.text[at.begin - 1] == ']';
}

bool TreeBuilder::openSubscript(Span span) {
    if (!stack_.back()->text.ends_with('_'))
        return false;
    Node stem = *pop();
    if (isSumSign(stem.text))
        fail(stem.span, sumAdvice);
    stem.text.pop_back();
    push(std::move(stem));
    open(span, Place::brackets);
    return true;
}

void TreeBuilder::close(Span span, Node::Kind kind, const char* text, Spelling spelling) {
    const Opening opening = openings_.back();
    openings_.pop_back();
    push({kind, {opening.span.begin, span.end}, popTo(opening.height), text, 0, spelling});
}

void TreeBuilder::normOrder(Span span) {
    const Tree order = pop();
    const Tree norm = pop();
    push(
        {Node::Kind::call, {norm->span.begin, span.end}, {norm->parts[0], order}, "norm", 0, Spelling::bars});
}

void TreeBuilder::call(Span span) {
    close(span, Node::Kind::call);
    const Tree arguments = pop();
    const Tree callee = pop();
    const Span whole{callee->span.begin, span.end};
    if (callee->kind != Node::Kind::name)
        fail(callee->span, "this is a number, not a function");
    if (arguments->parts.size() == 1 && arguments->parts[0]->kind == Node::Kind::row) // x(1:3)
        push({Node::Kind::index, whole, {callee, (*arguments)[0].parts[0], (*arguments)[0].parts[1]}});
    else
        push({Node::Kind::call, whole, arguments->parts, callee->text, 0,
              callee->spelling == Spelling::plain && callee->span.end < arguments->span.begin
                  ? Spelling::spaced
                  : callee->spelling});
}

void TreeBuilder::axis(Span span) {
    push({Node::Kind::group, span, {pop()}, "", 0, Spelling::alongAxis});
}

void TreeBuilder::omittedFirst(Span at) {
    push({.kind = Node::Kind::number, .span = at, .number = 1, .spelling = Spelling::omitted});
}

void TreeBuilder::omittedLast(Span at) {
    push({.kind = Node::Kind::end, .span = at, .spelling = Spelling::omitted});
}

void TreeBuilder::index(Span span) {
    close(span, Node::Kind::index);
    const Tree inside = pop()->parts[0];
    const Tree whole = pop();
    if (const std::string_view subscript = textAt(inside->span);
        textAt(span) == "}" && std::ranges::all_of(subscript, isWordLetter))
        return push({.kind = Node::Kind::name,
                     .span = {whole->span.begin, span.end},
                     .text = whole->text + "_" + std::string(subscript)});
    Node node{Node::Kind::index, {whole->span.begin, span.end}, {whole, inside}};
    node.spelling = textAt(span) == "]" ? Spelling::square : Spelling::plain;
    if (inside->kind == Node::Kind::row)
        node.parts = {whole, inside->parts[0], inside->parts[1]};
    push(std::move(node));
}

void TreeBuilder::range(Span /*span*/) {
    combine(Node::Kind::row);
}

void TreeBuilder::row(Span span) {
    std::size_t height = openings_.back().height;
    while (stack_[height]->kind == Node::Kind::row)
        ++height;
    push({Node::Kind::row, span, popTo(height)});
}

void TreeBuilder::matrix(Span span) {
    close(span, Node::Kind::matrix);
    const Tree whole = stack_.back();
    if (whole->parts.empty())
        fail(whole->span, "a vector or matrix needs at least one entry");
    // As in Python, [[1, 2], [3, 4]] lists rows.
    const auto isRow = [](const Tree& cell) {
        return cell->kind == Node::Kind::matrix && cell->parts.size() == 1;
    };
    if (whole->parts.size() > 1 || !std::ranges::all_of((*whole)[0].parts, isRow))
        return;
    Node rows{Node::Kind::matrix, pop()->span};
    for (const Tree& cell : (*whole)[0].parts)
        rows.parts.push_back(cell->parts[0]);
    push(std::move(rows));
}

void TreeBuilder::definition(Span /*span*/) {
    const Tree value = pop();
    if (stack_.back()->kind != Node::Kind::name)
        missingName(stack_.back()->span);
    syntax_.definitions.push_back({pop(), value});
}

void TreeBuilder::declaration(Span span) {
    const Tree declared = pop();
    if (declared->kind == Node::Kind::name) {
        for (const char* word : {"nonneg", "nonnegative", "nonpos", "integer", "binary", "boolean"})
            if (declared->text == word)
                fail(span,
                     "a variable takes only a size. Write a sign as a constraint, such as x >= 0. Whole "
                     "numbers are not convex");
        syntax_.declarations.push_back({declared, nullptr});
    } else if (declared->kind == Node::Kind::call && !declared->parts.empty()) {
        if (declared->parts.size() > 2 || (declared->parts.size() == 2 && (*declared)[1].number != 1))
            fail(span, "a variable is a number or a vector, so it has one size");
        const Span name{span.begin, span.begin + declared->text.size()};
        syntax_.declarations.push_back(
            {treeOf({.kind = Node::Kind::name, .span = name, .text = declared->text}), declared->parts[0]});
    } else if (declared->kind == Node::Kind::index && declared->parts.size() == 2) {
        syntax_.declarations.push_back({declared->parts[0], declared->parts[1]});
    } else {
        missingName(span);
    }
}

void TreeBuilder::sense(Span span) {
    syntax_.maximizes = lowerCase(textAt(span)).starts_with("max");
    outer_ = Place::objective;
}

void TreeBuilder::objective(Span /*span*/) {
    syntax_.objective = pop();
    outer_ = Place::line;
}

void TreeBuilder::relation(Span span) {
    const std::string_view sign = textAt(span);
    if (sign == "<" || sign == ">")
        fail(span, "a strict inequality may leave no minimizer; write " + std::string(sign) + "=");
    if (sign == "!=" || sign == "≠")
        fail(span, "the points that differ from a value do not form a convex set");
    const bool isAtMost = sign.find('<') != sign.npos || sign == "≤" || sign == "⩽" || sign == "⪯";
    relations_.push_back(sign == "=" || sign == "==" ? Relation::equal
                         : isAtMost                  ? Relation::atMost
                                                     : Relation::atLeast);
}

void TreeBuilder::constraint(Span span) {
    Constraint chain{popTo(0), std::exchange(relations_, {})};
    const bool beginsWithName = chain.sides[0]->kind == Node::Kind::name;
    if (chain.relations.empty() && beginsWithName)
        return listedNames_.push_back(chain.sides[0]);
    if (chain.relations.empty()) {
        if (span.begin > 1 && syntax_.text[span.begin - 1] == ',' && isDigit(syntax_.text[span.begin - 2]))
            unexpected({span.begin - 1, span.begin - 1});
        refuseStrayCharacter(wordAt({span.end, span.end}));
        forEachNode(*chain.sides[0], [this](const Node& node) {
            if (const std::optional<std::string> advice = adviceOnWord(node.text))
                fail(node.span, inQuotes(node.text) + " is not understood; " + *advice);
        });
        if (!syntax_.constraints.empty() && syntax_.constraints.back().sides[0]->text == "i")
            fail(span, familyAdvice);
        fail(span, "a constraint needs =, <= or >=");
    }
    if (!beginsWithName)
        finish(span);
    for (const Tree& listed : std::exchange(listedNames_, {})) {
        syntax_.constraints.push_back(chain);
        syntax_.constraints.back().sides[0] = listed;
    }
    syntax_.constraints.push_back(std::move(chain));
}

void TreeBuilder::finish(Span /*at*/) {
    if (!listedNames_.empty())
        fail(listedNames_[0]->span, "a constraint needs =, <= or >=");
}

/// The word or the character that follows `at`. It is empty at the end of the text.
Span TreeBuilder::wordAt(Span at) const {
    const std::string& text = syntax_.text;
    const std::size_t begin = std::min(text.find_first_not_of(" \t\r\n", at.begin), text.size());
    std::size_t end = std::min(begin + 1, text.size());
    while (end < text.size() &&
           (isWordLetter(text[begin]) ? isWordLetter(text[end]) : continuesCharacter(text[end])))
        ++end;
    return {begin, end};
}

void TreeBuilder::refuseStrayCharacter(Span word) const {
    const std::string_view found = textAt(word);
    if (found == "\\")
        fail(word, "LaTeX is not read; type the signs themselves, as in ||x||_1 <= lambda");
    if (found == "," && word.begin > 0 && isDigit(syntax_.text[word.begin - 1]) &&
        isDigit(syntax_.text[word.end]))
        fail(word, adviceOnComma(syntax_.text, word.begin));
    if (const auto advice = adviceOnNormOrder(textAt({0, word.begin}), found))
        fail(word, *advice);
    if (found == "∑")
        fail(word, sumAdvice);
    const std::string_view next = textAt(wordAt({word.end, word.end}));
    const bool listsIndices = (found == "," && (next == "." || next == "…")) ||
                              (found == "=" && !openings_.empty() && !stack_.empty() &&
                               (stack_.back()->text == "i" || stack_.back()->text == "j"));
    if (listsIndices || found == "…" || found == "∀" || found == "for" || found == "forall" ||
        syntax_.text.compare(word.begin, 2, "..") == 0)
        fail(word, familyAdvice);
    if (found == ":" && openings_.empty() && word.begin > 0 && isDigit(syntax_.text[word.begin - 1]) &&
        isDigit(syntax_.text[word.end]))
        fail(word, familyAdvice);
    if (found == "∈")
        fail(word,
             "write a set as inequalities, such as 0 <= x <= 1, and a size as a line \"variable x(3)\"");
}

void TreeBuilder::missingValue(Span at) {
    const Span word = wordAt(at);
    refuseStrayCharacter(word);
    if (word.begin < word.end)
        fail(word, "a number, a name or a bracket should stand here, not " + quoted(syntax_.text, word));
    std::size_t last = syntax_.text.find_last_not_of(" \t\r\n");
    const std::size_t end = last + 1;
    while (last > 0 && continuesCharacter(syntax_.text[last]))
        --last;
    fail({last, end}, "the model ends here, but a number, a name or a bracket must follow");
}

void TreeBuilder::missingClose(Span at) {
    const Span word = wordAt(at);
    refuseStrayCharacter(word);
    const Span opening = openings_.back().span;
    fail(opening, "this " + quoted(syntax_.text, opening) + " is not closed" +
                      (word.begin < word.end ? " before " + quoted(syntax_.text, word) : ""));
}

void TreeBuilder::missingObjective(Span at) {
    const Span word = wordAt(at);
    refuseStrayCharacter(word);
    fail(word,
         "a model needs \"minimize\" or \"maximize\"" +
             (word.begin < word.end ? " here, but has " + quoted(syntax_.text, word) : ", and an objective"));
}

void TreeBuilder::missingName(Span at) {
    fail(wordAt(at), "a name should stand here, as in \"variable x(3)\" or \"c = 2\"");
}

void TreeBuilder::unreadFamily(Span at) {
    fail(wordAt(at), familyAdvice);
}

void TreeBuilder::unexpected(Span at) {
    const Span word = wordAt(at);
    refuseStrayCharacter(word);
    const std::string_view found = textAt(word);
    const bool followsObjective = syntax_.objective && syntax_.constraints.empty() && listedNames_.empty();
    const bool isOnNewLine = textAt({at.begin, word.begin}).find('\n') != std::string_view::npos;
    const bool isRelation = found == "=" || found == "<" || found == ">" || found == "≤" || found == "≥";
    fail(word, found == ")" || found == "]" ? "this bracket closes nothing"
               : followsObjective && (isOnNewLine || isRelation || found == ",")
                   ? "the objective has ended; write \"subject to\" before the constraints"
               : !found.empty() && isDigit(found[0])
                   ? "a sign such as * or + is missing before this number"
                   : quoted(syntax_.text, word) + " is not understood here");
}

} // namespace admm::typed
