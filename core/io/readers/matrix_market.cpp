#include "core/io/readers/matrix_market.h"

#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/readers/cell.h"
#include "core/io/readers/lines.h"
#include "core/io/readers/matrix_checks.h"

#include <charconv>

namespace admm::io {
namespace {

class MarketParser {
public:
    MarketParser(std::string_view bytes, const std::string& name, std::vector<std::string>& notes,
                 const Progress& progress)
        : lines_(openBytes(bytes), name, progress), name_(name), notes_(notes), fileBytes_(bytes.size()) {}

    MatrixData parse() {
        readBanner();
        expectLine(isSparse_ ? 3 : 2);
        rows_ = count(words_[0]);
        columns_ = count(words_[1]);
        if (mirror_ != 0 && rows_ != columns_)
            throw lines_.error("a symmetric matrix must be square, not " + shapeText(rows_, columns_));
        MatrixData matrix = isSparse_ ? MatrixData(readCoordinates()) : MatrixData(readArray());
        if (nextLine())
            throw lines_.error("there are more entries than the size line declares");
        return matrix;
    }

private:
    void readBanner() {
        std::string_view line;
        while (lines_.next(line) && trimmed(line).empty()) {
        }
        const std::string banner = lowerCase(line.substr(0, 200));
        splitWords(banner, 6, words_);
        if (words_.size() != 5 || !words_[0].ends_with("%matrixmarket") || words_[1] != "matrix")
            throw InputError(name_, "a Matrix Market file starts with a line such as "
                                    "\"%%MatrixMarket matrix coordinate real general\"");
        const auto expect = [&](std::string_view word, const std::vector<std::string>& known) {
            if (std::ranges::count(known, word) == 0)
                throw lines_.error(excerpt(word) + " matrices are not read, only " + joined(known));
        };
        expect(words_[2], {"coordinate", "array"});
        expect(words_[3], {"real", "double", "integer", "unsigned-integer", "pattern"});
        expect(words_[4], {"general", "symmetric", "skew-symmetric", "hermitian"});
        isSparse_ = words_[2] == "coordinate";
        isPattern_ = words_[3] == "pattern";
        mirror_ = words_[4] == "general" ? 0 : words_[4] == "skew-symmetric" ? -1 : 1;
        if (isPattern_ && !isSparse_)
            throw lines_.error("a pattern needs the coordinate format");
    }

    bool nextLine() {
        for (std::string_view line; lines_.next(line);) {
            splitWords(line, 4, words_);
            if (!words_.empty() && !words_[0].starts_with('%'))
                return true;
        }
        return false;
    }

    void expectLine(std::size_t numbers) {
        if (!nextLine())
            throw lines_.error("the file ends before all its entries");
        if (words_.size() != numbers)
            throw lines_.error("expected " + counted(numbers, "number") +
                               " on this line, with spaces between");
    }

    std::uint64_t count(std::string_view word) const {
        std::uint64_t value = 0;
        const auto [end, fault] = std::from_chars(word.data(), word.data() + word.size(), value);
        if (fault != std::errc() || end != word.data() + word.size())
            throw lines_.error(excerpt(word) + " is not a size or an index");
        return value;
    }

    double value(std::string_view word) const {
        if (const auto number = plainNumber(word))
            return *number;
        throw lines_.error(excerpt(word) + " is not a number with a decimal point");
    }

    void checkLength(std::uint64_t entries) const {
        if (2 * entries > fileBytes_)
            throw lines_.error("the file is too short for the " + std::to_string(entries) +
                               " entries it declares");
    }

    SparseMatrix readCoordinates() {
        const std::uint64_t declared = count(words_[2]);
        checkSparseSize(rows_, columns_, declared, name_);
        checkLength(declared);
        std::vector<Eigen::Triplet<double>> entries;
        bool above = false;
        bool below = false;
        for (std::uint64_t k = 0; k < declared; ++k) {
            expectLine(isPattern_ ? 2 : 3);
            const std::uint64_t i = count(words_[0]);
            const std::uint64_t j = count(words_[1]);
            if (i < 1 || i > rows_ || j < 1 || j > columns_)
                throw lines_.error("the entry lies outside the " + shapeText(rows_, columns_) +
                                   " matrix; indices start at 1");
            const double entry = isPattern_ ? 1 : value(words_[2]);
            above |= i < j;
            below |= i > j;
            if (mirror_ != 0 && above && below)
                throw lines_.error("a symmetric matrix lists one triangle, but this has entries in both");
            if (mirror_ < 0 && i == j && entry != 0)
                throw lines_.error("a skew-symmetric matrix has zeros on its diagonal");
            entries.emplace_back(int(i - 1), int(j - 1), entry);
            if (mirror_ != 0 && i != j)
                entries.emplace_back(int(j - 1), int(i - 1), mirror_ * entry);
        }
        SparseMatrix matrix{Index(rows_), Index(columns_)};
        matrix.setFromTriplets(entries.begin(), entries.end());
        if (matrix.nonZeros() < std::ssize(entries))
            notes_.emplace_back("Entries that are listed more than once were added up.");
        return matrix;
    }

    Matrix readArray() {
        checkDeclaredSize(rows_, columns_, name_);
        checkLength(mirror_ == 0 ? rows_ * columns_ : (rows_ * rows_ + mirror_ * rows_) / 2);
        Matrix matrix = Matrix::Zero(Index(rows_), Index(columns_));
        for (Index j = 0; j < matrix.cols(); ++j)
            for (Index i = mirror_ == 0 ? 0 : mirror_ > 0 ? j : j + 1; i < matrix.rows(); ++i) {
                expectLine(1);
                matrix(i, j) = value(words_[0]);
                if (mirror_ != 0)
                    matrix(j, i) = mirror_ * matrix(i, j);
            }
        return matrix;
    }

    LineReader lines_;
    std::string name_;
    std::vector<std::string>& notes_;
    std::uint64_t fileBytes_;
    std::vector<std::string_view> words_;
    bool isSparse_ = false;
    bool isPattern_ = false;
    int mirror_ = 0; ///< the factor from an entry to its transpose, or 0 for a general matrix
    std::uint64_t rows_ = 0;
    std::uint64_t columns_ = 0;
};

} // namespace

MatrixData parseMatrixMarket(std::string_view bytes, const std::string& name, std::vector<std::string>& notes,
                             const Progress& progress) {
    MatrixData matrix = MarketParser(bytes, name, notes, progress).parse();
    // Repeated entries add up, and opposite infinities would give NaN.
    refuseNaN(matrix, name);
    return matrix;
}

} // namespace admm::io
