#pragma once

#include "core/formula/notation.h"
#include "core/run/run_state.h"

/// The first iterates of a small problem, to check a computation by hand against.
namespace admm {

struct IterateTable {
    static constexpr Index mostEntries = 40;
    static constexpr int mostIterations = 200;

    /// In the order in which an iteration finds them.
    struct Column {
        std::string name;    ///< for CSV
        std::string heading; ///< markup
        std::string step;    ///< markup: the part of the iteration that it belongs to
    };

    std::vector<Column> columns;
    std::vector<std::vector<double>> rows; ///< from k = 0
    std::string remark;                    ///< markup: how the columns relate to the names of a typed model
};

/// It repeats the run up to iteration `last`. Throws an InputError for a problem that is too large. In
/// another notation than the paper's, the multiplier has that notation's sign and scale.
IterateTable iterateTableOf(const Snapshot& snapshot, int last, Notation notation, DataSource* source,
                            const Progress& progress = {});

struct Fraction {
    long long numerator = 0;
    long long denominator = 1;
};

/// The fraction with a denominator of at most 10,000 that the value equals to round-off, if there is one.
std::optional<Fraction> fractionOf(double value);
/// Such as "4/3", or six digits.
std::string cellText(double value, bool asFraction);

/// Decimals have all their digits.
std::string csvOf(const IterateTable& table, bool withFractions);
std::string latexOf(const IterateTable& table, bool withFractions, Notation notation);

} // namespace admm
