#include "core/io/readers/suffix_tally.h"

#include "core/base/text.h"

#include <QRegularExpression>

#include <algorithm>

namespace admm::io {
namespace {

constexpr std::size_t mostSuffixes = 6;

struct SuffixedNumber {
    TableCell number;
    std::string_view suffix;
    bool mayBeName = false; ///< as 1st, 4B and 1990s are
};

bool isSuffixAmong(std::string_view suffix, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, suffix) != words.end();
}

std::optional<SuffixedNumber> splitOffSuffix(std::string_view text) {
    // A unit has digits only as in m2 and l/100km, which keeps out dates, times and ranges.
    static const QRegularExpression pattern(
        R"(^\D{0,5}\d(?:[\d.,'’\h]*\d)?+(?:[eE][-+]?\d+)?+\h*+)"
        R"(((?:/\h*\pL|[\pL\p{Sc}%‰°])(?:\D|(?<=m|ft)[23]|(?<=/)\d+(?=\h*\pL)){0,24})$)");
    if (text.size() > 64 || text.substr(0, 8).find_first_of("0123456789") == std::string_view::npos)
        return std::nullopt;
    const QRegularExpressionMatch match = pattern.match(QString::fromUtf8(text.data(), std::ssize(text)));
    if (!match.hasMatch())
        return std::nullopt;
    const std::size_t start =
        text.size() - std::min<std::size_t>(match.captured(1).toUtf8().size(), text.size());
    const std::string_view digits = text.substr(0, text.substr(0, start).find_last_of("0123456789") + 1);
    SuffixedNumber split{parseTableCell(digits), text.substr(start)};
    if (split.number.kind != Cell::Number)
        return std::nullopt;
    const std::string suffix = lowerCase(split.suffix);
    split.mayBeName =
        digits.size() == start && digits.find_first_not_of("0123456789") == std::string_view::npos &&
        (isSuffixAmong(suffix, {"st", "nd", "rd", "th"}) || (suffix == "s" && digits.ends_with('0')) ||
         (split.suffix.size() == 1 &&
          std::string_view("ABCDEFGabcdef").find(split.suffix) != std::string_view::npos));
    return split;
}

bool isMultiple(std::string_view suffix) {
    const std::string word = lowerCase(suffix);
    return isSuffixAmong(word.substr(0, word.find_first_not_of("abcdefghijklmnopqrstuvwxyz")),
                         {"k", "m", "b", "mn", "bn", "mio", "mrd", "tsd", "thousand", "million", "billion"});
}

} // namespace

void SuffixTally::add(std::string_view text, const TableCell& cell) {
    numbers_ += cell.isNumeric() ? 1 : 0;
    if (cell.kind != Cell::Word || suffixes_.size() > mostSuffixes)
        return;
    const std::optional<SuffixedNumber> split = splitOffSuffix(text);
    ++(split ? suffixed_ : words_);
    if (!split)
        return;
    mayBeNames_ = mayBeNames_ && split->mayBeName;
    if (!spellingOf(split->suffix))
        suffixes_.emplace_back(split->suffix);
}

bool SuffixTally::showsUnits() const {
    const auto hasSpace = [](const std::string& suffix) { return suffix.find(' ') != std::string::npos; };
    return suffixed_ > words_ && suffixed_ + words_ > numbers_ && !mayBeNames_ &&
           suffixes_.size() <= mostSuffixes && std::ranges::count_if(suffixes_, hasSpace) <= 1;
}

TableCell SuffixTally::amountOf(std::string_view text, TableCell cell) const {
    if (const auto split = cell.kind == Cell::Word ? splitOffSuffix(text) : std::nullopt) {
        cell = split->number;
        cell.unit += spellingOf(split->suffix).value_or(split->suffix);
        cell.dress = cell.dress == TableCell::money ? TableCell::money : TableCell::measure;
    } else if (cell.isNumeric() && cell.value != 0 && cell.unit.empty() && isMultiple(suffixes_.front())) {
        cell.unit = "1"; // 950 beside 1.2k counts in ones
    }
    return cell;
}

std::optional<std::string_view> SuffixTally::spellingOf(std::string_view suffix) const {
    const auto singular = [](std::string_view word) {
        return word.size() > 3 && word.ends_with('s') ? word.substr(0, word.size() - 1) : word;
    };
    for (const std::string& known : suffixes_)
        if (singular(known) == singular(suffix))
            return known;
    return std::nullopt;
}

} // namespace admm::io
