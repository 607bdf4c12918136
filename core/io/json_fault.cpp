#include "core/io/json_fault.h"

#include "core/io/readers/lines.h"

#include <algorithm>
#include <array>

namespace admm::io {
namespace {

constexpr std::string_view jsonSpaces = " \t\r\n";

/// The run of characters around `at` that holds no space and none of JSON's punctuation.
std::string_view wordAround(std::string_view text, std::size_t at) {
    constexpr std::string_view breaks = " \t\r\n,:[]{}";
    const std::size_t start = at == 0 ? 0 : text.find_last_of(breaks, at - 1) + 1;
    return text.substr(start, text.find_first_of(breaks, at) - start);
}

std::string strayWordFault(std::string_view word) {
    if (word.starts_with('/') || word.starts_with('#'))
        return "JSON allows no comments";
    for (const std::string_view quote : {"'", "“", "”", "„", "‘", "’"})
        if (word.starts_with(quote))
            return "names and texts need straight double quotes (\")";
    for (const std::string_view space : {"\u00A0", "\u202F", "\u200B", "\u3000", "\uFEFF"})
        if (word.find(space) != std::string_view::npos)
            return "there is a no-break or invisible space here; use ordinary spaces";
    return excerpt(word) +
           " is not JSON; write names and texts in double quotes, numbers as in -0.5 or 1e-6, " +
           "and true, false and null in lower case";
}

} // namespace

std::string jsonFault(std::string_view text, std::size_t read, std::string_view complaint) {
    if (text.find_first_not_of(jsonSpaces) == std::string_view::npos)
        return "there is nothing to read; it is empty";
    const auto says = [&](std::string_view part) { return complaint.find(part) != std::string_view::npos; };
    const std::size_t at = std::clamp<std::size_t>(read, 1, text.size()) - 1;
    if (says("- invalid literal") || says("- invalid number") || says("- invalid BOM"))
        return strayWordFault(wordAround(text, at));
    const std::size_t before = at == 0 ? at : text.find_last_not_of(jsonSpaces, at - 1);
    if ((says("unexpected '}'") || says("unexpected ']'")) && before < at && text[before] == ',')
        return std::string("a comma may not stand before the closing ") + text[at];

    static constexpr std::array<std::pair<std::string_view, std::string_view>, 13> causes{{
        {"number overflow", "a number is too large"},
        {"after backslash", "a backslash in a text must be doubled; in a path, write / instead"},
        {"must be followed by 4 hex", "a backslash in a text must be doubled; in a path, write / instead"},
        {"missing closing quote", "a text lacks its closing quote"},
        {"control character", "a text lacks its closing quote, or holds a tab or a line break"},
        {"invalid string", "a text holds characters that are not valid Unicode"},
        {"unexpected end of input", "the text ends before every { and [ is closed"},
        {"expected end of input", "more follows the end of the JSON value"},
        {"number literal; expected string", "a name in double quotes must follow a comma; numbers take a "
                                            "decimal point"},
        {"; expected string", "a name in double quotes must stand here"},
        {"; expected ':'", "a colon must follow the name"},
        {"; expected '}'", "a comma or } is missing before this point"},
        {"; expected ']'", "a comma or ] is missing before this point"},
    }};
    for (const auto& [sign, cause] : causes)
        if (says(sign))
            return std::string(cause);
    return "a value is missing";
}

} // namespace admm::io
