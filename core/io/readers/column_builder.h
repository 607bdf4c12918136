#pragma once

#include "core/data/data.h"
#include "core/io/readers/cell.h"

namespace admm::io {

/// The first cell of some kind.
struct CellExample {
    int line = 0;
    std::string text;

    explicit operator bool() const { return line > 0; }
    void keep(std::string_view cell, int cellLine);
    /// Such as `"1,5" on line 3`.
    std::string place() const { return text + " on line " + std::to_string(line); }
};

/// Why a column cannot be read as numbers.
struct ColumnFault {
    int line = 0;
    std::string cause;

    explicit operator bool() const { return line > 0; }
};

struct BuiltColumn {
    Table::Column column;
    ColumnFault fault;
    /// What the user should know, as the end of "The column is read …", and a cell that shows it.
    std::vector<std::pair<std::string, CellExample>> readings;
};

/// Gathers a column's cells. Only the whole table tells whether they are words or numbers, and what 1,234
/// means.
class ColumnBuilder {
public:
    /// The decimal marks that cells have shown beyond doubt, and what else hints at one.
    struct Marks {
        bool point = false;
        bool comma = false;
        char separator = ',';
        bool isSheet = false;
        bool needsEvidence = false; ///< for 1.234 too, as 1,234 always does
    };

    static constexpr std::size_t mostLevels = 64;

    explicit ColumnBuilder(std::string name) { column_.name = std::move(name); }

    void add(std::string_view text, const Cell& cell, int line);

    Marks marks() const;
    bool isText() const { return words_ > numbers_; }
    bool hasCommaOrThousands() const { return bool(commaOrThousands_); }
    const CellExample& firstWord() const { return word_; }
    ColumnFault faultAt(const CellExample& cell, const std::string& cause) const;

    /// With NaN for words, and the likelier reading of 1,234.
    std::vector<double> numbersSoFar(Marks tableMarks) const;

    /// `tableMarks` decides when this column does not. With a fault, the cells in doubt are missing.
    BuiltColumn finish(Marks tableMarks);

private:
    enum class Stored : unsigned char { Plain, Level, PointOrThousands, CommaOrThousands };

    void store(double value, Stored stored);
    double levelOf(std::string_view word);
    Marks marksOr(Marks tableMarks) const { return point_ || comma_ ? marks() : tableMarks; }
    void resolveNumbers(std::vector<double>& values, Marks known) const;
    ColumnFault findFault(Marks known) const;
    void finishText(BuiltColumn& built);
    void finishNumbers(Marks tableMarks, BuiltColumn& built);

    Table::Column column_;
    std::vector<Stored> stored_; ///< ends at the last row that is not Plain
    std::size_t numbers_ = 0;
    std::size_t words_ = 0;
    bool tooManyLevels_ = false;
    bool hasHundreds_ = false;
    CellExample word_, damaged_, infinite_, point_, comma_, pointOrThousands_, commaOrThousands_, grouped_;
};

} // namespace admm::io
