#include "core/io/readers/libsvm.h"

#include "core/base/limits.h"
#include "core/io/readers/cell.h"
#include "core/io/readers/lines.h"
#include "core/io/readers/records.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace admm::io {
namespace {

struct LibsvmLine {
    double label = 0;
    std::vector<std::pair<std::size_t, double>> features; ///< by rising index
    bool hasQuery = false;
};

void splitLibsvmLine(std::string_view line, std::vector<std::string_view>& words) {
    splitWords(line.substr(0, line.find('#')), RecordReader::mostColumns + 2, words);
}

std::optional<std::size_t> featureIndex(std::string_view word) {
    std::size_t index = 0;
    const char* last = word.data() + word.size();
    const auto [end, fault] = std::from_chars(word.data(), last, index);
    return fault == std::errc() && end != last && *end == ':' ? std::optional(index) : std::nullopt;
}

/// NaN is a missing cell, as in any table.
double libsvmNumber(std::string_view text, const LineReader& lines) {
    if (!text.empty() && parseCell(text).kind == Cell::Missing)
        return NAN;
    const std::optional<double> value = plainNumber(text);
    if (!value || !std::isfinite(*value))
        throw lines.error(excerpt(text) + " is not a finite number with a decimal point");
    return *value;
}

/// False at the end of the file.
bool nextLibsvmLine(LineReader& lines, LibsvmLine& row) {
    std::vector<std::string_view> words;
    for (std::string_view line; words.empty(); splitLibsvmLine(line, words))
        if (!lines.next(line))
            return false;
    if (words[0].find_first_of(",:") != std::string_view::npos)
        throw lines.error("a line in LIBSVM's format starts with one label, but this starts with " +
                          excerpt(words[0]));
    row.label = libsvmNumber(words[0], lines);
    row.hasQuery = words.size() > 1 && words[1].starts_with("qid:");
    row.features.clear();
    for (std::size_t i = row.hasQuery ? 2 : 1; i < words.size(); ++i) {
        const std::optional<std::size_t> index = featureIndex(words[i]);
        if (!index)
            throw lines.error(excerpt(words[i]) + " is not index:value, as LIBSVM's format asks");
        if (*index >= RecordReader::mostColumns)
            throw lines.error("feature " + std::to_string(*index) + " is past the limit of " +
                              counted(RecordReader::mostColumns, "column"));
        row.features.emplace_back(*index, libsvmNumber(words[i].substr(words[i].find(':') + 1), lines));
    }
    std::ranges::sort(row.features, {}, &std::pair<std::size_t, double>::first);
    const auto twice = std::ranges::adjacent_find(row.features, {}, &std::pair<std::size_t, double>::first);
    if (twice != row.features.end())
        throw lines.error("feature " + std::to_string(twice->first) + " is given twice");
    return true;
}

} // namespace

bool looksLikeLibsvm(const QByteArray& start) {
    // Without its zero bytes and its mark, UTF-16 reads as ASCII.
    QByteArray text = QByteArray(start).replace('\0', "").replace('\r', '\n');
    while (!text.isEmpty() && static_cast<unsigned char>(text.front()) >= 0x80)
        text.remove(0, 1);
    std::vector<std::string_view> words;
    for (const QByteArray& line : text.split('\n')) {
        splitLibsvmLine({line.constData(), std::size_t(line.size())}, words);
        // Several labels count as this format too, so that they are refused as such.
        if (!words.empty() && !plainNumber(words[0]) &&
            words[0].find_first_not_of("0123456789,") != std::string_view::npos)
            return false;
        // A bare number in third place shows a table with a time of day in it.
        if (words.size() > 1)
            return (featureIndex(words[1]) || words[1].starts_with("qid:")) &&
                   std::ranges::count(words[1], ':') == 1 && words[1].find(',') == std::string_view::npos &&
                   (words.size() == 2 || featureIndex(words[2]));
    }
    return false;
}

Table parseLibsvm(std::unique_ptr<QIODevice> file, const std::string& name, const Progress& progress) {
    LineReader lines(std::move(file), name, progress);
    // The size is known, and checked, before the zeros are filled in.
    std::size_t rows = 0;
    std::size_t first = 1;
    std::size_t end = 1;
    bool hasQueries = false;
    LibsvmLine row;
    while (nextLibsvmLine(lines, row)) {
        if (!row.features.empty()) {
            first = std::min(first, row.features.front().first);
            end = std::max(end, row.features.back().first + 1);
        }
        hasQueries |= row.hasQuery;
        if (++rows * (end - first + 1) > limits::denseEntries)
            throw InputError(name, "with its zeros, the table has more than the limit of " +
                                       std::to_string(limits::denseEntries / 1'000'000) + " million entries");
    }
    if (rows == 0)
        throw InputError(name, "there is no data: the file is empty or holds only comments");

    Table table;
    for (std::size_t j = first; j < end; ++j)
        table.columns.push_back(
            {.name = "feature " + std::to_string(j), .values = std::vector<double>(rows)});
    table.columns.push_back({.name = "label", .values = std::vector<double>(rows)});
    lines.rewind();
    for (std::size_t i = 0; i < rows && nextLibsvmLine(lines, row); ++i) {
        for (const auto& [index, value] : row.features)
            table.columns.at(index - first).values[i] = value;
        table.columns.back().values[i] = row.label;
        table.lines.push_back(lines.number());
    }
    table.notes.emplace_back(
        "Read in LIBSVM's format: each line starts with its label, and a feature that it "
        "omits is 0.");
    if (hasQueries)
        table.notes.emplace_back("The query numbers (qid) are not used.");
    return table;
}

} // namespace admm::io
