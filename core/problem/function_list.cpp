#include "core/problem/function_list.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <algorithm>

// Declares the words of one file and adds them, so that a file needs no header.
#define ADMM_LIST(words)                                                                                     \
    extern std::vector<FunctionWord> words();                                                                \
    std::ranges::move(words(), std::back_inserter(all))

namespace admm {

static std::vector<FunctionWord> allFunctionWords() {
    std::vector<FunctionWord> all;
    ADMM_LIST(kinkWords);
    ADMM_LIST(greatestWords);
    ADMM_LIST(squareWords);
    ADMM_LIST(euclideanNormWords);
    ADMM_LIST(maximumNormWords);
    ADMM_LIST(pNormWords);
    ADMM_LIST(huberWords);
    ADMM_LIST(logisticWords);
    ADMM_LIST(invPosWords);
    return all;
}

const std::vector<FunctionWord>& functionList() {
    static const std::vector<FunctionWord> all = allFunctionWords();
    return all;
}

std::shared_ptr<const Atom> namedFunction(std::string_view name, std::ptrdiff_t size,
                                          std::vector<double> constants) {
    const auto word = std::ranges::find(functionList(), name, &FunctionWord::name);
    if (word == functionList().end())
        throw InputError("", "there is no function " + inQuotes(name));
    if (word->signOfArgument < 0)
        throw InputError(word->name, "is another function of the negated argument; negate A or B instead");
    if (constants.size() > word->constants.size())
        throw InputError(word->name, "has too many constants: it is written " + word->usage);
    if (size < 1)
        throw InputError(word->name, "needs at least one entry");
    while (constants.size() < word->constants.size())
        constants.push_back(word->constants[constants.size()].fallback);
    return word->atom({size, std::move(constants)});
}

} // namespace admm

#undef ADMM_LIST
