#pragma once

#include "core/base/fields.h"
#include "core/data/data_source.h"
#include "core/data/fit.h"

namespace admm {

/// The rows and columns of a table that a problem fits.
struct Dataset {
    Matrix X;
    Vector target;
    std::vector<std::string> names; ///< of the columns of X, in plain text
    std::string targetName;
    std::vector<std::string> classes; ///< the words that a target of text stands for
};

/// What a problem's fields say about the user's table. Whatever is null is left to the program.
struct TableChoice {
    std::optional<std::string> file;
    std::optional<std::string> target;
    std::optional<std::vector<std::string>> columns;
    bool usesText = true;
};

/// The user's own file, of any kind.
std::optional<std::string> dataField(const Fields& in, Fields::Text help = {});
/// For the fields of a generator, which such a file makes unused.
Fields withoutData(const Fields& in);
std::optional<std::string> targetField(const Fields& in, Fields::Text help);
std::optional<std::vector<std::string>> columnsField(const Fields& in, Fields::Text help);
/// All that a fit asks. `otherwise` says what it uses without a file.
TableChoice tableFields(const Fields& in, const std::string& otherwise = {});

/// Row labels and text are left out unless named, and so
/// are constant columns and rows with a missing cell. The context is told all that, and what is used.
/// A named category becomes an indicator column for each level. The level that sorts first gets none where an
/// intercept or an earlier category stands for it. `allowTextTarget` is for a classifier. Throws an
/// InputError.
Dataset selectData(const Table& table, const TableChoice& choice, Context& context,
                   bool allowTextTarget = false, bool hasIntercept = true);

/// The same for the target alone, with no X, and for the columns alone, with no target.
Dataset selectTarget(const Table& table, const TableChoice& choice, Context& context);
Dataset selectColumns(const Table& table, const TableChoice& choice, Context& context);

/// A target of two values, as signs. The larger number is positive, or the word that sorts last.
struct TwoClasses {
    Vector signs;
    std::string negative; ///< plain text
    std::string positive;
};

/// Tells the context which class is positive. Throws an InputError that names the values unless there are
/// two.
TwoClasses twoClassesOf(const Dataset& data, Context& context);

/// Centres each column and scales it to this norm.
Scaling standardize(Matrix& X, double norm = 1);

} // namespace admm
