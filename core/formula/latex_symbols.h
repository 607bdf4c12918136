#pragma once

#include <string>
#include <string_view>

/// LaTeX's names for characters. Each function returns nothing for what it does not know.
namespace admm::markup {

/// Such as "β" for "beta".
std::string_view symbolNamed(std::string_view name);
std::string_view nameOfSymbol(std::string_view symbol);

/// The combining character, such as U+0303 for "tilde".
std::string_view accentNamed(std::string_view name);
std::string_view nameOfAccent(std::string_view mark);

bool isAlphabet(std::string_view name);
/// A letter or digit as "mathbb", "mathcal" or "mathbf" writes it.
std::string inAlphabet(std::string_view alphabet, std::string_view letter);
/// The reverse, such as "\mathbb{R}" for "ℝ".
std::string alphabetCommandOf(std::string_view symbol);

/// Unicode's lowered or raised form of a character, for the `sign` _ or ^.
std::string_view smallFormOf(std::string_view letter, char sign);
/// Takes such forms off the start of `text`, and returns them at full size.
std::string takeSmallForms(std::string_view& text, char sign);

char32_t firstCodePoint(std::string_view text);

} // namespace admm::markup
