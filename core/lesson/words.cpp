#include "core/lesson/words.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/text.h"

#include <algorithm>

namespace admm {

std::string wordsField(const Fields& in, const char* key) {
    return in.text(key, key, "", "");
}

std::string markupField(const Fields& in, const char* key) {
    // JSON refuses most of LaTeX's commands, but silently reads \theta as a tab and "heta".
    constexpr std::string_view escapes = "bfnrt";
    constexpr std::string_view controls = "\b\f\n\r\t";
    std::string text = wordsField(in, key);
    for (const std::string command : {"bar", "begin", "beta", "forall", "frac", "nabla", "rho", "tau",
                                      "tfrac", "theta", "tilde", "times"}) {
        const std::string misread = controls[escapes.find(command[0])] + command.substr(1);
        for (std::size_t at = 0; (at = text.find(misread, at)) != std::string::npos;)
            if (at += misread.size(); text[at] < 'a' || text[at] > 'z')
                throw InputError(
                    joinPath(in.where(), key),
                    joined({"\\", command, " needs two backslashes in JSON, as in \\\\", command}, ""));
    }
    return text;
}

std::string requiredMarkupField(const Fields& in, const char* key) {
    std::string text = markupField(in, key);
    if (in.value().isObject() && text.find_first_not_of(" \t\n") == std::string::npos)
        throw InputError(joinPath(in.where(), key), "is missing");
    return text;
}

std::size_t nameField(const Fields& in, const char* key, std::span<const char* const> names) {
    std::vector<Kind> kinds;
    for (const char* name : names)
        kinds.push_back({name});
    const Value chosen = in.field(choiceField(key, key, std::move(kinds), "")).value;
    return std::ranges::find(names, chosen.text()) - names.begin();
}

std::optional<int> iterationField(const Fields& in) {
    const Given k =
        in.field({.key = "k", .type = Parameter::Type::integer, .allowed = {0, limits::iterations}});
    return k ? std::optional(k.value.integer()) : std::nullopt;
}

} // namespace admm
