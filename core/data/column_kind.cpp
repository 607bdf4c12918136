#include "core/data/column_kind.h"

#include "core/base/text.h"

#include <algorithm>
#include <cmath>

namespace admm {
namespace {

bool isAmong(const std::string& word, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, word) != words.end();
}

/// "PassengerId", "passenger_id" and "Passenger ID" all give "passenger" and "id". A # is a word.
std::vector<std::string> wordsOfName(const std::string& name) {
    const auto isLower = [](char letter) { return letter >= 'a' && letter <= 'z'; };
    const auto isUpper = [](char letter) { return letter >= 'A' && letter <= 'Z'; };
    std::vector<std::string> words;
    char before = ' ';
    bool inWord = false;
    for (const char letter : name) {
        const bool belongs = isLower(letter) || isUpper(letter) || (letter >= '0' && letter <= '9') ||
                             letter == '#' || static_cast<unsigned char>(letter) >= 0x80;
        if (belongs && (!inWord || letter == '#' || (isUpper(letter) && isLower(before))))
            words.emplace_back();
        if (belongs)
            words.back() += lowerCase({&letter, 1});
        inWord = belongs;
        before = letter;
    }
    return words;
}

/// How surely a name is that of an identifier.
enum class NameHint {
    none,
    maybe,   ///< it may also name a measurement, as "index" and "NO" do
    subject, ///< as numbers it identifies, and as words it may be a category
    certain,
};

NameHint hintOfName(const std::string& name) {
    // What pandas and readr call a nameless first column when they save it again.
    if (isAmong(name, {"Unnamed: 0", "Unnamed: 0.1", "...1"}))
        return NameHint::certain;
    const std::vector<std::string> words = wordsOfName(name);
    if (words.empty())
        return NameHint::none;
    const std::string whole = joined(words, "");
    if (isAmong(words.back(), {"id", "ids", "uid", "uuid", "identifier"}) ||
        isAmong(whole, {"rowname", "rownames", "rowlabel", "rowlabels"}))
        return NameHint::certain;
    for (const std::string_view thing :
         {"id",         "row",      "obs",      "observation", "case",    "record",      "sample",
          "samplecode", "serial",   "subject",  "subj",        "patient", "participant", "respondent",
          "student",    "customer", "employee", "person",      "user",    "sl",          "sr"})
        if (whole.starts_with(thing) &&
            isAmong(whole.substr(thing.size()), {"id", "no", "nr", "num", "number", "#", "index", "idx"}))
            return NameHint::certain;
    if (isAmong(whole, {"subject", "subj", "patient", "participant", "respondent", "individual"}))
        return NameHint::subject;
    return isAmong(whole, {"index", "idx", "row", "obs", "observation", "case", "record", "sample", "serial",
                           "order", "no", "nr", "sno", "#", "pid", "seqn"})
               ? NameHint::maybe
               : NameHint::none;
}

bool holdsWholeNumbers(const Table::Column& column) {
    return !column.isText && std::ranges::all_of(column.values, [](double value) {
        return std::isnan(value) || value == std::floor(value);
    });
}

bool labelsRows(const Table& table, std::size_t j) {
    const Table::Column& column = table.columns[j];
    if (j == 0 && column.isUnnamed)
        return table.columns.size() > 1 && countValues(column, 1) > 0;
    const NameHint hint = hintOfName(column.name);
    if (hint == NameHint::none || table.columns.size() == 1)
        return false;
    if (hint == NameHint::maybe)
        return j + 1 < table.columns.size() &&
               (countsRows(column) || (j < 2 && holdsDistinctWholeNumbers(column)));
    // A subject may have many rows. But two values, as in "class_id" or "patient", are two groups.
    return (column.isText ? hint == NameHint::certain : holdsWholeNumbers(column)) &&
           countValues(column, 3) >= std::min<std::size_t>(3, column.values.size());
}

/// Such as the prostate data's "train", which says what to do with a row.
bool isTrueOrFalse(const Table::Column& column) {
    return std::ranges::all_of(column.levels, [](const std::string& level) {
        return isAmong(lowerCase(level), {"t", "f", "true", "false"});
    });
}

/// In lower case, with one mark for each letter outside ASCII.
std::string asciiOutline(const std::string& name) {
    std::string outline = lowerCase(name);
    std::erase_if(outline, continuesCharacter);
    std::ranges::replace_if(
        outline, [](unsigned char byte) { return byte >= 0x80; }, '\0');
    return outline;
}

} // namespace

