#include "core/base/text.h"

#include "core/base/number_reader.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <numeric>

namespace admm {
namespace {

template <class... Format>
std::string printed(double value, Format... format) {
    std::array<char, 40> buffer{};
    return {buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, format...).ptr};
}

std::size_t editDistance(std::string_view from, std::string_view to) {
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : from) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j) {
            const std::size_t replaced = diagonal + (letter == to[j - 1] ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

} // namespace

std::string exactText(double value) {
    const bool whole = std::abs(value) < 1e15 && value == std::floor(value);
    return whole ? printed(value, std::chars_format::fixed) : printed(value);
}

std::string shortText(double value, int digits) {
    if (std::abs(value) >= std::pow(10.0, digits) - 0.5 && std::abs(value) < 1e6)
        return exactText(std::round(value));
    return printed(value == 0 ? 0 : value, std::chars_format::general, digits);
}

double shortNumber(double value, int digits) {
    return parseNumber(shortText(value, digits)).value_or(value);
}

std::optional<double> parseNumber(std::string_view text) {
    if (text.starts_with('+') && !text.starts_with("+-"))
        text.remove_prefix(1);
    double value = 0;
    const auto result = readDouble(text, value);
    if (result.ec != std::errc() || result.ptr != text.data() + text.size())
        return std::nullopt;
    return value;
}

std::string shapeText(std::uint64_t rows, std::uint64_t columns) {
    return std::to_string(rows) + " × " + std::to_string(columns);
}

std::string joined(const std::vector<std::string>& words, std::string_view separator) {
    std::string text;
    for (const std::string& word : words)
        text.append(&word == words.data() ? "" : separator).append(word);
    return text;
}

std::string someOf(std::vector<std::string> words, std::size_t shown, std::size_t count) {
    count = std::max(count, words.size());
    words.resize(std::min(count, shown));
    return joined(words) + (count > shown ? " and " + std::to_string(count - shown) + " more" : "");
}

std::string counted(std::size_t count, const std::string& noun) {
    return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

std::string inQuotes(std::string_view text) {
    std::string quoted = "\"";
    for (const char letter : text) {
        // A zero byte would end the message, and a terminal would obey the others. Unicode has a picture of
        // each.
        if (static_cast<unsigned char>(letter) < ' ' && letter != '\t' && letter != '\n')
            quoted += {'\xE2', '\x90', static_cast<char>(0x80 + letter)};
        else
            quoted += letter;
    }
    return quoted + '"';
}

std::string quotedCell(std::string_view text) {
    std::string cell = "\"";
    for (const char letter : text)
        cell.append(letter == '"' ? 2 : 1, letter);
    return cell + '"';
}

bool hasLostLetter(std::string_view text) {
    return text.find(lostLetter) != std::string_view::npos;
}

std::string shortened(std::string_view text, std::size_t bytes) {
    if (text.size() <= bytes)
        return std::string(text);
    while (bytes > 0 && continuesCharacter(text[bytes]))
        --bytes;
    return std::string(text.substr(0, bytes)) + "…";
}

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower)
        if (letter >= 'A' && letter <= 'Z')
            letter = static_cast<char>(letter - 'A' + 'a');
    return lower;
}

std::string nearestWord(std::string_view word, const std::vector<std::string>& candidates) {
    const std::string lower = lowerCase(word.substr(0, 100));
    const auto nearest = std::min_element(candidates.begin(), candidates.end(), [&](auto& a, auto& b) {
        return editDistance(lower, lowerCase(a)) < editDistance(lower, lowerCase(b));
    });
    return nearest == candidates.end() ? "" : *nearest;
}

} // namespace admm
