#pragma once

#include <string>
#include <string_view>

/// Markup is plain text in which $…$ is mathematics: there letters are italic, _ and ^ lower and raise the
/// next character or {group}, and "quoted words" stay upright. Anywhere, \ makes the next character literal.
namespace admm::markup {

/// Markup that shows a user's text exactly as it is.
std::string literal(std::string_view text);

/// A number for use inside $…$, such as 0.25 or 3.1×10^{−7}.
std::string number(double value, int digits = 4);

/// For terminals and screen readers.
std::string toPlain(std::string_view markup);

} // namespace admm::markup
