#pragma once

#include "core/data/data_source.h"
#include "core/typed/names.h"
#include "core/typed/symbols.h"

namespace admm::typed {

/// A variable's place among the symbols.
struct Variable {
    std::string name; ///< as first spelled
    Index first = 0;
    Index size = 1;
};

/// An affine expression that the constraints must keep from being negative, for a node to be convex.
struct SignDemand {
    Affine expression;
    std::string written;
    Span span;
    std::string cause; ///< of the refusal if they do not
};

/// Works out the trees of one model. Its functions throw a ModelError, or an InputError about the data.
class Evaluator {
public:
    /// The first three must outlive it. It refuses to make more numbers than `mostNumbers`.
    Evaluator(const Names& names, const Value& data, Context& context, double mostNumbers = most::numbers);

    /// Until this is called, only constants can be worked out. `sizes` is by keyOf.
    void declare(const std::map<std::string, Index>& sizes);
    Operand valueOf(const Node& node);
    /// The first and the last place, from 1, of an index into a vector of that size.
    std::pair<Index, Index> placesOf(const Node& index, Index size);
    /// Throws if the value of `side`, which may have many entries, hangs on a * between two vectors.
    void refuseGuessedProductIn(const Node& side) const;
    /// Throws if `value` has a product of variables that is neither convex nor concave.
    void refuseIndefiniteProductIn(const Affine& value) const;

    const std::vector<Variable>& variables() const { return variables_; }
    const Symbols& symbols() const { return symbols_; }
    const std::vector<SignDemand>& signDemands() const { return signDemands_; }
    [[noreturn]] void fail(Span span, const std::string& cause) const;

private:
    Operand workOut(const Node& node);
    void checkNumbers(double more) const;
    Operand named(const Node& node);
    Operand sum(const Node& node);
    Operand quotient(const Node& node);
    Operand call(const Node& node);
    Operand product(const Node& node, bool isEntrywise);
    Operand productOfVariables(const Node& node, const Operand& a, const Operand& b, bool isEntrywise);
    Operand power(const Node& node);
    Operand signedPower(const Node& node, const Node& base, double exponent);
    Operand reciprocal(const Node& node, const Node& written, const Operand& below, bool isWhole);
    Operand root(const Node& node, const Node& written, const Operand& radicand);
    void tellReading(const Node& node, const std::string& reading);
    Operand entries(const Node& node);
    std::vector<Operand> partsOf(const Node& node);

    const Names& names_;
    const Value& data_;
    Context& context_;
    double mostNumbers_;
    Symbols symbols_;
    std::vector<Variable> variables_;
    std::map<std::string, Variable> byKey_;
    std::map<std::string, Operand> namedConstants_;
    std::map<const Node*, Operand> constants_;
    std::set<const Node*> guessedProducts_;
    std::set<const Node*> toldReadings_;
    std::vector<SignDemand> signDemands_;
    const Node* summed_ = nullptr; ///< the argument of the sum that is being worked out
    Index end_ = 0;                ///< within the places of an index, the size of its vector
    double numbers_ = 0;
};

} // namespace admm::typed
