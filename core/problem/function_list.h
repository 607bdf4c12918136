#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

/// The functions that have a name. Each is one file of core/problem/functions.
namespace admm {

class Atom;

/// How a function is written in a typed model.
struct FunctionWord {
    enum class Takes {
        other,
        eachEntry,  ///< of its first argument, to one number each
        vector,     ///< to one number
        allEntries, ///< of a vector or a matrix, to one number
        list,       ///< several arguments entry by entry, or else the entries of the only one
    };

    /// A constant that may follow the argument.
    struct Constant {
        std::string role; ///< plain text, such as "the order of a norm"
        double fallback = 0;
        std::vector<std::pair<std::string, double>> texts{}; ///< what may stand for it in quotes
    };

    struct Call {
        std::ptrdiff_t width = 1; ///< the entries that go into one value
        std::vector<double> constants;
    };

    /// The parts of a call as mathematics.
    struct Written {
        std::string argument;
        std::string base; ///< the argument, in brackets if a power needs them
        std::vector<std::string> constants;
    };

    /// What it is without its constants, if a power of it can do without an added variable.
    enum class Measures { nothing, sizeOfEntry, length };

    std::string name;
    std::string usage; ///< plain text, such as "huber(e, M)"
    std::string help;  ///< plain text
    Takes takes = Takes::other;
    std::size_t leastArguments = 1;
    std::size_t mostArguments = 1;
    std::vector<Constant> constants{};

    /// The word means sign·φ(signOfArgument·e) for this φ. It throws an InputError about a constant.
    std::shared_ptr<const Atom> (*atom)(const Call&) = nullptr;
    double sign = 1; ///< −1 for a concave function
    double signOfArgument = 1;
    /// For a list: the φ that takes the other of two arguments, if one is 0.
    std::shared_ptr<const Atom> (*besideZero)() = nullptr;
    Measures measures = Measures::nothing;

    /// Without it, a call is shown as it is typed.
    std::string (*math)(const Written&) = nullptr;
    bool endsInPower = false;
    /// Whether it is a variable in a model that has the name without a bracket, as in 30*tv + 20*radio.
    bool yieldsToVariable = false;
};

const std::vector<FunctionWord>& functionList();

/// The function that typed models call so, for an argument of this size, as in namedFunction("huber", n,
/// {0.5}). One that acts on each entry is summed, and a concave one is negated. Throws an InputError.
std::shared_ptr<const Atom> namedFunction(std::string_view name, std::ptrdiff_t size,
                                          std::vector<double> constants = {});

/// Σ|u_i|^p, which models write with operators. Throws an InputError about p.
std::shared_ptr<const Atom> sumOfPowers(double p);

} // namespace admm
