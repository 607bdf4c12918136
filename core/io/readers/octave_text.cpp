#include "core/io/readers/octave_text.h"

#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/readers/cell.h"
#include "core/io/readers/lines.h"
#include "core/io/readers/matrix_checks.h"

#include <QRegularExpression>

#include <cmath>
#include <map>

namespace admm::io {
namespace {

/// A variable or a field: lines such as "# rows: 2", and then its numbers.
struct OctaveBlock {
    std::string name;
    std::string type;
    std::map<std::string, std::uint64_t, std::less<>> counts; ///< rows, columns, ndims, nnz and length
    std::vector<double> firstNumbers; ///< the sides after "ndims", or a range's base, limit and step
    int line = 0;                     ///< the last one before the entries

    bool is(std::string_view word) const { return type.find(word) != std::string::npos; }
    std::uint64_t count(std::string_view key) const {
        const auto found = counts.find(key);
        return found == counts.end() ? 0 : found->second;
    }
};

double octaveNumber(std::string_view word, const LineReader& lines) {
    if (word == "NaN" || word == "NA")
        return NAN;
    if (const auto number = plainNumber(word))
        return *number;
    throw lines.error(excerpt(word) + " is not a number as Octave writes one");
}

std::uint64_t octaveCount(double value, const InputError& otherwise) {
    if (!(value >= 0 && value < 1e15 && value == std::floor(value)))
        throw otherwise;
    return std::uint64_t(value);
}

std::vector<OctaveBlock> octaveBlocks(LineReader lines) {
    std::vector<OctaveBlock> blocks;
    std::vector<std::string_view> words;
    for (std::string_view line; lines.next(line);) {
        splitWords(line, 4, words);
        if (words.size() >= 3 && words[0] == "#" && words[1] == "name:") {
            checkVariableCount(blocks.size() / 100, lines.name()); // each cell is a block too
            blocks.push_back({.name = shortened(trimmed(line.substr(line.find(':') + 1)), 200)});
        } else if (blocks.empty() || words.empty()) {
            continue;
        } else if (OctaveBlock& block = blocks.back(); words[0] == "#") {
            const std::string_view key = words.size() < 3 ? "" : words[1].substr(0, words[1].size() - 1);
            if (key == "type" && block.type.empty())
                block.type = shortened(trimmed(line.substr(line.find(':') + 1)), 40);
            else if (key == "rows" || key == "columns" || key == "ndims" || key == "nnz" || key == "length")
                block.counts.emplace(key, octaveCount(octaveNumber(words[2], lines),
                                                      lines.error(excerpt(words[2]) + " is not a size")));
            else
                continue;
            block.line = lines.number();
        } else if (block.firstNumbers.empty() && (block.count("ndims") > 0 || block.is("range"))) {
            for (const std::string_view word : words)
                block.firstNumbers.push_back(octaveNumber(word, lines));
            block.line = lines.number();
        }
    }
    return blocks;
}

/// Empty for a real matrix.
std::string otherOctaveContents(const OctaveBlock& block) {
    if (block.is("complex"))
        return "complex numbers";
    if (block.is("string"))
        return "text";
    if (block.is("struct"))
        return block.is("scalar") ? "a structure" : "an array of structures";
    if (block.is("cell"))
        return "a cell array";
    if (block.is("permutation") ||
        !(block.is("matrix") || block.is("scalar") || block.is("bool") || block.is("range")))
        return "Octave's type " + excerpt(block.type);
    return block.count("ndims") > 2 ? arrayOfRank(block.count("ndims")) : "";
}

class OctaveText final : public VariableFile {
public:
    OctaveText(std::string_view bytes, const std::string& name, const Progress& progress)
        : VariableFile(name, progress), bytes_(bytes), blocks_(octaveBlocks(allLines())) {
        for (std::size_t next = 0; next < blocks_.size();)
            list(next, "", 0);
    }

private:
    LineReader allLines() const { return {openBytes(bytes_), name(), progress()}; }

    InputError damaged(const OctaveBlock& block) const {
        return errorAtLine(
            name(), block.line,
            "the variable " + excerpt(block.name) +
                " of this Octave text file is cut short, or does not have the size it declares");
    }

    std::pair<std::uint64_t, std::uint64_t> sidesOf(const OctaveBlock& block) const {
        const std::vector<double>& first = block.firstNumbers;
        const auto side = [&](double value) { return octaveCount(value, damaged(block)); };
        if (block.is("range")) {
            if (first.size() < 3)
                throw damaged(block);
            // The limit belongs to the range also when round-off leaves it just short.
            const double steps = std::floor((first[1] - first[0]) / first[2] * (1 + 1e-15));
            return {1, first[2] == 0 || steps < 0 ? 0 : side(steps + 1)};
        }
        if (first.size() >= 2)
            return {side(first[0]), side(first[1])};
        return block.is("matrix") || block.is("cell") ? std::pair(block.count("rows"), block.count("columns"))
                                                      : std::pair<std::uint64_t, std::uint64_t>(1, 1);
    }

