#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace admm {

/// The shortest text that reads back as the same number, in any locale.
std::string exactText(double value);

/// A number for people, to some significant digits, such as 0.25 or 1e-06.
std::string shortText(double value, int digits = 4);
/// The number that shortText shows.
double shortNumber(double value, int digits);

/// Such as "3 × 4".
std::string shapeText(std::uint64_t rows, std::uint64_t columns);

/// The whole of `text` as a number with a decimal point, in any locale.
std::optional<double> parseNumber(std::string_view text);

std::string joined(const std::vector<std::string>& words, std::string_view separator = ", ");
/// The first few, as in "a, b and 3 more". `count` is that of all, if `words` holds only some.
std::string someOf(std::vector<std::string> words, std::size_t shown = 6, std::size_t count = 0);
/// Such as "1 cell" or "3 cells".
std::string counted(std::size_t count, const std::string& noun);
std::string inQuotes(std::string_view text);
std::string lowerCase(std::string_view text);

/// In quotes, with those inside doubled, as CSV has it.
std::string quotedCell(std::string_view text);

/// Whether a byte of UTF-8 is not the first of its character.
constexpr bool continuesCharacter(char byte) {
    return (byte & 0xC0) == 0x80;
}

/// What stands for a byte of a file that could not be decoded.
inline constexpr std::string_view lostLetter = "\uFFFD";
bool hasLostLetter(std::string_view text);

/// A longer text is cut between two characters and ends in "…".
std::string shortened(std::string_view text, std::size_t bytes);

/// The candidate that the fewest edits turn `word` into.
std::string nearestWord(std::string_view word, const std::vector<std::string>& candidates);

} // namespace admm
