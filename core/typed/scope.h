#pragma once

#include "core/base/value.h"
#include "core/typed/syntax.h"

#include <map>
#include <set>

namespace admm::typed {

/// What a model and its data say about each name, before any word is taken apart. All keys are by keyOf.
class Scope {
public:
    /// `data` must outlive it. Throws an InputError if two of its names are one.
    Scope(const Syntax& syntax, const Value& data);

    /// The key in the field `data`, or null.
    const std::string* datumName(const std::string& key) const;
    bool hasValue(const std::string& key) const { return given_.contains(key) || defined_.contains(key); }
    bool isDeclared(const std::string& key) const { return declared_.contains(key); }
    /// Whether the objective or a constraint has it as a word, or as the x of "Ax".
    bool occurs(const std::string& key) const { return occurring_.contains(key); }
    bool isKnown(const std::string& key) const { return hasValue(key) || isDeclared(key) || occurs(key); }
    bool isNumber(const std::string& key) const { return numbers_.contains(key); }
    /// Whether it is the i of a "for all i".
    bool isIndex(const std::string& key) const { return indices_.contains(key); }
    /// The value of plain arithmetic on numbers and their names.
    std::optional<double> numberAt(const Node& node) const;

    /// Whether the word is a name in its own right, whatever its letters spell.
    bool standsForItself(const std::string& word) const;
    /// The vector and the subscript of a word such as x1, x_2 or x_i, if it is an entry of a vector.
    std::optional<std::pair<std::string, std::string>> entryIn(const std::string& word) const;
    /// The known names that make up a word such as Ax or xTPx, where a "T" may be a transpose. Else just
    /// itself.
    std::vector<std::string> piecesOf(const std::string& word) const;
    /// The D of a word such as Dx or DTx, which would be a product if D had a value.
    std::optional<std::string> lackingFactorOf(const std::string& word) const;
    /// The r of r2 and the x1 of x21, as the text of a PDF has their squares.
    std::optional<std::string> lostSquareIn(const std::string& word) const;

private:
    void noteFactor(const std::string& word);
    bool mayBeVector(const std::string& key) const;
    bool isPiece(const std::string& piece, bool isFirst, bool endsAfterValue) const;

    const Value& data_;
    std::map<std::string, std::string> given_;
    std::map<std::string, double> numbers_;
    std::set<std::string> defined_;
    std::map<std::string, bool> declared_; ///< whether with a size
    std::set<std::string> occurring_;
    std::set<std::string> indices_;
};

} // namespace admm::typed
