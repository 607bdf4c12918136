#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace admm {

/// The shortest text that reads back as the same number, in any locale.
std::string exactText(double value);

/// A number for people, to some significant digits, such as 0.25 or 1e-06.
std::string shortText(double value, int digits = 4);

/// The whole of `text` as a number with a decimal point, in any locale.
std::optional<double> parseNumber(std::string_view text);

std::string joined(const std::vector<std::string>& words, std::string_view separator = ", ");
std::string inQuotes(std::string_view text);
std::string lowerCase(std::string_view text);

/// The candidate that the fewest edits turn `word` into.
std::string nearestWord(std::string_view word, const std::vector<std::string>& candidates);

/// Markup is plain text in which $…$ is mathematics: there letters are italic, _ and ^ lower and raise the
/// next character or {group}, and "quoted words" stay upright. Anywhere, \ makes the next character literal.
namespace markup {

/// Markup that shows a user's text exactly as it is.
std::string literal(std::string_view text);

/// A number for use inside $…$, such as 0.25 or 3.1×10^{−7}.
std::string number(double value, int digits = 4);

/// For terminals and screen readers.
std::string toPlain(std::string_view markup);

} // namespace markup
} // namespace admm
