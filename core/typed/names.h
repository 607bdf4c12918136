#pragma once

#include "core/base/value.h"
#include "core/typed/syntax.h"

#include <map>

namespace admm::typed {

/// What each name of a model stands for.
struct Names {
    struct Free {
        std::string name; ///< as first spelled
        Span first;
        int uses = 0;
    };

    /// In it every call is of a known function, a product such as "Ax" has its sign, and places count from 1.
    Syntax syntax;
    /// The next three are by keyOf. A name that is in none of them is not used.
    std::map<std::string, std::string> data; ///< the key in the field `data`
    std::map<std::string, Tree> defined;
    std::map<std::string, Free> variables;
    std::vector<std::string> wholeNumbers; ///< the keys in `data` of sizes and seeds
    std::vector<std::string> weights;      ///< and of the factors before a function or a power
    std::vector<std::string> notes;        ///< plain text
    /// That a name lacks its value. It is thrown only when the model is built, so the editor can offer the
    /// name.
    std::optional<ModelError> lack;
    double constantEntries = 0; ///< roughly, in the data and from calls such as ones. Infinite if not known

    /// Null unless the node is the name of a variable.
    const Free* variableAt(const Node& node) const;
    /// The first variable in the tree, or null.
    const Node* firstVariable(const Node& node) const;
    /// The keys of `variables`, with x2 before x10.
    std::vector<std::string> orderedVariables() const;
    /// Whether all variables begin with x or y, or all with x or z, and both letters occur.
    bool formTwoBlocks() const;
};

/// `data` is the field of that name. Throws a ModelError.
Names namesOf(const std::string& text, const Value& data);
/// The same with the sizes of the variables, unless they take a file or long work. So it is quick enough for
/// every keystroke.
Names resolve(const std::string& text, const Value& data);

} // namespace admm::typed