const Table::Column* findColumn(const Table& table, const std::string& name) {
    if (const auto same = std::ranges::find(table.columns, name, &Table::Column::name);
        same != table.columns.end())
        return &*same;
    std::vector<const Table::Column*> alike;
    for (const Table::Column& column : table.columns) {
        const bool isDamaged = hasLostLetter(name) || hasLostLetter(column.name);
        // Of two names that lost all their difference, the reader has numbered the second.
        if (isDamaged && asciiOutline(column.name) == asciiOutline(name) + " (2)")
            return nullptr;
        if (isDamaged ? asciiOutline(column.name) == asciiOutline(name)
                      : lowerCase(column.name) == lowerCase(name))
            alike.push_back(&column);
    }
    return alike.size() == 1 ? alike[0] : nullptr;
}

ColumnKind kindOfColumn(const Table& table, std::size_t column) {
    if (table.columns[column].isBeside)
        return ColumnKind::beside;
    if (labelsRows(table, column))
        return ColumnKind::rowLabels;
    if (!table.columns[column].isText)
        return ColumnKind::numbers;
    return hasRepeatingLevels(table.columns[column]) ? ColumnKind::category : ColumnKind::freeText;
}

bool hasRepeatingLevels(const Table::Column& column) {
    return column.isText && !column.hasMoreLevels &&
           column.levels.size() < column.values.size() - missingCells(column);
}

bool countsRows(const Table::Column& column) {
    const std::vector<double>& values = column.values;
    return !column.isText && values.size() > 2 && values[0] == std::floor(values[0]) &&
           std::ranges::adjacent_find(values, [](double a, double b) { return b - a != 1; }) == values.end();
}

bool holdsDistinctWholeNumbers(const Table::Column& column) {
    if (!holdsWholeNumbers(column) || missingCells(column) > 0)
        return false;
    std::vector<double> sorted = column.values;
    if (!std::ranges::is_sorted(sorted))
        std::ranges::sort(sorted);
    return std::ranges::adjacent_find(sorted) == sorted.end();
}

std::size_t missingCells(const Table::Column& column) {
    return std::ranges::count_if(column.values, [](double value) { return std::isnan(value); });
}

std::size_t countValues(const Table::Column& column, std::size_t most) {
    std::vector<double> seen;
    for (std::size_t i = 0; i < column.values.size() && seen.size() < most; ++i)
        if (!std::isnan(column.values[i]) && std::ranges::find(seen, column.values[i]) == seen.end())
            seen.push_back(column.values[i]);
    return seen.size();
}

std::size_t defaultTarget(const Table& table, bool twoClasses) {
    std::size_t best = 0;
    int bestRank = -1;
    for (std::size_t j = table.columns.size(); j-- > 0;) {
        const ColumnKind kind = kindOfColumn(table, j);
        const std::size_t values = countValues(table.columns[j], 3);
        const bool isData = kind != ColumnKind::rowLabels && kind != ColumnKind::beside;
        const bool hasType = kind == ColumnKind::numbers || (twoClasses && isData);
        if (isData && (!twoClasses || values == 0) && table.columns[j].fault)
            return j;
        if (hasType && (twoClasses ? values == 2 && table.lines.size() > 2 : values >= 2))
            return j;
        if (const int rank = hasType && values > 0 ? 1 : 0; rank > bestRank) {
            best = j;
            bestRank = rank;
        }
    }
    return best;
}

std::vector<bool> defaultColumns(const Table& table) {
    std::vector<bool> taken(table.columns.size());
    for (std::size_t j = 0; j < taken.size(); ++j)
        taken[j] = kindOfColumn(table, j) == ColumnKind::numbers;
    return taken;
}

std::vector<bool> suggestedColumns(const Table& table) {
    constexpr std::size_t fewLevels = 30;
    const std::size_t target = defaultTarget(table, false);
    std::vector<bool> taken = defaultColumns(table);
    for (std::size_t j = 0; j < taken.size(); ++j) {
        const Table::Column& column = table.columns[j];
        if (taken[j] || kindOfColumn(table, j) != ColumnKind::category)
            continue;
        const std::size_t filled = column.values.size() - missingCells(column);
        taken[j] = column.levels.size() > 1 &&
                   column.levels.size() <= std::min(fewLevels, std::max<std::size_t>(filled / 3, 2)) &&
                   2 * filled > column.values.size() && !(j > target && isTrueOrFalse(column));
    }
    return taken;
}

} // namespace admm
