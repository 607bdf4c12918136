#pragma once

#include "core/base/error.h"
#include "core/linalg/types.h"

#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace admm {

/// A table as its file holds it. Which rows and columns a problem uses is decided later.
struct Table {
    struct Column {
        struct Fault {
            int line = 0;
            std::string cause;
        };

        std::string name;           ///< "column 3" when the file has no header
        std::vector<double> values; ///< NaN for a missing cell; in a text column, an index into `levels`
        bool isText = false;
        std::vector<std::string> levels; ///< a text column's distinct words, as first met; at most 64
        bool isUnnamed = false;          ///< the table has a header, which gives this column no name
        bool hasMoreLevels = false;      ///< the cells with words past those in `levels` are NaN too
        bool isBeside = false;           ///< it holds notes beside the table
        /// Why a column that is meant to hold numbers cannot be read so. The rest of the table stays usable.
        std::optional<Fault> fault;

        /// Throws an InputError if it has one.
        void refuseFault(const std::string& file) const {
            if (fault)
                throw InputError(file + ", line " + std::to_string(fault->line), fault->cause);
        }
    };

    std::vector<Column> columns;
    std::vector<int> lines;         ///< each row's line in the file, for messages
    std::vector<std::string> notes; ///< what the reader decided and the user should know, in plain text
};

using MatrixData = std::variant<Matrix, SparseMatrix>;

struct Image {
    Matrix gray; ///< from 0 for black to 1 for white, with row 0 at the top
    std::vector<std::string> notes;
};

/// Minimize ½xᵀPx + qᵀx + r subject to l ≤ Ax ≤ u. P holds both triangles. A missing bound is infinite.
struct QuadraticProgram {
    SparseMatrix P;
    Vector q;
    double r = 0;
    SparseMatrix A;
    Vector l;
    Vector u;
    std::vector<std::string> notes;
    bool maximizes = false; ///< the file does, so P, q and r are the negatives of its own
};

} // namespace admm
