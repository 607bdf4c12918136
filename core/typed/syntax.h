#pragma once

#include "core/base/error.h"

#include <memory>
#include <optional>
#include <vector>

/// The text of a model as a tree. Nothing here knows values or sizes.
namespace admm::typed {

/// What is refused before any memory is taken. The manual states each of these.
namespace most {
constexpr std::size_t bytes = 20'000;
constexpr std::size_t brackets = 32;
constexpr int depth = 200; ///< of operations on the results of others
constexpr std::size_t variables = 500;
constexpr int entries = 2'000'000; ///< of one vector, and of all variables together
constexpr double numbers = 1e8;    ///< in all the matrices that working out a model makes
} // namespace most

/// Bytes of the model's text.
struct Span {
    std::size_t begin = 0;
    std::size_t end = 0;

    bool operator==(const Span&) const = default;
};

/// A mistake in the text. Its cause begins with the line and the columns.
class ModelError : public InputError {
public:
    static constexpr const char* field = "problem.model";

    ModelError(std::string_view text, Span span, const std::string& cause);
};

/// The place that the cause of a ModelError names, and the rest of that cause.
std::optional<std::pair<Span, std::string>> placeOf(std::string_view text, const std::string& cause);

/// That part of the text in quotes, on one line and cut short.
std::string quoted(std::string_view text, Span span);

struct Node;
using Tree = std::shared_ptr<const Node>;

struct Node {
    /// Those from `group` to `power` are arithmetic.
    enum class Kind {
        number,
        name,
        text,  ///< in quotes
        group, ///< in round brackets
        sum,   ///< of any number of parts. One that is subtracted is a negation
        negation,
        product,  ///< `text` is "*", "@" or ".*"
        quotient, ///< `text` is "/" or "./"
        power,    ///< `text` is "**" if it was written so
        transpose,
        call,   ///< of the function `text`. Bars are calls of abs and norm
        index,  ///< a vector, the place of its first entry and perhaps of its last
        end,    ///< in an index, the place of the last entry
        matrix, ///< of rows
        row,
    };

    /// How it was written, where that tells one reading from another.
    enum class Spelling {
        plain,
        tight,     ///< a product with neither a sign nor a space
        spaced,    ///< a product with only a space, or a call with a space before its bracket
        word,      ///< a product that was written as one word, such as xy
        raisedT,   ///< a transpose
        bars,      ///< a call of abs or norm
        prefixed,  ///< a name or a call after cp., np. or the like
        alongAxis, ///< a call that had NumPy's axis
        square,    ///< an index in square brackets
        subscript, ///< an index such as x1 or x_1
        computed,  ///< an index such as x(n - 1)
        omitted,   ///< an end of a range, as in x[1:]
        eachEntry, ///< the name x, for the x_i of "for all i"
    };

    Kind kind = Kind::number;
    Span span;
    std::vector<Tree> parts;
    std::string text;
    double number = 0;
    Spelling spelling = Spelling::plain;
    int depth = 1;

    const Node& operator[](std::size_t index) const { return *parts[index]; }
};

/// Works out the depth.
Tree treeOf(Node node);
const Tree& withoutBrackets(const Tree& tree);
/// The parts that have the node's own size, unless they are single numbers.
std::vector<Tree> alikeParts(const Node& node);
/// Whether it is a call that takes all the entries of a vector to one number, such as a sum or a norm.
bool isReduction(const Node& node);
/// The value of that part of a call, if it is a text that the function knows, as in norm(x, "inf").
std::optional<double> quotedConstant(const Node& call, std::size_t place);

/// The first node for which `holds` is true, with a whole before its parts. Null if there is none.
template <class Test>
const Node* findNode(const Node& node, const Test& holds) {
    if (holds(node))
        return &node;
    for (const Tree& part : node.parts)
        if (const Node* found = findNode(*part, holds))
            return found;
    return nullptr;
}

template <class Visit>
void forEachNode(const Node& node, const Visit& visit) {
    visit(node);
    for (const Tree& part : node.parts)
        forEachNode(*part, visit);
}

enum class Relation { equal, atMost, atLeast };

/// A chain, with a relation between each side and the next.
struct Constraint {
    std::vector<Tree> sides;
    std::vector<Relation> relations;

    Span span() const { return {sides.front()->span.begin, sides.back()->span.end}; }
};

/// A line "name = value" or "variable name(size)". Without a size, `value` is null.
struct Naming {
    Tree name;
    Tree value;
};

struct Syntax {
    std::string text;
    std::vector<Naming> definitions;
    std::vector<Naming> declarations;
    bool maximizes = false;
    std::vector<Tree> over; ///< the x of "min_x"
    Tree label;             ///< the z of "max z = …", or null
    Tree objective;
    std::vector<Constraint> constraints;
    std::vector<Tree> indices;   ///< the i of "for all i"
    bool hasPythonSigns = false; ///< @ or **
    /// Each variable with its entries, once `resolve` has found them.
    std::vector<std::pair<std::string, std::ptrdiff_t>> sizes;

    /// The objective, and each side of each constraint.
    std::vector<Tree> expressions() const;
    /// That part of the text, on one line and cut short.
    std::string excerpt(Span span) const;
};

/// Throws a ModelError.
Syntax parse(const std::string& text);

} // namespace admm::typed
