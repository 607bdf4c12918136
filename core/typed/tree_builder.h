#pragma once

#include "core/typed/syntax.h"

namespace admm::typed {

/// Puts a Syntax together from what the grammar in parser.cpp has matched, and words its refusals. The
/// grammar never takes back a step, so a stack of finished trees is enough.
class TreeBuilder {
public:
    /// It decides whether a new line or a space ends an expression.
    enum class Place { line, objective, brackets, bars, cells };

    explicit TreeBuilder(const std::string& text) { syntax_.text = text; }
    Syntax take() { return std::move(syntax_); }

    bool spansLines(Span /*at*/) { return place() != Place::line && place() != Place::cells; }
    bool inCells(Span /*at*/) { return place() == Place::cells; }
    bool outsideCells(Span /*at*/) { return place() != Place::cells; }
    bool outsideBars(Span /*at*/) { return place() != Place::bars; }
    bool followsBracket(Span at);
    bool followsTranspose(Span /*at*/) { return stack_.back()->kind == Node::Kind::transpose; }

    void number(Span span);
    void name(Span span);
    void text(Span span);
    void markSum(Span /*at*/) { marks_.push_back(stack_.size()); }
    void sum(Span span);
    /// `span` begins with any number of signs.
    void signs(Span span);
    void times(Span /*span*/) { combine(Node::Kind::product, "*"); }
    void adjacent(Span span);
    void matrixTimes(Span span);
    void entryTimes(Span /*span*/) { combine(Node::Kind::product, ".*"); }
    void quotient(Span span);
    void power(Span span);
    void squareOfNorm(Span span);
    void transpose(Span span);

    void openBrackets(Span span) { open(span, Place::brackets); }
    void openBars(Span span) { open(span, Place::bars); }
    void openCells(Span span) { open(span, Place::cells); }
    bool openSubscript(Span span);
    void group(Span span) { close(span, Node::Kind::group); }
    void absolute(Span span) { close(span, Node::Kind::call, "abs", Spelling::bars); }
    void norm(Span span) { close(span, Node::Kind::call, "norm", Spelling::bars); }
    void normOrder(Span span);
    void call(Span span);
    void axis(Span span);
    void index(Span span);
    void omittedFirst(Span at);
    void omittedLast(Span at);
    void range(Span span);
    void row(Span span);
    void matrix(Span span);

    void definition(Span span);
    void declaration(Span span);
    void sense(Span span);
    void over(Span span) { syntax_.over.push_back(nameAt(span)); }
    void label(Span span) { syntax_.label = nameAt(span); }
    void objective(Span span);
    void relation(Span span);
    void constraint(Span span);
    void everyIndex(Span span) { syntax_.indices.push_back(nameAt(span)); }
    void finish(Span at);

    void missingValue(Span at);
    void missingClose(Span at);
    void missingObjective(Span at);
    void missingName(Span at);
    void unreadFamily(Span at);
    void unexpected(Span at);

private:
    using Spelling = Node::Spelling;

    struct Opening {
        Span span;
        Place place;
        std::size_t height; ///< of the stack
    };

    Place place() const { return openings_.empty() ? outer_ : openings_.back().place; }
    std::string_view textAt(Span span) const {
        return std::string_view(syntax_.text).substr(span.begin, span.end - span.begin);
    }
    /// What stands between the last two trees.
    std::string_view lastSign() const;
    Tree nameAt(Span span) const;
    Tree raised(const Tree& base, const Tree& exponent, bool isPython) const;
    Span wordAt(Span at) const;
    [[noreturn]] void fail(Span span, const std::string& cause) const;
    void refuseStrayCharacter(Span word) const;
    void push(Node node);
    Tree pop();
    std::vector<Tree> popTo(std::size_t height);
    void combine(Node::Kind kind, const char* text = "", Spelling spelling = Spelling::plain);
    void open(Span span, Place place);
    void close(Span span, Node::Kind kind, const char* text = "", Spelling spelling = Spelling::plain);

    Syntax syntax_;
    Place outer_ = Place::line;
    std::vector<Tree> stack_;
    std::vector<std::size_t> marks_; ///< the height of the stack where each open sum began
    std::vector<Opening> openings_;
    std::vector<Relation> relations_;
    std::vector<Tree> listedNames_; ///< the x and y of "x, y, z >= 0"
};

} // namespace admm::typed