    /// How many of the blocks that follow belong to this one.
    std::uint64_t partsOf(const OctaveBlock& block) const {
        if (!block.is("cell"))
            return block.is("string") ? 0 : block.count("length");
        double cells =
            block.firstNumbers.empty() ? double(block.count("rows")) * double(block.count("columns")) : 1;
        for (const double side : block.firstNumbers)
            cells *= side;
        return octaveCount(cells, damaged(block));
    }

    void list(std::size_t& next, const std::string& prefix, int depth) {
        const OctaveBlock& block = blocks_[next++];
        const bool opens = block.is("scalar struct") && partsOf(block) > 0 && depth < deepestStructure;
        for (std::uint64_t left = partsOf(block); left > 0; --left) {
            if (next == blocks_.size())
                throw damaged(block);
            if (opens)
                list(next, prefix + block.name + ".", depth + 1);
            else
                left += partsOf(blocks_[next++]);
        }
        if (opens)
            return;
        NamedVariable variable{
            .name = prefix + block.name, .isSparse = block.is("sparse"), .other = otherOctaveContents(block)};
        if (variable.isMatrix())
            std::tie(variable.rows, variable.columns) = sidesOf(block);
        add(std::move(variable));
        listed_.push_back(&block);
    }

    /// Exactly `count` of them.
    std::vector<double> numbersOf(const OctaveBlock& block, std::uint64_t count) const {
        LineReader lines = allLines();
        std::vector<double> numbers;
        std::vector<std::string_view> words;
        for (std::string_view line; lines.next(line) && numbers.size() <= count;) {
            if (lines.number() <= block.line)
                continue;
            splitWords(line, count + 3, words);
            if (words.size() > 1 && words[0] == "#" && words[1] == "name:")
                break;
            if (!words.empty() && !words[0].starts_with('#'))
                for (const std::string_view word : words)
                    numbers.push_back(octaveNumber(word, lines));
        }
        if (numbers.size() != count)
            throw damaged(block);
        return numbers;
    }

    SparseMatrix readSparse(const OctaveBlock& block, Index rows, Index columns,
                            const std::string& where) const {
        checkSparseSize(rows, columns, block.count("nnz"), where);
        const std::vector<double> numbers = numbersOf(block, 3 * block.count("nnz"));
        std::vector<Eigen::Triplet<double>> entries;
        for (std::size_t k = 0; k < numbers.size(); k += 3) {
            const double i = numbers[k];
            const double j = numbers[k + 1];
            if (!(i >= 1 && i <= double(rows) && j >= 1 && j <= double(columns)))
                throw damaged(block);
            entries.emplace_back(int(i) - 1, int(j) - 1, numbers[k + 2]);
        }
        SparseMatrix matrix(rows, columns);
        matrix.setFromTriplets(entries.begin(), entries.end());
        return matrix;
    }

    MatrixData readAt(std::size_t index, const std::string& where) const override {
        const OctaveBlock& block = *listed_[index];
        const auto rows = Index(variables()[index].rows);
        const auto columns = Index(variables()[index].columns);
        if (block.is("sparse"))
            return readSparse(block, rows, columns, where);
        const bool isDiagonal = block.is("diagonal");
        const bool isRange = block.is("range");
        const std::vector<double> numbers = numbersOf(block, isRange      ? 0
                                                             : isDiagonal ? std::min(rows, columns)
                                                                          : rows * columns);
        const bool byColumns = block.count("ndims") > 0;
        Matrix matrix(rows, columns);
        for (Index j = 0; j < columns; ++j)
            for (Index i = 0; i < rows; ++i)
                matrix(i, j) = isRange      ? block.firstNumbers[0] + double(j) * block.firstNumbers[2]
                               : isDiagonal ? (i == j ? numbers[i] : 0)
                                            : numbers[byColumns ? i + j * rows : i * columns + j];
        return matrix;
    }

    std::string_view bytes_;
    std::vector<OctaveBlock> blocks_;
    std::vector<const OctaveBlock*> listed_; ///< that of each variable
};

} // namespace

bool isOctaveText(std::string_view bytes) {
    // Without its zero bytes, UTF-16 reads as ASCII.
    const QByteArray start =
        QByteArray::fromStdString(std::string(bytes.substr(0, octaveGlance))).replace('\0', "");
    return start.contains("# name: ") && QString::fromLatin1(start).contains(QRegularExpression(
                                             R"(# name: [^\r\n]+[\r\n]+# type: [\w ]*)"
                                             R"((matrix|scalar|bool|string|struct|cell|range|handle)\s)"));
}

std::unique_ptr<VariableFile> openOctaveText(std::string_view bytes, const std::string& name,
                                             const Progress& progress) {
    return std::make_unique<OctaveText>(bytes, name, progress);
}

} // namespace admm::io
