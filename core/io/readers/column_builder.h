#pragma once

#include "core/data/data.h"
#include "core/io/readers/cell.h"

namespace admm::io {

/// Gathers a column's cells. Only the whole table tells whether they are words or numbers, and what 1,234
/// means.
class ColumnBuilder {
public:
    /// The decimal marks that cells have shown beyond doubt.
    struct Marks {
        bool point = false;
        bool comma = false;
        bool pointByDefault = false; ///< 1.234 needs no evidence, though 1,234 does
    };

    static constexpr std::size_t mostLevels = 64;

    explicit ColumnBuilder(std::string name) { column_.name = std::move(name); }

    void add(std::string_view text, int line);

    Marks marks() const;

    /// `tableMarks` decides when this column does not. Throws InputError for what stays ambiguous.
    Table::Column finish(Marks tableMarks, const std::string& file, std::vector<std::string>& notes);

private:
    enum class Stored : unsigned char { Plain, Level, PointOrThousands, CommaOrThousands };

    /// The first cell of some kind.
    struct Example {
        int line = 0;
        std::string text;

        explicit operator bool() const { return line > 0; }
        void keep(std::string_view cell, int cellLine);
    };

    bool isText() const { return words_ > numbers_; }
    void store(double value, Stored stored);
    double levelOf(std::string_view word);
    void finishText(std::vector<std::string>& notes);
    void finishNumbers(Marks tableMarks, const std::string& file, std::vector<std::string>& notes);

    Table::Column column_;
    std::vector<Stored> stored_; ///< ends at the last row that is not Plain
    std::size_t numbers_ = 0;
    std::size_t words_ = 0;
    bool tooManyLevels_ = false;
    Example word_, infinite_, point_, comma_, pointOrThousands_, commaOrThousands_, grouped_;
};

} // namespace admm::io
