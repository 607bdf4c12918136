#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

/// Mathematics as a tree, in the paper's symbols (core/formula/symbols.h). core/formula/algebra.h rewrites
/// it, and core/formula/writer.h shows it.
namespace admm::formula {

/// What a node is, and its arguments.
enum class Op {
    number,
    symbol,
    identity,
    sum,         ///< terms; one that is subtracted is a `negative`
    negative,    ///< a
    product,     ///< factors, in their order
    quotient,    ///< a, b
    power,       ///< a, exponent
    root,        ///< a
    transpose,   ///< a
    inverse,     ///< a
    inner,       ///< a, b
    norm,        ///< a
    squaredNorm, ///< v, the weight
    call,        ///< the function's symbol, its arguments
    gradient,    ///< the function's symbol, the point
    prox,        ///< the function's symbol, the weight, the point
    argmin,      ///< a variable or a tuple of them, the objective
    sumOver,     ///< the index or a relation that begins with it, the term
    tuple,       ///< entries
    relation,    ///< the sides; the text has a character for each sign between them
    definition,  ///< a symbol, what it abbreviates
    sentence,    ///< formulas and words
    words,       ///< the text is markup
    // What a formula in somebody's text holds beyond those.
    glyphs,  ///< the text is mathematics that is not looked into
    row,     ///< pieces side by side, of unknown meaning
    operand, ///< a piece of a row that must stay one factor
};

/// Only scalars commute.
enum class Shape { scalar, array };

/// Such as k − 1, or a number once k is known.
struct Iteration {
    double offset = 0;
    bool followsK = true;

    constexpr Iteration operator+(double steps) const { return {offset + steps, followsK}; }
    constexpr Iteration operator-(double steps) const { return {offset - steps, followsK}; }
    bool operator==(const Iteration&) const = default;
};

/// An immutable value that is cheap to copy.
class Expr {
public:
    struct Node {
        Op op = Op::number;
        std::vector<Expr> args{};
        /// A symbol's name, with its accents. Most other nodes have none, or a second way to write them.
        std::string text{};
        double value = 0;
        Shape shape = Shape::array; ///< unless it follows from the arguments
        std::string subscript{};
        std::string superscript{};
        std::optional<Iteration> iteration{};
    };

    Expr(double number = 0); // NOLINT(google-explicit-constructor): 2 * x
    explicit Expr(Node node);

    const Node* operator->() const { return node_.get(); }
    const Node& node() const { return *node_; }
    bool is(Op op) const { return node_->op == op; }
    bool is(double number) const { return is(Op::number) && node_->value == number; }
    const Expr& arg(std::size_t place) const { return node_->args.at(place); }
    Expr withArgs(std::vector<Expr> args) const;

    // These take a symbol.
    Expr operator[](Iteration iteration) const;
    Expr sub(std::string subscript) const;
    /// With the accent that LaTeX calls so, such as "tilde" or "bar".
    Expr accented(const std::string& accent) const;
    template <class... Arguments>
    Expr operator()(const Arguments&... arguments) const {
        return Expr({Op::call, {*this, Expr(arguments)...}});
    }

private:
    std::shared_ptr<const Node> node_;
};

/// A name of several Latin letters, such as "soft", is set upright. A function has the shape of its value.
Expr symbol(std::string name, Shape shape = Shape::array);
Expr scalar(std::string name);

Expr operator+(const Expr& a, const Expr& b);
Expr operator-(const Expr& a, const Expr& b);
Expr operator-(const Expr& a);
Expr operator*(const Expr& a, const Expr& b);
Expr operator/(const Expr& a, const Expr& b);
/// These two take any number of arguments.
Expr sumOf(std::vector<Expr> terms);
Expr productOf(std::vector<Expr> factors);
Expr power(const Expr& base, const Expr& exponent);
Expr root(const Expr& a);
Expr transposed(const Expr& a);
Expr inverse(const Expr& a);
Expr inner(const Expr& a, const Expr& b);
Expr norm(const Expr& a);
Expr identity();
/// vᵀ·weight·v.
Expr squaredNorm(const Expr& v, const Expr& weight = identity());
Expr gradient(const Expr& function, const Expr& point);
/// The u that minimizes function(u) + ½weight‖u − point‖².
Expr prox(const Expr& function, const Expr& weight, const Expr& point);
Expr argmin(const Expr& variables, const Expr& objective);
Expr sumOver(const Expr& range, const Expr& term);
Expr tuple(std::vector<Expr> entries);

/// An equation. To compare two trees, use `same`.
Expr operator==(const Expr& left, const Expr& right);
Expr relation(const Expr& left, std::string sign, const Expr& right);
/// target ← value.
Expr assign(const Expr& target, const Expr& value);
Expr isIn(const Expr& element, const Expr& set);
/// An equation that only abbreviates, so that `specialized` may do without it.
Expr define(const Expr& name, const Expr& value);

/// Such as sentence({update, words(", for each $i$")}).
Expr sentence(std::vector<Expr> parts);
Expr words(std::string markup);

bool same(const Expr& a, const Expr& b);
bool isScalar(const Expr& a);
/// Whether a symbol of that name occurs, with any scripts.
bool mentions(const Expr& a, const std::string& name);
/// Those of a sum, or else `a` itself.
std::vector<Expr> termsOf(const Expr& a);

} // namespace admm::formula
